#pragma once

#include "media/identify/traits.hpp"

namespace bp {

/// For a file that is no image that we read, so that a message can say what the user has instead.
Traits identify_foreign_file(ByteView file);

}  // namespace bp
