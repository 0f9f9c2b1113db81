#include "runtime/debug/debugger.hpp"
#include "runtime/debug/listing.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/runtime/debug/guests.hpp"

namespace bp::test {
namespace {

// The same program twice: it counts in a routine that saves a register and calls another.
constexpr std::string_view counter_8080 = R"(
        org 7000h
start:  di
        ld sp,7800h
        ld b,0
again:  call count
back:   out (0B5h),a
sent:   jp again
count:  push hl
inner:  inc b
        ld a,b
        pop hl
        call keep
        ret
keep:   ld (total),a
kept:   ret
total:  db 0
)";
constexpr std::string_view counter_8086 = R"(
        org 0x7000
start:  cli
        xor bx,bx
        mov ds,bx
        mov ss,bx
        mov sp,0x7800
again:  call count
back:   out 0xB5,al
sent:   jmp again
count:  push si
inner:  inc bx
        mov ax,bx
        pop si
        call keep
        ret
keep:   mov [total],al
kept:   ret
total:  db 0
)";

class Debugging : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        const bool x86 = bench.machine().cpu().architecture() == "8086";
        folder.write("p.asm", x86 ? counter_8086 : counter_8080);
        const auto* command = x86 ? "nasm -l p.sym -o p.bin p.asm" : "pasmo p.asm p.bin p.sym";
        ASSERT_EQ(shell(fmt::format("cd {} && {}", shell_word(folder.path()), command)).status, 0);
        accumulator = x86 ? "al" : "a";
        bench.run("wait 1s\nsymbols " + folder.path("p.sym"));
        start_guest(bench, contents(folder.path("p.bin")));
        bench.run("history");
    }

    std::uint32_t value_of(std::string_view text) {
        return bench.session().extension<Debugger>().evaluate(Expression{text});
    }

    TempDir folder;
    Bench bench{{.target = GetParam()}};
    std::string accumulator;
};
INSTANTIATE_TEST_SUITE_P(EachMachine, Debugging, every_machine, machine_test_name);

TEST_P(Debugging, ABreakpointStopsEachTimeThatItsConditionHolds) {
    bench.run(fmt::format("break back if {} & 3 == 0 && [total] > 4", accumulator));
    EXPECT_THAT(bench.run("continue"), AllOf(StartsWith("Breakpoint 1"), EndsWith("<back>\n")));
    EXPECT_EQ(value_of("[total]"), 8);
    bench.run("wait 1s");
    EXPECT_EQ(value_of("[total]"), 12);
    EXPECT_THAT(bench.notices(), testing::ElementsAre(HasSubstr("Breakpoint 1")));
    EXPECT_THAT(bench.run("breakpoints"), HasSubstr("hits: 2"));
    EXPECT_THAT(bench.run("delete 1\ncontinue 10ms"), StartsWith("Nothing has stopped"));
}

TEST_P(Debugging, StepsIntoOverAndOutOfCalls) {
    bench.run("break again\ncontinue\ndelete all");
    EXPECT_THAT(bench.run("next"), EndsWith("<back>\n"));
    EXPECT_THAT(bench.run("next\nnext\nstep 2"), EndsWith("<inner>\n"));
    EXPECT_THAT(bench.run("finish"), EndsWith("<back>\n"));
    EXPECT_EQ(value_of("[total]"), 2);
}

TEST_P(Debugging, WatchpointsStopAfterTheAccess) {
    EXPECT_THAT(
        bench.run("watch total if value == 3\npoke " + std::to_string(value_of("total")) +
                  " 3\ncontinue"),
        AllOf(HasSubstr(fmt::format("{:X} writes 03", value_of("keep"))), EndsWith("<kept>\n")));
    EXPECT_THAT(bench.run("breakpoints"), EndsWith("hits: 1\n")) << "The poke is no hit";
    EXPECT_THAT(bench.run("watch port 0xB5\ncontinue"),
                AllOf(HasSubstr("writes 03 at B5"), EndsWith("<sent>\n")));
    EXPECT_THAT(bench.run("delete all\nwatch read total\ncontinue 10ms"), HasSubstr("Nothing has"));
    EXPECT_THAT(bench.run("watch read 0x77FE 2\ncontinue"), EndsWith("<back>\n"));
}

