// Keys as an X server sends them, pressed through XTEST.

#include "frontend-qt/widgets/notice_bar.hpp"
#include "tests/frontend-qt/x_server_fixture.hpp"

#include <QClipboard>
#include <QProcess>

namespace bp::test {
namespace {

class RealKeys : public OnAnXServer {
protected:
    void SetUp() override { start_server({"xdotool", "setxkbmap"}, {"-extension", "GLX"}); }

    void boot(const std::string& name, const QString& layout) {
        ASSERT_EQ(QProcess::execute("setxkbmap", {layout}), 0);
        window = &start({.target = name, .scratch = true});
        steps(window->runner(), "expect READY");
    }

    /// Gives xdotool's commands, in which a number is a key's code. The machine is paused
    /// meanwhile, since flat out it would repeat a key for as long as the host took.
    void xdotool(const QString& commands) {
        window->runner().set_paused(true);
        steps(window->runner(), "time");
        ASSERT_EQ(QProcess::execute("xdotool", commands.split(' ')), 0);
        QGuiApplication::sync();
        window->runner().set_paused(false);
    }

    testing::AssertionResult screen_shows(std::string_view text) const {
        return shows(window->screen_view(), text);
    }

    const QString paste_keys = "keydown 37 keydown 50 keydown 55 keyup 55 keyup 50 keyup 37";
    qt::MachineWindow* window = nullptr;
};

TEST_F(RealKeys, APasteIsNotChangedByTheKeysThatAskedForIt) {
    boot("tandy1000", "us");
    QApplication::clipboard()->setText("print 6*7;\"ok\"\n");
    xdotool(paste_keys);
    EXPECT_TRUE(screen_shows(" 42 ok"));

    QApplication::clipboard()->setText("print \"café π\";2\n");
    xdotool(paste_keys);
    EXPECT_TRUE(screen_shows("cafe  2"));
    EXPECT_TRUE(eventually([] { return shown<qt::NoticeBar>() != nullptr; }));
    EXPECT_EQ(shown<qt::NoticeBar>()->history().back().toStdString(),
              "Left out 1 character that this keyboard lacks: π. Typed e for é.");
}

TEST_F(RealKeys, AGermanLayoutHasDeadKeysAndAltGr) {
    boot("tandy1000", "de");
    // 2 ^ space 3; Z; AltGr with Q, 8 and ß; Shift with 7 and with the dead acute; space; 1.
    xdotool(
        "key 11 49 65 12 29 keydown 108 key 24 17 20 keyup 108 keydown 50 key 16 21 keyup 50 "
        "key 65 10");
    EXPECT_TRUE(screen_shows(">2^3z@[\\/`1"));
}

TEST_F(RealKeys, AFrenchLayoutGoesByCharacterOrByPosition) {
    boot("model3", "fr");
    // The places of Q, W, 1 and 2, and then 1 with Shift.
    const QString keys = "key 24 25 10 11 keydown 50 key 10 keyup 50";
    xdotool(keys);
    EXPECT_TRUE(screen_shows(">AZ&E1"));
    choose(*window, {"Machine", "Keys", "By Position"});
    xdotool(keys);
    EXPECT_TRUE(screen_shows(">AZ&E1QW12!"));
}

TEST_F(RealKeys, ARussianLayoutTypesLatinLettersAndHasTheAppsChords) {
    boot("tandy1000", "ru");
    QApplication::clipboard()->setText("5");
    xdotool("key 27 30 keydown 50 key 57 keyup 50 " + paste_keys);
    EXPECT_TRUE(screen_shows(">ruN5"));
}

TEST_F(RealKeys, ArrowsPrintNothingAtTheAltairsPromptButReachAProgram) {
    boot("mits3200", "us");
    xdotool("key a Up Left b");
    EXPECT_TRUE(screen_shows(">ab"));
    steps(window->runner(), R"(type "\b\b1 K$=INKEY$:IF K$<>\"\" THEN PRINT ASC(K$);\r"
type "2 GOTO 1\rRUN\r"
wait 1s)");
    xdotool("key Right");
    EXPECT_TRUE(screen_shows(" 67"));  // the end of ESC [ C
}

}  // namespace
}  // namespace bp::test
