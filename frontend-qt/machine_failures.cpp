// What a machine's window does when something that it was asked to do fails.

#include "frontend-qt/app.hpp"
#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "runtime/live/launch_files.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/load/loader.hpp"
#include "runtime/open/plan.hpp"

#include <QScopeGuard>

namespace bp::qt {

namespace {

Names preceded_by(const OpenRule::Settings& from_rules, const Names& from_user) {
    Names all;
    for (const auto& setting : from_rules) {
        all.push_back(setting.value);
    }
    all.insert(all.end(), from_user.begin(), from_user.end());
    return all;
}

}  // namespace

void MachineWindow::offer_remedies(const Plan& plan) {
    if (!runner_.session().machine().descriptor().folders.empty()) {
        launch_ = plan.launch;
        // What the machine's rules added stays, under the user's own choices.
        launch_->cards = preceded_by(plan.cards, launch_->cards);
        launch_->settings = preceded_by(plan.settings, launch_->settings);
        launch_->programs.clear();
        launch_->record.clear();
    }
    if (plan.title && plan.file && plan.file->traits.disk) {
        drives_->offer_set_of(plan.file->source.file.name);
    }
    runner_.on_error = [this](const Error& error) { report(error, attempt()); };
    drives_->on_refused = [this](const Error& error, const DriveBar::Bay& bay,
                                 const std::string& path) {
        auto insertion = attempt();
        put_in_drive(insertion.launch, {bay.kind, bay.number, path});
        insertion.use_file = [this, bay](const std::string& other) { drives_->insert(bay, other); };
        insertion.medium = bay.medium_type;
        report(error, insertion);
    };
}

Attempt MachineWindow::attempt() {
    Attempt attempt{.open = [this](const std::string& path) { app_.open(path, *this); },
                    .running = true};
    if (!launch_) {
        return attempt;
    }
    attempt.launch = *launch_;
    for (const auto& bay : drives_->bays()) {
        // A disk that was made from a folder has no path, and is made again.
        if (!bay.loaded || !bay.path.empty()) {
            put_in_drive(attempt.launch, {bay.kind, bay.number, bay.path});
        }
    }
    attempt.start = [this](const Launch& launch) {
        if (confirm(this, "Restarting loses what is in the machine's memory.", "&Restart")) {
            app_.restart(*this, launch);
        }
    };
    return attempt;
}

void MachineWindow::load(const std::string& program) {
    const auto load_flat_out = [this, program](Session& session) {
        // The loader may wait long for the machine's prompt.
        const auto slow_down =
            qScopeGuard([this, speed = throttle_.chosen_speed()] { throttle_.set_speed(speed); });
        throttle_.set_speed(std::nullopt);
        load_program(session, program);
    };
    runner_.post(load_flat_out, [this](const Error& error) {
        auto loading = attempt();
        loading.use_file = [this](const std::string& other) { load(other); };
        report(error, loading);
    });
}

void MachineWindow::report(const Error& error, const Attempt& attempt) {
    // A dialog over a window that has closed would keep the app from quitting.
    isVisible() ? show_failure(this, error, attempt) : print_notice(error.what());
}

}  // namespace bp::qt
