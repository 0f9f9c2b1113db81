#include "frontend-qt/machine_window.hpp"

#include "core/platform/streams.hpp"
#include "frontend-qt/app.hpp"
#include "frontend-qt/debugger/debug_menu.hpp"
#include "frontend-qt/keeping/offer_bar.hpp"
#include "frontend-qt/keeping/offers.hpp"
#include "frontend-qt/keeping/state_keeper.hpp"
#include "frontend-qt/keeping/unsaved_media.hpp"
#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/panels/front_panel.hpp"
#include "frontend-qt/panels/keyboard_view.hpp"
#include "frontend-qt/panels/printer_view.hpp"
#include "frontend-qt/panels/standstill_sign.hpp"
#include "frontend-qt/panels/tape_deck.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/docks.hpp"
#include "frontend-qt/widgets/drops.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/notice_bar.hpp"
#include "frontend-qt/widgets/screen_view.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/live/stop_switch.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/open/keeping.hpp"
#include "runtime/open/own_media.hpp"
#include "runtime/open/plan.hpp"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>

#include <algorithm>

namespace bp::qt {
namespace {

struct Pace {
    bool paused;
    bool stopped;
    bool hurrying;
    bool typing;
    Speed speed;
    bool operator==(const Pace&) const = default;

    QString text() const {
        if (paused) {
            return "Paused";
        }
        if (stopped) {
            return "Stopped";
        }
        if (hurrying) {
            return "Loading fast";
        }
        if (typing) {
            return "Typing";
        }
        if (speed == 1) {
            return "Real speed";
        }
        return speed ? QString{"%1× speed"}.arg(*speed) : "Flat out";
    }
};

}  // namespace

MachineWindow::MachineWindow(App& app, const Plan& plan, const RunOptions& options)
    : app_(app),
      runner_(plan),
      throttle_(runner_.session().extension<Throttle>()),
      machine_name_(file_name(to_qt(runner_.session().machine().descriptor().name))),
      screen_(new ScreenView{runner_}),
      notices_(new NoticeBar{*screen_}),
      drives_(new DriveBar{runner_}),
      offers_(new OfferBar{*this}),
      keeper_(std::make_unique<StateKeeper>(runner_, plan, options.launch)) {
    setCentralWidget(screen_);
    new StandstillSign{*screen_, runner_};
    follow_what_is_mounted();
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*from*/, QWidget* to) {
        if (to == screen_ && isFullScreen()) {
            menuBar()->hide();
        }
    });
    setAnimated(false);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    add_status_bar();
    offer_remedies(plan);
    runner_.on_notice = [this](const std::string& notice) { notices_->show_notice(to_qt(notice)); };
    accept_drops(*this, [this](const std::string& path) { app_.open(path, *this); });

    fill_file_menu(*menuBar()->addMenu("&File"));
    fill_edit_menu(*menuBar()->addMenu("&Edit"));
    fill_machine_menu(*menuBar()->addMenu("&Machine"));
    drives_->serve(*menuBar()->addMenu("Me&dia"));
    fill_view_menu(*menuBar()->addMenu("&View"));
    fill_debug_menu(*menuBar()->addMenu("De&bug"), *this, runner_, *pause_);
    fill_help_menu(*menuBar()->addMenu("&Help"));
    restore_layout();
    screen_->setFocus();

    if (!options.speed.empty()) {
        throttle_.set_speed(parse_speed(options.speed));
    }
    if (!options.control.empty()) {
        runner_.listen(options.control, [this] { close(); });
    }
    run_steps(options.steps);
    runner_.start();
}

MachineWindow::~MachineWindow() {
    runner_.stop();
    try {
        keeper_->finish();  // a signal ends the app without closing its windows
    } catch (const Error& error) {
        print_notice(error.what());
    }
    qApp->disconnect(this);
    // These use the runner to the last, as when they lose the focus, and so must go before it.
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
}

const std::string& MachineWindow::key() const {
    return keeper_->keeping().key();
}

void MachineWindow::follow_what_is_mounted() {
    const auto title_now = [&keeping = keeper_->keeping()](Session& session) {
        const auto subject = keeping.subject();
        return (subject.empty() ? "" : subject + " — ") + session.machine().descriptor().title;
    };
    const auto show_title = [this](const std::string& title) { setWindowTitle(to_qt(title)); };
    show_title(title_now(runner_.session()));
    runner_.watch(*this, 500ms, title_now, show_title);
    offer_other_versions(*offers_, runner_, *drives_);
}

void MachineWindow::add_status_bar() {
    auto* pace_label = new QLabel;
    statusBar()->addWidget(drives_, 1);
    statusBar()->addPermanentWidget(pace_label);
    statusBar()->setSizeGripEnabled(false);
    pace_label->setContentsMargins(6, 0, 6, 0);
    runner_.watch(
        *this, 100ms,
        [this, was_typing = false](Session& session) mutable {
            // Only a paste keeps the typist busy at two looks in a row; a person's key does not.
            const bool typing = std::exchange(was_typing, session.typist().busy()) && was_typing;
            return Pace{runner_.paused(), is_stopped_by_switch(session.machine()),
                        throttle_.hurrying(), typing, session.pacer().speed()};
        },
        [this, pace_label](const Pace& pace) {
            pace_label->setText(pace.text());
            pause_->setChecked(runner_.paused());
        });
}

