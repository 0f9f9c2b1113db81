#pragma once

#include "core/host/display.hpp"
#include "runtime/survey/row.hpp"

namespace bp {

/// Writes a small copy of the picture below `out`, and notes its digest in the row. An empty
/// picture has none. Throws Error.
void keep_thumbnail(SurveyRow& row, const Picture& picture, const std::string& out);

}  // namespace bp
