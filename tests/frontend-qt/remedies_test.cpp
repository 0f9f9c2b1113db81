#include "frontend-qt/menu_window.hpp"
#include "media/convert/blank.hpp"
#include "tests/frontend-qt/desktop.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/media/file/archives.hpp"

#include <QMessageBox>

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Remedies : public Desktop {
protected:
    void try_to_start(const Launch& launch) {
        app->try_to_start({.launch = launch, .speed = "max"}, &app->show_menu());
    }

    /// Presses an error's button, and then does each of `answers` in the next dialog to open.
    static void take(const QString& button, std::vector<std::function<void()>> answers = {}) {
        ASSERT_TRUE(eventually([] { return shown<QMessageBox>() != nullptr; }));
        EXPECT_THAT(shown<QMessageBox>()->text().toStdString(), Not(HasSubstr(" --")));
        click(button);
        answer_in_turn(std::move(answers));
    }
    static void answer_in_turn(std::vector<std::function<void()>> answers) {
        if (answers.empty()) {
            return;
        }
        in_next_dialog([answers]() mutable {
            answers.front()();
            answers.erase(answers.begin());
            answer_in_turn(answers);
        });
    }
    static std::function<void()> picking(const QString& item) {
        return [item] { pick_in_dialog(item); };
    }
    static std::function<void()> naming(const std::string& path) {
        return [path] { name_in_file_dialog(path); };
    }
    static std::function<void()> pressing(const QString& button) {
        return [button] { click(button); };
    }

    std::string two_disks() const {
        return folder.write("two.zip",
                            packed(Packer::Zip, {{"disks/a.dsk", blank_image("cpm", "dsk")},
                                                 {"disks/b.dsk", mits_echo_disk()}}));
    }
};

TEST_F(Remedies, AFileIsChosenFromAnArchiveOfSeveral) {
    try_to_start({.target = "mits3200", .disks = {"0=" + two_disks()}});
    take("Choose a File…", {picking("b.dsk")});
    EXPECT_TRUE(shows(machine().screen_view(), "OK>"));
}

TEST_F(Remedies, ARunningMachineTakesTheChosenFileWithoutRestarting) {
    auto& window = start_echo();
    QTest::keyClicks(&window.screen_view(), "42");
    answer_file_dialog(two_disks());
    choose(window, {"Media", "Drive 1", "Insert…"});
    take("Choose a File…", {picking("a.dsk")});
    EXPECT_TRUE(has_button("Drive 1: a.dsk"));
    EXPECT_TRUE(shows(window.screen_view(), "OK>42"));
}

TEST_F(Remedies, ABlankTakesThePlaceOfAnEmptyFile) {
    try_to_start({.target = "mits3200", .disks = {"1=" + folder.write("nothing.dsk", "")}});
    take("Make a Blank…", {picking("CP/M"), naming(folder.path("new.dsk"))});
    EXPECT_TRUE(has_button("Drive 1: new.dsk"));
    EXPECT_EQ(contents(folder.path("new.dsk")).size(), 77 * 32 * 137);
}

TEST_F(Remedies, APluginSuppliesAMissingPart) {
    const auto plugin = build_path("tests/plugins/fixture-template.so");
    try_to_start({.target = folder.write(
                      "m.toml", "extends = 'mits3200'\n[parts.extra]\ntype = 'my-card'\n")});
    take("Load a Plugin…", {naming(plugin)});
    EXPECT_TRUE(shows(machine().screen_view(), "READY"));
}

TEST_F(Remedies, CancellingStartsNothing) {
    try_to_start({.target = "mits3200", .disks = {"0=" + two_disks()}});
    bool asked = false;
    take("Choose a File…", {[&] {
             asked = true;
             click("Cancel");
         }});
    ASSERT_TRUE(eventually([&] { return asked; }));
    EXPECT_EQ(shown<qt::MachineWindow>(), nullptr);
}

TEST_F(Remedies, ADriveIsChangedToFitItsDisk) {
    const auto disk = folder.write("big.img", blank_image("720k", "img"));
    try_to_start({.target = "tandy1000", .settings = {"drive.tracks=40"}, .disks = {"1=" + disk}});
    take("Start with 80 Tracks");
    EXPECT_TRUE(has_button("Drive 1: big.img"));
}

