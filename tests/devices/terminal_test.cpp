#include "devices/terminal/terminal.hpp"

#include "devices/mc6850/mc6850.hpp"
#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

using testing::EndsWith;
using testing::StartsWith;

/// A terminal on an ACIA, which the test works in a processor's place.
struct LoneTerminal {
    enum Port : std::uint8_t { Status, Data };

    explicit LoneTerminal(std::string_view codes = "auto")
        : rig({Mc6850::describe(), Terminal::describe()},
              fmt::format("[parts.console]\ntype = 'mc6850'\nat = 'io 0'\n"
                          "[parts.terminal]\ntype = 'terminal'\ncodes = '{}'",
                          codes)) {}

    /// Sends it a text in which $ stands for ESC, and returns the screen.
    std::string show(std::string_view codes) {
        for (const char c : codes) {
            rig.out(Data, c == '$' ? 0x1B : low_byte(c));
            rig.run(2ms);
        }
        return terminal.text().to_string();
    }
    /// What it has answered.
    std::string sent() {
        std::string bytes;
        for (rig.run(2ms); bit(rig.in(Status), 0); rig.run(2ms)) {
            bytes += static_cast<char>(rig.in(Data));
        }
        return bytes;
    }

    Rig rig;
    Terminal& terminal = rig.part<Terminal>("terminal");
};

TEST(TerminalCodes, TakesVt100Codes) {
    LoneTerminal lone;
    EXPECT_THAT(lone.show("junk$[2J$[2;3Habcd$[2D$[K$[H$(0lq$(Bk"), StartsWith("┌─k\n  ab\n\n"));
    EXPECT_THAT(lone.show("$[2;3r$[3;1Hc\n\rd"), StartsWith("┌─k\nc\nd\n\n"));
}

TEST(TerminalCodes, TakesAdm3aCodesEvenAfterVt100Ones) {
    LoneTerminal lone;
    EXPECT_THAT(lone.show("$[mjunk\x1A$=!\"a\v\fb\x1E\xE3"), StartsWith("c   b\n  a\n\n"));
}

TEST(TerminalCodes, TakesViewpointCodes) {
    LoneTerminal lone;
    EXPECT_THAT(lone.show("$0Ajunk\f$Y! \x0E"
                          "abc\x0F$Y!\"$K"),
                StartsWith("\nab\n\n"));
}

TEST(TerminalCodes, AVt100ShiftsToItsOtherSetAndCancelsASequence) {
    LoneTerminal lone{"vt100"};
    EXPECT_THAT(lone.show("$)0q\016q\017q\v$[2\030J"), StartsWith("q─q\n   J\n\n"));
}

TEST(TerminalCodes, Has132ColumnsOnRequest) {
    LoneTerminal lone;
    EXPECT_THAT(lone.show("$[?3h$[1;200Hx"), StartsWith(std::string(131, ' ') + "x\n"));
}

TEST(TerminalCodes, AFullLineAndItsReturnTakeOneRow) {
    LoneTerminal lone;
    const std::string line(80, 'x');
    EXPECT_THAT(lone.show(line + "\r\n" + line + "y"), StartsWith(line + "\n" + line + "\ny\n"));
}

TEST(TerminalCodes, ReportsTheCursorPosition) {
    LoneTerminal lone;
    lone.show("$[5;7H$[6n");
    EXPECT_EQ(lone.sent(), "\x1B[5;7R");
}

TEST(TerminalCodes, AStatusLineInH19CodesLeavesTheStoryAlone) {
    LoneTerminal lone;
    const auto text = lone.show("A>GAME\r\n$x$E$Y7 It is dark.\r\n$j$Y  $pCellar$k$q>");
    EXPECT_EQ(text, "Cellar" + std::string(22, '\n') + "It is dark.\n>\n");
}

TEST(TerminalCodes, TheH19EditsLinesAndCharacters) {
    LoneTerminal lone{"h19"};
    EXPECT_THAT(lone.show("one\r\ntwo\r\nthree$Y!!$L+$Y  $M"), StartsWith("+\ntwo\nthree\n\n"));
    EXPECT_THAT(lone.show("$Y!!$N$@xy$OZ$Y\"!$o$H$l"), StartsWith("\ntxyZ\n  ree\n"));
    EXPECT_THAT(lone.show("$Y!!$b$H$Ffac^$Gf"), StartsWith("┌─┐•f\n  yZ\n"));
    lone.show("$Y#%$n$Z");
    EXPECT_EQ(lone.sent(), "\x1BY#%\x1B/K");
}

