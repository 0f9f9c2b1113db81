#pragma once

#include "runtime/open/plan.hpp"

class QWidget;

/// How a file that the user opens is started: with what its title remembers, and with a choice if
/// it holds several.
namespace bp::qt {

/// The file that was last chosen in a title, if it is still there; or else the title.
std::string path_to_run(const std::string& title);

/// With the machine that the user chose for that file, if they had to.
Launch launch_of_title(const std::string& path);
/// Puts the title's settings and cards under those that a plan's launch has.
void add_title_hardware(Plan& plan, const std::string& path);

/// As `plan_for`, but if the target holds several programs or disks it asks which, and puts that in
/// `launch`. Nothing if the user cancels. Throws Error.
std::optional<Plan> plan_with_choice(Launch& launch, QWidget* asker);

/// Asks for one of a title's choices, and remembers it. Nothing if the user cancels.
std::optional<std::string> choose_in_title(const std::string& path, Names choices, QWidget* asker);

/// Shows the settings of the title's machine, and remembers them for the title. Throws Error.
void edit_title_settings(const std::string& title, QWidget& asker);

/// Remembers the time, and the file and the machine that the user has settled on.
void note_title_run(const Launch& launch);

}  // namespace bp::qt
