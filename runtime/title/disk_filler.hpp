#pragma once

#include "media/title/guest_names.hpp"
#include "runtime/title/file_keeper.hpp"

namespace bp {

using TitleFiles = std::vector<const ArchiveEntry*>;

/// FileSystem calls CP/M's user area 3 the folder "user3". Nothing for any other name.
std::optional<std::int64_t> user_area_of(std::string_view name);

/// Puts files on a disk, and remembers which is which, so that the guest's changes can be kept.
class DiskFiller {
public:
    /// `base` is the title's folder that is to be the disk's root.
    DiskFiller(std::unique_ptr<FileSystem> disk, GuestNames names, const std::string& base);

    /// Changes to the files that are on the disk now, and to those named, will not be kept.
    void ignore_system(const Names& reserved);
    /// The user may change any file of the system's own disk, but these two are the disk itself.
    void keep_system() { origins_.ignored = {"BOOT.SYS", "DIR.SYS"}; }

    // These two throw Error.
    void add(const ArchiveEntry& file, std::string_view extension = {});
    void add_as(const ArchiveEntry& file, const std::string& name);
    /// Those with a name that the system takes have the first right to it. Returns notices.
    Names add_what_fits(TitleFiles files, const Names& folders, const std::string& origin);

    /// Without a shelf, nothing is kept.
    void mount(Session& session, Drive::Kind kind, int drive, const std::string& name,
               std::optional<Shelf> shelf);

private:
    void find_origins();

    std::unique_ptr<FileSystem> disk_;
    GuestNames names_;
    FileKeeper::Origins origins_;
    std::map<std::string, FileKeeper::Origins::File> written_;
};

}  // namespace bp
