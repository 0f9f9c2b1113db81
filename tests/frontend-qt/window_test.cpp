#include "frontend-qt/panels/front_panel.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/file_system.hpp"
#include "tests/frontend-qt/desktop.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <QClipboard>
#include <QLocalSocket>
#include <QPlainTextEdit>
#include <QSlider>

namespace bp::test {
namespace {

using testing::HasSubstr;
using Window = Desktop;

constexpr Address joystick_port = 0x201;
constexpr int joystick_buttons = 0xF0;

int port(qt::MachineWindow& window, Address address) {
    std::optional<int> value;
    window.runner().ask(
        window,
        [address](Session& session) {
            return session.machine().cpu().io().read(address, session.machine().now());
        },
        [&value](int read) { value = read; });
    EXPECT_TRUE(eventually([&] { return value.has_value(); }));
    return value.value_or(0);
}

TEST_F(Window, ClosingSavesWhatTheGuestWrote) {
    auto& window = start_echo();
    QTest::keyClicks(&window.screen_view(), "!A");
    ASSERT_TRUE(shows(window.screen_view(), "SAVED"));
    window.close();
    EXPECT_EQ(contents(folder.path("echo.dsk")).at(mits_offset(0, 31)), 'A' | 0x80);
}

TEST_F(Window, EjectsResetsAndInserts) {
    auto& window = start_echo();
    choose(window, {"Media", "Drive 0: echo.dsk", "Eject"});
    choose(window, {"Machine", "Reset"});
    ASSERT_TRUE(shows(window.screen_view(), "drive 0 is empty"));

    answer_file_dialog(folder.write("short.dsk", Bytes(1000)));
    choose(window, {"Media", "Drive 0", "Insert…"});
    EXPECT_THAT(dismiss_message(), HasSubstr("short.dsk"));

    answer_file_dialog(folder.write("halt.dsk", mits_boot_disk({0x76})));
    choose(window, {"Media", "Drive 0", "Insert…"});
    EXPECT_TRUE(
        eventually([&] { return steps(window.runner(), "indicator panel.hlta") == "1\n"; }));
}

TEST_F(Window, PauseStopsTime) {
    auto& window = start_echo();
    choose(window, {"Machine", "Pause"});
    const auto paused_at = steps(window.runner(), "time");
    EXPECT_EQ(steps(window.runner(), "time"), paused_at);
    choose(window, {"Machine", "Pause"});
    EXPECT_TRUE(eventually([&] { return steps(window.runner(), "time") != paused_at; }));
}

TEST_F(Window, TheFrontPanelDepositsAByteAndLightsIt) {
    auto& window = start({.target = "mits3200", .settings = {"panel.running=false"}});
    auto& panel = named<qt::FrontPanel>("Front panel");
    const auto move_right = [&](int levers) {
        for (int i = 0; i < levers; ++i) {
            QTest::keyClick(&panel, Qt::Key_Right);
        }
    };
    move_right(13);
    QTest::keyClick(&panel, Qt::Key_Up);  // A2
    move_right(5);
    QTest::keyClick(&panel, Qt::Key_Up);  // EXAMINE
    move_right(1);
    QTest::keyClick(&panel, Qt::Key_Down);  // DEPOSIT NEXT
    EXPECT_EQ(steps(window.runner(), "peek 5 1"), "04\n");

    const auto lit = [&](std::string_view indicator) {
        int value = 0;
        for (std::size_t i = 0; const auto& lamp : panel.panel_layout().lamps) {
            if (panel.face().glow.at(i++) > 0 && lamp.indicator == indicator) {
                value |= 1 << lamp.bit;
            }
        }
        return value;
    };
    EXPECT_TRUE(
        eventually([&] { return lit("address") == 5 && lit("data") == 4 && lit("wait") == 1; }));
}

TEST_F(Window, ASnapshotSlotBringsTheMachineBack) {
    auto& window = start_echo();
    steps(window.runner(), "poke 0x8000 1");
    choose(window, {"File", "Snapshot Slots"});
    click("Save Here");
    steps(window.runner(), "poke 0x8000 2");
    EXPECT_TRUE(exists(folder.path("backplane/snapshots/mits3200/1.png")));
    choose(window, {"File", "Snapshot Slots"});
    click("Restore");
    EXPECT_EQ(steps(window.runner(), "peek 0x8000 1"), "01\n");
}

TEST_F(Window, CopiesTheTextThatWasDraggedOver) {
    auto& window = start_echo();
    auto& screen = window.screen_view();
    const std::string rest_of_row(77, '.');
    steps(window.runner(), "type " + rest_of_row + "NEXT");
    ASSERT_TRUE(shows(screen, "NEXT"));
    QTest::mousePress(&screen, Qt::LeftButton, {}, {1, 1});
    QMouseEvent drag{QEvent::MouseMove, screen.rect().topRight(), {},
                     Qt::NoButton,      Qt::LeftButton,           {}};
    QApplication::sendEvent(&screen, &drag);
    choose(window, {"Edit", "Copy"});
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(), "OK>" + rest_of_row);
}

TEST_F(Window, ThePrinterViewHasWhatWasPrintedWhileItWasHidden) {
    const auto disk = folder.write("print.dsk", mits_boot_disk(pasmo("ld a,'P'\nout (3),a\nhalt")));
    auto& window = start({.target = "mits3200", .disks = {"0=" + disk}});
    steps(window.runner(), "wait 3s");
    choose(window, {"View", "Printer"});
    EXPECT_TRUE(eventually([] { return named<QPlainTextEdit>("Printout").toPlainText() == "P"; }));
}

TEST_F(Window, APrinterThatFeedsAtReturnKeepsItsEmptyLines) {
    auto& window = start({.target = "model3"});
    ASSERT_TRUE(shows(window.screen_view(), "READY"));
    choose(window, {"View", "Printer"});
    QTest::keyClicks(&window.screen_view(), "LPRINT 1:LPRINT:LPRINT 2\r");
    EXPECT_TRUE(eventually(
        [] { return named<QPlainTextEdit>("Printout").toPlainText().remove(' ') == "1\n\n2\n"; }));
}

TEST_F(Window, SavesAScreenshotAndSound) {
    auto& window = start_echo();
    answer_file_dialog(folder.path("picture"));
    choose(window, {"File", "Save Screenshot"});
    choose(window, {"Machine", "Speed", "Real Speed"});
    answer_file_dialog(folder.path("sound"));
    choose(window, {"File", "Record Sound"});
    steps(window.runner(), "wait 100ms");
    window.close();
    EXPECT_FALSE(QImage{folder.path("picture.png").c_str()}.isNull());
    EXPECT_GT(contents(folder.path("sound.wav")).size(), Mixer::sample_rate / 10 * 4);
}

TEST_F(Window, TheMouseWorksAJoystick) {
    auto& window = start({.target = "tandy1000"});
    choose(window, {"Machine", "Mouse", "Is the Right Joystick"});
    QTest::mousePress(&window.screen_view(), Qt::LeftButton);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xE0);
    QTest::mouseRelease(&window.screen_view(), Qt::LeftButton);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xF0);
}

