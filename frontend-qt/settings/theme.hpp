#pragma once

class QMenu;

namespace bp::qt {

/// Takes up the theme that the user last chose.
void apply_theme();
/// Adds the choice of the desktop's colours, light or dark.
void add_theme_menu(QMenu& menu);

}  // namespace bp::qt
