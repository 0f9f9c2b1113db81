#pragma once

#include <QString>

class QLabel;
class QMenu;

/// The app's colours, and the kinds of text that the menu and Settings share.
namespace bp::qt {

/// Takes up the theme that the user last chose.
void apply_theme();
/// Adds the choice of the desktop's colours, light or dark.
void add_theme_menu(QMenu& menu);

/// Bold, and larger by that factor.
QLabel* heading_label(const QString& text, double scale = 1);
/// For an explanation beside the main thing.
QLabel* quiet_label(const QString& text = {});
/// For what stands in the way. It is hidden until it is given a text.
QLabel* fault_label();
void show_fault(QLabel& label, const QString& fault);

}  // namespace bp::qt
