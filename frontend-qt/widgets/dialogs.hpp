#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <string>
#include <vector>

class QWidget;

namespace bp::qt {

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
/// A suggestion such as STEM-20261224-213005.png.
QString dated_name(const QString& stem, const QString& extension);

}  // namespace bp::qt
