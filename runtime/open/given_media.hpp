#pragma once

#include "runtime/session/launch.hpp"

#include <map>

// What a launch says of the files that the user has given.
namespace bp {

/// The files of "N=FILE" assignments. Throws an Error that shows `form`.
std::map<int, std::string> by_drive(const Names& assignments, std::string_view form);
/// The lowest drive that none of them takes.
int free_drive(const Names& assignments);

/// A floppy in drive 0, or any hard disk.
bool has_boot_disk(const Launch& launch);

/// A snapshot or a recording, which brings its own machine and media.
bool is_saved_state(const std::string& target);

}  // namespace bp
