#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <string>
#include <vector>

class QColor;
class QFont;
class QLabel;
class QPlainTextEdit;
class QPushButton;
class QWidget;

namespace bp::qt {

inline QString to_qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}
/// For a menu or a button, where "&" would mark a shortcut.
QString without_mnemonic(QString text);
/// The last part of a path.
QString file_name(const QString& path);

/// A label that wraps, and that never takes its text for HTML.
QLabel* plain_label(const QString& text = {});
/// Read-only text in a fixed-width font, which the keyboard can select.
QPlainTextEdit* text_pane(const QString& accessible_name);
QFont fixed_font();
/// A colour for lettering that can be read on that ground.
QColor ink_on(const QColor& ground);
QPushButton* push_button(const QString& text, const std::function<void()>& action);

/// A button in a message. `take` runs once the message has closed, and may throw.
struct Offer {
    QString text;
    std::function<void()> take;
};

/// Shows a message in a dialog, without waiting for it to be closed.
void show_error(QWidget* parent, const std::string& message, const std::vector<Offer>& offers = {});
void show_information(QWidget* parent, const QString& message);
/// Runs `action`. If it throws, shows why and returns false.
bool reporting_errors(QWidget* parent, const std::function<void()>& action);
/// Asks whether to do something that cannot be undone. `verb` goes on the button.
bool confirm(QWidget* parent, const QString& question, const QString& verb);
/// Asks for one of `choices`, and returns its index; nothing if cancelled.
std::optional<std::size_t> choose_item(QWidget* parent, const QString& question,
                                       const QStringList& choices, int first = 0);

// These start in the folder that was last used, and return an empty path if cancelled.
std::string choose_file(QWidget* parent, const QString& title);
std::string choose_folder(QWidget* parent, const QString& title);
/// A name that is typed without an extension gets that of `suggestion`.
std::string choose_new_file(QWidget* parent, const QString& title, const QString& suggestion);

}  // namespace bp::qt
