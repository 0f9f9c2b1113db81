#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/widgets/screen_view.hpp"

class QMenu;

namespace bp::qt {

/// Adds the choice of keys by character or by position, and follows the gamepads. If the machine
/// has joysticks or a light pen, it adds menus that hand them the mouse or some keys.
/// They are known by their controls: `right-x` and its like, and `on-screen`.
void add_game_controls(QMenu& menu, Runner& runner, ScreenView& screen);

}  // namespace bp::qt