TEST_P(Debugging, RunsBackToAWriteAndToABreakpoint) {
    bench.run("break back if [total] == 100\ncontinue\ndelete all");
    EXPECT_THAT(bench.run("last-write total"), AllOf(HasSubstr("writes 64"), EndsWith("<keep>\n")));
    EXPECT_EQ(value_of("[total]"), 99);
    EXPECT_THAT(bench.run("last-write total"), HasSubstr("writes 63"));
    EXPECT_THAT(bench.run("break sent if [total] == 7\ncontinue-back"), EndsWith("<sent>\n"));
    EXPECT_EQ(value_of(accumulator), 7);
    EXPECT_THAT(refusal(bench, "last-write 0x7400"), HasSubstr("Nothing has written to"));
    EXPECT_THAT(bench.run("continue-back"),
                AllOf(HasSubstr("history starts"), EndsWith("<start>\n")));
}

TEST_P(Debugging, ChangesNothingByLooking) {
    Bench watched{{.target = GetParam()}};
    watched.run("watch access 0 0x8000 if value > 255\nbreak 0x7FFF\nwait 20ms\nstep 50\ninspect");
    watched.session().run(100ms - watched.session().now());
    EXPECT_EQ(watched.run("hash"), Bench{{.target = GetParam()}}.run("wait 100ms\nhash"));
}

TEST_P(Debugging, TracesEachInstructionOnce) {
    const auto file = folder.path("trace.txt");
    bench.run("break again\ncontinue\ntrace " + file + "\ncontinue\ncontinue\ntrace off");
    const auto lines = split(text_in(file), "\n");
    EXPECT_EQ(std::ranges::count(lines, "inner:"), 2);
    constexpr int instructions_in_a_round = 11;
    EXPECT_EQ(std::ranges::count_if(lines, [](auto& line) { return std::isdigit(line[0]); }),
              2 * instructions_in_a_round);
    EXPECT_THAT(refusal(bench, "trace " + folder.path("p.asm")), HasSubstr("is not a trace"));
}

TEST_P(Debugging, TracesCodeAndRegistersAsTheyAreAtEachInstruction) {
    const auto file = folder.path("trace.txt");
    bench.run("break again\ncontinue\ntrace " + file + "\ncontinue");
    bench.run(fmt::format("poke {} 0", value_of("again")));
    const auto listed =
        split(bench.run("disassemble again 1"), "\n").back().substr(2);  // after the mark of the pc
    const auto registers = split(bench.run("regs"), "\n").front();
    bench.run("step\ntrace off");
    const auto last = split(text_in(file), "\n").back();
    EXPECT_THAT(last, AllOf(HasSubstr(listed), testing::EndsWith(registers)));
}

TEST_P(Debugging, ListsCodeAndSetsRegisters) {
    EXPECT_THAT(bench.run("disassemble again 2"),
                AllOf(StartsWith("again:"), HasSubstr("; count")));
    EXPECT_EQ(listing_start(bench.machine().cpu(), value_of("count"), 3), value_of("again"));
    EXPECT_EQ(bench.run(fmt::format("set {0} 2 * (3 + 0Ah)\nprint {0}", accumulator)),
              "26 (0x1A)\n");
    EXPECT_THAT(refusal(bench, "set sp 0x10000"), HasSubstr("does not fit"));
}

TEST(Debugger, NextRunsAllOfARepeatedInstruction) {
    Bench bench{{.target = "model3"}};
    start_guest(bench, pasmo(" ld bc,100\n ld hl,7100h\n ld de,7200h\n ldir\n halt"));
    EXPECT_THAT(bench.run("step 4\nprint bc"), EndsWith("99 (0x63)\n"));
    EXPECT_THAT(bench.run("next\nprint bc"), AllOf(HasSubstr("HALT"), EndsWith("\n0 (0x0)\n")));
}

TEST(Debugger, StepsBackIntoTheMiddleOfAHalt) {
    Bench bench{{.target = "tandy1000"}};
    bench.run("history\nwait 1s");
    start_guest(bench, nasm("again: sti\n hlt\n jmp again"));
    const auto before = bench.run("wait 10ms\nhash");
    ASSERT_TRUE(bench.machine().cpu().halted());
    EXPECT_THAT(bench.run("step 200\nback 200\nhash"), EndsWith(before));
}

