#pragma once

namespace bp::qt {

class Runner;
class ScreenView;

/// Gives the host's gamepads to the machine while the screen's window is active, and tells the user
/// when one comes or goes. It does nothing for a machine with no use for them. Call it before the
/// runner starts.
void follow_gamepads(Runner& runner, ScreenView& screen);

}  // namespace bp::qt
