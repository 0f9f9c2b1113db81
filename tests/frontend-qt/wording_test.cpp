#include "frontend-qt/compare_window.hpp"
#include "runtime/live/remedy_launch.hpp"
#include "tests/frontend-qt/menu_fixture.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/media/file/archives.hpp"

#include <QComboBox>
#include <QDirIterator>
#include <QLineEdit>
#include <QMessageBox>
#include <QRegularExpression>

#include <algorithm>

namespace bp::test {
namespace {

using testing::HasSubstr;

/// An option, a command of ours, a step, or a page of the source tree.
const QRegularExpression for_the_terminal{
    R"((?<![-\w])--[a-z]{2}|\bbackplane (run|image|list|roms|describe)|save-media|the step |docs/)"};

/// Calls `look` with each source file whose messages can reach the app. The others serve the
/// command line, or the steps that are typed in its console.
void for_each_apps_source(const std::function<void(const QString& path, const QString&)>& look) {
    const QRegularExpression left_out{
        "/runtime/(options|commands|compare|survey|control|gdb|debug|console)/|"
        "/frontend-qt/(program.cpp|debugger/console)"};
    for (const char* layer : {"core", "media", "devices", "machines", "runtime", "frontend-qt"}) {
        QDirIterator files{QString::fromStdString(source_path(layer)),
                           {"*.cpp", "*.toml"},
                           QDir::Files,
                           QDirIterator::Subdirectories};
        while (files.hasNext()) {
            if (QFile file{files.next()};
                !file.fileName().contains(left_out) && file.open(QFile::ReadOnly)) {
                look(file.fileName(), QString::fromUtf8(file.readAll()));
            }
        }
    }
}

TEST(Wording, NoTextThatCanReachTheAppNamesAnOptionOrACommand) {
    // Each tells of a slip in the very option that it names, which only a command line can make.
    const QStringList slips{"--rom SOCKET=FILE", "--disk N=FILE", "--hard-disk N=FILE",
                            "--log PART=LEVEL",  "--basic takes", "--pace takes"};
    // These name where a value came from, and a program's arguments.
    const QStringList origins{"--basic", "--pace", "--for", "--out"};
    const QRegularExpression comment{R"(^\s*(//|#).*$)", QRegularExpression::MultilineOption};
    const QRegularExpression quoted{R"re("((?:[^"\\\n]|\\.)*)")re"};
    int texts = 0;
    for_each_apps_source([&](const QString& path, QString source) {
        for (const auto& match : quoted.globalMatch(source.remove(comment))) {
            const auto text = match.captured(1);
            const bool excused = origins.contains(text) || std::ranges::any_of(slips, [&](auto& s) {
                                     return text.startsWith(s);
                                 });
            EXPECT_TRUE(excused || !text.contains(for_the_terminal))
                << path.toStdString() << ": " << text.toStdString();
            ++texts;
        }
    });
    EXPECT_GT(texts, 5000);
}

TEST(Wording, AllThatAnErrorSaysToLeaveOutHasAButton) {
    const QRegularExpression remedy{R"re(LeaveOut, \{"([a-z-]+)"\})re"};
    int found = 0;
    for_each_apps_source([&](const QString& /*path*/, const QString& source) {
        for (const auto& match : remedy.globalMatch(source)) {
            const auto subject = match.captured(1).toStdString();
            EXPECT_NE(omissions_in_words({subject}), "") << subject;
            ++found;
        }
    });
    EXPECT_GE(found, 5);
}

class Refusals : public AtTheMenu {
protected:
    /// Checks the message that is up, and gives its buttons.
    static std::string buttons_of_message() {
        EXPECT_TRUE(eventually([] { return shown<QMessageBox>() != nullptr; }));
        const auto& box = present(shown<QMessageBox>(), "A message");
        EXPECT_FALSE(box.text().contains(for_the_terminal)) << box.text().toStdString();
        QStringList buttons;
        for (const auto* button : box.buttons()) {
            buttons.append(button->text());
        }
        return buttons.join('|').toStdString();
    }
    std::string buttons_for(const Launch& launch) {
        app->try_to_start({.launch = launch}, &app->show_menu());
        auto buttons = buttons_of_message();
        dismiss_message();
        return buttons;
    }
};

TEST_F(Refusals, EachHasItsRemedyAsAButton) {
    const auto empty = folder.write("empty.dsk", "");
    const auto junk = folder.write("junk.rom", pasmo("di\n ld a,0A5h\n ld (7000h),a\n jr $"));
    const auto zip = folder.write("a.zip", packed(Packer::Zip, {{"A.COM", Bytes{0xCD, 0x20}}}));
    const auto bare = folder.write("bare.toml", "extends = 'model3'\nhints.system-disk = ''");
    const auto other = folder.write("c.bas", "10 HOME:HTAB 5:VTAB 3:HGR:HPLOT 1,1\n");
    const std::vector<std::pair<Launch, std::string>> cases{
        {{.target = empty}, "Make a Blank"},
        {{.target = "model3", .disks = {"0=" + empty}}, "Make a Blank"},
        {{.target = junk}, "Use as a ROM"},
        {{.target = "model3", .roms = {junk}}, "Use as a ROM"},
        {{.target = "model3", .settings = {"ram.size=lots"}}, "Change Settings"},
        {{.target = "model3", .settings = {"rom"}}, "Change Settings"},
        {{.target = "model3", .cards = {"dazzler"}}, "Start It as It Comes"},
        {{.target = "model3", .cards = {"clock", "clock"}}, "Change Settings"},
        {{.target = "model3", .plugins = {junk}}, "Start It as It Comes"},
        {{.target = bare, .system = true}, "Start Without Our System"},
        {{.target = zip, .machine = "tandy1000", .write_back = true}, "Start Without Writing Back"},
        {{.target = "tandy1000", .pace = "level2"}, "Start Without the Chosen Pace"},
        {{.target = "model3", .hard_disks = {"0=" + junk}}, "Start with Its Geometry…"},
        {{.target = "model3", .programs = {other}}, "Start with Microsoft BASIC"},
    };
    for (const auto& [launch, button] : cases) {
        EXPECT_THAT(buttons_for(launch), HasSubstr(button));
    }
    start_echo();
    EXPECT_THAT(buttons_for({.target = "mits3200", .disks = {"0=" + folder.path("echo.dsk")}}),
                HasSubstr("Start Without Saving Changes"));
}

TEST_F(Refusals, AMachineIsCalledByItsTitle) {
    app->try_to_start({.launch = {.target = "tandy1000", .pace = "level2"}}, &app->show_menu());
    buttons_of_message();
    EXPECT_THAT(shown<QMessageBox>()->text().toStdString(), HasSubstr("Tandy 1000"));
}

TEST_F(Refusals, AGeometryIsAskedForAndUsed) {
    const auto raw = folder.write("odd.raw", Bytes(std::size_t{11} * 2 * 32 * 256, 0x5B));
    app->try_to_start({.launch = {.target = "model3", .hard_disks = {"0=" + raw}}},
                      &app->show_menu());
    click("Start with Its Geometry…");
    in_next_dialog([] {
        QApplication::activeModalWidget()->findChild<QLineEdit*>()->setText("11x2x32x256");
        click("OK");
    });
    EXPECT_THAT(machine().runner().session().launch().settings,
                testing::ElementsAre("hard-drive.geometry=11x2x32x256"));
}

TEST_F(Refusals, SideBySideNamesTheSideAndOffersItsRemedy) {
    const auto zip = folder.write(
        "two.zip", packed(Packer::Zip, {{"a.dsk", mits_echo_disk()}, {"b.dsk", mits_echo_disk()}}));
    click("Side by Side…");
    named<QComboBox>("Side 2").setCurrentText(named<QComboBox>("Side 1").currentText());
    named<QLineEdit>("Side 2 settings").setText(QString::fromStdString("disk0=" + zip));
    click("OK");
    EXPECT_THAT(buttons_of_message(), HasSubstr("Choose a File…"));
    EXPECT_TRUE(shown<QMessageBox>()->text().startsWith("Altair"));
    click("Choose a File…");
    in_next_dialog([] {
        if (auto* modal = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            modal->accept();
        }
    });
    ASSERT_TRUE(eventually([] { return shown<qt::CompareWindow>() != nullptr; }));
    EXPECT_TRUE(shows(*shown<qt::CompareWindow>()->screens().back(), "OK>"));
}

}  // namespace
}  // namespace bp::test
