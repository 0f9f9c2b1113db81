#include "runtime/title/disk_filler.hpp"

#include "media/file/names.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::size_t most_files_shown = 8;

}  // namespace

std::optional<std::int64_t> user_area_of(std::string_view name) {
    constexpr std::string_view prefix = "user";
    const auto folder = folder_part(name);
    return folder.starts_with(prefix)
               ? parse_number(folder.substr(prefix.size(), folder.size() - prefix.size() - 1))
               : std::nullopt;
}

DiskFiller::DiskFiller(std::unique_ptr<FileSystem> disk, GuestNames names, const std::string& base)
    : disk_(std::move(disk)), names_(std::move(names)), origins_{base} {
    ignore_system({});  // an empty LDOS disk has two files, one of them its directory
}

void DiskFiller::ignore_system(const Names& reserved) {
    origins_.ignored = {reserved.begin(), reserved.end()};
    for (const auto& file : disk_->files()) {
        origins_.ignored.insert(file.host_name);
    }
}

void DiskFiller::add(const ArchiveEntry& file, std::string_view extension) {
    file.check();
    const auto name = file.name.substr(origins_.base.size());
    const auto user = disk_->kind() == FileSystem::Kind::Cpm ? user_area_of(name) : std::nullopt;
    const auto path = names_.for_file(name, extension);
    add_as(file, user ? fmt::format("{}:{}", *user, leaf_part(path)) : path);
}

void DiskFiller::add_as(const ArchiveEntry& file, const std::string& name) {
    disk_->write(name, file.bytes);
    written_[name] = {file.name, digest(file.bytes)};
}

Names DiskFiller::add_what_fits(TitleFiles files, const Names& folders, const std::string& origin) {
    std::ranges::stable_partition(files, [&](auto* file) { return names_.fits(file->name); });
    Names notices;
    Names left_off;
    for (const auto* file : files) {
        try {
            add(*file);
        } catch (const Error&) {
            if (file->fault.empty()) {
                left_off.push_back(file->name);
            } else {
                notices.push_back("A file is left off the disk. " + file->fault);
            }
        }
    }
    for (const auto& folder : folders) {
        try {
            disk_->make_folder(names_.for_folder(folder));
        } catch (const Error&) {
            left_off.push_back(folder);
        }
    }
    if (!left_off.empty()) {
        notices.push_back(fmt::format("{} has more than the disk can hold. Left off: {}.", origin,
                                      shortened_list(left_off, most_files_shown)));
    }
    if (!names_.clashes().empty()) {
        notices.push_back(fmt::format("Some names in {} are taken on the disk. There, {}.", origin,
                                      shortened_list(names_.clashes(), most_files_shown)));
    }
    return notices;
}

void DiskFiller::mount(Session& session, Drive::Kind kind, int drive, const std::string& name,
                       std::optional<Shelf> shelf) {
    std::unique_ptr<Keeper> keeper;
    if (shelf && !session.launch().scratch) {
        find_origins();
        keeper = std::make_unique<FileKeeper>(
            std::move(*shelf), origins_, *disk_,
            [&session](const std::string& text) { session.notify(text); });
    }
    session.mounts().insert_generated(
        kind, drive, {name, SharedBytes{disk_->medium().encode().bytes}}, std::move(keeper));
}

void DiskFiller::find_origins() {
    const bool has_folders = disk_->kind() == FileSystem::Kind::Fat;
    for (const auto& file : disk_->files()) {
        auto name = file.name;
        std::ranges::replace(name, has_folders ? '\\' : '/', has_folders ? '/' : '.');
        if (const auto found = written_.find(name); found != written_.end()) {
            origins_.files[file.host_name] = found->second;
        }
    }
    if (has_folders) {
        origins_.folders = names_.folders();
    }
}

}  // namespace bp
