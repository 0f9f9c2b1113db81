// `describe` and `--explain`, which tell what would run.

#include "media/convert/blank.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "tests/support/bench/bench.hpp"

#include <nlohmann/json.hpp>

namespace bp::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Describe, PrintsADescriptorThatBuildsTheSameMachine) {
    const TempDir folder;
    for (const auto& name : builtin_machines()) {
        const auto copy = folder.write("copy.toml", backplane({"describe", name, "--toml"}).out);
        const auto hash = [](const std::string& target) {
            return backplane({"run", target, "-e", "wait 100ms", "-e", "hash"}).out;
        };
        EXPECT_THAT(hash(copy), AllOf(hash(name), testing::SizeIs(17))) << name;
        EXPECT_EQ(find_descriptor(copy).opens.size(), find_descriptor(name).opens.size());
    }
}

TEST(Describe, ShowsAMachinesAddressesInterruptsAndWiring) {
    // Tandy 1000 service manual, "I/O Map" and "Interrupts".
    EXPECT_THAT(backplane({"describe", "tandy1000"}).out,
                AllOf(testing::ContainsRegex("0040-0047 +timer"),
                      testing::ContainsRegex("pic.ir\\[1\\] +keyboard.irq")));
    EXPECT_THAT(backplane({"describe", "tandy1000", "--dot"}).out,
                AllOf(testing::StartsWith("digraph"), HasSubstr(R"("pic" -> "cpu")")));
    EXPECT_THAT(backplane({"describe", "tandy100"}).err, HasSubstr("Did you mean \"tandy1000\""));
}

TEST(Describe, ListsTheStarterDisksSamplesWithTheMachinesOwn) {
    EXPECT_THAT(backplane({"describe", "tandy1000"}).out,
                AllOf(HasSubstr("samples/chords.bas"), HasSubstr("samples/primes.bas")));
}

TEST(Explain, GivesTheTraitsTheMachineAndTheReasonsAndChangesNothing) {
    const TempDir folder;
    const auto image = blank_image("360k", "img");
    const auto path = folder.write("disk", image);
    const auto json = nlohmann::json::parse(backplane({"run", path, "--explain", "--json"}).out);
    EXPECT_EQ(json["machine"], "tandy1000");
    EXPECT_EQ(json["traits"]["file-system"][0], "fat");
    EXPECT_EQ(json["into"], "floppy");
    EXPECT_THAT(backplane({"run", path, "--explain"}).out,
                AllOf(HasSubstr("360K PC disk"), HasSubstr("floppy drive 0"),
                      HasSubstr("tandy1000.toml:")));
    EXPECT_EQ(contents(path), image);
}

TEST(Explain, SaysWhatStandsInTheWay) {
    const TempDir folder;
    const auto bare = folder.write("bare.toml", "extends = 'tandy1000'\nhints.system-disk = ''");
    const auto run =
        backplane({"run", folder.write("a.exe", "MZ"), "--machine", bare, "--explain"});
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.out, AllOf(HasSubstr(R"(type "A.EXE\r")"), HasSubstr("--disk 0=FILE")));
}

}  // namespace
}  // namespace bp::test
