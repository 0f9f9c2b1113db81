// The mouse and the arrows as joysticks, a light pen or the numeric pad.

#include "tests/frontend-qt/desktop.hpp"

namespace bp::test {
namespace {

using GameControls = Desktop;

constexpr Address joystick_port = 0x201;
constexpr int joystick_buttons = 0xF0;

int port(qt::MachineWindow& window, Address address) {
    std::optional<int> value;
    window.runner().ask(
        window,
        [address](Session& session) {
            return session.machine().cpu().io().read(address, session.machine().now());
        },
        [&value](int read) { value = read; });
    EXPECT_TRUE(eventually([&] { return value.has_value(); }));
    return value.value_or(0);
}

TEST_F(GameControls, TheMouseWorksAJoystick) {
    auto& window = start({.target = "tandy1000"});
    choose(window, {"Machine", "Mouse", "Is the Right Joystick"});
    QTest::mousePress(&window.screen_view(), Qt::LeftButton);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xE0);
    QTest::mouseRelease(&window.screen_view(), Qt::LeftButton);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xF0);
}

TEST_F(GameControls, ATitleRemembersThatItsArrowsAreTheNumericPad) {
    const auto title = folder.write("keys.bas", "10 PRINT \"GO\"\n");
    const auto expect_after_up = [&](const std::string& path, const char* line) {
        auto& window = start({.target = path, .machine = "tandy1000"});
        ASSERT_TRUE(shows(window.screen_view(), "READY"));
        QTest::keyClick(&window.screen_view(), Qt::Key_A);
        QTest::keyClick(&window.screen_view(), Qt::Key_Up);
        QTest::keyClick(&window.screen_view(), Qt::Key_B);
        EXPECT_TRUE(shows(window.screen_view(), line));
        window.close();
    };
    auto& first = start({.target = title, .machine = "tandy1000"});
    choose(first, {"Machine", "Arrows", "Are the Numeric Pad"});
    first.close();
    expect_after_up(title, ">a~b");  // the pad's 8 has a tilde
    expect_after_up(folder.write("other.bas", "10 PRINT \"GO\"\n"), ">ab");
}

TEST_F(GameControls, TheArrowsCanBeAJoystickAndTheMouseALightPen) {
    auto& window = start({.target = "tandy1000"});
    auto& screen = window.screen_view();
    choose(window, {"Machine", "Arrows", "Are the Left Joystick"});
    QTest::keyPress(&screen, Qt::Key_Control);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xB0);
    QTest::keyRelease(&screen, Qt::Key_Control);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xF0);

    constexpr Address video_status = 0x3DA;
    constexpr int pen_switch = 0x04;
    choose(window, {"Machine", "Mouse", "Is the Light Pen"});
    const int released = port(window, video_status) & pen_switch;
    QTest::mousePress(&screen, Qt::LeftButton);
    EXPECT_NE(port(window, video_status) & pen_switch, released);
}

}  // namespace
}  // namespace bp::test
