#pragma once

#include <QString>

#include <functional>

class QColor;
class QFont;
class QIcon;
class QKeyEvent;
class QLabel;
class QPixmap;
class QPlainTextEdit;
class QPushButton;
class QScrollArea;
class QWidget;

/// The small widgets that windows and panels are made of.
namespace bp::qt {

/// A label that wraps, and that never takes its text for HTML.
QLabel* plain_label(const QString& text = {});
/// Bold, and larger by that factor.
QLabel* heading_label(const QString& text, double scale = 1);
/// For an explanation beside the main thing.
QLabel* quiet_label(const QString& text = {});
/// For what stands in the way. It is hidden until `show_fault` gives it a text.
QLabel* fault_label();
void show_fault(QLabel& label, const QString& fault);

/// Read-only text in a fixed-width font, which the keyboard can select.
QPlainTextEdit* text_pane(const QString& accessible_name);
QFont fixed_font();
/// A colour for lettering that can be read on that ground.
QColor ink_on(const QColor& ground);
/// An icon that keeps its colours while its row is selected.
QIcon untinted_icon(const QPixmap& picture);
/// A frameless area for a page that may be taller than its window.
QScrollArea* scrolling(QWidget* page = nullptr);

QPushButton* push_button(const QString& text, const std::function<void()>& action);
/// Either of the host's two Enter keys.
bool is_enter(const QKeyEvent& event);
/// If the key is Enter and a button of `page` has the focus, presses that button and returns true.
/// Qt does so only in a dialog.
bool enter_presses_button(const QKeyEvent& event, QWidget& page);

}  // namespace bp::qt
