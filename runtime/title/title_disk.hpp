#pragma once

#include "media/identify/traits.hpp"
#include "media/title/title.hpp"
#include "runtime/session/session.hpp"

namespace bp {

/// A title, and the disk that is to be made of it.
struct TitleDisk {
    /// The program's path on the disk: "GAME/START.EXE".
    std::string program_on_disk() const;
    /// The files that a floppy takes are those beside the program. Those of a loose program's
    /// folder that it does not name need not fit.
    bool fits_floppy(std::size_t capacity) const;
    /// Our system is on this disk too.
    bool boots() const { return is_ours && kind == Drive::Kind::HardDisk; }

    std::shared_ptr<const Title> title{};
    /// One of its files, or nothing.
    std::string program{};
    /// What the system wants the program's name to end in, if its own will not do.
    std::string extension{};
    /// The user named a file in a host folder.
    bool is_loose = false;
    Traits::System system{};
    /// A hard disk has the title's folders too.
    Drive::Kind kind = Drive::Kind::Floppy;
    /// It runs under our own system.
    bool is_ours = false;
};

/// The origin that a drive shows for a disk of our own system.
inline constexpr std::string_view own_system_name = "System disk";

// Each of these makes a disk, with what earlier runs have kept, and keeps what the guest writes to
// it. They throw Error.

void mount_title(Session& session, const TitleDisk& disk, int drive);
/// The disk that our own system boots from, as the user's own. `samples` go on it too, unless the
/// user has saved files of those names.
void mount_own_system(Session& session, Drive::Kind kind,
                      const std::vector<ArchiveEntry>& samples = {});
/// A folder's files, without its subfolders. They are kept only with write-back.
void mount_folder(Session& session, const std::string& folder, int drive);

}  // namespace bp
