// What the disk machines' BASIC does with screens, keys and printers.

#include "tests/basic/disk_basic.hpp"
#include "tests/basic/disk_system.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class BasicHardware : public testing::TestWithParam<DiskMachine> {};

TEST_P(BasicHardware, EverySampleRunsWithoutAnError) {
    const auto folder = GetParam().system.substr(0, GetParam().system.rfind('/') + 1);
    Bench bench{{.target = GetParam().name}};
    int samples = 0;
    for (const auto& file : resource_names(folder)) {
        if (file.ends_with(".bas")) {
            const auto name = split(file.substr(folder.size()), ".").front();
            EXPECT_EQ(basic_answer(bench, fmt::format("LOAD \"{}\"", name)), "");
            bench.type("RUN\r");
            bench.run("wait 8s\nkey break\nwait 200ms");
            EXPECT_THAT(bench.screen(), Not(HasSubstr("Error"))) << name;
            ++samples;
        }
    }
    EXPECT_EQ(samples, 5);
}

TEST_P(BasicHardware, BlocksScrollWithTheTextAndGiveWayToIt) {
    Bench bench{{.target = GetParam().name}};
    bench.expect("READY");
    const auto rows = bench.session().text().rows.size();
    EXPECT_EQ(basic_answer(bench, fmt::format("SET(9,7):SET(0,3):PRINT@64,\"A\";STRING$({},26);:"
                                              "A=POINT(9,4):B=POINT(9,7):C=POINT(0,0):CLS:?A;B;C",
                                              rows - 1)),
              "-1  0  0\n");
}

TEST_P(BasicHardware, LprintReachesThePrinter) {
    const TempDir folder;
    Bench bench{{.target = GetParam().name, .printer = folder.path("paper")}};
    basic_answer(bench, "LPRINT \"ONE\":LPRINT 2");
    bench.session().finish();
    EXPECT_THAT(std::string{as_text(contents(folder.path("paper")))},
                testing::MatchesRegex("ONE[\r\n]+ 2 [\r\n]+"));
}

TEST_P(BasicHardware, SystemStartsAgain) {
    Bench bench{{.target = GetParam().name}};
    basic_answer(bench, "A=5");
    bench.command("SYSTEM", "Backplane BASIC");
    EXPECT_EQ(basic_answer(bench, "PRINT A"), " 0\n");
}

INSTANTIATE_TEST_SUITE_P(Machines, BasicHardware, disk_machines, name_of_machine);

TEST(AltairBasic, SaysWhenThereIsTooLittleMemory) {
    Bench bench{{.target = "mits3200", .settings = {"ram.size=16K"}}};
    EXPECT_NO_THROW(bench.expect("BASIC needs memory up to FEFF.", 3s));
}

// A VT100's up and right are ESC [ A and ESC [ C.
TEST(AltairBasic, InkeyGivesEveryByteOfTheArrowsButOtherwiseTheLatestKey) {
    Bench bench{{.target = "mits3200", .settings = {"terminal.codes=vt100"}}};
    bench.expect("READY");
    bench.type("1 PRINT 7*11:FOR I=1 TO 2000:NEXT\r");
    bench.type("2 K$=INKEY$:IF K$>\"\" THEN PRINT ASC(K$);:GOTO 2\r");
    const auto keys_got = [&](std::string_view steps) {
        bench.command("CLS:RUN", " 77\n");
        bench.run(steps);
        bench.expect("READY\n>");
        const auto screen = bench.screen();
        bench.command("CLS:PRINT 1E9", " 1E+09\nREADY");
        return std::string{split(screen, "\n").at(1)};
    };
    EXPECT_EQ(keys_got("key up\nkey right\nkey x"), "27  91  65  27  91  67  120");
    EXPECT_EQ(keys_got("key x\nkey y"), "121");
}

TEST(AltairBasic, BreakStopsAProgramThatLeavesManyArrowsUnread) {
    Bench bench{{.target = "mits3200", .settings = {"terminal.codes=vt100"}}};
    bench.expect("READY");
    bench.command("1 PRINT 7*11\r2 GOTO 2\rRUN", " 77");
    for (int arrow = 0; arrow < 20; ++arrow) {
        bench.run("key up");
    }
    bench.run("key break");
    bench.expect("Break in 2");
    EXPECT_EQ(basic_answer(bench, "PRINT LEN(INKEY$):SAVE \"A\""), " 0\n");
}

TEST(AltairBasic, InputStringGivesEveryByteOfAnArrow) {
    const TempDir files;
    files.write("keys.bas",
                "1 PRINT 7*11:FOR I=1 TO 2000:NEXT:K$=INPUT$(3)\n"
                "2 PRINT ASC(K$);MID$(K$,2)\n");
    const auto bench = start_disk_basic(disk_system("altair"), files);
    bench->command("RUN \"KEYS\"", " 77");
    bench->run("key up");
    EXPECT_NO_THROW(bench->expect(" 27 [A"));
}

TEST(Tandy1000Basic, CodesBeyondAsciiAreItsOwnCharactersOnlyInMicrosoftsDialect) {
    Bench bench{{.target = "tandy1000"}};
    const std::string line = "PRINT CHR$(219);CHR$(131)";
    EXPECT_EQ(basic_answer(bench, line), std::string(219 - 192, ' ') + "▀\n");
    EXPECT_EQ(basic_answer(bench, "OPTION MICROSOFT"), "");
    EXPECT_EQ(basic_answer(bench, line), "█â\n");
    EXPECT_EQ(basic_answer(bench, "PRINT:SET(0,0):PRINT POINT(0,0)"), "▀\n-1\n");
}

TEST(Tandy1000Basic, DrawsAndSavesWith128KAndNoDma) {
    Bench bench{{.target = "tandy1000", .settings = {"memory.size=128K"}}};
    bench.expect("READY", 3s);
    bench.type("10 SCREEN 1:COLOR 12:LINE (300,199)-(100,99):COLOR 5:SET(319,0)\r");
    bench.type("20 PRINT POINT(200,149);POINT(200,151);POINT(319,0);POINT(318,0)\r");
    EXPECT_EQ(basic_answer(bench, "SAVE \"G\":LOAD \"G\""), "");
    bench.command("RUN", " 12  0  5  0");
    EXPECT_EQ(bench.run("peek 0xB809F 1"), "05\n");
    EXPECT_EQ(basic_answer(bench, "SET(320,0)"), "?FC Error\n");
}

TEST(Tandy1000Basic, ColorSetsTheAttribute) {
    Bench bench{{.target = "tandy1000"}};
    basic_answer(bench, "COLOR 14,1:PRINT \"A\"");
    EXPECT_EQ(bench.run("peek 0xB8000 2"), "41 1E\n");
}

TEST(Tandy1000Basic, UsrCallsMachineCodeInBasicsSegment) {
    Bench bench{{.target = "tandy1000"}};
    // INC WORD [4121], the accumulator; RETF
    basic_answer(bench, "POKE 3072,255:POKE 3073,6:POKE 3074,33:POKE 3075,65:POKE 3076,203");
    EXPECT_EQ(basic_answer(bench, "PRINT USR(0)"), "?FC Error\n");
    EXPECT_EQ(basic_answer(bench, "POKE 16526,0:POKE 16527,12:PRINT USR(41)"), " 42\n");
}

}  // namespace
}  // namespace bp::test