TEST_F(Remedies, ARunningMachineRestartsToChangeADriveAndKeepsItsOtherDisks) {
    auto& window = start({.target = "model3", .settings = {"floppy1.tracks=40"}});
    const QPointer old{&window};
    answer_file_dialog(folder.write("small.dmk", blank_image("ldos", "dmk")));
    choose(window, {"Media", "Drive 0", "Insert…"});
    ASSERT_TRUE(has_button("Drive 0: small.dmk"));
    answer_file_dialog(folder.write("big.img", blank_image("720k", "img")));
    choose(window, {"Media", "Drive 1", "Insert…"});
    take("Restart with 80 Tracks", {pressing("Restart")});
    ASSERT_TRUE(eventually([&] { return old.isNull(); }));
    EXPECT_TRUE(has_button("Drive 1: big.img"));
    EXPECT_TRUE(has_button("Drive 0: small.dmk"));
}

TEST_F(Remedies, ADiskInUseIsSharedWithoutSaving) {
    auto& first = start_echo();
    try_to_start({.target = "mits3200", .disks = {"0=" + folder.path("echo.dsk")}});
    take("Start Without Saving Changes");
    auto& second = machine(&first);
    ASSERT_TRUE(shows(second.screen_view(), "OK>"));
    QTest::keyClicks(&second.screen_view(), "!X");
    ASSERT_TRUE(shows(second.screen_view(), "SAVED"));
    second.close();
    EXPECT_EQ(contents(folder.path("echo.dsk")), mits_echo_disk());
}

TEST_F(Remedies, ASnapshotOfAnotherMachineOpensByItself) {
    auto& window = start_echo();
    answer_file_dialog(folder.copy(source_path("tests/runtime/stored/version1/model3.snap")));
    choose(window, {"File", "Restore Snapshot"});
    take("Open It by Itself");
    EXPECT_EQ(machine(&window).windowTitle(), "TRS-80 Model III");
}

TEST_F(Remedies, ASnapshotStartsWithoutTheSettingsThatItRefuses) {
    try_to_start({.target = folder.copy(source_path("tests/runtime/stored/version1/model3.snap")),
                  .settings = {"cpu.clock=4 MHz"}});
    take("Start Without the Settings");
    EXPECT_EQ(machine().windowTitle(), "TRS-80 Model III");
}

TEST_F(Remedies, AnUnknownFileIsLoadedAsRawCode) {
    const auto code = pasmo("org 100h\n ld a,5Ah\n ld (7000h),a\n jp $");
    app->open(folder.write("code.xyz", code), app->show_menu());
    take("Load as Raw Code…", {picking("Altair"), pressing("OK")});
    auto& window = machine();
    EXPECT_TRUE(eventually([&] { return steps(window.runner(), "peek 0x7000 1") == "5A\n"; }));
}

TEST_F(Remedies, AnUnknownFileIsUsedAsARom) {
    const auto code = pasmo("di\n ld a,0A5h\n ld (7000h),a\n jr $");
    app->open(folder.write("code.xyz", code), app->show_menu());
    take("Use as a ROM…", {picking("Model III"), picking("system")});
    auto& window = machine();
    EXPECT_TRUE(eventually([&] { return steps(window.runner(), "peek 0x7000 1") == "A5\n"; }));
}

TEST_F(Remedies, AProgramGetsTheSystemDiskThatItNeeds) {
    NEED_SOFTWARE(system, "mits3200/cpm22.dsk");
    const auto program =
        pasmo("org 100h\n ld de,text\n ld c,9\n call 5\n jp 0\ntext: db 'GOT A SYSTEM$'");
    const auto bare = folder.write("bare.toml", "extends = 'mits3200'\nhints.system-disk = ''");
    try_to_start({.target = folder.write("hello.com", program), .machine = bare});
    take("Choose a System Disk…", {naming(folder.copy(system))});
    EXPECT_TRUE(shows(machine().screen_view(), "GOT A SYSTEM"));
}

}  // namespace
}  // namespace bp::test
