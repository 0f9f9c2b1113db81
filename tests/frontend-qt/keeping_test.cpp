// Nothing is lost: kept states, disks with no file, and copies of disks.

#include "frontend-qt/keeping/offer_bar.hpp"
#include "frontend-qt/keeping/resume_list.hpp"
#include "frontend-qt/menu_window.hpp"
#include "runtime/snapshot/kept_files.hpp"
#include "tests/frontend-qt/desktop.hpp"
#include "tests/media/file/archives.hpp"

#include <QBoxLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QProcess>

#include <algorithm>
#include <array>
#include <filesystem>

namespace bp::test {
namespace {

using testing::HasSubstr;

constexpr std::array machines_to_keep{"mits3200", "model3", "model2-12meg", "tandy1000"};

class NothingIsLost : public Desktop {
protected:
    qt::MachineWindow& start_basic(const std::string& name) {
        auto& window = start({.target = name});
        EXPECT_TRUE(shows(window.screen_view(), "READY"));
        return window;
    }
    static void obey(qt::MachineWindow& window, const std::string& lines,
                     const std::string& answer = " 666") {
        steps(window.runner(),
              fmt::format(R"(type "CLS\r{}\rPRINT 6*111\r"{}expect "{}" within 60s{}wait 1s)",
                          lines, '\n', answer, '\n'));
    }
    /// It is in a window of its own, as it might be in the menu.
    static std::unique_ptr<QWidget> list_for(qt::App& app) {
        auto holder = std::make_unique<QWidget>();
        (new QVBoxLayout{holder.get()})->addWidget(new qt::ResumeList{app});
        holder->show();
        return holder;
    }
};

TEST_F(NothingIsLost, AProgramOnAnyMachineSurvivesClosingItsWindow) {
    const auto holder = list_for(*app);
    EXPECT_EQ(shown<qt::ResumeList>(), nullptr);
    for (int count = 1; const auto* name : machines_to_keep) {
        SCOPED_TRACE(name);
        auto& window = start_basic(name);
        const auto title = window.windowTitle();
        obey(window, "10 PRINT 1000+234");
        close_for_good(window);

        ASSERT_TRUE(eventually([&] {
            return shown<qt::ResumeList>() != nullptr &&
                   named<QListWidget>("Kept machines").count() == count &&
                   named<QListWidget>("Kept machines").item(0)->text().startsWith(title);
        }));
        if (++count % 2 == 0) {
            click("Resume");
        } else {
            QTest::keyClick(&named<QListWidget>("Kept machines"), Qt::Key_Return);
        }
        auto& resumed = machine();
        obey(resumed, "RUN", " 1234");
        close_for_good(resumed);
    }
}

TEST_F(NothingIsLost, TheKeyboardComesToTheListWhereEnterResumes) {
    close_for_good(start_basic("mits3200"));
    auto& menu = app->show_menu();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&menu));
    QTest::keyClick(menu.focusWidget(), Qt::Key_C, Qt::AltModifier);
    EXPECT_EQ(menu.focusWidget(), &named<QListWidget>("Kept machines"));
}

TEST_F(NothingIsLost, AProgramOnAnyMachineSurvivesAKill) {
    const auto holds_program = [](const std::string& machine) {
        const auto path = fmt::format("{}/{}.1.kept", kept_states_folder(), machine);
        if (!exists(path)) {
            return false;
        }
        const auto state = decode_kept_state(contents(path), path).snapshot.state;
        return std::ranges::any_of(state, [](const auto& field) {
            const auto* bytes = std::get_if<SharedBytes>(&field.second);
            return bytes != nullptr &&
                   as_text(bytes->view()).find("\xB2 1234") != std::string::npos;
        });
    };
    std::array<QProcess, machines_to_keep.size()> apps;
    for (std::size_t i = 0; i < apps.size(); ++i) {
        apps[i].start(build_path("bin/backplane-qt").c_str(),
                      {machines_to_keep[i], "--speed", "max", "-e", "expect READY within 60s", "-e",
                       R"(type "10 PRINT 1234\r")", "-e", "speed 1"});
    }
    for (std::size_t i = 0; i < apps.size(); ++i) {
        SCOPED_TRACE(machines_to_keep[i]);
        ASSERT_TRUE(eventually([&] {
            QTest::qWait(200);
            return holds_program(machines_to_keep[i]);
        }));
        apps[i].kill();
        apps[i].waitForFinished();
    }
    for (const auto* name : machines_to_keep) {
        app->resume(kept_states(name).at(0).path, nullptr);
        auto& resumed = machine();
        obey(resumed, "LIST", "10 PRINT 1234");
        close_for_good(resumed);
    }
}

