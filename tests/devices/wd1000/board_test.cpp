// The board's timing as any microcode meets it: the data path worked by hand, and small programs.

#include "tests/devices/wd1000/host.hpp"

namespace bp::test::twelve_meg {
namespace {

using wd1000::Revision;

/// An ID and its CRC, as CRC-16/CCITT-FALSE gives it.
const Bytes sample_id{0xA1, 0xFE, 0x00, 0x20, 0x01, 0xBA, 0xE9};

/// The five chips, between a drive and a test that stands in for the 8X300.
class BarePath {
public:
    explicit BarePath(Revision revision) : revision_(revision) {
        auto& drive = rig_.part<HardDrive>("drive");
        drive.insert({"disk", SharedBytes{small_disk()}, false}, {});
        path.connect(&drive);
    }

    void set(wd1000::DataPath::Controls controls) { path.set_controls(controls, now_); }
    void pass_byte() {
        now_ += hard_disk::byte_time;
        path.catch_up(now_);
    }
    /// Hands over a byte, and returns the one that then starts to go to the drive.
    std::uint8_t send(std::uint8_t byte) {
        path.write(byte);
        pass_byte();
        return mfm_.sending().data;
    }
    /// Holds the preset until the first run of zeros has ended, which is when the mark has passed.
    void find_first_mark() {
        set({.read_gate = true, .search = true, .preset_crc = true});
        for (int bytes = 0; bytes < 100 && !marks_.detected(); ++bytes) {
            pass_byte();
        }
        EXPECT_TRUE(marks_.detected());
        EXPECT_FALSE(path.run_detector().inside_run());
        set({.read_gate = true, .search = true});
    }

private:
    Revision revision_;
    Rig rig_{{HardDrive::describe()}, "parts.drive.type = 'hard-drive'"};
    wd1100::SerialToParallel deserialiser_;
    wd1100::MfmGenerator mfm_;
    wd1100::AddressMarkDetector marks_;
    wd1100::CrcGenerator crc_;
    wd1100::ParallelToSerial serialiser_;
    TakesShortcuts processor_;
    Time now_{};

public:
    wd1000::DataPath path{{deserialiser_, mfm_, marks_, crc_, serialiser_}, revision_, processor_};
};

/// What goes to the drive when look-ahead comes on while the ID's last byte is shifting.
Bytes written_id(Revision revision) {
    BarePath board{revision};
    board.set({.write_mode = true, .preset_crc = true});
    board.set({.write_mode = true});
    Bytes sent;
    for (const auto byte : ByteView{sample_id}.first(5)) {
        sent.push_back(board.send(byte));
    }
    board.set({.write_mode = true, .send_crc = true});
    for (int count = 0; count < 4; ++count) {
        sent.push_back(board.send(0x77));
    }
    return sent;
}

TEST(Wd1100Crc, FollowsTheByteThatIsShiftingWhenLookAheadComesOn) {
    auto expected = sample_id;
    expected.insert(expected.end(), {0, 0});
    EXPECT_EQ(written_id(Revision::Second), expected);
}

TEST(Wd1100Crc, OnTheFirstRevisionLetsOneMoreByteThrough) {
    EXPECT_EQ(written_id(Revision::First).at(5), 0x77);
}

TEST(Wd1100Crc, ChecksAByteBehindTheLatchAndSoSeesTheMarkAfterALatePreset) {
    BarePath board{Revision::Second};
    board.find_first_mark();
    for (const auto expected : ByteView{sample_id}.subspan(1)) {
        board.pass_byte();
        EXPECT_EQ(board.path.read(), expected);
        EXPECT_FALSE(board.path.crc_ok());
    }
    for (int zeros = 0; zeros < 3; ++zeros) {
        board.pass_byte();
        EXPECT_TRUE(board.path.crc_ok());
    }
}

TEST(Wd1100Deserialiser, LatchesOnlyFramedBytesAndPassesEachOnAByteLater) {
    wd1100::SerialToParallel chip;
    EXPECT_EQ(chip.shift_in(0xA1, false), 0x00);
    EXPECT_FALSE(chip.byte_done());
    EXPECT_EQ(chip.shift_in(0xFE, true), 0xA1);
    EXPECT_TRUE(chip.byte_done());
    EXPECT_EQ(chip.latch(), 0xFE);
}

/// Whether the board's status port says "host writing" during a write, and then after it.
std::pair<bool, bool> host_writing_bit(Revision revision) {
    constexpr std::uint8_t board_status = 2;
    constexpr std::uint8_t host_data = 6;
    Host host;
    Bytes strobes(wd1000::prom_words, board_status);
    strobes[1] = host_data;
    wd1100::SerialToParallel deserialiser;
    wd1100::MfmGenerator mfm;
    wd1100::AddressMarkDetector marks;
    wd1100::CrcGenerator crc;
    wd1100::ParallelToSerial serialiser;
    wd1000::FastIo ports{strobes,
                         {deserialiser, mfm, marks, crc, serialiser},
                         {},
                         host.rig().part<N8x300>("microcontroller"),
                         revision};
    ports.hold_host(7, 0x20);
    const bool during = bit(ports.input({0, n8x300::Bank::Left, 0}), 3);
    EXPECT_EQ(ports.input({1, n8x300::Bank::Left, 1}), 0x20);
    return {during, bit(ports.input({0, n8x300::Bank::Left, 2}), 3)};
}

TEST(Wd1000Board, HostWritingFallsWhenTheAccessEnds) {
    EXPECT_EQ(host_writing_bit(Revision::Second), std::pair(true, false));
    EXPECT_EQ(host_writing_bit(Revision::First), std::pair(true, true));
}

TEST(Wd1000Board, AStateThatNamesNoRevisionGetsTheFirstAndKeepsItThroughAReset) {
    const std::string field = "hard-disk-controller.revision";
    Rig rig{twelve_meg_types(),
            "include = ['twelve-meg']\nparts.hard-disk-controller.revision = 2"};
    const auto revision = [&] { return std::get<std::int64_t>(rig.machine().save().at(field)); };
    auto state = rig.machine().save();
    rig.machine().restore(state);
    EXPECT_EQ(revision(), 2);
    state.erase(field);
    rig.machine().restore(state);
    rig.machine().reset();
    EXPECT_EQ(revision(), 1);
    state[field] = 3;
    EXPECT_THAT(error_of([&] { rig.machine().restore(state); }), testing::HasSubstr("revision"));
}

}  // namespace
}  // namespace bp::test::twelve_meg
