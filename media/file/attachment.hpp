#pragma once

#include "media/file/media_file.hpp"

namespace bp {

class Baseline;
class OwnedFile;

/// Ties a Medium to its host file, so that guest writes reach the file and nothing is ever lost.
///
/// A PatchableMedium's file is changed in place under a Journal, and any other is replaced whole.
/// Either way a kill leaves the old or the new. If it cannot be written, the medium goes to a new
/// file, and stays there. That is so when the file is an archive or in a read-only folder, when
/// someone else has changed it, when a snapshot is older than it, and while its format cannot hold
/// the medium.
class Attachment {
public:
    /// Reads the file, as `read_media` does. Throws Error if another Attachment, in any process,
    /// may write to it. With `scratch` the guest may write, even to a read-only file, and no file
    /// changes. Scratch, write-protected and archived media take no lock and need none.
    Attachment(const std::string& path, bool scratch);
    /// The same, for a file that has been read.
    Attachment(MediaSource source, bool scratch);
    Attachment(const Attachment&) = delete;
    Attachment& operator=(const Attachment&) = delete;
    /// Releases the lock. It does not flush.
    ~Attachment();

    /// For Drive::insert.
    const MediaFile& file() const { return source_.file; }
    /// The host file that has the medium's latest saved contents.
    const std::string& path() const { return path_; }
    /// A restore has made the medium differ from that file.
    bool behind() const { return behind_; }

    /// Call once a medium has been made from `file()`, before it is written to. Without that, the
    /// first save writes the file whole. Returns a notice if changes will have to go elsewhere.
    std::optional<std::string> mounted(const Medium& medium);

    /// Saves the medium if it has been written to since the last call; otherwise costs nothing.
    /// Returns a notice for the user when the medium has moved to another file.
    /// Throws Error if the write fails. Nothing is lost then: call it again, or `save_as`.
    std::optional<std::string> flush(const Medium& medium);

    /// Flush before a restore or a rewind, and call this after it, with the drive's medium or null.
    /// No file changes now. If the medium differs from the file, later writes go beside it.
    /// If that flush failed, the next one saves the restored medium.
    void state_restored(const Medium* medium);

    /// Writes the medium to a file of the user's choice, replacing it; later writes go there too,
    /// unless this is a scratch medium. Returns the path, whose extension is another if the format
    /// had to change. Throws Error.
    std::string save_as(const std::string& path, const Medium& medium);

private:
    /// The file that has the medium, if we own one.
    OwnedFile* current() const { return overflow_ ? overflow_.get() : home_.get(); }
    bool file_holds(const Medium& medium);
    /// False, having changed nothing, if the medium must be written whole.
    bool save_in_place(const Medium& medium);
    std::string folder_for_changes() const;
    std::optional<std::string> save(const Medium::Encoded& encoded);
    std::optional<std::string> save_at_home(const Medium::Encoded& encoded);
    std::optional<std::string> save_in_other_format(const Medium::Encoded& encoded);
    std::unique_ptr<OwnedFile> create_beside(const Medium::Encoded& encoded) const;
    void leave_home(std::string reason);
    void note_saved(const Medium& medium);
    void note_file(const Medium& medium, const SharedBytes& contents);

    MediaSource source_;
    bool scratch_;
    /// Where writes belong. Null if they need a new file, for `homeless_reason_`.
    std::unique_ptr<OwnedFile> home_;
    std::string homeless_reason_;
    /// Where they go while the format of `home_` cannot hold the medium.
    std::unique_ptr<OwnedFile> overflow_;
    std::string overflow_extension_;
    /// The user named that file, so it is never removed.
    bool overflow_chosen_ = false;
    std::string path_;
    /// What `current()` holds, if it can be patched.
    std::unique_ptr<Baseline> baseline_;
    /// Of the medium as it was last read or saved, unless it was patched.
    std::optional<std::uint64_t> saved_digest_;
    std::uint64_t saved_revision_ = 0;
    /// The latest flush threw, so the guest's writes are in no file, whatever the revision.
    bool failed_ = false;
    /// A restore has made the medium differ from what was saved.
    bool behind_ = false;
};

}  // namespace bp
