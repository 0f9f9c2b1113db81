#pragma once

#include "core/files.hpp"
#include "core/host/drive.hpp"
#include "core/platform/host_file.hpp"
#include "media/file/archive.hpp"

namespace bp {

/// The most that a media file may hold, and the most that an archive may expand to.
inline constexpr std::size_t media_size_limit = 128 * mebibyte;

/// A media file and where it came from.
struct MediaSource {
    /// For a long or coarse WAV file, the bytes are those of its TapeSignal.
    MediaFile file;
    /// The host file: the image itself, or the archive that holds it.
    std::string host_path;
    /// The image's name in the archive; empty if there is no archive.
    std::string member;
    /// Of the host file, when it was read.
    std::optional<FileStamp> stamp{};
};

/// "games.zip/side2.dsk", split where it stops being a path on the host.
struct MediaPath {
    explicit MediaPath(const std::string& path);

    std::string host_path;
    /// Empty if the whole path is the host's.
    std::string member;
};

/// Reads a host file, which may be empty. An archive is left unopened, and a save that a kill
/// cut short is left out. Throws Error.
MediaSource read_host_media(const std::string& host_path);
/// The entry called `member`. If that is empty, the one file, or else the one image. Throws an
/// Error that names the archive and the choices.
ArchiveEntry choose_member(std::vector<ArchiveEntry> entries, const std::string& archive,
                           const std::string& member);
/// Named as a disk or tape image, and one by its content too unless it cannot be unpacked. A sound
/// with no program in it is none.
bool is_image(const ArchiveEntry& entry);
/// One of an archive's entries, as a file to mount.
MediaSource member_of(const MediaSource& archive, ArchiveEntry entry);
/// Throws Error if the file is empty, unless it is a blank tape: one called .cas, .wav or .tap.
void refuse_empty(const MediaFile& file);

/// Reads an image, or a program, for a guest, by the calls above.
///
/// An archive gives the one file in it, or else the one image; `games.zip/side2.dsk` names a file
/// among several. A file that lacks write permission is write-protected, even for root. Throws
/// Error.
MediaSource read_media_source(const std::string& path);
MediaFile read_media(const std::string& path);

}  // namespace bp
