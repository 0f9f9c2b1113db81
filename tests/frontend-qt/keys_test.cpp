#include "tests/frontend-qt/desktop.hpp"

#include <QClipboard>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>

namespace bp::test {
namespace {

using testing::ElementsAre;

class Keys : public Desktop {
protected:
    Keys() : window(start_echo()), screen(window.screen_view()) {}

    void record_strokes() {
        screen.send_keys_to([this](const qt::KeyStroke& stroke) {
            constexpr std::array motions{"down", "up", "repeat"};
            strokes.push_back(stroke.key.to_string() + " " +
                              motions.at(static_cast<std::size_t>(stroke.motion)));
        });
    }
    void send(QEvent::Type type, int key, std::uint32_t scan_code, Qt::KeyboardModifiers modifiers,
              const QString& text) {
        QKeyEvent event{type, key, modifiers, scan_code, 0, 0, text};
        QApplication::sendEvent(&screen, &event);
    }

    qt::MachineWindow& window;
    qt::ScreenView& screen;
    Names strokes;
};

TEST_F(Keys, AKeyIsReleasedAsWhatItWasPressedAs) {
    record_strokes();
    send(QEvent::KeyPress, Qt::Key_Shift, 50, Qt::ShiftModifier, "");
    send(QEvent::KeyPress, Qt::Key_At, 11, Qt::ShiftModifier, "@");
    send(QEvent::KeyRelease, Qt::Key_Shift, 50, {}, "");
    send(QEvent::KeyRelease, Qt::Key_2, 11, {}, "2");
    EXPECT_THAT(strokes, ElementsAre("shift down", "@ down", "shift up", "@ up"));
}

TEST_F(Keys, LosingTheFocusReleasesWhatIsHeld) {
    record_strokes();
    QTest::keyPress(&screen, Qt::Key_Left);
    screen.clearFocus();
    EXPECT_THAT(strokes, ElementsAre("left down", "left up"));
}

TEST_F(Keys, ChordsThatMenusUsuallyTakeReachTheGuest) {
    record_strokes();
    QTest::keyClick(&screen, Qt::Key_F, Qt::AltModifier);
    QTest::keyClick(&screen, Qt::Key_Q, Qt::ControlModifier);
    QTest::keyClick(&screen, Qt::Key_F10);
    QTest::keyClick(&screen, Qt::Key_Tab);
    QTest::keyClick(&screen, Qt::Key_Alt);
    EXPECT_THAT(strokes, testing::IsSupersetOf(
                             {"alt+f down", "ctrl+q down", "f10 down", "tab down", "alt down"}));
    EXPECT_TRUE(screen.hasFocus());
}

TEST_F(Keys, CtrlShiftIsForTheApp) {
    record_strokes();
    QTest::keyClick(&screen, Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(window.runner().paused());
    EXPECT_THAT(strokes, testing::Not(testing::Contains("ctrl+p down")));
    QTest::keyClick(&screen, Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_NE(window.menuBar()->activeAction(), nullptr);
}

TEST_F(Keys, PasteTypesTheClipboard) {
    QApplication::clipboard()->setText("10 PRINT “HELLO”");
    choose(window, {"Edit", "Paste"});
    EXPECT_TRUE(shows(screen, "OK>10 PRINT \"HELLO\""));
}

TEST_F(Keys, TheConsoleCompletesWithTabAndRecallsTheStepsOfOtherWindows) {
    choose(window, {"Debug", "Console"});
    auto& line = named<QLineEdit>("Step");
    QTest::keyClicks(&line, "operate panel.exa\t");
    EXPECT_TRUE(eventually([&] { return line.text() == "operate panel.examine"; }));
    QTest::keyClick(&line, Qt::Key_Tab);
    const auto& output = named<QPlainTextEdit>("Console");
    EXPECT_TRUE(eventually([&] { return output.toPlainText().contains("panel.examine-next"); }));
    line.setText("print 6*7");
    QTest::keyClick(&line, Qt::Key_Return);
    line.hide();

    choose(start_echo(), {"Debug", "Console"});
    auto& other = named<QLineEdit>("Step");
    QTest::keyClicks(&other, "draft");
    QTest::keyClick(&other, Qt::Key_Up);
    EXPECT_EQ(other.text(), "print 6*7");
    QTest::keyClick(&other, Qt::Key_Down);
    EXPECT_EQ(other.text(), "draft");
}

TEST_F(Keys, TheKeyboardOnScreenHoldsShiftForOneKey) {
    choose(window, {"View", "Keyboard"});
    click("SHIFT");
    click("$\n4");
    click("$\n4");
    EXPECT_TRUE(shows(screen, "OK>$4"));
}

TEST_F(Keys, ALockOnScreenStaysDownUntilItIsPressedAgain) {
    auto& other = start({.target = "model2-12meg"});
    ASSERT_TRUE(shows(other.screen_view(), "READY"));
    choose(other, {"View", "Keyboard"});
    for (const char* cap : {"LOCK", "$\n4", "%\n5", "LOCK", "$\n4"}) {
        click(cap);
    }
    EXPECT_TRUE(shows(other.screen_view(), "$%4"));
}

}  // namespace
}  // namespace bp::test