TEST_F(Window, ATitleRemembersThatItsArrowsAreTheNumericPad) {
    const auto title = folder.write("keys.bas", "10 PRINT \"GO\"\n");
    const auto expect_after_up = [&](const std::string& path, const char* line) {
        auto& window = start({.target = path, .machine = "tandy1000"});
        ASSERT_TRUE(shows(window.screen_view(), "READY"));
        QTest::keyClick(&window.screen_view(), Qt::Key_A);
        QTest::keyClick(&window.screen_view(), Qt::Key_Up);
        QTest::keyClick(&window.screen_view(), Qt::Key_B);
        EXPECT_TRUE(shows(window.screen_view(), line));
        window.close();
    };
    auto& first = start({.target = title, .machine = "tandy1000"});
    choose(first, {"Machine", "Arrows", "Are the Numeric Pad"});
    first.close();
    expect_after_up(title, ">a~b");  // the pad's 8 has a tilde
    expect_after_up(folder.write("other.bas", "10 PRINT \"GO\"\n"), ">ab");
}

TEST_F(Window, MakesABlankDisk) {
    auto& window = start_echo();
    in_next_dialog([this] {
        click("OK");
        answer_file_dialog(folder.path("new"));
    });
    choose(window, {"Media", "Drive 1", "Insert a New Blank"});
    EXPECT_EQ(contents(folder.path("new.dsk")).size(), MitsDisk::image_size);
    EXPECT_TRUE(eventually([] {
        return shown<QAbstractButton>(
                   [](auto& light) { return light.text() == "Drive 1: new.dsk"; }) != nullptr;
    }));
}

