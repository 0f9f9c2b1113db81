#pragma once

#include "media/file/archive.hpp"
#include "runtime/load/loader.hpp"

namespace bp {

/// The BASIC programs that a new user's disk gets: those of every machine, and this one's own.
std::vector<ArchiveEntry> sample_listings(const Descriptor& machine);

/// Mounts the starter disk that the descriptor's hints name, unless the launch brings something
/// else to run. A person gets their own copy, from the data folder, with this version's BASIC on
/// it. A script gets a new one. Changes to it are not kept with `scratch`, or if the copy is in
/// use. A BASIC that the launch brings is checked for the dialect that was asked for.
void mount_starter(Session& session, const std::vector<ProgramFile>& programs);

}  // namespace bp
