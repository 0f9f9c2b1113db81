#include "runtime/library/working_disk.hpp"

#include "core/error.hpp"
#include "core/platform/folders.hpp"
#include "media/file/media_file.hpp"
#include "media/filesystems/short_name.hpp"
#include "media/title/title.hpp"
#include "runtime/load/generated_disk.hpp"

#include <filesystem>

namespace bp {
namespace {

constexpr std::string_view working_disks_folder = "working-disks";
/// In a working disk's folder. Its text is the original's path.
constexpr std::string_view origin_note = ".origin";

/// Nothing if the guest's writes can go to the image itself, or if it may make none.
std::optional<MediaSource> image_that_needs_a_copy(const std::string& disk) {
    constexpr std::size_t room_for_signature = 0x10000;
    try {
        const auto file = MediaPath{disk}.host_path;
        if (!is_writable_file(file) ||
            (may_rename_over(file) &&
             !is_archive(HostFile{file, HostFile::Access::Read}.read(0, room_for_signature)))) {
            return std::nullopt;
        }
        return read_media_source(disk);
    } catch (const Error&) {
        return std::nullopt;  // mounting it will say why
    }
}

/// By names and contents, so that an archive can be moved or repacked, and so that the same blank
/// in two archives is two disks.
std::filesystem::path working_folder_for(const MediaSource& image) {
    constexpr std::size_t longest_name = 40;
    const auto holder = leaf_part(image.host_path);
    const auto number = digest(image.file.bytes.view(), digest(as_bytes(holder + image.member)));
    return std::filesystem::path{user_folder(working_disks_folder)} /
           fmt::format("{}-{:016x}", safe_host_name(holder).substr(0, longest_name), number);
}

}  // namespace

std::string working_disk_for(const std::string& disk, bool scratch) {
    const auto image = image_that_needs_a_copy(disk);
    if (!image || user_folder(working_disks_folder).empty()) {
        return disk;
    }
    const auto folder = working_folder_for(*image);
    std::string copy = folder / safe_host_name(leaf_part(image->file.name));
    if (scratch) {
        return stamp_of(copy) ? copy : disk;
    }
    std::error_code ignored;  // writing the file fails too, and says why
    std::filesystem::create_directories(folder, ignored);
    write_file(folder / origin_note,
               as_bytes(std::filesystem::absolute(image->file.name, ignored).string()));
    if (!stamp_of(copy)) {
        write_file(copy, image->file.bytes.view());
    }
    return copy;
}

void use_working_disks(Launch& launch) {
    for (auto* drives : {&launch.disks, &launch.hard_disks}) {
        for (auto& assignment : *drives) {
            if (const auto file = assignment.find('=') + 1; file > 0) {
                assignment = assignment.substr(0, file) +
                             working_disk_for(assignment.substr(file), launch.scratch);
            }
        }
    }
}

void insert_working_disk(Session& session, Drive::Kind kind, int number, const std::string& path) {
    insert_from_host(
        session, kind, number,
        kind == Drive::Kind::Tape ? path : working_disk_for(path, session.launch().scratch));
}

std::string original_of_disk(const std::string& disk) {
    constexpr std::size_t longest_path = 0x10000;
    const auto folder = std::filesystem::path{disk}.parent_path();
    try {
        return folder.parent_path() == user_folder(working_disks_folder)
                   ? std::string{as_text(read_file(folder / origin_note, longest_path))}
                   : disk;
    } catch (const Error&) {
        return disk;
    }
}

Names all_working_disks() {
    Names disks;
    for (const auto& folder : files_in(user_folder(working_disks_folder), "")) {
        const auto files = files_in(folder, "");
        disks.insert(disks.end(), files.begin(), files.end());
    }
    return disks;
}

}  // namespace bp
