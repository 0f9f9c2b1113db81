#pragma once

#include <optional>
#include <string>

namespace bp {

/// The latest NAME-changed file that an Attachment has made of an image, if that is newer than the
/// image itself.
std::optional<std::string> newer_changed_copy(const std::string& image_path);

}  // namespace bp
