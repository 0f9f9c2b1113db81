#include "runtime/appearance/monitor.hpp"

#include "runtime/catalogue/catalogue.hpp"
#include "tests/support/files.hpp"

namespace bp::test {
namespace {

TEST(Monitor, EachBuiltInMachineHasItsOwn) {
    const auto plain = plain_monitor();
    for (const auto& name : builtin_machines()) {
        const auto own = monitor_of(builtin_descriptor(name));
        EXPECT_TRUE(own.monochrome != plain.monochrome || own.colour != plain.colour) << name;
    }
}

TEST(Monitor, TakesWhatItsFileLeavesOutFromThePlainOne) {
    auto expected = plain_monitor();
    expected.monochrome.phosphor = 0xFFBB00;
    expected.monochrome.persistence = 300ms;
    const auto read =
        read_monitor({"monitor.toml", "[monochrome]\nphosphor = '#fb0'\npersistence = 300"});
    EXPECT_EQ(read.monochrome, expected.monochrome);
    EXPECT_EQ(read.colour, expected.colour);
}

TEST(Monitor, AMistakeIsReportedWithItsLine) {
    for (const std::string line :
         {"glow = 2", "persistence = -1", "phosphor = 'green'", "curvature = 0"}) {
        const auto read = [&] { read_monitor({"monitor.toml", "[colour]\n" + line}); };
        EXPECT_THAT(read, testing::ThrowsMessage<Error>(testing::StartsWith("monitor.toml:2")));
    }
}

TEST(Monitor, APhosphorFadesEvenlyAndIsDarkAfterItsPersistence) {
    const TubeLook tube{.persistence = 80ms};
    EXPECT_DOUBLE_EQ(tube.kept_after(0ms), 1);
    EXPECT_DOUBLE_EQ(tube.kept_after(10ms), 0.5);
    EXPECT_DOUBLE_EQ(tube.kept_after(20ms), 0.25);
    EXPECT_EQ(tube.kept_after(80ms), 0);
    EXPECT_EQ(TubeLook{}.kept_after(0ms), 0);
}

}  // namespace
}  // namespace bp::test
