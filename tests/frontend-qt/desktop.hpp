#pragma once

#include "frontend-qt/app.hpp"
#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/widgets/screen_view.hpp"
#include "tests/support/files.hpp"

#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QAbstractButton>
#include <QApplication>

namespace bp::test {

/// Handles events until the condition holds. The limit only keeps a failure from hanging.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// The app on Qt's offscreen platform, with empty folders for the user's settings and data.
class Desktop : public testing::Test {
protected:
    Desktop();

    /// Quits the app, and starts it on another of Qt's platforms.
    void restart_on(const std::string& platform);

    /// Starts a machine flat out, with the keyboard focus on its screen.
    qt::MachineWindow& start(const Launch& launch);
    /// An Altair at the prompt of `mits_echo_disk`.
    qt::MachineWindow& start_echo();
    /// Waits for a machine's window to be on show.
    static qt::MachineWindow& machine(const qt::MachineWindow* other_than = nullptr);
    /// Waits until it has let go of its files.
    static void close_for_good(qt::MachineWindow& window);

    /// A visible window or widget of that class, or null.
    template <typename T>
    static T* shown(const std::function<bool(const T&)>& wanted = {}) {
        for (auto* widget : QApplication::allWidgets()) {
            auto* found = dynamic_cast<T*>(widget);
            if (found != nullptr && found->isVisible() && (!wanted || wanted(*found))) {
                return found;
            }
        }
        return nullptr;
    }
    template <typename T>
    static T& named(const QString& accessible_name) {
        return present(
            shown<T>([&](const T& each) { return each.accessibleName() == accessible_name; }),
            accessible_name);
    }
    template <typename T>
    static T& present(T* found, const QString& what) {
        if (found == nullptr) {
            throw Error("\"{}\" is not on show.", what.toStdString());
        }
        return *found;
    }

    /// Whether a label on show has these words now.
    static bool says(const QString& words);
    // These two wait for it. A drive's light is a button.
    static bool has_button(const QString& text);
    static bool has_notice(const QString& words);

    static void click(const QString& button);
    /// Triggers an entry by the starts of the titles on the way to it: {"Media", "Drive 0",
    /// "Eject"}.
    static void choose(QMainWindow& window, const QStringList& path);
    /// Does `action` once the next modal dialog is up.
    static void in_next_dialog(const std::function<void()>& action);
    /// In the dialog that is up: picks the item that has this text, and presses OK.
    static void pick_in_dialog(const QString& item);
    static void name_in_file_dialog(const std::string& path);
    static void answer_file_dialog(const std::string& path);
    static void drop(QWidget& target, const std::string& path);
    /// Waits for a message box, closes it, and returns what it said.
    static std::string dismiss_message();

    static testing::AssertionResult shows(const qt::ScreenView& screen, std::string_view text);
    /// Runs steps on the emulation thread, after whatever is waiting there. Returns what they
    /// print.
    static std::string steps(qt::Runner& runner, const std::string& text);

    TempDir folder;
    std::unique_ptr<QApplication> application;
    std::unique_ptr<qt::App> app;
};

}  // namespace bp::test
