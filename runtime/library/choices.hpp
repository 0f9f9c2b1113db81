#pragma once

#include "core/error.hpp"
#include "core/text.hpp"

namespace bp {

/// What could be started in an archive or a folder, as paths to open: its disks and tapes, and then
/// its programs and listings. Any other file has none. Throws Error if it cannot be read.
Names choices_in_title(const std::string& path);

/// The paths among which a refusal asks the user to choose; none if it asks for something else.
Names choices_asked_by(const Error& refusal);

/// "disks/b.dsk" for "two.zip/disks/b.dsk" in "two.zip".
std::string name_of_choice(const std::string& choice, const std::string& title);

}  // namespace bp
