#pragma once

#include <QString>

namespace bp::qt {

/// To be called before anything reads or writes a setting. A file that is damaged, or larger than
/// 4 MB, is set aside as it is, and what can be read of it goes into a new one. Returns what to
/// tell the user, which is nothing if all is well.
QString rescue_settings_file();

}  // namespace bp::qt
