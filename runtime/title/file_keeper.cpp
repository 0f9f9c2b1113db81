#include "runtime/title/file_keeper.hpp"

#include <utility>

namespace bp {
namespace {

/// Nothing if the guest is in the middle of writing it.
std::optional<Bytes> whole_contents(const FileSystem& disk, const GuestFile& file) {
    try {
        return disk.read(file);
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace

FileKeeper::FileKeeper(Shelf shelf, Origins origins, const FileSystem& disk,
                       Session::Notifier notify)
    : shelf_(std::move(shelf)), origins_(std::move(origins)), notify_(std::move(notify)) {
    if (const auto layouts = disk.layouts(); !layouts.empty()) {
        layout_ = layouts.front();
    }
    for (const auto& [name, file] : origins_.files) {
        known_[name].on_shelf = file.digest;
    }
    take_as_unchanged(disk, false);
}

std::unique_ptr<FileSystem> FileKeeper::open(const Medium& medium) const {
    return FileSystem::open({"The guest's disk", SharedBytes{medium.encode().bytes}},
                            {.layout = layout_});
}

void FileKeeper::take_as_unchanged(const FileSystem& disk, bool restored) {
    std::map<std::string, Shelf::Digest> now;
    for (const auto& file : disk.files()) {
        if (const auto bytes = whole_contents(disk, file)) {
            now[file.host_name] = digest(*bytes);
            known_.try_emplace(file.host_name);
        }
    }
    for (auto& [name, known] : known_) {
        const auto before = std::exchange(known.on_disk, now[name]);
        known.behind = known.behind || (restored && before != known.on_disk);
    }
    const auto folders = disk.folders();
    known_folders_ = {folders.begin(), folders.end()};
}

void FileKeeper::start_from(const Medium& medium) {
    saved_revision_ = medium.revision();
    if (!std::exchange(started_, true)) {
        return;
    }
    try {
        take_as_unchanged(*open(medium), true);
    } catch (const Error&) {
        for (auto& [name, known] : known_) {
            known.behind = true;
        }
    }
}

void FileKeeper::flush(const Medium& medium) {
    if (medium.revision() == saved_revision_) {
        return;
    }
    std::unique_ptr<FileSystem> disk;
    try {
        disk = open(medium);
        disk->files();
    } catch (const Error& error) {
        // A directory is unsound for a moment while it is written, so one look is not enough.
        if (std::exchange(unreadable_at_, medium.revision()) == medium.revision()) {
            saved_revision_ = medium.revision();
            if (!std::exchange(told_unreadable_, true)) {
                notify_(fmt::format(
                    "What the machine has written cannot be kept as files. Save the whole disk. {}",
                    error.what()));
            }
        }
        return;
    }
    save_changes(*disk);
    saved_revision_ = medium.revision();
}

void FileKeeper::save_changes(const FileSystem& disk) {
    std::map<std::string, GuestFile> present;
    for (const auto& file : disk.files()) {
        present.emplace(file.host_name, file);
    }
    const auto folders = disk.folders();
    // One file that the host refuses must not cost the others.
    std::optional<Error> failure;
    const auto attempt = [&](const auto& action) {
        try {
            action();
        } catch (const Error& error) {
            failure = failure.value_or(error);
        }
    };

    for (const auto& entry : known_) {
        if (entry.second.on_disk && !present.contains(entry.first)) {
            attempt([&] { save(entry.first, std::nullopt); });
        }
    }
    for (const auto& folder : Names{known_folders_.rbegin(), known_folders_.rend()}) {
        if (std::ranges::count(folders, folder) == 0) {
            known_folders_.erase(folder);
            attempt([&] { shelf_.remove_folder(title_name_of(folder)); });
        }
    }
    for (const auto& folder : folders) {
        if (known_folders_.insert(folder).second) {
            attempt([&] { shelf_.add_folder(title_name_of(folder)); });
        }
    }
    for (const auto& entry : present) {
        if (const auto bytes = whole_contents(disk, entry.second);
            bytes && known_[entry.first].on_disk != digest(*bytes)) {
            attempt([&] { save(entry.first, bytes); });
        }
    }
    if (failure) {
        throw Error{*failure};
    }
}

std::string FileKeeper::title_name_of(const std::string& disk_name) const {
    if (const auto file = origins_.files.find(disk_name); file != origins_.files.end()) {
        return file->second.name;
    }
    if (const auto folder = origins_.folders.find(disk_name); folder != origins_.folders.end()) {
        return origins_.base + folder->second;
    }
    const auto parent = folder_part(disk_name);
    return (parent.empty() ? origins_.base
                           : title_name_of(parent.substr(0, parent.size() - 1)) + '/') +
           leaf_part(disk_name);
}

/// With no bytes, the guest has erased the file.
void FileKeeper::save(const std::string& disk_name, const std::optional<Bytes>& bytes) {
    auto& known = known_[disk_name];
    const auto now = bytes ? Shelf::Digest{digest(*bytes)} : std::nullopt;
    if (origins_.ignored.contains(disk_name)) {
        known.on_disk = now;
        return;
    }
    const auto name = title_name_of(disk_name);
    const auto there = shelf_.digest_of(name);
    const bool by_another = there && there != known.on_shelf && there != now;
    if (by_another && shelf_.writes_back()) {
        if (bytes && !bytes->empty()) {
            notify_(fmt::format(
                "{} is left as it is, because the machine has not seen it as it is now. The "
                "machine's is {}.",
                (shelf_.root() / name).string(), shelf_.set_aside(name, *bytes)));
        }
        known.on_disk = now;
        return;
    }
    if (by_another || (known.behind && there != now)) {
        if (const auto aside = shelf_.set_aside(name); !aside.empty()) {
            notify_(
                fmt::format("The machine has replaced a newer {}, which is now {}.", name, aside));
        }
    }
    if (bytes) {
        shelf_.put(name, *bytes);
    } else {
        shelf_.remove(name);
    }
    known = {now, now};
    if (!shelf_.writes_back() && !std::exchange(told_where_, true)) {
        notify_(fmt::format("What the machine saves is kept in {}.", shelf_.root().string()));
    }
}

}  // namespace bp
