#include "tests/frontend-qt/menu_fixture.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTimer>

#include <filesystem>

namespace bp::test {
namespace {

using Settings = AtTheMenu;

QPushButton* ok_button() {
    for (auto* button : QApplication::activeModalWidget()->findChildren<QPushButton*>()) {
        if (button->text().remove('&') == "OK") {
            return button;
        }
    }
    return nullptr;
}

TEST_F(Settings, AreInAnOwnersWordsWithTheChipsUnderAdvanced) {
    pick("Machines", "Tandy");
    under("Settings…", [] {
        EXPECT_TRUE(says("Memory") && says("Disk drives") && says("Monitor"));
        EXPECT_FALSE(says("ppi") || says("crtc") || says("io-wait-states"));
        EXPECT_EQ(shown<QListWidget>([](auto& list) { return list.accessibleName() == "Parts"; }),
                  nullptr);
        named<QComboBox>("Memory").setCurrentText("256K");

        auto& tabs = *QApplication::activeModalWidget()->findChild<QTabWidget*>();
        tabs.setCurrentIndex(2);
        EXPECT_TRUE(eventually([] { return says("io-wait-states"); }));
        pick("Parts", "memory");
        EXPECT_EQ(named<QComboBox>("size").currentText(), "256K");
        named<QComboBox>("size").setCurrentText("384K");
        tabs.setCurrentIndex(0);
        EXPECT_EQ(named<QComboBox>("Memory").currentText(), "384K");
        click("OK");
    });
    EXPECT_TRUE(says("Memory: 384K"));
    click("DOS");
    choose(machine(), {"Machine", "Speed", "Flat Out"});
    EXPECT_TRUE(shows(machine().screen_view(), "384K of memory"));
}

TEST_F(Settings, CancelChangesNothingAndRestoreDefaultsUndoesAll) {
    const auto choose_16k = [](const QString& button) {
        under("Settings…", [button] {
            named<QComboBox>("Memory").setCurrentText("16K");
            click(button);
        });
    };
    pick("Machines", "Model III");
    choose_16k("Cancel");
    EXPECT_FALSE(says("Memory: 16K"));
    choose_16k("OK");
    EXPECT_TRUE(says("Memory: 16K"));
    under("Settings…", [] {
        click("Restore Defaults");
        EXPECT_EQ(named<QComboBox>("Memory").currentText(), "48K");
        click("OK");
    });
    EXPECT_FALSE(says("Memory: 16K"));
}

TEST_F(Settings, StartUpQuestionsAreAnsweredUntilTheBoxIsCleared) {
    NEED_SOFTWARE(basic, "mits3200/disk-basic.dsk");
    const auto open = [&] {
        app->open(folder.copy(basic), app->show_menu());
        choose(machine(), {"Machine", "Speed", "Flat Out"});
    };
    open();
    EXPECT_TRUE(shows(machine().screen_view(), "BYTES FREE"));
    reopen();
    under("Settings…", [] {
        click("Give the usual answers to the questions that software asks as it starts");
        click("OK");
    });
    open();
    ASSERT_TRUE(shows(machine().screen_view(), "MEMORY SIZE?"));
    EXPECT_THAT(steps(machine().runner(), "wait 3s\nscreen"),
                testing::Not(testing::HasSubstr("BYTES FREE")));
}

TEST_F(Settings, ACardIsAddedSetRememberedAndRemoved) {
    under("Slots…", [] {
        pick("Cards", "88-2SIO");
        EXPECT_TRUE(says("ports 10-13"));
        pick("Cards", "Dazzler");
        click("Add Card");
        named<QLineEdit>("Address").setText("0x40");
        EXPECT_TRUE(says("40-41"));
        click("OK");
    });
    reopen();
    EXPECT_TRUE(says("Cromemco Dazzler"));
    click("BASIC");
    EXPECT_NE(find_named(machine().runner().session().machine().descriptor().parts, "dazzler"),
              nullptr);
    EXPECT_THAT(machine().runner().session().launch().cards,
                testing::ElementsAre("dazzler,at=0x40"));
    reopen();
    under("Slots…", [] {
        EXPECT_EQ(pick("Cards", "Dazzler").checkState(), Qt::Checked);
        QTest::keyClick(&named<QListWidget>("Cards"), Qt::Key_Space);
        click("OK");
    });
    EXPECT_FALSE(says("Cromemco Dazzler"));
}

TEST_F(Settings, SayUnderCardsThatNoneFits) {
    reopen([&] {
        std::filesystem::create_directories(folder.path("backplane/machines/closed"));
        folder.write("backplane/machines/closed/closed.toml", "extends = 'model3'\ntitle = 'Shut'");
        folder.write("backplane/machines/closed/guide.toml",
                     "boards = [{title = 'Serial', parts = ['rs232']}]\n"
                     "cards = [{title = 'Lost', card = 'of-a-plugin-that-has-gone'}]");
    });
    pick("Machines", "Shut");
    under("Slots…", [] {
        EXPECT_TRUE(says("None of our cards fits"));
        EXPECT_FALSE(says("Comes with the machine"));
        click("Cancel");
    });
}

TEST_F(Settings, AClashIsShownBeforeAnythingStarts) {
    under("Slots…", [] {
        pick("Cards", "Calendar clock");
        click("Add Card");
        EXPECT_TRUE(ok_button()->isEnabled());
        click("Add Another");
        EXPECT_TRUE(says("clashes with “Calendar clock”: both use port 50"));
        named<QLineEdit>("Address").setText("0x10");
        EXPECT_TRUE(says("clashes with “88-2SIO serial board”"));
        EXPECT_FALSE(ok_button()->isEnabled());
        named<QLineEdit>("Address").setText("0x58");
        EXPECT_FALSE(says("clashes"));
        click("OK");
    });
    EXPECT_TRUE(says("Calendar clock  ·  Calendar clock"));
}

TEST_F(Settings, APluginsCardIsFittedAndItsLossIsGotPast) {
    const auto plugin = folder.copy(build_path("tests/plugins/fixture-template.so"));
    under("Slots…", [&] {
        QTimer::singleShot(0, [&] { name_in_file_dialog(plugin); });
        click("Load a Plugin…");
        pick("Cards", "my-card");
        click("Add Card");
        named<QLineEdit>("Start").setText("9");
        click("OK");
    });
    reopen();
    click("BASIC");
    EXPECT_THAT(machine().runner().session().launch().cards,
                testing::ElementsAre("my-card,start=9"));

    reopen([&] { std::filesystem::remove(plugin); });
    EXPECT_TRUE(says("fixture-template.so"));
    click("BASIC");
    click("Start It as It Comes");
    EXPECT_TRUE(eventually([] { return shown<qt::MachineWindow>() != nullptr; }));
}

}  // namespace
}  // namespace bp::test