TEST_F(NothingIsLost, AFreshStartOffersTheStateThatItLeavesAlone) {
    auto& first = start_basic("mits3200");
    obey(first, "10 PRINT 1000+234");
    close_for_good(first);

    const QPointer fresh{&start_basic("mits3200")};
    choose(*fresh, {"View", "Next Panel"});
    auto* button = qobject_cast<QAbstractButton*>(fresh->focusWidget());
    ASSERT_EQ(present(button, "The offer").text(), "Resume That");
    QTest::keyClick(button, Qt::Key_Return);
    ASSERT_TRUE(eventually([&] { return fresh.isNull(); }));
    obey(machine(), "RUN", " 1234");
}

TEST_F(NothingIsLost, ADamagedStateGetsAPlainNoticeAndCanBeForgotten) {
    std::filesystem::create_directories(kept_states_folder());
    const auto path = kept_states_folder() + "/mits3200.1.kept";
    write_file(path, as_bytes("BPKEPT\r\nand then rubbish"));
    const auto holder = list_for(*app);
    EXPECT_TRUE(named<QListWidget>("Kept machines").item(0)->text().contains("cannot be read"));
    click("Resume");
    EXPECT_THAT(dismiss_message(), HasSubstr("cannot be resumed"));
    in_next_dialog([] { click("Forget"); });
    QTest::keyClick(&named<QListWidget>("Kept machines"), Qt::Key_Delete);
    EXPECT_FALSE(exists(path));
    EXPECT_EQ(shown<qt::ResumeList>(), nullptr);
}

TEST_F(NothingIsLost, AChangedDiskWithNoFileAsksBeforeItGoes) {
    start_basic("mits3200").runner().set_paused(true);
    auto& second = start_basic("mits3200");
    obey(second, R"(10 PRINT 1000+234\rSAVE \"X\")");
    ASSERT_TRUE(has_button("Drive 0: mits3200.dsk (not saved)"));

    for (const auto& leave :
         std::array<std::function<void()>, 2>{[&] { second.close(); },
                                              [&] {
                                                  choose(second, {"Media", "Drive 0", "Eject"});
                                              }}) {
        std::string question;
        in_next_dialog([&] {
            question = shown<QMessageBox>()->text().toStdString();
            click("Cancel");
        });
        leave();
        ASSERT_THAT(question, HasSubstr("in no file"));
        obey(second, R"(RUN \"X\")", " 1234");
    }
    in_next_dialog([this] {
        click("Save As…");
        answer_file_dialog(folder.path("mine"));
    });
    close_for_good(second);

    auto& third = start({.target = "mits3200", .disks = {"0=" + folder.path("mine.dsk")}});
    ASSERT_TRUE(shows(third.screen_view(), "READY"));
    obey(third, R"(RUN \"X\")", " 1234");
}

TEST_F(NothingIsLost, WhatIsSavedAfterARestoreIsNamedAndOfferedNextTime) {
    auto& window = start_basic("mits3200");
    const auto snapshot = folder.path("early.snap");
    steps(window.runner(), "save " + snapshot);
    obey(window, R"(10 REM\rSAVE \"A\")");
    steps(window.runner(), "restore " + snapshot);
    EXPECT_TRUE(has_button("Use mits3200.dsk"));
    obey(window, R"(10 PRINT 1000+234\rSAVE \"B\")");
    EXPECT_TRUE(has_button("Drive 0: mits3200-changed.dsk"));
    EXPECT_TRUE(eventually([&] { return window.windowTitle().startsWith("mits3200-changed"); }));
    close_for_good(window);

    forget_kept_state(kept_states().at(0).path);
    auto& next = start_basic("mits3200");
    ASSERT_TRUE(has_button("Use mits3200-changed.dsk"));
    click("Use mits3200-changed.dsk");
    steps(next.runner(), "wait 10s");  // for the drive to come up to speed
    obey(next, R"(RUN \"B\")", " 1234");
    EXPECT_EQ(shown<qt::OfferBar>(), nullptr);
}

TEST_F(NothingIsLost, TheTitleAndTheLightsNameTheGameOrTheDisk) {
    auto& game = start(
        {.target = folder.write("game.zip", packed(Packer::Zip, {{"GAME.COM", nasm("int 20h")}}))});
    EXPECT_EQ(game.windowTitle(), "game.zip — Tandy 1000");
    EXPECT_TRUE(has_button("Hard disk 0: game.zip"));
    EXPECT_EQ(game.key(), kept_key(folder.path("game.zip")));
    close_for_good(game);

    auto& window = start_echo();
    EXPECT_TRUE(window.windowTitle().startsWith("echo.dsk — "));
    choose(window, {"Media", "Drive 0", "Eject"});
    EXPECT_TRUE(eventually([&] { return !window.windowTitle().contains("echo"); }));
}

}  // namespace
}  // namespace bp::test
