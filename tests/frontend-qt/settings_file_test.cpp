#include "frontend-qt/preferences.hpp"
#include "tests/frontend-qt/menu_fixture.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>

#include <filesystem>

namespace bp::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class SettingsFile : public AtTheMenu {
protected:
    void reopen_with(const std::string& text) {
        reopen([&] {
            std::filesystem::create_directories(folder.path("backplane"));
            folder.write(name, text);
        });
    }

    const std::string name = "backplane/backplane.conf";
};

TEST_F(SettingsFile, OfTheFirstReleaseIsShownAndKeptWhole) {
    const auto stored = contents(source_path("tests/runtime/stored/version1/backplane.conf"));
    reopen_with(std::string{as_text(stored)});
    const auto expect_all_there = [] {
        EXPECT_EQ(named<QListWidget>("Machines").currentItem()->text(), "Tandy 1000");
        EXPECT_EQ(named<QLineEdit>("Drive 1").text(), "/home/user/games, old/mój.img");
        EXPECT_TRUE(says("Memory: 256K  ·  Monitor: Green screen  ·  Advanced settings"));
        EXPECT_TRUE(says("Changes are not saved"));
        under("Settings…", [] {
            EXPECT_EQ(named<QComboBox>("Monitor").currentText(), "Green screen");
            EXPECT_FALSE(shown<QCheckBox>([](auto& box) {
                             return box.text().contains("original ROM");
                         })->isChecked());
            click("OK");
        });
    };
    expect_all_there();
    EXPECT_EQ(shown<QMessageBox>(), nullptr);
    reopen();
    expect_all_there();
    EXPECT_THAT(as_text(contents(folder.path(name))), HasSubstr("cpu.io-wait-states=2"));
}

TEST_F(SettingsFile, ThatIsDamagedIsSetAsideAndWhatCanBeReadIsKept) {
    using namespace std::string_literals;
    const auto damaged = "[General]\nmachine=model3\n\0\0\xFF\xFE\n[machine-mod"s;
    reopen_with(damaged);
    EXPECT_THAT(dismiss_message(), AllOf(HasSubstr("was damaged"), HasSubstr("still in force")));
    EXPECT_EQ(as_text(contents(folder.path(name + ".damaged"))), damaged);
    EXPECT_EQ(named<QListWidget>("Machines").currentItem()->text(), "TRS-80 Model III");

    reopen();
    QCoreApplication::processEvents();
    EXPECT_EQ(shown<QMessageBox>(), nullptr);

    for (const auto& other : {"no settings here"s, std::string(5 << 20, '\n')}) {
        reopen_with(other);
        EXPECT_THAT(dismiss_message(), HasSubstr("its usual settings"));
    }
    EXPECT_EQ(as_text(contents(folder.path(name + ".damaged"))), damaged);
    EXPECT_EQ(as_text(contents(folder.path(name + ".damaged-2"))), "no settings here");
}

// Unpacking an old archive in the wrong encoding leaves such characters in names.
TEST_F(SettingsFile, IsNotTakenForDamagedBecauseOfAFilesName) {
    const auto disk = folder.write("caf\uFFFD \u0082.dsk", mits_echo_disk());
    app->open(disk, app->show_menu());
    reopen();
    EXPECT_FALSE(exists(folder.path(name + ".damaged")));
    EXPECT_EQ(qt::recent_files(), QStringList{QString::fromStdString(disk)});
}

}  // namespace
}  // namespace bp::test
