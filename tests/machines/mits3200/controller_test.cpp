#include "machines/mits3200/disk_controller.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

class MitsController : public testing::Test {
protected:
    enum Port : std::uint8_t { Status = 8, Sector = 9, Data = 10 };
    enum Bit : std::uint8_t { Write = 0, Move = 1, Head = 2, TrackZero = 6, Read = 7 };

    MitsController() {
        std::iota(&image[mits_offset(0, 3)], &image[mits_offset(0, 4)], 0x80);
        drive().insert({"test.dsk", SharedBytes{image}}, {});
        rig.out(Status, 15);
    }

    MitsDrive& drive() { return rig.part<MitsDrive>("drive15"); }
    bool shows(Bit flag) { return !bit(rig.in(Status), flag); }
    Time time_until(const std::function<bool()>& condition) {
        const auto start = rig.now();
        while (!condition() && rig.now() - start < 1s) {
            rig.run(1us);
        }
        return rig.now() - start;
    }
    void load_and_find(int sector) {
        rig.out(Sector, 0x04);
        rig.run(162ms);
        time_until([&] { return rig.in(Sector) == 0xC0 + 2 * sector; });
    }

    Rig rig{{MitsDiskController::describe(), MitsDrive::describe_fd510()},
            "parts.disk.type = 'mits-disk-controller'\nparts.drive = {type = 'fd510', count = 16}"};
    Bytes image = Bytes(MitsDisk::image_size);
};

TEST_F(MitsController, AnEmptyDriveCannotBeEnabled) {
    EXPECT_EQ(rig.in(Status), 0xA5);
    rig.out(Status, 0);
    EXPECT_EQ(rig.in(Status), 0xFF);
}

TEST_F(MitsController, OpeningTheDoorDisablesAndClosingItTakesFiveSeconds) {
    rig.run(1s);
    drive().insert({"test.dsk", SharedBytes{image}}, rig.now());
    EXPECT_EQ(rig.in(Status), 0xFF);
    rig.run(4999ms);
    rig.out(Status, 15);
    EXPECT_EQ(rig.in(Status), 0xFF);
    rig.run(1ms);
    rig.out(Status, 15);
    EXPECT_TRUE(shows(TrackZero));
}

TEST_F(MitsController, SectorsShowOnlyAfterHeadLoadAndIndex) {
    rig.out(Sector, 0x04);
    EXPECT_EQ(time_until([&] { return shows(Head); }), 45ms);
    time_until([&] { return rig.in(Sector) != 0xFF; });
    EXPECT_EQ(rig.now(), 166'667us);
    EXPECT_EQ(rig.in(Sector), 0xC0);
    EXPECT_EQ(time_until([&] { return rig.in(Sector) == 0xC1; }), 30us);
    EXPECT_EQ(time_until([&] { return rig.in(Sector) == 0xC2; }), 5178us);
}

TEST_F(MitsController, AStepOpensAShortWindowForTheNext) {
    rig.out(Sector, 0x01);
    EXPECT_FALSE(shows(TrackZero));
    EXPECT_EQ(time_until([&] { return shows(Move); }), 10'500us);
    EXPECT_EQ(time_until([&] { return !shows(Move); }), 800us);
    EXPECT_EQ(time_until([&] { return shows(Move); }), 22ms);
    rig.out(Sector, 0x03);
    EXPECT_EQ(drive().track(), 1);
}

TEST_F(MitsController, BytesPassEvery32MicrosecondsWhetherReadOrNot) {
    load_and_find(3);
    time_until([&] { return shows(Read); });
    EXPECT_EQ(rig.in(Data), 0x80);
    EXPECT_EQ(time_until([&] { return shows(Read); }), 32us);
    rig.run(64us);
    EXPECT_EQ(rig.in(Data), 0x83);
}

TEST_F(MitsController, AWriteRepeatsAByteThatIsNotReplacedInTime) {
    load_and_find(5);
    rig.out(Sector, 0x80);
    EXPECT_EQ(time_until([&] { return shows(Write); }), 280us);
    rig.out(Data, 0x81);
    rig.run(64us);
    rig.out(Data, 0x22);
    EXPECT_EQ(time_until([&] { return shows(Write); }), 32us);
    rig.out(Data, 0);
    time_until([&] { return rig.in(Sector) == 0xC0 + 2 * 6; });
    EXPECT_EQ(time_until([&] { return shows(Move); }), 475us);
    std::ranges::copy(Bytes{0x81, 0x81, 0x22}, &image[mits_offset(0, 5)]);
    EXPECT_TRUE(drive().medium()->encode().bytes == image);
}

TEST_F(MitsController, AProtectedDiskIsNotWritten) {
    drive().insert({"test.dsk", SharedBytes{image}, true}, {});
    rig.out(Status, 15);
    load_and_find(3);
    rig.out(Sector, 0x80);
    rig.run(10ms);
    EXPECT_TRUE(drive().medium()->encode().bytes == image);
}

TEST_F(MitsController, InterruptsAtEachSectorUntilAcknowledged) {
    rig.out(Sector, 0x10);
    rig.run(5208us);
    EXPECT_EQ(rig.sense("disk.irq"), 0);
    rig.run(1us);
    EXPECT_EQ(rig.sense("disk.irq"), 1);
    rig.drive("disk.inta", 1);
    EXPECT_EQ(rig.sense("disk.irq"), 0);
    rig.out(Sector, 0x20);
    rig.run(20ms);
    EXPECT_EQ(rig.sense("disk.irq"), 0);
}

}  // namespace
}  // namespace bp::test
