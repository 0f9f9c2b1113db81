#pragma once

#include "frontend-qt/emulation/speaker.hpp"
#include "frontend-qt/remedies.hpp"
#include "runtime/appearance/keyboard_layout.hpp"
#include "runtime/options/run_options.hpp"

#include <QMainWindow>

namespace bp {
class Throttle;
}

namespace bp::qt {

class App;
class DriveBar;
class NoticeBar;
class OfferBar;
class ScreenView;
class StateKeeper;

/// One running machine: its screen, with its drives below and its panels around it.
class MachineWindow final : public QMainWindow {
public:
    /// Runs the plan, which stands for the options' launch. Throws Error.
    MachineWindow(App& app, const Plan& plan, const RunOptions& options);
    ~MachineWindow() override;

    Runner& runner() { return runner_; }
    ScreenView& screen_view() { return *screen_; }
    OfferBar& offers() { return *offers_; }
    /// What the snapshot slots and the kept states go by: the title, or else the machine.
    const std::string& key() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    // machine_window.cpp
    void add_status_bar();
    void follow_what_is_mounted();
    void add_panels(QMenu& menu);
    void add_tape_deck(QMenu& menu, const std::string& part);
    void add_front_panel(QMenu& menu);
    void add_keyboard(QMenu& menu);
    void restore_layout();
    void set_full_screen(bool full);
    void run_steps(const std::vector<Step>& steps);
    bool finish();

    // machine_failures.cpp
    void offer_remedies(const Plan& plan);
    /// For something that failed in this window.
    Attempt attempt();
    void report(const Error& error, const Attempt& attempt);
    void load(const std::string& program);

    // machine_menus.cpp
    void fill_file_menu(QMenu& menu);
    void fill_edit_menu(QMenu& menu);
    void fill_machine_menu(QMenu& menu);
    void fill_speed_menu(QMenu& menu);
    void fill_view_menu(QMenu& menu);
    void fill_volume_menu(QMenu& menu);
    void fill_help_menu(QMenu& menu);
    /// Asks for a new file, and has `write` make it on the emulation thread.
    void save_file(const QString& title, const QString& extension,
                   const std::function<void(Session&, const std::string&)>& write);

    App& app_;
    Runner runner_;
    Speaker speaker_{runner_};
    /// For use on the emulation thread.
    Throttle& throttle_;
    /// For the names of files and settings, so it has no folder in it.
    QString machine_name_;

    /// What would start this machine again; nothing if it came from a snapshot.
    std::optional<Launch> launch_;
    std::vector<KeyboardLayout::HostKey> host_keys_;

    ScreenView* screen_;
    NoticeBar* notices_;
    DriveBar* drives_;
    OfferBar* offers_;
    std::unique_ptr<StateKeeper> keeper_;
    QAction* pause_ = nullptr;
    /// The window's layout from before it went to full screen.
    QByteArray windowed_state_;
};

}  // namespace bp::qt