TEST_F(Window, BrowsesAndSavesTheFilesOfADiskThatWasDroppedOnADrive) {
    auto disk = FileSystem::open({"files.dsk", SharedBytes{blank_image("cpm", "dsk")}});
    disk->write("NOTE.TXT", as_bytes("Remember the milk\r\n\x1A"));
    auto& window = start_echo();
    auto& light = present(
        shown<QAbstractButton>([](auto& each) { return each.text() == "Drive 1"; }), "Drive 1");
    drop(light, folder.write("files.dsk", disk->medium().encode().bytes));
    ASSERT_TRUE(eventually([&] { return light.text().endsWith("files.dsk"); }));

    choose(window, {"Media", "Drive 1", "Files"});
    ASSERT_TRUE(eventually([] { return shown<QPlainTextEdit>() != nullptr; }));
    EXPECT_EQ(named<QPlainTextEdit>("Contents").toPlainText(), "Remember the milk\n");
    answer_file_dialog(folder.path());
    click("Save Selected Files…");
    EXPECT_TRUE(as_text(contents(folder.path("NOTE.TXT"))).starts_with("Remember the milk"));
}

TEST_F(Window, TheTapeDeckWinds) {
    Bytes leader(2000, 0x00);
    leader.insert(leader.end(), {0xA5, 0x55});
    auto& window = start({.target = "model3", .tape = folder.write("long.cas", leader)});
    ASSERT_TRUE(eventually([] { return shown<QSlider>() != nullptr; }));
    auto& slider = named<QSlider>("Tape position");
    ASSERT_TRUE(eventually([&] { return slider.maximum() < 40; }));  // 32 s at 500 baud
    slider.setValue(20);
    EXPECT_EQ(steps(window.runner(), "indicator tape.position"), "20000\n");
    click("Rewind");
    EXPECT_EQ(steps(window.runner(), "indicator tape.position"), "0\n");
}

TEST_F(Window, AClientOfTheControlSocketCanCloseIt) {
    const auto path = folder.path("control");
    const QPointer window{&app->start({.launch = {.target = "mits3200"}, .control = path})};
    QLocalSocket client;
    client.connectToServer(path.c_str());
    client.write(R"({"jsonrpc": "2.0", "id": 1, "method": "quit"})"
                 "\n");
    EXPECT_TRUE(eventually([&] { return window.isNull(); }));
}

TEST_F(Window, TheArrowsCanBeAJoystickAndTheMouseALightPen) {
    auto& window = start({.target = "tandy1000"});
    auto& screen = window.screen_view();
    choose(window, {"Machine", "Arrows", "Are the Left Joystick"});
    QTest::keyPress(&screen, Qt::Key_Control);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xB0);
    QTest::keyRelease(&screen, Qt::Key_Control);
    EXPECT_EQ(port(window, joystick_port) & joystick_buttons, 0xF0);

    constexpr Address video_status = 0x3DA;
    constexpr int pen_switch = 0x04;
    choose(window, {"Machine", "Mouse", "Is the Light Pen"});
    const int released = port(window, video_status) & pen_switch;
    QTest::mousePress(&screen, Qt::LeftButton);
    EXPECT_NE(port(window, video_status) & pen_switch, released);
}

}  // namespace
}  // namespace bp::test
