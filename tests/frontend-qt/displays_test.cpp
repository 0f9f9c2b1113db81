// Several displays in one window, and the guest's mouse.

#include "tests/frontend-qt/desktop.hpp"

#include <QStatusBar>
#include <QTabBar>

namespace bp::test {
namespace {

class DisplayTabs : public Desktop {
protected:
    /// The window's docks have tab bars too.
    static QString current_tab(const QMainWindow& window) {
        const auto* tabs = window.statusBar()->findChild<QTabBar*>();
        return tabs->isVisible() ? tabs->tabText(tabs->currentIndex()) : "";
    }
};

TEST_F(DisplayTabs, FollowTheGuestAndTakeTheKeysWithThem) {
    auto& window = start({.target = "tandy1000", .cards = {"terminal,port=serial"}});
    auto& screen = window.screen_view();
    ASSERT_TRUE(shows(screen, "READY"));
    EXPECT_TRUE(eventually([&] { return current_tab(window) == "Video"; }));

    steps(window.runner(), R"(type "OUT 1019,3:OUT 1016,126\r")");
    EXPECT_TRUE(shows(screen, "~"));
    EXPECT_TRUE(eventually([&] { return current_tab(window) == "Terminal"; }));

    auto& tabs = named<QTabBar>("Displays");
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(0).center());
    ASSERT_TRUE(shows(screen, "OUT 1019"));
    QTest::keyClicks(&screen, "PRINT 6*7\r");
    EXPECT_TRUE(shows(screen, " 42"));

    QTest::keyClick(&screen, Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(shows(screen, "~"));
}

TEST_F(DisplayTabs, AreNotThereForOneDisplay) {
    auto& window = start_echo();
    const auto* tabs = window.statusBar()->findChild<QTabBar*>();
    ASSERT_TRUE(eventually([&] { return tabs->count() == 1; }));
    EXPECT_FALSE(tabs->isVisible());
}

class GuestMouse : public Desktop {
protected:
    void SetUp() override {
        ASSERT_TRUE(eventually([&] {
            captured_at = screen.mapToGlobal(screen.rect().center());
            QTest::mouseClick(&screen, Qt::LeftButton);
            return captured();
        }));
    }

    bool captured() const { return QWidget::mouseGrabber() == &screen; }
    void move_to(QPointF place) {
        QMouseEvent event{QEvent::MouseMove, screen.mapFromGlobal(place), place, {}, {}, {}};
        QApplication::sendEvent(&screen, &event);
    }
    int field(const std::string& name) {
        steps(window.runner(), "time");  // a job may overtake inputs, but the one after it cannot
        return std::stoi(steps(window.runner(), "inspect trackball." + name));
    }

    QPoint captured_at;
    qt::MachineWindow& window = start({.target = "mits3200",
                                       .plugins = {build_path("tests/plugins/trackball.so")},
                                       .cards = {"trackball"}});
    qt::ScreenView& screen = window.screen_view();
};

TEST_F(GuestMouse, GetsMotionAndButtonsButNotTheClickThatCapturedIt) {
    EXPECT_EQ(field("presses"), 0);
    move_to(captured_at + QPoint{10, -4});
    move_to(captured_at + QPoint{30, -7});
    EXPECT_EQ(field("x"), 1030);
    EXPECT_EQ(field("y"), 993);
    QTest::mousePress(&screen, Qt::RightButton);
    EXPECT_EQ(field("buttons"), 2);
    QTest::mouseRelease(&screen, Qt::RightButton);
    EXPECT_EQ(field("buttons"), 0);
}

TEST_F(GuestMouse, GoesOnPastTheEdgeOfTheWindow) {
    const auto middle = screen.mapToGlobal(screen.rect().center());
    const int stride = screen.height() / 2;
    move_to(middle);
    const int before = field("x");
    for (int i = 0; i < 5; ++i) {
        move_to(middle + QPoint{stride, 0});
        ASSERT_EQ(QCursor::pos().x(), middle.x());
        move_to(middle + QPoint{stride + 1, 0});  // from before the pointer was put back
        move_to(middle);
    }
    EXPECT_EQ(field("x"), before + 5 * (stride + 1));
}

TEST_F(GuestMouse, IsFreedByTheKeyThatTheWindowNamesWithItsButtonsUp) {
    EXPECT_TRUE(says("Ctrl+Shift+J"));
    QTest::mousePress(&screen, Qt::LeftButton);
    EXPECT_EQ(field("buttons"), 1);
    QTest::keyClick(&screen, Qt::Key_J, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_FALSE(captured());
    EXPECT_FALSE(says("Ctrl+Shift+J"));
    move_to(captured_at + QPoint{10, 0});
    EXPECT_EQ(field("buttons"), 0);
    EXPECT_EQ(field("x"), 1000);
    QTest::mouseRelease(&screen, Qt::LeftButton);
}

TEST_F(GuestMouse, IsFreedWithTheFocusAndLeavesShiftClicksAlone) {
    screen.clearFocus();
    EXPECT_FALSE(captured());
    QTest::mouseClick(&screen, Qt::LeftButton, Qt::ShiftModifier);
    EXPECT_FALSE(captured());
}

}  // namespace
}  // namespace bp::test
