#pragma once

#include "frontend-qt/panels/drive_bar.hpp"

#include <optional>
#include <string>

namespace bp::qt {

/// For a medium that the guest has changed and that has no file, before it goes. `consequence` is a
/// sentence, and `verb` the button that goes on regardless. Returns the file to save it in, an
/// empty name to go on without, or nothing to stay.
std::optional<std::string> ask_about_unsaved(QWidget* parent, const DriveBar::Bay& bay,
                                             const QString& consequence, const QString& verb);

/// Before a window closes, with its runner stopped: asks about each such medium. False to stay.
bool settle_unsaved_media(QWidget& window, Session& session);

}  // namespace bp::qt
