#include "frontend-qt/panels/front_panel.hpp"
#include "frontend-qt/panels/standstill_sign.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/file_system.hpp"
#include "tests/frontend-qt/desktop.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <QClipboard>
#include <QLocalSocket>
#include <QPlainTextEdit>
#include <QSettings>
#include <QSlider>
#include <QToolButton>

namespace bp::test {
namespace {

using testing::HasSubstr;
using Window = Desktop;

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

TEST_F(Window, AMachineThatStandsStillSaysWhy) {
    const auto sign_says = [](const char* text) {
        return eventually([&] {
            const auto* sign = shown<qt::StandstillSign>();
            return *text == 0 ? sign == nullptr : sign != nullptr && sign->text().startsWith(text);
        });
    };
    auto& window = start_echo();
    steps(window.runner(), "operate panel.stop 1");
    ASSERT_TRUE(sign_says("Stopped"));
    QTest::mouseClick(shown<qt::StandstillSign>(), Qt::LeftButton);
    ASSERT_TRUE(sign_says(""));

    choose(window, {"Machine", "Pause"});
    choose(window, {"View", "Full Screen"});
    ASSERT_TRUE(sign_says("Paused"));
    QTest::mouseClick(shown<qt::StandstillSign>(), Qt::LeftButton);
    EXPECT_FALSE(window.runner().paused());
}

TEST_F(Window, HoldingTheRewindKeyOrButtonUndoesTypingAndThenTheMachineRunsOn) {
    auto& window = start_echo();
    auto& screen = window.screen_view();
    choose(window, {"Machine", "Speed", "Real"});
    const auto chord = Qt::ControlModifier | Qt::ShiftModifier;
    auto* button = &named<QToolButton>("Rewind");
    for (const bool by_key : {true, false}) {
        steps(window.runner(), "wait 300ms\ntype Q");
        ASSERT_TRUE(shows(screen, "Q"));
        if (by_key) {
            QTest::keyPress(&screen, Qt::Key_Backspace, chord);
        } else {
            QTest::mousePress(button, Qt::LeftButton);
        }
        EXPECT_TRUE(eventually([&] { return !screen.text().contains(U"Q"); }));
        if (by_key) {
            QTest::keyRelease(&screen, Qt::Key_Backspace, chord);
        } else {
            QTest::mouseRelease(button, Qt::LeftButton);
        }
        const auto let_go_at = steps(window.runner(), "time");
        EXPECT_TRUE(eventually([&] { return steps(window.runner(), "time") != let_go_at; }));
        ASSERT_TRUE(shows(screen, "OK>"));
    }
}

TEST_F(Window, TheScreenStaysLargeBesideThePanelsOnALowDisplay) {
    // 1366x768, and what 1920x1080 is at scale 2.
    for (const auto& [width, height] : {std::pair{1366, 768}, {960, 540}}) {
        const auto screens = fmt::format(
            R"({{"screens": [{{"name": "low", "width": {}, "height": {}}}]}})", width, height);
        restart_on("offscreen:configfile=" + folder.write("screens.json", screens));
        QSettings{}.clear();
        auto& window = start_echo();
        const auto expect_usable = [&, display = QSize{width, height}] {
            QApplication::processEvents();
            const auto picture =
                QSize{4, 3}.scaled(window.screen_view().size(), Qt::KeepAspectRatio);
            EXPECT_GE(picture.height(), 0.62 * display.height());
            EXPECT_LE(window.width(), display.width());
            EXPECT_LE(window.height(), display.height() - 30);
        };
        EXPECT_GE(named<QWidget>("Front panel").height(), 80);
        EXPECT_GE(named<QWidget>("Front panel").width(), 460);
        expect_usable();
        choose(window, {"View", "Keyboard"});
        expect_usable();
        EXPECT_GE(named<QWidget>("Keyboard").height(), 100);
        window.close();
    }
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

TEST_F(Window, MakesABlankDisk) {
    auto& window = start_echo();
    in_next_dialog([this] {
        click("OK");
        answer_file_dialog(folder.path("new"));
    });
    choose(window, {"Media", "Drive 1", "Insert a New Blank"});
    EXPECT_EQ(contents(folder.path("new.dsk")).size(), MitsDisk::image_size);
    EXPECT_TRUE(has_button("Drive 1: new.dsk"));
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

}  // namespace
}  // namespace bp::test
