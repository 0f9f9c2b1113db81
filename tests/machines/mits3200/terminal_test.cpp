// The terminal in a whole machine. Its codes are in tests/devices/terminal_test.cpp.

#include "devices/terminal/terminal.hpp"

#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::StartsWith;

struct StoppedAltair {
    void show(std::string_view text) {
        for (const char c : text) {
            terminal.link().send(low_byte(c), bench.machine().now());
        }
    }

    Bench bench{{.target = "mits3200", .settings = {"panel.running=false"}}};
    Terminal& terminal = *bench.machine().first<Terminal>();
};

TEST(TerminalScrollback, KeepsWhatScrollsOffOrIsClearedButIsNoState) {
    StoppedAltair altair;
    const auto before = altair.bench.machine().save();
    altair.bench.run("wait 1ms");
    altair.show("one\r\ntwo" + std::string(24, '\n'));
    EXPECT_EQ(altair.bench.run("scrollback"), "one\ntwo\n");
    altair.show("\rthree\x1A");
    EXPECT_EQ(altair.bench.run("scrollback"), "one\ntwo\nthree\n");
    EXPECT_THAT(altair.terminal.page_from(1).text().to_string(), StartsWith("two\nthree\n\n"));

    StoppedAltair blank;
    blank.bench.run("wait 1ms");
    blank.show("\x1A");
    EXPECT_EQ(altair.bench.hash(), blank.bench.hash());
    altair.bench.machine().restore(before);
    EXPECT_EQ(altair.bench.run("scrollback"), "");
}

TEST(TerminalScrollback, DropsItsOldestLines) {
    StoppedAltair altair;
    altair.show("one\r\ntwo" + std::string(Scrollback::most_lines + 23, '\n'));
    EXPECT_THAT(altair.bench.run("scrollback"), StartsWith("two\n\n"));
}

constexpr auto all_arrows = "key up\nkey right\nkey down\n";

TEST(TerminalArrows, PrintNothingAtOurBasicsPrompt) {
    for (const std::string codes : {"vt100", "h19"}) {
        Bench bench{{.target = "mits3200", .settings = {"terminal.codes=" + codes}}};
        bench.expect("READY");
        bench.type("PRINT 6");
        bench.run(std::string{all_arrows} + "key left");
        bench.command("*7", ">PRINT 6*7\n 42");
    }
}

TEST(TerminalArrows, ReachAProgramThatReadsThem) {
    Bench bench{{.target = "mits3200", .settings = {"terminal.codes=vt100"}}};
    bench.expect("READY");
    bench.type("1 PRINT 7*11\r2 A$=INKEY$:IF A$>\"@\" THEN PRINT ASC(A$);\r3 GOTO 2\r");
    bench.command("RUN", " 77");
    bench.run("key up");
    bench.expect(" 65");
}

TEST(TerminalArrows, PrintNothingInMitsBasicOrAtCpmsPrompt) {
    NEED_SOFTWARE(basic, "mits3200/disk-basic.dsk");
    NEED_SOFTWARE(cpm, "mits3200/cpm22.dsk");
    const auto booting = [](const std::string& disk, const std::string& codes) {
        Launch launch{.target = "mits3200", .settings = {"terminal.codes=" + codes}};
        launch.disks = {"0=" + disk};
        return launch;
    };
    for (const std::string codes : {"auto", "vt100"}) {
        Bench mits{booting(basic, codes)};
        mits.expect("MEMORY SIZE");
        mits.command("\rO\r0\r\r", "OK");
        mits.type("PRINT 6");
        mits.run(all_arrows);
        mits.command("*7", "PRINT 6*7\n 42");

        Bench system{booting(cpm, codes)};
        system.expect("A>");
        system.type("DI");
        system.run(all_arrows);
        system.command("R", "A>DIR\nA: ");
    }
}

}  // namespace
}  // namespace bp::test
