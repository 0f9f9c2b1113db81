#pragma once

#include "core/host/drive.hpp"
#include "runtime/session/launch.hpp"

/// The files that a Launch names, without its spelling of them.
namespace bp {

struct DriveFile {
    Drive::Kind kind;
    int number;
    std::string path;
};

/// Floppies, then hard disks, then the tape.
std::vector<DriveFile> drive_files(const Launch& launch);
/// Replaces whatever that drive was given. An empty path leaves it empty.
void put_in_drive(Launch& launch, const DriveFile& file);

/// Puts a file in the place of the archive or folder that holds it, or else of the target.
void narrow_to(Launch& launch, const std::string& member);

}  // namespace bp
