#include "runtime/title/title_disk.hpp"

#include "core/platform/folders.hpp"
#include "core/resources.hpp"
#include "media/byte_reader.hpp"
#include "media/filesystems/short_name.hpp"
#include "media/title/guest_names.hpp"
#include "runtime/title/blank_disks.hpp"
#include "runtime/title/disk_filler.hpp"

#include <algorithm>

namespace bp {
namespace {

Shelf::Mode shelf_mode(const Launch& launch) {
    using enum Shelf::Mode;
    return launch.scratch ? Look : launch.write_back ? WriteBack : Keep;
}

/// With what is lost at the end of each file's last block.
std::size_t room_for(const TitleFiles& files) {
    constexpr std::size_t usual_block = 2048;
    std::size_t room = 0;
    for (const auto* file : files) {
        room += units_for(file->bytes.size(), usual_block) * usual_block;
    }
    return room;
}

std::string base_of(const TitleDisk& disk) {
    return disk.kind == Drive::Kind::HardDisk ? "" : folder_part(disk.program);
}

GuestNames names_for(const TitleDisk& disk) {
    return GuestNames{disk.system, disk.boots() ? names_of_system_on_hard_disk() : Names{}};
}

/// All but the program. If they cannot all fit, the last are left off.
TitleFiles files_by_need(const TitleDisk& disk, const Title& title, const ArchiveEntry* program,
                         const std::set<std::string>& kept) {
    const auto base = base_of(disk);
    TitleFiles files;
    for (const auto& file : title.files) {
        const bool reachable = disk.kind == Drive::Kind::HardDisk ||
                               folder_part(file.name) == base ||
                               (disk.system == Traits::System::Cpm && file.name.starts_with(base) &&
                                user_area_of(file.name.substr(base.size())));
        if (&file != program && (reachable || file.name.empty())) {
            files.push_back(&file);
        }
    }
    if (program != nullptr && disk.kind == Drive::Kind::Floppy) {
        const Mentions mentions{*program};
        std::ranges::stable_partition(files,
                                      [&](auto* file) { return mentions.may_need(file->name); });
        std::ranges::stable_partition(files,
                                      [&](auto* file) { return mentions.names(file->name); });
    }
    std::ranges::stable_partition(files, [&](auto* file) { return kept.contains(file->name); });
    return files;
}

/// The naming of folders that are mounted as disks, which keeps only letters and digits.
std::string plain_name_for(const std::string& host_name) {
    const auto plain = [](std::string text, std::size_t most) {
        std::erase_if(text, [](char letter) { return !ShortName::parse({&letter, 1}, ""); });
        return text.substr(0, most);
    };
    const auto stem = plain(stem_part(host_name), ShortName::stem_size);
    const auto extension = plain(extension_part(host_name), ShortName::size - ShortName::stem_size);
    return GuestNames{Traits::System::Dos}.for_file(stem + '.' + extension);
}

Traits::System system_with(const FileSystem& disk) {
    using enum Traits::System;
    const auto kind = disk.kind();
    return kind == FileSystem::Kind::Fat ? Dos : kind == FileSystem::Kind::Cpm ? Cpm : Trsdos;
}

}  // namespace

std::string TitleDisk::program_on_disk() const {
    return names_for(*this).for_file(program.substr(base_of(*this).size()), extension);
}

bool TitleDisk::fits_floppy(std::size_t capacity) const {
    const auto* file = title->find(program);
    if (file == nullptr) {
        return false;
    }
    const Mentions mentions{*file};
    const auto base = folder_part(program);
    TitleFiles needed;
    for (const auto& other : title->files) {
        if (other.name.starts_with(base) && (!is_loose || mentions.may_need(other.name))) {
            if (folder_part(other.name) != base) {
                return false;
            }
            needed.push_back(&other);
        }
    }
    return room_for(needed) <= capacity;
}

void mount_title(Session& session, const TitleDisk& disk, int drive) {
    auto title = *disk.title;
    if (session.launch().write_back && !title.is_folder) {
        throw Error("{} is no folder, so changes cannot be written back to it. Unpack it first.",
                    title.origin)
            .with(Remedy::Kind::LeaveOut, {"write-back"});
    }
    Shelf shelf{title, shelf_mode(session.launch())};
    const auto kept = shelf.lay_over(title);
    // The user has asked for it, even if the guest once erased it.
    const auto* program = title.find(disk.program) != nullptr ? title.find(disk.program)
                                                              : disk.title->find(disk.program);
    program = disk.program.empty() ? nullptr : program;
    const auto files = files_by_need(disk, title, program, kept);
    const auto room = room_for(files) + (program != nullptr ? room_for({program}) : 0);
    const bool is_hard = disk.kind == Drive::Kind::HardDisk;
    const auto in_root =
        std::ranges::count_if(files, [](auto* file) { return folder_part(file->name).empty(); });

    DiskFiller filler{
        is_hard ? blank_hard_disk_for(session.machine().descriptor(), room,
                                      static_cast<std::size_t>(in_root) + title.folders.size(),
                                      disk.boots())
                : blank_floppy_for(session, disk.is_ours ? 2 * room : 0, title.origin),
        names_for(disk), base_of(disk)};
    if (disk.boots()) {
        filler.ignore_system(names_of_system_on_hard_disk());
    }
    if (program != nullptr) {
        filler.add(*program, disk.extension);
    }
    auto notices = filler.add_what_fits(files, is_hard ? title.folders : Names{}, title.origin);
    notices.insert(notices.begin(), title.notices.begin(), title.notices.end());
    for (const auto& notice : notices) {
        session.notify(notice);
    }
    filler.mount(session, disk.kind, drive, title.origin, std::move(shelf));
}

void mount_own_system(Session& session, Drive::Kind kind,
                      const std::vector<ArchiveEntry>& samples) {
    constexpr std::size_t room_for_users_files = 8 * mebibyte;
    const auto& machine = session.machine().descriptor();
    if (machine.hint("system-disk").empty()) {
        throw Error("{} has no operating system of ours.", machine.title)
            .with(Remedy::Kind::LeaveOut, {"system"});
    }
    const auto name = fmt::format("The system disk of {}", machine.name);
    Title title{name};
    Shelf shelf{"system-" + machine.name,
                session.launch().scratch ? Shelf::Mode::Look : Shelf::Mode::Keep};
    shelf.lay_over(title);
    TitleFiles files;
    for (const auto& file : title.files) {
        files.push_back(&file);
    }
    const bool is_hard = kind == Drive::Kind::HardDisk;
    auto disk = is_hard
                    ? blank_hard_disk_for(machine, std::max(room_for(files), room_for_users_files),
                                          files.size(), true)
                    : FileSystem::open(
                          {name, SharedBytes{to_bytes(resource(machine.hint("system-disk")))}});
    const GuestNames names{system_with(*disk)};
    DiskFiller filler{std::move(disk), names, ""};
    filler.keep_system();
    for (const auto& notice : filler.add_what_fits(files, title.folders, shelf.root())) {
        session.notify(notice);
    }
    TitleFiles new_samples;
    for (const auto& sample : samples) {
        if (std::ranges::none_of(files, [&](auto* file) {
                return lower_case(file->name) == lower_case(sample.name);
            })) {
            new_samples.push_back(&sample);
        }
    }
    filler.add_what_fits(new_samples, {}, name);  // a full disk does without
    filler.mount(session, kind, 0, std::string{own_system_name}, std::move(shelf));
}

void mount_folder(Session& session, const std::string& folder, int drive) {
    constexpr std::size_t more_than_any_floppy = 16 * mebibyte;
    session.mounts().bay(Drive::Kind::Floppy, drive);  // throws if there is no such drive
    Title title{.origin = folder, .is_folder = true, .is_whole = false};
    for (const auto& path : files_in(folder, "")) {
        if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
            title.files.push_back({leaf_part(path), read_file(path, more_than_any_floppy)});
        }
        if (title.size() > more_than_any_floppy) {
            throw Error("{} holds more than fits on a floppy. Give a smaller folder.", folder);
        }
    }
    std::map<std::string, const ArchiveEntry*> by_name;
    TitleFiles files;
    for (const auto& file : title.files) {
        files.push_back(&file);
        if (const auto name = plain_name_for(file.name); !by_name.emplace(name, &file).second) {
            throw Error("{} has two files that would both be {} on a disk. Rename one.", folder,
                        name);
        }
    }
    auto disk = blank_floppy_for(session, session.launch().system ? room_for(files) : 0, folder);
    const GuestNames names{system_with(*disk)};
    DiskFiller filler{std::move(disk), names, ""};
    for (const auto* file : files) {
        const auto name = plain_name_for(file->name);
        filler.add_as(*file, name);
        if (lower_case(name) != lower_case(file->name)) {
            session.notify(fmt::format("{} is {} on the disk.",
                                       (std::filesystem::path{folder} / file->name).string(),
                                       name));
        }
    }
    filler.mount(session, Drive::Kind::Floppy, drive, folder,
                 session.launch().write_back ? std::optional{Shelf{title, Shelf::Mode::WriteBack}}
                                             : std::nullopt);
}

}  // namespace bp
