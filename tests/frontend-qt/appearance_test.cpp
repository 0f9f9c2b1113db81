#include "core/platform/folders.hpp"
#include "frontend-qt/menu_window.hpp"
#include "frontend-qt/panels/front_panel.hpp"
#include "frontend-qt/panels/keycap.hpp"
#include "frontend-qt/widgets/picture.hpp"
#include "runtime/appearance/picture.hpp"
#include "tests/frontend-qt/desktop.hpp"

#include <QListWidget>

#include <filesystem>

namespace bp::test {
namespace {

class OwnMachine : public Desktop {
protected:
    OwnMachine() { std::filesystem::create_directories(user_folder("machines") + "/mine"); }

    /// Puts a file in the folder of the user's machine "mine".
    std::string give(const std::string& name, std::string_view text) {
        const auto path = std::filesystem::path{user_folder("machines")} / "mine" / name;
        return folder.write(path.lexically_relative(folder.path()).string(), text);
    }
    void extend(const std::string& base) {
        give("mine.toml", fmt::format("extends = '{}'\ntitle = 'Mine'\n", base));
    }

    static QImage image_of(const QIcon& icon) { return icon.pixmap(QSize{200, 150}).toImage(); }
    /// Selects a machine in the menu, and returns its picture there.
    QImage select_in_menu(const QString& title) {
        app->show_menu();
        auto& machines = named<QListWidget>("Machines");
        auto& item = present(machines.findItems(title, Qt::MatchExactly).value(0), title);
        machines.setCurrentItem(&item);
        return image_of(item.icon());
    }
};

TEST_F(OwnMachine, AppearsInTheMenuWithItsPicture) {
    extend("model3");
    give("picture.svg", "<svg viewBox='0 0 1 1'><rect width='1' height='1' fill='#f80'/></svg>");
    const auto picture = select_in_menu("Mine");
    EXPECT_EQ(picture.pixel(100, 75), 0xFFFF8800);
    EXPECT_EQ(qAlpha(picture.pixel(10, 75)), 0) << "a square picture is not stretched";
}

TEST_F(OwnMachine, TheExampleDroppedInTheFolderHasItsPictureItsKeysAndItsFiles) {
    std::filesystem::copy(source_path("sdk/examples/sidecar"), user_folder("machines") + "/sidecar",
                          std::filesystem::copy_options::recursive);
    const auto drawing = contents(source_path("sdk/examples/sidecar/picture.svg"));
    EXPECT_EQ(select_in_menu("Sidecar"), image_of(qt::picture_icon(std::string{as_text(drawing)})));

    click("Start");
    auto& window = machine();
    choose(window, {"View", "Keyboard"});
    for (const char* cap : {"SHIFT", "*\n:", "(\n8"}) {
        click(cap);
    }
    EXPECT_TRUE(shows(window.screen_view(), "*8"));
    window.close();

    const auto program = pasmo("db 'SIDECAR1'\n ld a,42h\n ld (9000h),a\n halt");
    app->open(folder.write("no-extension", program), app->show_menu());
    auto& opened = machine();
    EXPECT_EQ(opened.windowTitle(), "no-extension — Sidecar");
    EXPECT_TRUE(eventually([&] { return steps(opened.runner(), "peek 0x9000 1") == "42\n"; }));
}

TEST_F(OwnMachine, LooksLikeTheMachineThatItExtends) {
    extend("tandy1000");
    EXPECT_EQ(select_in_menu("Mine"), select_in_menu("Tandy 1000"));
    EXPECT_NE(select_in_menu("Mine"), select_in_menu("TRS-80 Model III"));

    choose(start({.target = "mine"}), {"View", "Keyboard"});
    EXPECT_NE(shown<qt::Keycap>([](auto& key) { return key.cap().label == "PG UP\n9"; }), nullptr);
}

TEST_F(OwnMachine, APictureThatNamesAHostFileIsReplacedByThePlainOne) {
    QImage photo{8, 8, QImage::Format_RGB32};
    photo.fill(Qt::red);
    ASSERT_TRUE(photo.save(QString::fromStdString(folder.path("photo.png"))));
    extend("model3");
    give("picture.svg", fmt::format("<svg viewBox='0 0 8 8'>\n<image width='8' height='8' "
                                    "xlink:href='{}'/></svg>",
                                    folder.path("photo.png")));
    EXPECT_EQ(select_in_menu("Mine"), image_of(qt::picture_icon(plain_picture())));
    EXPECT_TRUE(says("picture.svg:2: "));
}

TEST_F(OwnMachine, ItsOwnKeysTypeAndItsHelpIsPlainText) {
    extend("model3");
    give("keyboard.toml",
         "rows = [{keys = [{key = '7', label = 'LUCKY'}]}]\n"
         "host-keys = [{host = 'F1', means = '<i>Luck'}]\n");
    auto& window = start({.target = "mine"});
    ASSERT_TRUE(shows(window.screen_view(), "READY"));
    choose(window, {"View", "Keyboard"});
    click("LUCKY");
    EXPECT_TRUE(shows(window.screen_view(), ">7"));

    std::string help;
    in_next_dialog([&] { help = dismiss_message(); });
    choose(window, {"Help", "Keys"});
    EXPECT_THAT(help, testing::HasSubstr("&lt;i&gt;Luck"));
}

TEST_F(OwnMachine, RunsWithAPlainKeyboardIfItsOwnHasAMistake) {
    extend("model3");
    give("keyboard.toml", "[[rows]]\nkeys = ['brek']\n");
    auto& window = start({.target = "mine"});
    EXPECT_TRUE(has_notice("mine/keyboard.toml:2: "));
    ASSERT_TRUE(shows(window.screen_view(), "READY"));
    choose(window, {"View", "Keyboard"});
    click("#\n3");
    EXPECT_TRUE(shows(window.screen_view(), ">3"));
}

TEST_F(OwnMachine, ItsOwnPanelWorksThePart) {
    extend("mits3200");
    give("panel.toml",
         "part-type = 'altair-panel'\nsize = [100, 100]\n"
         "switches = [{control = 'switches', bit = 9, at = [50, 50]}]\n");
    auto& window = start({.target = "mine"});
    QTest::mouseClick(&named<qt::FrontPanel>("Front panel"), Qt::LeftButton);
    EXPECT_EQ(steps(window.runner(), "indicator panel.switches"), "512\n");
}

TEST_F(OwnMachine, ASnapshotOfTheReleaseHasItsMachinesPanelAndKeys) {
    auto& window = start(
        {.target = source_path("tests/runtime/stored/version1/mits3200.snap"), .scratch = true});
    choose(window, {"View", "Keyboard"});
    EXPECT_NE(shown<qt::FrontPanel>(), nullptr);
    EXPECT_NE(shown<qt::Keycap>([](auto& key) { return key.cap().label == "PF1"; }), nullptr);
}

}  // namespace
}  // namespace bp::test
