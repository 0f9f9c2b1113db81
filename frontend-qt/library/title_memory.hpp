#pragma once

#include "runtime/session/launch.hpp"

#include <QDateTime>

#include <map>

namespace bp::qt {

/// What the app remembers of a title, in the user's settings.
struct TitleMemory {
    /// The title, or the file in it that was chosen, with its machine, settings, cards and plugins.
    Launch launch;
    /// Invalid if it has never been run.
    QDateTime last_run{};
};

/// A title is known by the absolute path of its file or folder.
TitleMemory memory_of_title(const std::string& title);
std::map<std::string, TitleMemory> all_title_memories();
void remember_title(const std::string& title, const TitleMemory& memory);

/// The title that a path is, or is a choice in.
std::string title_holding(const std::string& path);

}  // namespace bp::qt
