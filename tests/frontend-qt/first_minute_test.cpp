#include "core/platform/folders.hpp"
#include "frontend-qt/menu/tile.hpp"
#include "tests/frontend-qt/menu_fixture.hpp"

#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

#include <filesystem>
#include <set>

namespace bp::test {
namespace {

using FirstMinute = AtTheMenu;

TEST_F(FirstMinute, ANewWindowSaysWhatToTryUntilTheUserHasHadEnough) {
    click("BASIC");
    EXPECT_TRUE(eventually([] { return says("PRINT 2+2"); }));
    click("Hide");
    EXPECT_FALSE(says("PRINT 2+2"));

    reopen();
    choose(app->show_menu(), {"View", "Say What to Try"});
    click("BASIC");
    steps(machine().runner(), "time");
    EXPECT_FALSE(says("PRINT 2+2"));
}

TEST_F(FirstMinute, OneClickStartsTheSystem) {
    pick("Machines", "Altair");
    click("CP/M");
    choose(machine(), {"Machine", "Speed", "Flat Out"});
    EXPECT_TRUE(shows(machine().screen_view(), "A>"));
    EXPECT_TRUE(eventually([] { return says("Type DIR"); }));
}

TEST_F(FirstMinute, OneClickResumesTheMachineAsItWasLeft) {
    click("BASIC");
    steps(machine().runner(), "speed max\nexpect \"READY\"\ntype \"PRINT 111*111\\r\"");
    ASSERT_TRUE(shows(machine().screen_view(), "12321"));
    machine().close();
    reopen();
    click("Resume");
    EXPECT_TRUE(shows(machine().screen_view(), "12321"));
}

TEST_F(FirstMinute, OneClickRunsASample) {
    pick("Machines", "Altair");
    click("Terminal Styles");
    EXPECT_TRUE(shows(machine().screen_view(), "UNDERLINED"));
    EXPECT_TRUE(eventually([] { return says("the codes that it sent"); }));
}

TEST_F(FirstMinute, AUsersMachineGetsItsOwnWordsAndAMistakeInThemIsShown) {
    const auto add_machine = [this](const std::string& guide) {
        std::filesystem::create_directories(user_folder("machines") + "/fifth/samples");
        const std::string at = "backplane/machines/fifth/";
        folder.write(at + "fifth.toml",
                     "extends = 'model3'\ntitle = 'Fifth'\ndescription = 'Built in a shed.'");
        folder.write(at + "samples/sum.bas", "10 PRINT 111*11\n");
        folder.write(at + "guide.toml", guide);
    };
    reopen([&] { add_machine("[[samples]]\nfile = 'sum.bas'\ntitle = 'A Sum'"); });
    pick("Machines", "Fifth");
    EXPECT_TRUE(says("Built in a shed."));
    click("A Sum");
    EXPECT_TRUE(shows(machine().screen_view(), "1221"));

    reopen([&] { add_machine("\n[[sampels]]"); });
    EXPECT_TRUE(says("guide.toml:2"));
    click("Sum");
    EXPECT_TRUE(shows(machine().screen_view(), "1221"));
}

// What is left of 1920x1080 at scale 2, beside a title bar and the desktop's panel.
TEST_F(FirstMinute, EveryMachinesPageFitsASmallDisplayWithoutScrolling) {
    constexpr QSize room{950, 460};
    auto& menu = app->show_menu();
    menu.resize(room);
    auto& machines = named<QListWidget>("Machines");
    for (int row = 0; row < machines.count(); ++row) {
        machines.setCurrentRow(row);
        QCoreApplication::processEvents();
        const auto& page = present(shown<QScrollArea>(), "The page");
        EXPECT_EQ(menu.size(), room);
        EXPECT_EQ(page.verticalScrollBar()->maximum(), 0) << row;
        EXPECT_EQ(page.horizontalScrollBar()->maximum(), 0) << row;
    }
}

TEST_F(FirstMinute, TabReachesEveryButtonAndEnterPressesIt) {
    auto& menu = app->show_menu();
    ASSERT_TRUE(eventually([&] { return named<QListWidget>("Machines").hasFocus(); }));
    QTest::keyClick(menu.focusWidget(), Qt::Key_Tab);
    EXPECT_NE(dynamic_cast<qt::Tile*>(menu.focusWidget()), nullptr);
    std::set<const QWidget*> reached;
    while (reached.insert(menu.focusWidget()).second) {
        QTest::keyClick(menu.focusWidget(), Qt::Key_Tab);
    }
    EXPECT_EQ(reached.count(shown<QTabBar>()), 1);
    for (const auto* button : menu.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && !button->text().isEmpty()) {
            EXPECT_EQ(reached.count(button), 1) << button->text().toStdString();
        }
    }
    QTest::keyClick(menu.focusWidget(), Qt::Key_Tab);
    QTest::keyClick(menu.focusWidget(), Qt::Key_Return);
    EXPECT_TRUE(machine().runner().session().launch().system);
}

TEST_F(FirstMinute, TheThemeIsChosenAndRemembered) {
    const auto is_dark = [] { return QApplication::palette().window().color().lightness() < 128; };
    ASSERT_FALSE(is_dark());
    choose(app->show_menu(), {"View", "Theme", "Dark"});
    EXPECT_TRUE(is_dark());
    reopen([] { QApplication::setPalette(QPalette{}); });
    EXPECT_TRUE(is_dark());
    choose(app->show_menu(), {"View", "Theme", "As the Desktop"});
    EXPECT_FALSE(is_dark());
}

}  // namespace
}  // namespace bp::test
