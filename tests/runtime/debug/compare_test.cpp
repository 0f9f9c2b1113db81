#include "runtime/compare/report.hpp"
#include "tests/runtime/debug/guests.hpp"

#include <set>

namespace bp::test {
namespace {

class Compare : public testing::Test {
protected:
    Finished basic(std::string_view program, Names arguments) {
        arguments.insert(arguments.begin(), {"compare", "--load", folder.write("p.bas", program)});
        return backplane(arguments);
    }

    Finished lockstep(const Bytes& program, Names arguments) {
        arguments.insert(arguments.begin(), {"compare", "--lockstep", "--load",
                                             folder.write("p.bin", program) + "@0x7000"});
        return backplane(arguments);
    }

    TempDir folder;
    Names all_four{"mits3200", "model3", "model2-12meg", "tandy1000"};
};

TEST_F(Compare, FourMachinesPrintTheSameInFourDifferentTimes) {
    const auto file = folder.write("p.bas",
                                   "10 CLEAR 200:FOR I=1 TO 40:PRINT I*I:NEXT\n"
                                   "20 FOR I=1 TO 30:PRINT \"SAME\":NEXT\n"
                                   "30 FOR I=1 TO 40:PRINT I;:NEXT:PRINT STRING$(99,42)\n");
    std::vector<Side> sides;
    for (const auto& machine : all_four) {
        sides.push_back(Side::parse(machine, {.target = "", .programs = {file}}));
    }
    const auto comparison = compare_sides(sides, {});
    EXPECT_TRUE(comparison.outputs_equal() && comparison.all_finished()) << text_report(comparison);

    std::string start;
    for (int number = 1; number <= 40; ++number) {
        start += fmt::format(" {}\n", number * number);
    }
    start += join(Names(30, "SAME"), "\n") + "\n 1  2  3";
    std::set<Time> times;
    for (const auto& side : comparison.sides) {
        EXPECT_THAT(side.output.text.to_string(), AllOf(StartsWith(start), EndsWith("**\n")))
            << side.name;
        times.insert(side.work.time);
    }
    EXPECT_EQ(times.size(), 4);
}

TEST_F(Compare, APeekAtTheRomDiffers) {
    const auto run = basic("10 PRINT \"ROM\";PEEK(0);PEEK(1);PEEK(2)\n", all_four);
    EXPECT_EQ(run.status, 1) << run.err;
    EXPECT_THAT(run.out, AllOf(HasSubstr("differ from that of mits3200"), HasSubstr("^")));
}

TEST_F(Compare, TypedStepsLeaveOutBannersAndPrompts) {
    const auto run = backplane({"compare", "model3", "tandy1000", "--json", "-e", "expect READY",
                                "-e", R"(type "PRINT 6*7\rPRINT 5\r")", "-e", "wait 1s"});
    EXPECT_EQ(run.status, 0) << run.out << run.err;
    EXPECT_THAT(run.out, HasSubstr(R"("output": "PRINT 6*7\n 42\nPRINT 5\n 5\n")"));
}

TEST_F(Compare, ASideThatHangsTimesOutAndTheOthersFinish) {
    const auto hang = folder.write("hang.bas", "10 GOTO 10\n");
    const auto done = folder.write("done.bas", "10 PRINT \"DONE\"\n");
    const auto run =
        backplane({"compare", "model3,load=" + done, "model3,load=" + hang, "--timeout", "1s"});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.out, AllOf(HasSubstr("done.bas  finished"), HasSubstr("hang.bas  timed out"),
                               HasSubstr("DONE")));
}

TEST_F(Compare, AFilesNameMayHaveCommas) {
    const auto file = folder.write("Answer, The.bas", "10 PRINT 6*7\n");
    const auto run = backplane({"compare", file, "model3, load=" + file + ",", "--only", "text"});
    EXPECT_EQ(run.status, 0) << run.err;
    EXPECT_THAT(run.out, HasSubstr(" 42\n"));
    EXPECT_THAT(backplane({"compare", "model3,fast", "model3"}).err,
                HasSubstr("\"fast\" is not understood"));
}

TEST_F(Compare, ThePageEscapesGuestTextAndNeedsNoOtherFile) {
    const auto page = folder.path("report.html");
    basic("10 PRINT \"<script>&\";PEEK(16562)\n",
          {"model3", "model3,ram.size=16K", "--html", page});
    EXPECT_THAT(
        text_in(page),
        AllOf(HasSubstr("&lt;script&gt;&amp;"), Not(HasSubstr("<script")), HasSubstr("<mark>"),
              HasSubstr("src=\"data:image/png;base64,iVBORw0KGgo"), Not(HasSubstr("http:"))));
}

TEST_F(Compare, SaysWhyASideCannotRun) {
    const auto error = [](const Finished& run) { return run.status == 2 ? run.err : "accepted"; };
    const auto code = folder.write("p.bin", "code");
    EXPECT_THAT(error(backplane({"compare", "mits3200", "model3", "--load", code + "@0"})),
                AllOf(HasSubstr("model3: "), HasSubstr("no RAM at 0x0000")));
    EXPECT_THAT(error(backplane({"compare", "model3", "tandy1000", "--lockstep"})),
                HasSubstr("the z80 and the 8086 do not run the same code"));
    EXPECT_THAT(error(backplane({"compare", "model3"})), HasSubstr("two sides"));
    EXPECT_THAT(error(backplane({"compare", "model3", "model3,hue=red"})), HasSubstr("\"hue\""));
    EXPECT_THAT(error(backplane({"compare", "model3", "model3", "-e", "save " + folder.path("s")})),
                HasSubstr("the same file"));
    EXPECT_THAT(error(backplane({"compare", "model3", "model3", "--html", code})),
                HasSubstr("not a report of compare"));
    EXPECT_THAT(error(lockstep({0x76}, {"model3", "model3", "--ignore", "hue"})),
                HasSubstr("carry"));
}

TEST_F(Compare, LockstepStopsWhereParityAndOverflowDisagree) {
    // 1 + 1 has odd parity and no overflow, so the flag is 0 on both. 2 + 1 has even parity.
    const auto program =
        pasmo(" ld sp,7800h\n ld a,1\n add a,1\n push af\n add a,1\n push af\n di\n halt");
    const auto run = lockstep(program, {"mits3200", "mits3200,cpu.type=z80"});
    EXPECT_EQ(run.status, 1) << run.err;
    EXPECT_THAT(run.out, AllOf(StartsWith("The sides differ after instruction 5: 7008 C6 01 ADI"),
                               HasSubstr("parity/overflow flag is 1 on mits3200 and 0 on"),
                               HasSubstr("ADD A,01h")));
    const auto masked =
        lockstep(program, {"mits3200", "mits3200,cpu.type=z80", "--ignore", "parity"});
    EXPECT_EQ(masked.status, 0);
    EXPECT_THAT(masked.out, StartsWith("No difference in 8 instructions"));
}

TEST_F(Compare, LockstepComparesWritesAndPorts) {
    const auto rom = [&](std::string_view name, std::string_view store) {
        const auto code = pasmo(fmt::format(" ld a,5\n {}\n halt", store));
        return "model3,rom=system=" + folder.write(name, code);
    };
    const Names writes{"compare",  "--lockstep", rom("a", "ld (7000h),a"), rom("b", "ld (7001h),a"),
                       "--ignore", "wz"};
    EXPECT_THAT(backplane(writes).out, AllOf(HasSubstr("instruction 2"), HasSubstr("05 to 7001")));
    Names ports{"compare", "--lockstep", rom("c", "out (1),a"), rom("d", "out (2),a"), "--json"};
    EXPECT_THAT(backplane(ports).out, HasSubstr("writes 05 to port 02"));
    ports.insert(ports.end(), {"--ignore", "wz,port:1-2"});
    EXPECT_EQ(backplane(ports).status, 0);
}

TEST_F(Compare, The8088AndThe8086AgreeInAllButTime) {
    const auto program =
        nasm("cli\n mov cx,300\n mov di,0x8000\n again: add ax,cx\n stosw\n loop again\n hlt");
    const auto run = lockstep(program, {"tandy1000", "tandy1000,cpu.type=i8086"});
    EXPECT_THAT(run.out, StartsWith("No difference in 904 instructions")) << run.err;
}

}  // namespace
}  // namespace bp::test
