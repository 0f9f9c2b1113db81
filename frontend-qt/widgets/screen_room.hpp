#pragma once

class QMainWindow;

namespace bp::qt {

/// On a display that is too low for the screen and the panels under it, makes those smaller; or,
/// if the screen is then still cramped and would be larger that way, puts them beside it.
void make_room_for_screen(QMainWindow& window);
/// Does that when the window first appears, with the layout that it has by then.
void make_room_when_shown(QMainWindow& window);

}  // namespace bp::qt
