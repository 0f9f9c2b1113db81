#include "frontend-qt/compare_window.hpp"
#include "frontend-qt/menu_window.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "tests/frontend-qt/menu_fixture.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>

#include <filesystem>

namespace bp::test {
namespace {

using testing::HasSubstr;

class Menu : public AtTheMenu {
protected:
    static void start_altair_with(const std::string& disk) {
        pick("Machines", "Altair");
        answer_file_dialog(disk);
        QTest::mouseClick(named<QLineEdit>("Drive 0").parentWidget()->findChild<QPushButton*>(),
                          Qt::LeftButton);
        click("Start");
    }
};

TEST_F(Menu, BootsCpmToItsPrompt) {
    NEED_SOFTWARE(disk, "mits3200/cpm22.dsk");
    start_altair_with(folder.copy(disk));
    ASSERT_TRUE(shows(machine().screen_view(), "A>"));
    QTest::keyClicks(&machine().screen_view(), "dir\r");
    EXPECT_TRUE(shows(machine().screen_view(), "MBASIC"));
}

TEST_F(Menu, BootsADiskAndRemembersIt) {
    const auto disk = folder.write("mój, dysk.dsk", mits_echo_disk());
    start_altair_with(disk);
    EXPECT_TRUE(shows(machine().screen_view(), "OK>"));

    reopen();
    EXPECT_EQ(named<QLineEdit>("Drive 0").text().toStdString(), disk);
}

// The file is as version 0.1.0 writes it, with that version's names for options.
TEST_F(Menu, TakesTheSettingsOfTheFirstRelease) {
    app = nullptr;
    const auto disk = folder.write("echo.dsk", mits_echo_disk());
    std::filesystem::create_directories(folder.path("backplane"));
    folder.write("backplane/backplane.conf",
                 fmt::format("[General]\nmachine=mits3200\nrecent={0}\n"
                             "size-mits3200=@Size(700 560)\n\n"
                             "[machine-mits3200]\nbuiltin-roms=false\ndisks=\"0={0}\"\n"
                             "hard-disks=@Invalid()\nscratch=true\n"
                             "settings=\"panel.sense=0x12\"\ntape=\n\n"
                             "[machine-model3]\nsettings=\"hard_disk_adapter.enabled=true\"\n",
                             disk));
    QSettings{}.sync();
    app = std::make_unique<qt::App>();
    app->show_menu();
    click("Start");
    EXPECT_TRUE(shows(machine().screen_view(), "OK>"));
    EXPECT_EQ(machine().width(), 700);
    EXPECT_EQ(steps(machine().runner(), "indicator panel.switches"), fmt::format("{}\n", 0x1200));
    machine().close();

    pick("Machines", "Model III");
    click("Start");
    EXPECT_EQ(machine().windowTitle(), "TRS-80 Model III");
}

TEST_F(Menu, StartsEveryMachineInBasicWithEnter) {
    for (const auto& entry : catalogue()) {
        const auto title = QString::fromStdString(entry.descriptor.title);
        pick("Machines", title);
        QTest::keyClick(&named<QListWidget>("Machines"), Qt::Key_Return);
        EXPECT_EQ(machine().windowTitle(), title);
        choose(machine(), {"Machine", "Speed", "Flat Out"});
        ASSERT_TRUE(shows(machine().screen_view(), "READY")) << entry.target;
        QApplication::clipboard()->setText("PRINT 2^10/8\n");
        choose(machine(), {"Edit", "Paste"});
        EXPECT_TRUE(shows(machine().screen_view(), " 128")) << entry.target;
        machine().close();
    }
}

TEST_F(Menu, ABadImageGetsADialogThatNamesIt) {
    start_altair_with(folder.write("page.dsk", "<html>Not found</html>"));
    EXPECT_THAT(dismiss_message(), HasSubstr("page.dsk"));
    EXPECT_EQ(shown<qt::MachineWindow>(), nullptr);
}

TEST_F(Menu, SettingsComeFromThePartsAndReachTheMachine) {
    pick("Machines", "Altair");
    in_next_dialog([] {
        QApplication::activeModalWidget()->findChild<QTabWidget*>()->setCurrentIndex(2);
        pick("Parts", "panel");
        auto* sense = QApplication::activeModalWidget()->findChild<QLineEdit*>("panel.sense");
        sense->setText("999");
        click("OK");
        EXPECT_THAT(named<QLabel>("Fault").text().toStdString(), HasSubstr("999"));
        sense->setText("0x12");
        click("OK");
    });
    click("Settings…");
    click("Start");
    EXPECT_EQ(steps(machine().runner(), "indicator panel.switches"), fmt::format("{}\n", 0x1200));
}

TEST_F(Menu, SideBySideFeedsEveryMachineAndSaysWhereTheyDiffer) {
    const auto disk = "disk0=" + QString::fromStdString(folder.write("echo.dsk", mits_echo_disk()));
    click("Side by Side…");
    named<QComboBox>("Side 2").setCurrentText(named<QComboBox>("Side 1").currentText());
    named<QLineEdit>("Side 1 settings").setText(disk);
    named<QLineEdit>("Side 2 settings").setText(disk + ",cpu.type=z80");
    click("OK");
    auto& window = present(shown<qt::CompareWindow>(), "The sides");
    choose(window, {"Machines", "Flat Out"});
    const auto concludes = [](const QString& verdict) {
        return eventually([&] { return says(verdict); });
    };
    const auto& screens = window.screens();
    ASSERT_TRUE(shows(*screens[0], "OK>") && shows(*screens[1], "OK>"));
    QTest::keyClicks(screens[0], "12");
    ASSERT_TRUE(shows(*screens[0], "OK>12") && shows(*screens[1], "OK>12"));
    EXPECT_TRUE(concludes("is the same"));
    window.close();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);

