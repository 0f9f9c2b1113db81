#pragma once

#include "runtime/options/run_options.hpp"

#include <QObject>
#include <QPointer>

#include <functional>

class QWidget;

namespace bp {
struct Plan;
}

namespace bp::qt {

class MachineWindow;
class MenuWindow;

/// Opens and owns the windows. A failure is shown in a dialog over `asker`, with its remedies.
class App {
public:
    App();
    App(const App&) = delete;
    App& operator=(const App&) = delete;
    ~App();

    MenuWindow& show_menu();
    /// Throws Error.
    MachineWindow& start(const RunOptions& options);
    /// If the target is a file that fits several machines, asks which. `asker` may be null.
    void try_to_start(const RunOptions& options, QWidget* asker);
    /// Closes a machine's window, which lets go of its files, and starts another in its place.
    void restart(MachineWindow& window, const Launch& launch);
    /// Goes on from a kept state, given by its path. `asker` may be null.
    void resume(const std::string& kept, QWidget* asker);
    /// Installs an original ROM. For any other file, starts whichever machine it is for.
    void open(const std::string& path, QWidget& asker);
    void choose_and_open(QWidget& asker);
    void choose_and_compare(QWidget& asker);

    /// A machine could not be started, and none has been.
    bool only_failed() const { return failed_ && windows_.empty(); }

private:
    /// Where a launch comes from: the user gave all of it, or only opened a file.
    enum class Source : std::uint8_t { Launch, File };

    MachineWindow& start(const Plan& plan, const RunOptions& options);
    void attempt(const RunOptions& options, Source source, QWidget* asker);
    void settle_and_start(RunOptions& options, Source source, QWidget* asker);
    void adopt(QWidget& window);
    /// Closes the window, and does `next` once that has let go of its files.
    void replace(MachineWindow& window, const std::function<void()>& next);

    std::unique_ptr<MenuWindow> menu_;
    std::vector<QPointer<QWidget>> windows_;
    /// For calls that are put off, and must not outlive the app.
    QObject lifetime_;
    bool failed_ = false;
};

}  // namespace bp::qt
