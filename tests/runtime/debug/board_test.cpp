// The debugger on the hard disk's 8X300, and the view of its board's chips.

#include "media/crc.hpp"
#include "tests/runtime/debug/guests.hpp"

#include <set>

namespace bp::test {
namespace {

/// A Model II that writes its own program to a sector of 256 bytes, whose buffer starts at 300.
class WritingBoard : public testing::Test {
protected:
    WritingBoard() { start(bench); }

    static void start(Bench& machine) {
        machine.run("wait 2s\nhistory");
        start_guest(machine, hard_disk_writer());
    }
    /// Runs on to a fixed time, and compares with a machine that nobody has debugged.
    void expect_undisturbed() {
        bench.run("delete all");
        bench.session().run(3s - bench.session().now());

        Bench undisturbed{launch};
        start(undisturbed);
        EXPECT_EQ(bench.run("hash"), undisturbed.run("wait 1s\nhash"));
    }
    /// "writes F3 at 300", for the program's byte of that number.
    std::string buffer_access(std::string_view verb, std::size_t index) const {
        return fmt::format("{} {:02X} at {:X}", verb, program.at(index), 0x300 + index);
    }

    Bytes program = hard_disk_writer();
    TempDir folder;
    Launch launch{.target = "model2-12meg",
                  .hard_disks = {"0=" + new_image(folder, "a.hdv", "12meg")}};
    Bench bench{launch};
};

TEST_F(WritingBoard, StepsForwardAndBackThroughTheSameMoments) {
    bench.run("watch port 0xC8\ncontinue\ndelete all\nprocessor microcontroller");
    const auto before = bench.hash();
    Names moments;
    for (int count = 0; count < 40; ++count) {
        moments.push_back(bench.run("regs"));
        bench.run("step");
    }
    EXPECT_GT(std::set(moments.begin(), moments.end()).size(), 5);
    bench.run("step 960\nback 960");
    for (; !moments.empty(); moments.pop_back()) {
        bench.run("back");
        ASSERT_EQ(bench.run("regs"), moments.back());
    }
    EXPECT_EQ(bench.hash(), before);
}

TEST_F(WritingBoard, ABreakpointInAHostAccessIsShownAndDisturbsNothing) {
    // The polling loop goes on to the next word only while the host waits for it.
    const auto after_poll = bench.run("processor 8x300\nprint pc + 1");
    const auto address = split(after_poll, " ").front();
    bench.run("break " + address + "\nprocessor cpu");
    for (int hit = 0; hit < 3; ++hit) {
        EXPECT_THAT(bench.run("continue"), HasSubstr("in microcontroller"));
        EXPECT_EQ(bench.run("print pc"), after_poll);
    }
    EXPECT_THAT(bench.run("continue-back\nprint pc"), EndsWith(after_poll));
    EXPECT_THAT(refusal(bench, "finish"), HasSubstr("no stack"));
    expect_undisturbed();
}

TEST_F(WritingBoard, AWatchpointSeesEachByteEnterAndLeaveTheBuffer) {
    bench.run("processor 8x300\nwatch access 0x300 4");
    for (const auto* verb : {"writes", "reads"}) {
        for (std::size_t index = 0; index < 4; ++index) {
            EXPECT_THAT(bench.run("continue"), HasSubstr(buffer_access(verb, index)));
        }
    }
    EXPECT_THAT(bench.run("breakpoints"), HasSubstr("0300 to 0303 in microcontroller; hits: 8"));
    expect_undisturbed();
}

TEST_F(WritingBoard, AWatchpointOnAStrobeTakesACondition) {
    EXPECT_THAT(bench.run("processor 8x300\nwatch port 4 if value == 0xA1\ncontinue"),
                HasSubstr("writes A1 at 04"));
    EXPECT_THAT(bench.run("delete all\nwatch port 4\ncontinue"), HasSubstr("writes F8 at 04"));
    EXPECT_THAT(refusal(bench, "watch port 8"), HasSubstr("ports of microcontroller end at 0x7"));
    EXPECT_THAT(refusal(bench, "watch 0x400"), HasSubstr("end at 0x3FF"));
}

TEST_F(WritingBoard, GoingBackFindsTheInstructionThatWrote) {
    bench.run("wait 500ms\nprocessor 8x300");
    const auto found = bench.run("last-write 0x305");
    EXPECT_THAT(found, HasSubstr(buffer_access("writes", 5)));
    const auto before = bench.run("regs");
    bench.run("watch 0x300 8");
    const auto cause = split(found, "\n").front();
    EXPECT_THAT(bench.run("step"), HasSubstr(cause));
    EXPECT_THAT(bench.run("continue-back"), HasSubstr(cause));
    EXPECT_EQ(bench.run("regs"), before);
    EXPECT_THAT(bench.run("continue-back"), HasSubstr(buffer_access("writes", 4)));
}

TEST_F(WritingBoard, TheDiskViewShowsItsTrackAndCommands) {
    bench.run("disk-log");
    EXPECT_THAT(bench.run("wait 1s\ndisk hard-disk 0"),
                AllOf(HasSubstr("cylinder 5, head 0, 32 sectors"),
                      testing::ContainsRegex(" 5 +0 +31 +256 +FE F8 +MFM\n")));
    EXPECT_THAT(bench.run("disk-log 1"), HasSubstr("(30): drive 0, cylinder 5, head 0, sector 1"));
    EXPECT_THAT(bench.run("rewind 1s\ndisk-log"), Not(HasSubstr("(30)")));
}

TEST_F(WritingBoard, TheDiskViewShowsTheSectorInTheChipsThatWriteIt) {
    EXPECT_THAT(bench.run("disk hard-disk 0"), HasSubstr("The chips are idle"));
    bench.run("processor 8x300\nwatch read 0x300\ncontinue\ndelete all\nprocessor cpu");
    const auto view = bench.run("wait 10us\ndisk hard-disk 0");
    const std::string heading = "Writing sector 1: data byte ";
    ASSERT_THAT(view, HasSubstr(heading));
    const auto count = std::stoul(view.substr(view.find(heading) + heading.size()));

    auto crc = crc_add(crc_add(crc_preset, 0xA1), 0xF8);
    for (std::size_t index = 0; index < count; ++index) {
        crc = crc_add(crc, program.at(index));
    }
    EXPECT_THAT(view, HasSubstr(fmt::format("* WD1100-04  CRC            {:04X}\n"
                                            "* WD1100-02  MFM generator  sends {:02X}",
                                            crc, program.at(count - 1))));
    EXPECT_THAT(view, AllOf(HasSubstr("* WD1100-05"), HasSubstr("\n  WD1100-03")));
}

TEST_F(WritingBoard, TheDiskViewShowsTheSectorInTheChipsThatReadIt) {
    bench.run("wait 500ms");
    start_guest(bench, pasmo("org 7000h\n ld a,20h\n out (0CFh),a\n halt"));
    bench.run("processor 8x300\nwatch 0x300\ncontinue\ndelete all\nprocessor cpu");
    const auto view = bench.run("wait 10us\ndisk hard-disk 0");
    const std::string heading = "Reading sector 1: data byte ";
    ASSERT_THAT(view, HasSubstr(heading));
    const auto count = std::stoul(view.substr(view.find(heading) + heading.size()));
    EXPECT_THAT(view, HasSubstr(fmt::format("* WD1100-03  mark detector  A1 found\n"
                                            "* WD1100-01  deserialiser   holds {:02X}\n* WD1100-04",
                                            program.at(count - 1))));
    EXPECT_THAT(view, HasSubstr("\n  WD1100-05"));
}

}  // namespace
}  // namespace bp::test
