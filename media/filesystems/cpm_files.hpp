#pragma once

#include "media/filesystems/cpm_layout.hpp"
#include "media/filesystems/file_system.hpp"

namespace bp::cpm {

/// How well a directory reads with some Parameters.
struct Evidence {
    /// Entries of files, whose blocks are just those that their length needs.
    std::size_t exact = 0;
    /// Entries with spare blocks, or with another file's, as real disks have now and then.
    std::size_t odd = 0;
    /// Entries that CP/M would never write.
    std::size_t nonsense = 0;

    /// A few entries may be damaged or odd, among many that are as they should be.
    bool convinces() const { return nonsense * 8 <= exact && odd <= 1 + exact / 2; }
};
/// Throws Error if the directory cannot be read.
Evidence weigh_directory(const Volume& volume, const Parameters& parameters);

/// What the search for a disk's layout has found.
struct Finding {
    Parameters parameters;
    /// New files get only the first so many entries, and the blocks from this one on.
    std::size_t usable_entries;
    std::size_t first_usable_block;
    /// Those that the disk may have. If several, they disagree on where a file's data lies.
    Names layouts{};
};
std::unique_ptr<FileSystem> files_on(Volume volume, Finding finding);

}  // namespace bp::cpm
