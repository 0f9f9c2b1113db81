#pragma once

class QMainWindow;
class QMenu;

namespace bp::qt {

class Runner;
class ScreenView;

/// The machine runs backwards while Ctrl+Shift+Backspace is held, or a button in the status bar.
/// An entry in the menu goes back five seconds.
void add_rewind(QMainWindow& window, QMenu& menu, Runner& runner, ScreenView& screen);

}  // namespace bp::qt
