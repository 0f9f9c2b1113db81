#include "frontend-qt/app.hpp"

#include "core/resources.hpp"
#include "frontend-qt/compare_dialog.hpp"
#include "frontend-qt/compare_window.hpp"
#include "frontend-qt/keeping/offers.hpp"
#include "frontend-qt/library/title_launch.hpp"
#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/menu/advice_bar.hpp"
#include "frontend-qt/menu_window.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/remedies.hpp"
#include "frontend-qt/settings/settings_file.hpp"
#include "frontend-qt/settings/theme.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "frontend-qt/widgets/wait_cursor.hpp"
#include "runtime/library/working_disk.hpp"
#include "runtime/open/own_media.hpp"
#include "runtime/open/plan.hpp"
#include "runtime/open/resume.hpp"
#include "runtime/options/advice.hpp"
#include "runtime/roms/library.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <QApplication>
#include <QEventLoop>
#include <QFileInfo>

namespace bp::qt {

App::App() {
    QApplication::setOrganizationName("backplane");
    QApplication::setApplicationName("backplane");
    QApplication::setApplicationDisplayName("Backplane");
    QApplication::setDesktopFileName("backplane");
    if (const auto notice = rescue_settings_file(); !notice.isEmpty()) {
        // Once the first window is up, so that it does not cover this.
        QMetaObject::invokeMethod(
            &lifetime_, [this, notice] { show_information(menu_.get(), notice); },
            Qt::QueuedConnection);
    }
    apply_theme();
    const auto svg = resource("backplane.svg");
    QApplication::setWindowIcon(
        QPixmap::fromImage(QImage::fromData(svg.data(), static_cast<int>(svg.size()))));
}

App::~App() {
    for (const auto& window : windows_) {
        delete window;
    }
}

MenuWindow& App::show_menu() {
    if (!menu_) {
        menu_ = std::make_unique<MenuWindow>(*this);
    }
    menu_->show();
    menu_->raise();
    menu_->activateWindow();
    return *menu_;
}

MachineWindow& App::start(const RunOptions& options) {
    return start(plan_for(options.launch), options);
}

MachineWindow& App::start(const Plan& plan, const RunOptions& options) {
    const auto waiting = wait_cursor();
    auto provided = plan;
    if (options.steps.empty() && options.control.empty()) {
        give_somewhere_to_save(provided);
    }
    auto* window = new MachineWindow{*this, provided, options};
    // The menu has its own list, which the user has just passed over.
    if (!plan.kept && options.steps.empty() && (plan.file || !menu_ || !menu_->isVisible())) {
        offer_kept_state(window->offers(), window->key(), [this, window](const std::string& kept) {
            replace(*window, [this, kept] { resume(kept, nullptr); });
        });
    }
    adopt(*window);
    return *window;
}

void App::resume(const std::string& kept, QWidget* asker) {
    try {
        const auto plan = plan_to_resume(read_kept_state(kept));
        start(plan, {.launch = plan.kept->label.launch});
    } catch (const Error& error) {
        show_error(asker,
                   fmt::format("This machine cannot be resumed. What it saved on disks and tapes "
                               "is not affected.\n\n{}",
                               error.what()));
    }
}

void App::try_to_start(const RunOptions& options, QWidget* asker) {
    attempt(options, Source::Launch, asker);
}

void App::open(const std::string& path, QWidget& asker) {
    attempt({.launch = launch_of_title(path)}, Source::File, &asker);
}

void App::restart(MachineWindow& window, const Launch& launch) {
    replace(window, [this, launch] { try_to_start({.launch = launch}, nullptr); });
}

void App::replace(MachineWindow& window, const std::function<void()>& next) {
    const auto start_again = [next, alive = std::make_shared<QEventLoopLocker>()] { next(); };
    if (window.close()) {
        QObject::connect(&window, &QObject::destroyed, &lifetime_, start_again,
                         Qt::QueuedConnection);
    }
}

void App::attempt(const RunOptions& options, Source source, QWidget* asker) {
    auto settled = options;
    reporting_errors(asker, [&] {
        try {
            settle_and_start(settled, source, asker);
        } catch (const Error& error) {
            failed_ = true;
            if (asker == nullptr) {
                print_notice(with_advice(error));
            }
            const auto start_changed = [=, this](const Launch& launch) {
                auto changed = options;
                changed.launch = launch;
                attempt(changed, source, asker);
            };
            const auto open_file = [this, asker](const std::string& path) {
                attempt({.launch = {.target = path}}, Source::File, asker);
            };
            show_failure(asker, error,
                         {.launch = settled.launch, .start = start_changed, .open = open_file});
        }
    });
}

/// Leaves the user's choice of machine in `options`, so that a remedy need not ask again.
void App::settle_and_start(RunOptions& options, Source source, QWidget* asker) {
    const auto& target = options.launch.target;
    auto planned = plan_with_choice(options.launch, asker);
    if (!planned) {
        return;
    }
    auto& plan = *planned;
    if (source == Source::File && plan.file && !plan.file->roms.empty()) {
        show_information(asker, to_qt(join(install_roms(target), "\n")));
        return;
    }
    if (plan.tied()) {
        QStringList titles;
        for (const auto& machine : plan.machines) {
            titles.append(to_qt(machine.title));
        }
        const auto choice = choose_item(
            asker, file_name(to_qt(target)) + " fits several machines. Which shall run it?",
            titles);
        if (!choice) {
            return;
        }
        options.launch.machine = plan.machines.at(*choice).target;
        plan = plan_on(std::move(plan), options.launch.machine);
    }
    if (source == Source::File && plan.file) {
        add_title_hardware(plan, target);
        // A plan has its answers to start-up questions in it, so without them it is made anew.
        if (plan.launch.default_answers != options.launch.default_answers) {
            options.launch.default_answers = plan.launch.default_answers;
            settle_and_start(options, source, asker);
            return;
        }
    }
    use_working_disks(plan.launch);
    if (auto& window = start(plan, options); options.steps.empty()) {
        add_advice_bar(window, plan);
    }
    if (source == Source::File && plan.file) {
        note_title_run(options.launch);
    }
    if (const auto file = MediaPath{target}.host_path;
        source == Source::File && QFileInfo::exists(to_qt(file))) {
        note_recent_file(file);
    }
}

void App::choose_and_open(QWidget& asker) {
    if (const auto path = choose_file(&asker, "Open a Disk, Tape, Program, ROM or Snapshot");
        !path.empty()) {
        open(path, asker);
    }
}

void App::choose_and_compare(QWidget& asker) {
    const auto start_sides = [this](const std::vector<Side>& sides) {
        const auto waiting = wait_cursor();
        adopt(*new CompareWindow{sides});
    };
    (new CompareDialog{start_sides, asker})->open();
}

void App::adopt(QWidget& window) {
    window.setAttribute(Qt::WA_DeleteOnClose);
    std::erase(windows_, nullptr);
    windows_.emplace_back(&window);
    window.show();
    window.activateWindow();
}

}  // namespace bp::qt
