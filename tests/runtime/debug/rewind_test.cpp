#include "runtime/history/history.hpp"
#include "runtime/history/recording.hpp"
#include "runtime/snapshot/state_file.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/runtime/debug/guests.hpp"

namespace bp::test {
namespace {

/// Fills the track under the head with gap bytes, through a WD179x.
Bytes track_writer(int select_port, int select, int controller) {
    return pasmo(fmt::format(R"(
        org 7000h
        di
        ld a,{1}
        out ({0}),a
        ld a,0F0h
        out ({2}),a
        ld b,20
        djnz $
poll:   in a,({2})
        rra
        jr nc,$
        rra
        jr nc,poll
        ld a,4Eh
        out ({2}+3),a
        jr poll)",
                             select_port, select, controller));
}

class Rewind : public testing::TestWithParam<const char*> {
protected:
    std::string machine() const { return GetParam(); }

    std::string make_disk() {
        if (machine() == "mits3200") {
            return folder.write("a.dsk", mits_echo_disk());
        }
        if (machine() == "tandy1000") {
            return new_image(folder, "a.img", "360k");
        }
        return new_image(folder, "a.dmk", machine() == "model3" ? "5.25-inch" : "8-inch");
    }

    void start_writing(Bench& bench) {
        if (machine() == "mits3200") {
            bench.type("!X");
        } else if (machine() == "tandy1000") {
            start_guest(bench, nasm(R"(
                push cs
                pop es
                mov ax,0x0301
                mov bx,0x7000
                mov cx,0x0905
                xor dx,dx
                int 0x13
                jmp $)"));
        } else {
            start_guest(bench, machine() == "model3" ? track_writer(0xF4, 0x81, 0xF0)
                                                     : track_writer(0xEF, 0x7E, 0xE4));
        }
    }

    TempDir folder;
};
INSTANTIATE_TEST_SUITE_P(EachMachine, Rewind, every_machine, machine_test_name);

TEST_P(Rewind, TenSecondsLessFiveIsARunOfFive) {
    EXPECT_EQ(Bench{{.target = machine()}}.run("wait 10s\nrewind 5s\nhash"),
              Bench{{.target = machine()}}.run("wait 5s\nhash"));
}

TEST_P(Rewind, UndoesAndRedoesADiskWriteAndLeavesTheFileAlone) {
    const auto disk = make_disk();
    const auto blank = contents(disk);
    const Launch launch{.target = machine(), .disks = {"0=" + disk}};
    const auto before = Bench{launch}.run("wait 5s\nhash");

    Bench bench{launch, true};
    bench.run("history\nwait 5500ms");
    start_writing(bench);
    bench.session().run(10s - bench.session().now());
    const auto after = bench.hash();
    EXPECT_EQ(bench.run("rewind 5s\nhash"), before);
    const auto written = contents(disk);
    EXPECT_NE(written, blank);

    bench.run("rewind to 10s");
    EXPECT_EQ(bench.hash(), after);
    bench.run("rewind 5s");
    bench.session().finish();
    EXPECT_EQ(contents(disk), written);
}

TEST_P(Rewind, AThousandStepsForwardAndBackChangeNothing) {
    Bench bench{{.target = machine()}};
    for (const auto* moment : {"wait 37ms", "wait 3s"}) {
        bench.run(fmt::format("history\n{}", moment));
        const auto before = bench.hash();
        bench.run("step 1000");
        EXPECT_NE(bench.hash(), before);
        bench.run("back 990\nback\nback 9");
        EXPECT_EQ(bench.hash(), before);
    }
}

TEST_P(Rewind, ARecordingReplaysInAnotherProcess) {
    const auto recording = folder.path("run.rec");
    const auto made = backplane({"run",
                                 machine(),
                                 "--scratch",
                                 "--record",
                                 recording,
                                 "-e",
                                 "wait 1s",
                                 "-e",
                                 "key a",
                                 "-e",
                                 "poke 0x7000 1 2",
                                 "-e",
                                 "wait 100ms",
                                 "-e",
                                 "insert 0 " + make_disk(),
                                 "-e",
                                 "reset",
                                 "-e",
                                 "wait 1s",
                                 "-e",
                                 "eject 0",
                                 "-e",
                                 "hash"});
    ASSERT_EQ(made.status, 0) << made.err;
    const auto replayed = backplane({"run", recording, "-e", "replay", "-e", "hash"});
    EXPECT_EQ(replayed.err, "");
    EXPECT_EQ(replayed.out, made.out);
}

TEST(History, UndoesAWriteToTheHardDisk) {
    const TempDir folder;
    const auto disk = new_image(folder, "a.hdv", "12meg");
    Bench bench{{.target = "model2-12meg", .hard_disks = {"0=" + disk}}};
    const auto before = bench.run("history\nwait 5s\nhash");
    bench.run("wait 1ms");
    start_guest(bench, hard_disk_writer());
    EXPECT_THAT(bench.run("wait 4999ms\ndisk hard-disk 0 sector 1"), StartsWith("00000  F3 3E 10"));
    EXPECT_THAT(before, EndsWith(bench.run("rewind 5s\nhash")));
}

TEST(History, WritesAfterARewindGoBesideANewerFile) {
    const TempDir folder;
    const auto disk = folder.write("a.dsk", mits_echo_disk());
    Bench bench{{.target = "mits3200", .disks = {"0=" + disk}}, true};
    bench.run("wait 3s\ntype !X\nwait 1s\nrewind to 3s\ntype !Y\nwait 1s");
    bench.session().finish();
    EXPECT_EQ(contents(disk)[mits_offset(0, 31)], 'X' | 0x80);
    EXPECT_EQ(contents(folder.path("a-changed.dsk"))[mits_offset(0, 31)], 'Y' | 0x80);
    EXPECT_THAT(bench.notices(), testing::ElementsAre(HasSubstr("a-changed.dsk")));
}

TEST(History, RepeatsKeysAndDropsThoseThatWereUndone) {
    Bench bench{{.target = "model3"}};
    bench.run("history\nwait 1s\ntype ABC\nwait 1s");
    const auto typed = bench.hash();
    bench.run("wait 1s\ntype DEF\nrewind to " + seconds_text(bench.session().now()));
    EXPECT_EQ(bench.hash(), typed);
    bench.run("wait 3s\nrewind 1ms");
    EXPECT_THAT(bench.screen(),
                AllOf(HasSubstr("ABC"), Not(HasSubstr("D\n")), Not(HasSubstr("EF"))));
}

TEST(History, LetsGoOfAKeyThatWasDown) {
    Bench bench{{.target = "model3"}};
    EXPECT_EQ(bench.run("wait 1s\nkey a for 1s\nrewind 500ms\npeek 0x3801 1"), "02\n");
    EXPECT_EQ(bench.run("wait 200ms\npeek 0x3801 1"), "00\n");
}

TEST(History, PrintsNothingTwice) {
    const TempDir folder;
    const auto paper = folder.path("paper.txt");
    Bench bench{{.target = "model3", .printer = paper}};
    bench.run("wait 1s\ntype \"LPRINT 42\\r\"\nwait 1s\nrewind 100ms\nwait 1s");
    bench.session().finish();
    EXPECT_EQ(trim(text_in(paper)), "42");
}

TEST(History, RefusesATimeThatItDoesNotReach) {
    const TempDir folder;
    Bench bench{{.target = "mits3200"}};
    EXPECT_THAT(refusal(bench, "wait 1s\nrewind 2s"), HasSubstr("from 0.000000s to 1.000000s"));
    EXPECT_EQ(bench.session().now(), 1s);
    EXPECT_THAT(refusal(bench, fmt::format("save {0}\nrestore {0}\nrewind 1ms", folder.path("s"))),
                HasSubstr("from 1.000000s to 1.000000s"));
}

TEST(Checkpoints, StayWithinTheBudgetAndAreDensestNearThePresent) {
    constexpr int seconds = 600;
    Checkpoints checkpoints;
    const SharedBytes disk{Bytes(60 * mebibyte)};
    for (int second = 0; second <= seconds; ++second) {
        const SharedBytes ram{Bytes(mebibyte / 2, low_byte(second))};
        checkpoints.add({second * 1s, 0, {{"ram", ram}, {"disk", disk}}});
        ASSERT_LE(checkpoints.count() * ram.size(), Checkpoints::budget + ram.size());
    }
    EXPECT_EQ(checkpoints.first().time, 0s);
    EXPECT_GE(checkpoints.at_or_before(595s).time, 593s);
    EXPECT_GE(checkpoints.at_or_before(100s).time, 80s);
}

TEST(Recording, LeavesOutWhatARewindUndid) {
    const TempDir folder;
    const auto file = folder.path("run.rec");
    Bench bench{{.target = "model3"}};
    bench.run(
        fmt::format("wait 1s\nrecord {}\ntype A\nwait 1s\ntype B\nrewind 500ms\ntype C", file));
    const auto ending = bench.run("wait 50ms\nrecord off\nhash\nscreen");
    EXPECT_THAT(ending, HasSubstr(">AC"));
    EXPECT_EQ(Bench{{.target = "model3"}}.run("replay " + file + "\nhash\nscreen"), ending);
}

TEST(Recording, EndsAlikeThoughALaterVersionHasMoreFields) {
    const auto ending = Fingerprint::of({{"uart.data", 1}});
    EXPECT_TRUE(ending.matches({{"uart.data", 1}, {"uart.parity", 7}}));
    EXPECT_FALSE(ending.matches({{"uart.data", 2}, {"uart.parity", 7}}));
    EXPECT_FALSE(ending.matches({{"uart.parity", 7}}));
}

TEST(Recording, ADamagedOrDivergingOneIsNamed) {
    const TempDir folder;
    const auto file = folder.path("run.rec");
    Bench bench{{.target = "mits3200"}};
    bench.run("record " + file + "\npoke 0x7000 1\nwait 1s\nrecord off");
    const auto altered = [&](const std::string& field, State::mapped_type value) {
        constexpr StateFile format{"BPRUN\r\n\x1A", "recording", 1};
        auto fields = format.decode(contents(file), file);
        fields[field] = std::move(value);
        return refusal(bench, "replay " + folder.write("bad.rec", format.encode(fields)));
    };
    EXPECT_THAT(altered("inputs", SharedBytes{}), HasSubstr("did not end in the state"));
    EXPECT_THAT(altered("inputs", SharedBytes{{0, 5, 1, 9}}), HasSubstr("cut short"));
    EXPECT_THAT(altered("inputs", SharedBytes{{0, 99}}), HasSubstr("unknown kind"));
    EXPECT_THAT(altered("inputs", SharedBytes{{0, 3, 1, 'x'}}), HasSubstr("x is not a drive"));
    // 2 to the 32nd, as the address of a jump and as the length of a drive's name.
    for (const std::uint8_t kind : {std::uint8_t{7}, std::uint8_t{3}}) {
        EXPECT_THAT(altered("inputs", SharedBytes{{0, kind, 0x80, 0x80, 0x80, 0x80, 0x10}}),
                    HasSubstr("too large for its field"));
    }
    EXPECT_THAT(altered("end", -1), HasSubstr("bad.rec is a damaged recording"));

    const auto letter = folder.write("letter.txt", "Dear");
    EXPECT_THAT(refusal(bench, "record " + letter), HasSubstr("is not a recording"));
    EXPECT_EQ(text_in(letter), "Dear");
}

}  // namespace
}  // namespace bp::test