TEST(Debugger, NamesWhatIsWrongWithItsArguments) {
    const TempDir folder;
    Bench bench{{.target = "mits3200"}};
    EXPECT_THAT(refusal(bench, "break nowhere"), HasSubstr("\"nowhere\" is no register or symbol"));
    EXPECT_THAT(refusal(bench, "break f800"), HasSubstr("write 0xf800"));
    EXPECT_THAT(refusal(bench, "break 0x10000"), HasSubstr("end at 0xFFFF"));
    EXPECT_THAT(refusal(bench, "break 0 if 0 && ix"), HasSubstr("\"ix\" is no register"));
    EXPECT_THAT(refusal(bench, "break 0 if (a"), HasSubstr("needs ) at its end"));
    EXPECT_THAT(refusal(bench, "print " + std::string(9999, '(')), HasSubstr("at most 500"));
    EXPECT_THAT(refusal(bench, "watch port 0xFF 2"), HasSubstr("ports of cpu end at 0xFF"));
    EXPECT_THAT(refusal(bench, "delete 4"), HasSubstr("no breakpoint 4"));
    EXPECT_THAT(refusal(bench, "symbols " + folder.write("a", "text")), HasSubstr("no symbols"));
    EXPECT_THAT(refusal(bench, "processor gpu"), HasSubstr("cpu"));
    EXPECT_THAT(bench.run("breakpoints"), IsEmpty());
}

TEST(Debugger, ReadsANasmMapAndSegmentedAddresses) {
    const TempDir folder;
    folder.write("p.asm", "[map symbols p.map]\norg 0x100\nnop\nmain: nop\n.loop: jmp .loop\n");
    ASSERT_EQ(shell("cd " + shell_word(folder.path()) + " && nasm p.asm").status, 0);
    Bench bench{{.target = "tandy1000"}};
    EXPECT_EQ(bench.run("symbols " + folder.path("p.map") + "@0x20000\nprint main.loop"),
              "131330 (0x20102)\n");
    EXPECT_EQ(bench.run("print cs:ip == F000:FFF0"), "1 (0x1)\n");
}

TEST(DiskView, ShowsHardAndSoftSectoredFloppies) {
    const TempDir folder;
    Bench altair{{.target = "mits3200", .disks = {"0=" + folder.write("a.dsk", mits_echo_disk())}}};
    EXPECT_THAT(altair.run("wait 3s\ntype !X\nwait 1s\ndisk-log 1"),
                HasSubstr("track 0 sector 31"));
    EXPECT_THAT(altair.run("disk 0"), AllOf(HasSubstr("32 sectors"), HasSubstr("no sync bit")));
    EXPECT_THAT(altair.run("disk 0 sector 31"), StartsWith("00000  D8 D8"));
    EXPECT_THAT(altair.run("disk 1"), HasSubstr("no disk"));

    Bench tandy{{.target = "tandy1000", .disks = {"0=" + new_image(folder, "a.img", "360k")}}};
    EXPECT_THAT(tandy.run("disk 0"),
                AllOf(HasSubstr("9 sectors"), testing::ContainsRegex("9 +512 +FE FB +MFM\n")));
    EXPECT_THAT(refusal(tandy, "disk 0 sector 10"), HasSubstr("no sector 10"));
}

TEST(Inspector, ShowsEachPartsFields) {
    Bench bench{{.target = "mits3200"}};
    EXPECT_THAT(bench.run("inspect"), HasSubstr("drive15"));
    EXPECT_THAT(bench.run("set hl 0x1234\ninspect cpu"),
                testing::ContainsRegex("hl +4660 .0x1234"));
    EXPECT_EQ(bench.run("inspect cpu.hl"), "4660 (0x1234)\n");
    EXPECT_THAT(refusal(bench, "inspect cpu.zz"), HasSubstr("no field \"zz\""));
}

TEST(Console, CtrlCEndsAContinueAndNotTheProgram) {
    // `script` gives the program a terminal. Each key waits for the answer to the one before.
    const TempDir folder;
    const auto run = shell(fmt::format(R"(cd {}
        after() {{ for i in $(seq 600); do grep -qs "$1" log && break; sleep 0.05; done; printf "$2"; }}
        {{ after 'for the console' '\035'; after 'backplane>' 'watch 0x7000\ncontinue\n'
           after Watchpoint ''; sleep 0.3; printf '\003'; after Interrupted 'print 6*7\nquit\n'
           after 0x2A ''; }} | timeout 60 script -qefc "exec {} run mits3200" log)",
                                       shell_word(folder.path()), build_path("bin/backplane")));
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.out, AllOf(HasSubstr("Interrupted at"), HasSubstr("42 (0x2A)")));
}

}  // namespace
}  // namespace bp::test
