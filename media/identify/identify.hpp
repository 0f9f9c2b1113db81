#pragma once

#include "media/identify/traits.hpp"

namespace bp {

/// By the content. The name counts only where that says nothing: for a COM file that makes no
/// system call, a faulty listing called .bas, a batch file, and an empty file called .cas or .wav.
Traits identify_file(const MediaFile& file);
Traits identify_file(ByteView file);
/// With what its code uses, too. That takes a look at every sector.
Traits identify_with_code(const MediaFile& file);
Traits::Disk identify_floppy(const FloppyDisk& disk);

std::string describe_file(ByteView file);
std::string describe_floppy(const FloppyDisk& disk);

}  // namespace bp
