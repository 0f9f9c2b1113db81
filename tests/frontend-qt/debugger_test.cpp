#include "frontend-qt/debugger/table.hpp"
#include "tests/frontend-qt/desktop.hpp"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSlider>

namespace bp::test {
namespace {

using testing::HasSubstr;

/// An Altair in the loop of `mits_echo_disk`.
class Debugging : public Desktop {
protected:
    Debugging() : window(start_echo()), runner(window.runner()) {}

    static void enter(const QString& field, const QString& text) {
        named<QLineEdit>(field).setText(text);
        QTest::keyClick(&named<QLineEdit>(field), Qt::Key_Return);
    }
    static bool pane_shows(const QString& pane, const QString& text) {
        return eventually([&] { return named<QPlainTextEdit>(pane).toPlainText().contains(text); });
    }
    static bool cell_shows(const QString& table, const QString& row, const QString& text) {
        return eventually([&] {
            const auto found = named<qt::Table>(table).findItems(row, Qt::MatchExactly);
            return !found.isEmpty() && found.front()->text(1).startsWith(text);
        });
    }

    qt::MachineWindow& window;
    qt::Runner& runner;
};

TEST_F(Debugging, ABreakpointPausesAndTheStepsGoBothWays) {
    choose(window, {"Debug", "Code"});
    choose(window, {"Debug", "Breakpoints"});
    enter("Breakpoint address", "0");
    // LXI SP,4000H; XRA A; OUT 8
    choose(window, {"Machine", "Reset"});
    ASSERT_TRUE(eventually([&] { return runner.paused(); }));
    EXPECT_TRUE(cell_shows("Registers", "pc", "0000"));
    EXPECT_TRUE(cell_shows("Code", "● 0000", "31 00 40"));

    choose(window, {"Debug", "Step In"});
    choose(window, {"Debug", "Step Over"});
    EXPECT_TRUE(cell_shows("Registers", "pc", "0004"));
    choose(window, {"Debug", "Step Back"});
    EXPECT_TRUE(cell_shows("Registers", "pc", "0003"));
    EXPECT_TRUE(runner.paused());

    choose(window, {"Debug", "Step Back"});
    ASSERT_TRUE(cell_shows("Registers", "pc", "0000"));
    choose(window, {"Machine", "Pause"});
    EXPECT_TRUE(shows(window.screen_view(), "OK>OK>"));
}

TEST_F(Debugging, ALongStepTakesKeysAndPauseEndsIt) {
    choose(window, {"Debug", "Console"});
    enter("Step", "wait 100000min");
    ASSERT_TRUE(pane_shows("Console", "> wait"));
    QTest::keyClicks(&window.screen_view(), "42");
    EXPECT_TRUE(shows(window.screen_view(), "OK>42"));
    choose(window, {"Machine", "Pause"});
    enter("Step", "nonsense");
    EXPECT_TRUE(pane_shows("Console", "no step \"nonsense\""));
}

TEST_F(Debugging, TheConsoleHasTheKeysWhileItIsOpen) {
    choose(window, {"Debug", "Console"});
    EXPECT_EQ(window.focusWidget(), &named<QLineEdit>("Step"));
    choose(window, {"Debug", "Console"});
    EXPECT_EQ(window.focusWidget(), &window.screen_view());
}

TEST_F(Debugging, TheMemoryViewWritesAndShowsBytes) {
    choose(window, {"Debug", "Memory"});
    enter("Address", "0x8000");
    enter("Bytes to write", "48 69");
    EXPECT_TRUE(pane_shows("Memory", "48 69"));
    EXPECT_EQ(steps(runner, "peek 0x8000 2"), "48 69\n");
    enter("Bytes to write", "1FF");
    EXPECT_THAT(dismiss_message(), HasSubstr("1FF"));
}

TEST_F(Debugging, TheInspectorShowsAPartsFields) {
    steps(runner, "operate panel.switches 4660");
    choose(window, {"Debug", "Parts"});
    auto& parts = named<QListWidget>("Parts");
    ASSERT_TRUE(eventually([&] { return parts.count() > 0; }));
    parts.setCurrentItem(parts.findItems("panel", Qt::MatchExactly).value(0));
    EXPECT_TRUE(cell_shows("Fields", "switches", "4660"));
}

TEST_F(Debugging, TheDiskViewListsTheSectorsUnderTheHead) {
    choose(window, {"Debug", "Disk"});
    const auto* sectors = named<QComboBox>("Drive").parentWidget()->findChild<QTreeWidget*>();
    EXPECT_TRUE(eventually([&] { return sectors->topLevelItemCount() == 32; }));
}

using DebuggingAHardDisk = Desktop;

TEST_F(DebuggingAHardDisk, TheDiskViewShowsASectorInTheControllersChips) {
    auto& window = start({.target = "model2-12meg"});
    choose(window, {"Machine", "Pause"});
    steps(window.runner(), "processor 8x300\nwatch read port 4\nreset\ncontinue");
    steps(window.runner(), "delete all\nwatch 0x240\ncontinue");
    choose(window, {"Debug", "Disk"});
    auto& drives = named<QComboBox>("Drive");
    drives.setCurrentIndex(drives.findData("hard-drive0"));
    EXPECT_TRUE(eventually([] {
        return shown<QWidget>([](const QWidget& each) {
                   return each.accessibleDescription().startsWith("Reading sector 1: data byte");
               }) != nullptr;
    }));
}

TEST_F(Debugging, TheTimelineGoesBackAndForward) {
    choose(window, {"Machine", "Pause"});
    steps(runner, "wait 1s\npoke 0x8000 7\nwait 1s");
    choose(window, {"Debug", "Timeline"});
    auto& timeline = named<QSlider>("Timeline");
    ASSERT_TRUE(eventually([&] { return timeline.value() > 0; }));
    QTest::keyClick(&timeline, Qt::Key_PageDown);
    EXPECT_EQ(steps(runner, "peek 0x8000 1"), "00\n");
    QTest::keyClick(&timeline, Qt::Key_End);
    EXPECT_EQ(steps(runner, "peek 0x8000 1"), "07\n");
}

using DebuggingAn8088 = Desktop;

TEST_F(DebuggingAn8088, TheCodeViewComesBackWideEnoughWithSegmentsAndFlags) {
    auto& window = start({.target = "tandy1000"});
    choose(window, {"Debug", "Code"});
    close_for_good(window);

    auto& again = start({.target = "tandy1000"});
    ASSERT_TRUE(shows(again.screen_view(), "READY"));
    again.runner().set_paused(true);
    auto& code = named<qt::Table>("Code");
    ASSERT_TRUE(eventually([&] { return code.topLevelItemCount() > 0; }));
    EXPECT_GE(code.viewport()->width() - code.columnViewportPosition(2),
              code.fontMetrics().horizontalAdvance("mov ax,[bx+si]"));
    EXPECT_THAT(code.topLevelItem(0)->text(0).toStdString(),
                testing::ContainsRegex("F000:[0-9A-F]{4}$"));
    EXPECT_THAT(named<QLabel>("Flags").text().toStdString(),
                testing::MatchesRegex("OF=. DF=. IF=. TF=0 SF=. ZF=. AF=. PF=. CF=."));
}

}  // namespace
}  // namespace bp::test
