#pragma once

#include "runtime/live/medium_type.hpp"

#include <string>

class QWidget;

namespace bp::qt {

/// Asks what kind of blank to make for such a drive and where, and makes it. Returns its path,
/// which is empty if the user cancelled. Throws Error.
std::string make_blank_medium(QWidget* parent, MediumType medium);

}  // namespace bp::qt
