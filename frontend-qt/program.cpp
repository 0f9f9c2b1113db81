#include "frontend-qt/program.hpp"

#include "core/platform/signals.hpp"
#include "core/platform/streams.hpp"
#include "frontend-qt/app.hpp"
#include "runtime/options/advice.hpp"

#include <QApplication>
#include <QWidget>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr int bad_input = 2;

/// Without this check Qt would abort.
void require_display() {
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            return;
        }
    }
    throw Error("There is no display. In a terminal, use: backplane run MACHINE");
}

int show_windows(const RunOptions& options) {
    std::string name = "backplane-qt";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    QApplication application{argc, argv.data()};
    // Leaving by the event loop saves the guest's writes on the way out.
    const StopSignalWatcher watcher{[&application] {
        QMetaObject::invokeMethod(
            &application, [] { QApplication::exit(); }, Qt::QueuedConnection);
    }};

    App app;
    if (options.launch.target.empty()) {
        app.show_menu();
        return QApplication::exec();
    }
    app.try_to_start(options, nullptr);
    if (std::ranges::any_of(QApplication::topLevelWidgets(), &QWidget::isVisible)) {
        QApplication::exec();
    }
    return app.only_failed() ? bad_input : 0;
}

}  // namespace

int run_app(const std::vector<std::string>& arguments) {
    prepare_standard_streams();
    try {
        const auto options = parse_app_options(arguments, BACKPLANE_VERSION);
        if (!options) {
            return 0;
        }
        if (options->launch.target.empty() && !arguments.empty()) {
            throw Error(
                "Name a machine or a file for those options. `backplane list` names the machines.");
        }
        require_display();
        return show_windows(*options);
    } catch (const Error& error) {
        print_notice(with_advice(error));
        return bad_input;
    }
}

}  // namespace bp::qt
