#include "machines/mits3200/disk_controller.hpp"
#include "media/convert/blank.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/support/bench/bench.hpp"
#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

// The times are those of the 88-MDS manual.
class MinidiskController : public testing::Test {
protected:
    enum Port : std::uint8_t { Status = 8, Sector = 9, Data = 10 };

    MinidiskController() {
        rig.part<MitsDrive>("drive3").insert(
            {"test.dsk", SharedBytes{Bytes(MitsDisk::minidisk.size(), 0x80)}}, {});
        rig.out(Status, 0x0F);  // only two bits count
    }

    Time time_until_reads(Port port, int mask, int value) {
        const auto start = rig.now();
        while ((rig.in(port)&mask) != value && rig.now() - start < 20ms) {
            rig.run(1us);
        }
        return rig.now() - start;
    }

    Rig rig{{MitsDiskController::describe_minidisk(), MitsDrive::describe_sa400()},
            "parts.disk.type = 'mits-minidisk-controller'\n"
            "parts.drive = {type = 'sa400', count = 4}"};
};

TEST_F(MinidiskController, ShowsSectorsASecondAfterItIsEnabledAndBytesEvery64Microseconds) {
    rig.run(999ms);
    EXPECT_EQ(rig.in(Sector), 0xFF);
    EXPECT_EQ(time_until_reads(Sector, 0xFF, 0xC0), 1ms);
    EXPECT_EQ(time_until_reads(Sector, 0xFF, 0xC2), 12'500us);
    time_until_reads(Status, 0x80, 0);
    EXPECT_EQ(rig.in(Data), 0x80);
    EXPECT_EQ(time_until_reads(Status, 0x80, 0), 64us);
}

TEST_F(MinidiskController, AStepTakes50MillisecondsAndGoesOutIfAskedForBoth) {
    rig.run(1s);
    rig.out(Sector, 0x01);
    rig.run(49ms);
    EXPECT_EQ(time_until_reads(Status, 0x42, 0x40), 1ms);
    rig.out(Sector, 0x03);
    EXPECT_EQ(rig.in(Status)&0x40, 0);
}

TEST_F(MinidiskController, SwitchesOffUnlessItsTimerIsRestarted) {
    rig.run(6s);
    rig.out(Sector, 0x04);
    rig.run(6399ms);
    EXPECT_NE(rig.in(Status), 0xFF);
    rig.run(1ms);
    EXPECT_EQ(rig.in(Status), 0xFF);
}

TEST(Minidisk, BootsThroughItsOwnPromAndNoOtherDriveTakesIt) {
    const TempDir folder;
    // It shows a letter from the second track, which only a PROM for 16 sectors puts at 0800.
    auto program = pasmo(" ld a,(800h)\n out (11h),a\n halt");
    program.resize(0x800);
    program.push_back('~');
    const auto mini = folder.write("mini.dsk", mits_boot_disk(program, MitsDisk::minidisk));
    Bench bench{{.target = mini}};
    bench.expect("~");
    EXPECT_THAT(backplane({"run", "mits3200", "--disk", "1=" + mini, "-e", "time"}).err,
                testing::HasSubstr("It needs the card minidisk"));
    const auto floppy = folder.write("floppy.dsk", blank_image("cpm", "dsk"));
    EXPECT_THAT(backplane({"run", mini, "--disk", "1=" + floppy, "-e", "time"}).err,
                testing::HasSubstr("The Minidisk takes"));
}

TEST(Minidisk, AProgramAsLongAsAMinidiskIsNotTakenForOne) {
    EXPECT_FALSE(MitsDisk::recognises(Bytes(76'800, 'x')));
    EXPECT_TRUE(MitsDisk::recognises(Bytes(76'800, 0x80)));
}

TEST(Minidisk, BasicStartsItsDriveAgainAfterTheTimerHasStoppedIt) {
    NEED_SOFTWARE(image, "mits3200/minidisk.dsk");
    Bench bench{{.target = image}};
    bench.expect("MEMORY SIZE?");
    bench.command("\rO\r0\r\r", "MINI-DISK BASIC");
    bench.run("wait 10s");
    bench.command("MOUNT 0", "DISK I/O ERROR");  // as the manual says of BASIC's own disk
    bench.command("FILES", "STARTREK");
}

}  // namespace
}  // namespace bp::test