    click("Side by Side…");
    const auto named_first = named<QComboBox>("Side 1").currentText();
    named<QComboBox>("Side 3").setCurrentText(named<QComboBox>("Side 2").currentText());
    click("OK");
    auto& three = present(shown<qt::CompareWindow>(), "The sides");
    choose(three, {"Machines", "Flat Out"});
    const auto all_show = [&](const char* text) {
        return std::ranges::all_of(three.screens(), [&](auto* each) { return shows(*each, text); });
    };
    ASSERT_TRUE(all_show("READY\n>"));
    QTest::keyClicks(three.screens()[0], "print 6*7\r");
    ASSERT_TRUE(all_show(" 42"));
    EXPECT_TRUE(concludes("is the same"));
    QTest::keyClicks(three.screens()[0], "print mem\r");
    EXPECT_TRUE(concludes(named_first + " is the odd one out"));
}

TEST_F(Menu, ADroppedDiskStartsItsMachineAndBecomesARecentFile) {
    auto& menu = app->show_menu();
    drop(menu, folder.write("x.bin", mits_echo_disk()));
    EXPECT_TRUE(shows(machine().screen_view(), "OK>"));
    close_for_good(machine());

    choose(menu, {"File", "Open Recent", "x.bin"});
    EXPECT_TRUE(shows(machine().screen_view(), "OK>"));
}

TEST_F(Menu, ListsAFileThatWasOpenedFromAMachinesWindow) {
    auto& window = start({.target = "model3"});
    app->open(folder.write("later.dsk", mits_echo_disk()), window);
    ASSERT_TRUE(QTest::qWaitForWindowActive(&machine(&window)));
    auto& menu = app->show_menu();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&menu));
    QTest::keyClick(menu.focusWidget(), Qt::Key_C, Qt::AltModifier);
    EXPECT_THAT(named<QListWidget>("Recent files").item(0)->text().toStdString(),
                HasSubstr("later.dsk"));
}

TEST_F(Menu, AsksWhichMachineIfAFileFitsSeveral) {
    in_next_dialog([] { pick_in_dialog("TRS-80 Model III"); });
    app->open(folder.write("sum.bas", "10 PRINT 6*7\n"), app->show_menu());
    EXPECT_EQ(machine().windowTitle(), "sum.bas — TRS-80 Model III");
    EXPECT_TRUE(shows(machine().screen_view(), " 42"));
}

TEST_F(Menu, ADroppedRomIsInstalled) {
    NEED_SOFTWARE(rom, "model3/original.rom");
    drop(app->show_menu(), rom);
    EXPECT_THAT(dismiss_message(), HasSubstr("Level II BASIC"));
    pick("Machines", "Model III");
    click("Start");
    choose(machine(), {"Machine", "Speed", "Flat Out"});
    EXPECT_TRUE(shows(machine().screen_view(), "Cass?"));
}

}  // namespace
}  // namespace bp::test
