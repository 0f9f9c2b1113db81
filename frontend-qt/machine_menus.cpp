// The menus of a machine's window.

#include "core/output_name.hpp"
#include "frontend-qt/app.hpp"
#include "frontend-qt/common_menus.hpp"
#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/panels/display_tabs.hpp"
#include "frontend-qt/panels/game_controls.hpp"
#include "frontend-qt/panels/guest_mouse.hpp"
#include "frontend-qt/panels/rewind_control.hpp"
#include "frontend-qt/panels/snapshot_slots.hpp"
#include "frontend-qt/video/video_recorder.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/notice_bar.hpp"
#include "frontend-qt/widgets/screen_room.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/file/owned_file.hpp"
#include "runtime/capture/capture.hpp"
#include "runtime/live/shown_display.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QMenuBar>

namespace bp::qt {
namespace {

struct SpeedEntry {
    const char* text;
    Speed speed;
};
constexpr auto speed_entries = std::to_array<SpeedEntry>({{"&Quarter", 0.25},
                                                          {"&Half", 0.5},
                                                          {"&Real Speed", 1},
                                                          {"&Double", 2},
                                                          {"&Four Times", 4},
                                                          {"&Ten Times", 10},
                                                          {"Flat &Out", std::nullopt}});
constexpr int volume_step = 25;

void save_screenshot(Session& session, const std::string& path) {
    check_output_name(path, "a PNG picture", ".png");
    write_output(path, encode_png(session.extension<ShownDisplay>().picture()), true);
    session.notify(fmt::format("Saved {}.", path));
}

void start_recording(Session& session, const std::string& path) {
    session.extension<AudioRecorder>().start(path);
    session.notify(fmt::format("Recording the sound to {}.", path));
}

}  // namespace

void MachineWindow::save_file(const QString& title, const QString& extension,
                              const std::function<void(Session&, const std::string&)>& write) {
    const auto path = choose_new_file(this, title, dated_name(machine_name_, extension));
    if (!path.empty()) {
        runner_.post([write, path](Session& session) { write(session, path); });
    }
}

void MachineWindow::fill_file_menu(QMenu& menu) {
    add_action(menu, "&Machines and Library…", [this] { app_.show_menu(); });
    add_open_entries(menu, app_, *this);
    add_action(menu, "&Load Program…", [this] {
        if (const auto path = choose_file(this, "Load Program"); !path.empty()) {
            load(path);
        }
    });
    menu.addSeparator();

    add_action(menu, "&Snapshot Slots…", "S", [this] {
        (new SnapshotSlots{runner_, *screen_, to_qt(key()), *this})->open();
    });
    add_action(menu, "Save Snapshot &As…",
               [this] { save_file("Save Snapshot", ".snap", write_snapshot); });
    add_action(menu, "R&estore Snapshot…", [this] {
        if (const auto path = choose_file(this, "Restore Snapshot"); !path.empty()) {
            runner_.post(
                [path](Session& session) { restore_snapshot(session, read_snapshot(path)); });
        }
    });
    menu.addSeparator();

    add_action(menu, "Save Screens&hot…", "G", [this] {
        const bool was_paused = runner_.paused();
        runner_.set_paused(true);  // so that the picture is the one that was asked for
        save_file("Save Screenshot", ".png", save_screenshot);
        runner_.post([this, was_paused](Session& /*session*/) { runner_.set_paused(was_paused); });
    });
    auto* record = add_action(menu, "Record So&und…",
                              [this] { save_file("Record Sound", ".wav", start_recording); });
    auto* stop = add_action(menu, "Stop Recording So&und", [this] {
        runner_.post([](Session& session) { session.extension<AudioRecorder>().finish(); });
    });
    runner_.session().extension<AudioRecorder>();
    runner_.watch(
        *this, 200ms,
        [](Session& session) { return session.extension<AudioRecorder>().recording(); },
        [record, stop](bool recording) {
            record->setVisible(!recording);
            stop->setVisible(recording);
        });
    add_video_entries(menu, *this, runner_, machine_name_);
    menu.addSeparator();

    add_action(menu, "&Close", "W", [this] { close(); });
    add_action(menu, "&Quit", "Q", QApplication::closeAllWindows);
}

void MachineWindow::fill_edit_menu(QMenu& menu) {
    add_action(menu, "&Copy Text", "C",
               [this] { QApplication::clipboard()->setText(screen_->selected_text()); });
    add_action(menu, "&Paste", "V", [this] {
        runner_.post_input(paste_job());
    })->setAutoRepeat(false);
    add_action(menu, "&Stop Typing", "X",
               [this] { runner_.post_input([](Session& session) { session.typist().cancel(); }); });
}

void MachineWindow::fill_machine_menu(QMenu& menu) {
    pause_ = add_action(menu, "&Pause", "P", [this] { runner_.set_paused(!runner_.paused()); });
    pause_->setCheckable(true);
    add_action(menu, "&Reset", "R", [this] { runner_.post(&Session::reset); });
    add_rewind(*this, menu, runner_, *screen_);
    menu.addSeparator();

    fill_speed_menu(*menu.addMenu("&Speed"));
    add_toggle(menu, "&Fast-Forward While Loading", "fast-loading", true, [this](bool enabled) {
        runner_.post(
            [this, enabled](Session& /*session*/) { throttle_.set_fast_loading(enabled); });
    });
    fill_volume_menu(*menu.addMenu("&Volume"));
    add_toggle(menu, "&Drive Sounds", "drive-sounds", false,
               [this](bool wanted) { speaker_.set_drive_sounds(wanted); });
    add_game_controls(menu, runner_, *screen_, key());
    add_guest_mouse(*this, menu, runner_, *screen_, *notices_);
}

void MachineWindow::fill_speed_menu(QMenu& menu) {
    auto* group = new QActionGroup{&menu};
    for (const auto& [text, speed] : speed_entries) {
        const auto* key = speed == 1 ? "F1" : !speed ? "F2" : "";
        auto* entry = add_action(menu, text, key, [this, speed = speed] {
            runner_.post([this, speed](Session& /*session*/) { throttle_.set_speed(speed); });
        });
        entry->setCheckable(true);
        group->addAction(entry);
    }
    runner_.watch(
        menu, 100ms, [this](Session& /*session*/) { return throttle_.chosen_speed(); },
        [group](Speed chosen) {
            for (qsizetype i = 0; const auto& entry : speed_entries) {
                group->actions().at(i++)->setChecked(entry.speed == chosen);
            }
        });
}

void MachineWindow::fill_volume_menu(QMenu& menu) {
    add_choice(menu, {"&Off", "&25%", "&50%", "&75%", "&100%"}, "volume", 3,
               [this](int index) { speaker_.set_volume(index * volume_step); });
}

void MachineWindow::fill_view_menu(QMenu& menu) {
    add_action(menu, "&Full Screen", "F", [this] { set_full_screen(!isFullScreen()); });
    add_display_tabs(*this, menu, runner_);
    add_picture_entries(menu, *screen_, runner_.session().machine().descriptor());
    menu.addSeparator();
    add_panels(menu);
    make_room_when_shown(*this);
    add_menu_key(menu, *menuBar());
}

void MachineWindow::fill_help_menu(QMenu& menu) {
    add_action(menu, "Recent &Messages", [this] {
        const auto& history = notices_->history();
        show_information(this,
                         history.isEmpty() ? "There have been no messages." : history.join("\n\n"));
    });
    add_help_entries(menu, *this, host_keys_);
}

}  // namespace bp::qt
