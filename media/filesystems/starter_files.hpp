#pragma once

#include "media/filesystems/file_system.hpp"

namespace bp {

/// The built-in BASIC's file system, as docs/basic-disks.md has it; null if the disk holds
/// something else. Its files are tokenised programs, so a listing that is written is tokenised.
std::unique_ptr<FileSystem> open_starter(const SharedDisk& disk);

}  // namespace bp
