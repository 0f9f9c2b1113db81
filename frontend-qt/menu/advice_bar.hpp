#pragma once

class QMenu;

namespace bp {
struct Plan;
}

namespace bp::qt {

class MachineWindow;

/// Says what to try, in a strip above a new window's screen, unless the user has had enough of it.
void add_advice_bar(MachineWindow& window, const Plan& plan);
/// Adds the switch for that.
void add_advice_toggle(QMenu& menu);

}  // namespace bp::qt
