#pragma once

#include "runtime/session/launch.hpp"

#include <QStringList>

/// What the app remembers between runs, apart from the choices in its menus.
namespace bp::qt {

/// Newest first. Files that are gone are left out.
QStringList recent_files();
void note_recent_file(const std::string& path);

/// The machine that was last started from the menu.
std::string last_machine();
void note_last_machine(const std::string& target);

/// A machine as the app starts it until the user chooses otherwise.
Launch plain_launch(const std::string& target);
/// Copies all that Settings can change.
void take_hardware(Launch& launch, const Launch& from);

/// The settings, cards and media that the machine was last given in the menu.
Launch remembered_launch(const std::string& target);
void remember_launch(const Launch& launch);
/// The same, in any group of the settings.
Launch remembered_launch(const std::string& target, const QString& group);
void remember_launch(const Launch& launch, const QString& group);

}  // namespace bp::qt
