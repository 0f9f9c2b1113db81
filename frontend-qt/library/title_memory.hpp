#pragma once

#include "runtime/session/launch.hpp"

#include <QDateTime>

#include <map>

namespace bp::qt {

/// What the app remembers of a title, in the user's settings.
struct TitleMemory {
    /// The path of the file in it that was chosen, if one was.
    std::string choice{};
    /// The one that was chosen, if several fit.
    std::string machine{};
    /// Invalid if it has never been run.
    QDateTime last_run{};
};

/// A title is known by the absolute path of its file or folder.
TitleMemory memory_of_title(const std::string& title);
std::map<std::string, TitleMemory> all_title_memories();
void remember_title(const std::string& title, const TitleMemory& memory);

/// The settings and cards that the title has been given for a machine, or else those that the
/// machine has in the menu. The launch's target is the machine.
Launch hardware_of_title(const std::string& title, const std::string& machine);
void remember_hardware(const std::string& title, const Launch& hardware);

/// Absolute, and with no slash at its end.
std::string from_the_root(const std::string& path);
/// The title that a path is, or is a choice in.
std::string title_holding(const std::string& path);

}  // namespace bp::qt