void MachineWindow::add_panels(QMenu& menu) {
    auto& machine = runner_.session().machine();
    add_front_panel(menu);
    add_keyboard(menu);
    for (const auto& bay : drives_->bays()) {
        if (bay.kind == Drive::Kind::Tape && bay.number == 0) {
            add_tape_deck(menu, bay.part);
        }
    }
    const auto links = machine.links();
    if (std::ranges::count(links, Link::Kind::Printer, &Link::kind) > 0) {
        add_panel(*this, menu, "Pr&inter", "I", make_printer_view(runner_),
                  Qt::RightDockWidgetArea);
    }
    add_action(menu, "&Next Panel", "N", [this] { focus_next_panel(*this); });
}

/// The panel shows while a tape is in. The machine's own tape for CSAVE is always in, so that one
/// counts only once it has moved.
void MachineWindow::add_tape_deck(QMenu& menu, const std::string& part) {
    auto* deck = add_panel(*this, menu, "&Tape Deck", "T", make_tape_deck(runner_, part),
                           Qt::BottomDockWidgetArea);
    runner_.watch(
        *this, 200ms,
        [part, has_moved = false](Session& session) mutable {
            auto& machine = session.machine();
            const auto bays = session.mounts().bays();
            const auto bay = std::ranges::find(bays, part, &Mounts::Bay::part);
            if (bay == bays.end() || drive_of(machine, part).medium() == nullptr) {
                return false;
            }
            has_moved = has_moved || drive_of(machine, part).busy(machine.now());
            return has_moved || !came_with_machine(*bay, machine.descriptor().name);
        },
        [this, deck](bool in_use) { show_panel(*this, *deck, in_use && !isFullScreen()); });
}

// A mistake in how a machine looks does not keep it from running.

void MachineWindow::add_front_panel(QMenu& menu) {
    try {
        if (auto layout = panel_layout_of(runner_.session().machine())) {
            add_panel(*this, menu, "F&ront Panel", "L", new FrontPanel{runner_, std::move(*layout)},
                      Qt::BottomDockWidgetArea)
                ->show();
        }
    } catch (const Error& error) {
        notices_->show_notice(error.what());
    }
}

void MachineWindow::add_keyboard(QMenu& menu) {
    auto& machine = runner_.session().machine();
    const auto* keyboard = machine.first<Keyboard>();
    if (keyboard == nullptr) {
        return;
    }
    KeyboardLayout layout;
    try {
        layout = keyboard_layout_of(machine.descriptor(), *keyboard);
    } catch (const Error& error) {
        notices_->show_notice(error.what());
        layout = plain_layout(*keyboard);
    }
    host_keys_ = layout.host_keys;
    add_panel(*this, menu, "&Keyboard", "K", new KeyboardView{runner_, layout},
              Qt::BottomDockWidgetArea);
}

void MachineWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        screen_->setFocus();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MachineWindow::restore_layout() {
    const QSettings settings;
    const auto wanted = settings.value("size-" + machine_name_, sizeHint()).toSize();
    resize(wanted.boundedTo(largest_size(*this)));
    // Only now, or the panels would be squeezed into the window's first size.
    restoreState(settings.value("layout-" + machine_name_).toByteArray());
    offers_->show_first();
}

void MachineWindow::set_full_screen(bool full) {
    if (full) {
        windowed_state_ = saveState();
        for (auto* dock : findChildren<QDockWidget*>()) {
            dock->hide();
        }
        notices_->show_notice("Ctrl+Shift+F leaves full screen.");
    } else {
        restoreState(windowed_state_);
        offers_->show_first();
    }
    menuBar()->setVisible(!full);
    statusBar()->setVisible(!full);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, full));
}

void MachineWindow::run_steps(const std::vector<Step>& steps) {
    runner_.post([this, steps](Session& session) {
        try {
            run_script(
                session, steps, [](const std::string& text) { write_output(text); },
                [this] { return runner_.stopping(); });
        } catch (const StepInterrupted&) {
            return;  // the user closed the window, or asked for this in some other way
        }
    });
}

void MachineWindow::closeEvent(QCloseEvent* event) {
    if (!finish()) {
        event->ignore();
        return;
    }
    if (!isFullScreen()) {
        QSettings settings;
        settings.setValue("layout-" + machine_name_, saveState());
        settings.setValue("size-" + machine_name_, size());
    }
}

/// Saves everything. False if something could not be, and the user would rather stay.
bool MachineWindow::finish() {
    const auto settled = [this](const std::function<void()>& save, const QString& advice) {
        try {
            save();
            return true;
        } catch (const Error& error) {
            return confirm(this, error.what() + ("\n\n" + advice), "C&lose Anyway");
        }
    };
    runner_.stop();
    if (settle_unsaved_media(*this, runner_.session()) &&
        settled([this] { runner_.session().finish(); },
                "To keep a disk, cancel and use Save As in the Media menu.") &&
        settled([this] { keeper_->finish(); },
                "The machine cannot be kept for you to resume. To keep it elsewhere, cancel and "
                "use Save Snapshot As in the File menu.")) {
        keeper_->abandon();
        return true;
    }
    runner_.start();
    return false;
}

}  // namespace bp::qt