TEST(TerminalCodes, TheH19s25thLineStandsWhileTheRestScrolls) {
    LoneTerminal lone;
    lone.show("$E$x1$Y8 keys$Y7 a\r\nb\r\n");
    EXPECT_THAT(lone.show("c"), EndsWith("\na\nb\nc\nkeys\n"));

    LoneTerminal restored;
    restored.rig.machine().restore(lone.rig.machine().save());
    EXPECT_THAT(restored.show(""), EndsWith("\nc\nkeys\n"));
    EXPECT_THAT(restored.show("$y1$Y8!d"), EndsWith("\nb\ncd\n"));
}

TEST(TerminalCodes, TheVt52ScrollsBackwardsAndDoesNotWrap) {
    LoneTerminal lone{"vt52"};
    EXPECT_THAT(lone.show("junk$H$Ja$Ib$B$Cc$E$Y\"n123"),
                StartsWith(" b\na  c\n" + std::string(78, ' ') + "13\n\n"));
    EXPECT_EQ(lone.terminal.codes_of(Key::parse("left")), "\x1B\x44");
}

TEST(TerminalCodes, AVt100HasAVt52Mode) {
    LoneTerminal lone{"vt100"};
    EXPECT_THAT(lone.show("$[?2l$Y!!a$<$[1;1Hb"), StartsWith("b\n a\n"));
}

TEST(TerminalCodes, ASharedCodeKeepsItsMeaningUntilTheProgramEnds) {
    LoneTerminal lone;
    EXPECT_THAT(lone.show("\032one\r\ntwo\r\nthree$=  $E$=\"!$Yx"), StartsWith("\none\ntx\n\n"));
    EXPECT_THAT(lone.show("\r\nA>NEXT\r\n$Ehello$Y!!x"), StartsWith("hello\n x\n\n"));
    EXPECT_THAT(lone.show("\r\nA>LAST\r\n$[2J$[Ha$Eb"), StartsWith("a\nb\n\n"));
}

TEST(TerminalCodes, KayproAndTeleVideoAttributesAreShown) {
    LoneTerminal lone;
    lone.show("\x1A$B0a$C0b$)c$($G4d$G0e");
    using enum TerminalGrid::Attribute;
    auto line = lone.terminal.page_from(0).lines.front();
    line.resize(5);
    EXPECT_THAT(line, testing::ElementsAre(Reverse | 'a', 'b', Dim | 'c', Reverse | 'd', 'e'));
}

TEST(TerminalCodes, ASnapshotWithoutTheNewerCodesGoesOnWithoutThem) {
    LoneTerminal lone;
    auto state = lone.rig.machine().save();
    ASSERT_EQ(state.erase("terminal.extended"), 1);
    lone.rig.machine().restore(state);
    EXPECT_THAT(lone.show("a$Eb"), StartsWith(" b\na\n"));
}

TEST(Teletype, PrintsCapitalsOn72ColumnsAndErasesNothing) {
    LoneTerminal lone{"teletype"};
    EXPECT_THAT(lone.show("hello\r  /\x1A$[2J\r\n" + std::string(73, 'x')),
                StartsWith("HE/LO\n" + std::string(72, 'X') + "\nX\n"));
    EXPECT_EQ(lone.terminal.codes_of(Key::of('a')), "A");
    EXPECT_EQ(lone.terminal.codes_of(Key::parse("up")), "");

    const auto picture_of = [](std::string_view codes) {
        LoneTerminal other{"teletype"};
        other.show(codes);
        return other.terminal.picture({}).pixels;
    };
    EXPECT_TRUE(picture_of("O\r/") == picture_of("/\rO"));
    EXPECT_FALSE(picture_of("O\r/") == picture_of("/"));
}

TEST(TerminalBell, DoesNotRingOnAfterARewind) {
    LoneTerminal lone;
    auto& machine = lone.rig.machine();
    const auto sounds = [&](Time span) {
        lone.rig.run(span);
        machine.catch_up();
        return std::ranges::any_of(machine.mixer().take(lone.rig.now()),
                                   [](auto sample) { return sample.left != 0; });
    };
    const auto before = machine.save();
    machine.mixer().start(lone.rig.now());
    lone.show("\a");
    EXPECT_TRUE(sounds(10ms));
    machine.restore(before);
    EXPECT_FALSE(sounds(200ms));
}

}  // namespace
}  // namespace bp::test
