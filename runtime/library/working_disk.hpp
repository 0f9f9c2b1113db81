#pragma once

#include "core/host/drive.hpp"
#include "runtime/session/launch.hpp"

namespace bp {

class Session;

/// The file to mount for a disk, so that what the guest writes is there whenever it is mounted
/// again. An image that cannot be written where it lies, in an archive or a read-only folder, gets
/// a **working disk**: a copy among the user's data. Any other path comes back as it is, and so
/// does one that cannot be read. With `scratch` no copy is made, but one that exists is used.
/// Throws Error if the copy cannot be written.
std::string working_disk_for(const std::string& disk, bool scratch);

/// Does that to a launch's floppies and hard disks.
void use_working_disks(Launch& launch);

/// As `insert_from_host`, but a disk that needs one goes in as its working disk.
void insert_working_disk(Session& session, Drive::Kind kind, int number, const std::string& path);

/// The image that a working disk was copied from. Any other path comes back as it is.
std::string original_of_disk(const std::string& disk);

/// With the copies that changes have gone to.
Names all_working_disks();

}  // namespace bp
