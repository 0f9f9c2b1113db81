#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/widgets/screen_view.hpp"

class QMenu;

namespace bp::qt {

/// Adds the choice of keys by character or by position, and follows the gamepads. If the machine
/// has joysticks or a light pen, it adds menus that hand them the mouse or some keys.
/// They are known by their controls: `right-x` and its like, and `on-screen`. What the arrows are
/// is remembered for each `key`, which stands for a title or a machine.
void add_game_controls(QMenu& menu, Runner& runner, ScreenView& screen, const std::string& key);

/// Whether the arrows can be handed to a joystick or to a numeric pad.
bool has_choice_of_arrows(Machine& machine);

}  // namespace bp::qt
