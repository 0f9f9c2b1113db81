#pragma once

#include "core/text.hpp"

namespace bp {

/// The floppies that belong with one, itself among them, in order: all in its archive, or else the
/// files beside it whose names differ only in the disk's number or letter. Copies that changes have
/// gone to, as after a rewind, belong too. None if it is alone or cannot be read. A working disk
/// has the set of its original.
Names disk_set_of(const std::string& disk);

/// Whether two paths lead to one disk, as an archive, its only member and their working disk do.
bool is_same_disk(const std::string& one, const std::string& other);

}  // namespace bp
