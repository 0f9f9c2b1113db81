#include "tests/devices/wd1000/host.hpp"

namespace bp::test::twelve_meg {
namespace {

// Where things are in the first sector of a 17 x 512 track, counted from the index.
constexpr int id_crc_at = 30 + 14 + 5;
constexpr int data_mark_at = id_crc_at + 2 + 15;
constexpr int data_at = data_mark_at + 2;

Host with_defect(int position) {
    return Host{small_disk(), fmt::format("parts.hard-drive.defects = '0/0/{}'", position)};
}

void reset_controller(Host& host) {
    host.out(AdapterControl, 0x10);
    host.out(AdapterControl, 0x0C);
    host.rig().run(reset_time);
}

ON_EACH_MICROCODE(Wd1000Errors);

TEST_P(Wd1000Errors, BadBlockStopsReadsAndWrites) {
    Host host;
    host.format({}, {1, -2, 3});
    const auto revision = host.drive().medium()->revision();
    EXPECT_EQ(host.read_error({.sector = 2}), BadBlock);
    EXPECT_EQ(host.write({.sector = 2}, pattern(512, 0)), BadBlock);
    EXPECT_EQ(host.in(StatusRegister), AtRest | Failed);
    EXPECT_EQ(host.drive().medium()->revision(), revision);
    EXPECT_EQ(host.read_error({.sector = 3}), 0);
}

TEST_P(Wd1000Errors, DataCrcComesAfterEighteenIndexPulsesAndStillOffersTheBuffer) {
    auto host = with_defect(data_at + 100);
    auto data = pattern(512, 2);
    EXPECT_EQ(host.write({}, data), 0);

    const auto start = host.rig().now();
    EXPECT_EQ(host.command(Read), AtRest | Drq | Failed);
    EXPECT_GT(host.rig().now() - start, 17 * revolution);
    EXPECT_LT(host.rig().now() - start, 18 * revolution + 1ms);
    EXPECT_EQ(host.in(ErrorRegister), DataCrcError);

    const auto got = host.take(512);
    EXPECT_NE(got[100], data[100]);
    data[100] = got[100];
    EXPECT_EQ(got, data);
    EXPECT_EQ(host.read_error({.sector = 2}), 0);
}

TEST_P(Wd1000Errors, ABadIdCrcStopsReadsAndWrites) {
    auto host = with_defect(id_crc_at);
    EXPECT_EQ(host.read_error({}), IdCrcError);
    EXPECT_EQ(host.write({}, pattern(512, 0)), IdCrcError);
}

TEST_P(Wd1000Errors, DamageToEitherByteOfTheDataMarkHidesIt) {
    EXPECT_EQ(with_defect(data_mark_at).read_error({}), NoDataMark);
    EXPECT_EQ(with_defect(data_mark_at + 1).read_error({}), NoDataMark);
}

TEST_P(Wd1000Errors, ARetryFindsASecondCopyOfTheSector) {
    auto host = with_defect(data_at + 100);
    host.format({}, {1, 2, 1});
    for (int attempt = 0; attempt < 4; ++attempt) {
        host.rig().run(revolution / 3);
        EXPECT_EQ(host.read({}), Bytes(512));
    }
}

TEST_P(Wd1000Errors, OfSeveralErrorsTheOneNearestSuccessIsReported) {
    const auto error_with = [](int first, int second) {
        Host host{small_disk(), fmt::format("parts.hard-drive.defects = '0/0/{}, 0/0/{}'", first,
                                            sector_pitch(512) + second)};
        host.format({}, {1, 1});
        return host.read_error({});
    };
    // Format starts two bytes after the index.
    EXPECT_EQ(error_with(data_at + 9, data_mark_at + 2), DataCrcError);
    EXPECT_EQ(error_with(id_crc_at + 2, data_mark_at + 2), NoDataMark);
}

TEST_P(Wd1000Errors, IdNotFoundComesAfterTwoSearches) {
    for (const auto& place : {Place{.sector = 18}, Place{.head = 5}, Place{.size = 256}}) {
        Host host;
        EXPECT_EQ(host.read_error(place), IdNotFound);
        EXPECT_GT(host.rig().now(), 35 * revolution);
        EXPECT_LT(host.rig().now(), 37 * revolution);
    }
}

TEST_P(Wd1000Errors, HeadsOnTheWrongCylinderAreRestoredAndTheReadSucceeds) {
    Host host;
    host.write({.cylinder = 2}, pattern(512, 2));
    reset_controller(host);
    EXPECT_EQ(host.read({.cylinder = 2}), pattern(512, 2));
    EXPECT_EQ(host.in(CylinderLow), 2);
}

TEST_P(Wd1000Errors, RestoreGivesUpAfter1024Steps) {
    Host host{small_disk(1100, 1)};
    for (const int cylinder : {1000, 25}) {
        host.aim({.cylinder = cylinder});
        host.command(Seek);
        host.settle();
        reset_controller(host);
    }
    ASSERT_EQ(host.drive().cylinder(), 1025);
    EXPECT_EQ(host.command(Restore), AtRest | Failed);
    EXPECT_EQ(host.in(ErrorRegister), NoTrackZero);
    EXPECT_EQ(host.drive().cylinder(), 1);
}

TEST_P(Wd1000Errors, EveryCommandAbortsOnADriveThatIsNotReady) {
    Host host;
    const Place absent{.drive = 1};
    EXPECT_EQ(host.read_error(absent), Aborted);
    EXPECT_EQ(host.write(absent, Bytes(512)), Aborted);
    EXPECT_EQ(host.format(absent, {1}), Aborted);
    for (const auto code : {Restore, Seek}) {
        EXPECT_EQ(host.command(code), Failed);
        EXPECT_EQ(host.in(ErrorRegister), Aborted);
    }
}

TEST_P(Wd1000Errors, ADriveThatNeverSettlesAbortsAfter128Revolutions) {
    Host host{small_disk(), "parts.hard-drive.settle = '10s'"};
    EXPECT_EQ(host.read_error({.cylinder = 1}), Aborted);
    EXPECT_GT(host.rig().now(), 127 * revolution);
    EXPECT_LT(host.rig().now(), 129 * revolution);
}

TEST_P(Wd1000Errors, LosingTheDiskInMidSearchAbortsOrOnTheOriginalNeedsAReset) {
    Host host;
    host.insert(1, small_disk());
    host.aim({.sector = 99});
    host.out(CommandRegister, Read);
    host.rig().run(3 * revolution);
    host.drive().eject(host.rig().now());
    if (on_original()) {
        host.rig().run(40 * revolution);
        EXPECT_EQ(host.in(StatusRegister), Busy);
        reset_controller(host);
    } else {
        EXPECT_EQ(host.finish(), Drq | Failed);
        EXPECT_EQ(host.in(ErrorRegister), Aborted);
    }
    EXPECT_EQ(host.read({.drive = 1}), Bytes(512));
}

TEST_P(Wd1000Errors, AProtectedDiskOrAFileThatCannotBeSavedIsAWriteFault) {
    for (const auto* control : {"write-protect", "write-fault"}) {
        Host host;
        host.drive().operate(control, 1, host.rig().now());
        // The original does not look for a fault after writing, so only the status bit shows it.
        const int error = on_original() ? 0 : Aborted;
        EXPECT_EQ(host.write({}, pattern(512, 1)), error);
        EXPECT_EQ(host.in(StatusRegister), AtRest | WriteFault | (on_original() ? 0 : Failed));
        EXPECT_EQ(host.format({}, {1}), error);
        EXPECT_EQ(host.read({}), Bytes(512));
        EXPECT_EQ(host.drive().medium()->revision(), 0);

        host.drive().operate(control, 0, host.rig().now());
        EXPECT_EQ(host.write({}, pattern(512, 1)), 0);
    }
}

TEST_P(Wd1000Errors, AWriteCutShortByResetLeavesABadSectorThatSurvivesARestart) {
    Host host;
    host.aim({});
    host.out(CommandRegister, Write);
    host.give(pattern(512, 1));
    host.run_into_write(100);
    reset_controller(host);
    EXPECT_EQ(host.read_error({}), DataCrcError);
    EXPECT_EQ(Host{host.saved_image()}.read_error({}), DataCrcError);
}

}  // namespace
}  // namespace bp::test::twelve_meg
