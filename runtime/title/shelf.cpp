#include "runtime/title/shelf.hpp"

#include "core/error.hpp"
#include "core/platform/folders.hpp"
#include "media/file/media_file.hpp"
#include "media/filesystems/short_name.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::string_view ledger_name = "ledger.txt";
constexpr std::string_view kept_folder = "files";
constexpr std::string_view aside_folder = "set-aside";

std::filesystem::path home_called(const std::string& name) {
    const std::filesystem::path titles{user_folder("titles")};
    return titles.empty() ? titles : titles / name;
}

bool is_on_host(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::symlink_status(path, ignored));
}

void make_host_folder(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Error("{}: cannot make it: {}.", folder.string(), error.message());
    }
}

void remove_from_host(const std::filesystem::path& file) {
    if (std::error_code error; !std::filesystem::remove(file, error) && error) {
        throw Error("{}: cannot remove it: {}.", file.string(), error.message());
    }
}

Ledger ledger_in(const std::filesystem::path& home) {
    try {
        return Ledger::parse(as_text(read_file(home / ledger_name, Ledger::size_limit)));
    } catch (const Error&) {
        return {};
    }
}

}  // namespace

Shelf::Shelf(const Title& title, Mode mode) : mode_(mode) {
    constexpr std::size_t longest_name = 40;
    std::error_code ignored;
    const auto origin = std::filesystem::weakly_canonical(
        std::filesystem::absolute(title.origin, ignored), ignored);
    ledger_.origin = printable(origin.string());
    for (const auto& file : title.files) {
        originals_[file.name] = digest(file.bytes);
    }
    for (const auto& [name, contents] : originals_) {
        ledger_.contents = title.is_whole ? digest(as_bytes(name), ledger_.contents ^ contents) : 0;
    }
    home_ = home_called(
        fmt::format("{}-{:08x}", safe_host_name(origin.filename().string()).substr(0, longest_name),
                    digest(as_bytes(ledger_.origin)) >> 32));
    if (!home_.empty() && !is_on_host(home_) && title.is_whole) {
        find_moved_title();
    }
    root_ = writes_back() ? origin : home_ / kept_folder;
    read_ledger();
}

Shelf::Shelf(const std::string& name, Mode mode)
    : mode_(mode), home_(home_called(safe_host_name(name))), root_(home_ / kept_folder) {}

void Shelf::read_ledger() {
    stored_ = home_.empty() ? Ledger{} : ledger_in(home_);
    ledger_.changes = stored_.changes;
}

/// A title that has been moved or renamed has the same files as before, and is gone from there.
void Shelf::find_moved_title() {
    for (const auto& other : files_in(home_.parent_path(), "")) {
        const auto ledger = ledger_in(other);
        if (ledger.contents == ledger_.contents &&
            !is_on_host(MediaPath{ledger.origin}.host_path)) {
            std::error_code error;
            if (mode_ != Mode::Look) {
                std::filesystem::rename(other, home_, error);
            }
            if (mode_ == Mode::Look || error) {
                home_ = other;
            }
            return;
        }
    }
}

std::set<std::string> Shelf::lay_over(Title& title) {
    if (home_.empty() || !is_on_host(home_)) {
        return {};
    }
    auto kept = is_on_host(home_ / kept_folder) ? title_of_folder(home_ / kept_folder) : Title{};
    if (!kept.files.empty() && stored_.contents != 0 && ledger_.contents != 0 &&
        stored_.contents != ledger_.contents) {
        title.notices.push_back(
            fmt::format("{} has changed since it was last run. What was saved is still in {}.",
                        title.origin, home_.string()));
    }
    settle_conflicts(title, kept.files);
    if (writes_back()) {
        move_into_folder(kept.files);
    }
    std::set<std::string> names;
    for (const auto& file : kept.files) {
        names.insert(file.name);
    }
    std::erase_if(title.files, [&](const ArchiveEntry& file) {
        const auto change = ledger_.changes.find(file.name);
        return names.contains(file.name) ||
               (change != ledger_.changes.end() && change->second.removed);
    });
    std::ranges::move(kept.files, std::back_inserter(title.files));
    std::ranges::move(kept.folders, std::back_inserter(title.folders));
    if (mode_ != Mode::Look) {
        write_ledger();
    }
    return names;
}

/// Where both the guest and the user have changed a file, the guest gets the user's.
void Shelf::settle_conflicts(Title& title, std::vector<ArchiveEntry>& kept) {
    std::erase_if(ledger_.changes, [&](const auto& change) {
        const auto original = originals_.find(change.first);
        return original != originals_.end() && original->second != change.second.digest;
    });
    std::erase_if(kept, [&](const ArchiveEntry& file) {
        const auto original = originals_.find(file.name);
        if (original == originals_.end() || ledger_.changes.contains(file.name)) {
            return false;
        }
        std::string place = home_ / kept_folder / file.name;
        const bool differs = original->second != digest(file.bytes);
        if (mode_ != Mode::Look && file.fault.empty()) {
            const auto aside = differs ? set_aside(file.name, file.bytes) : place;
            remove_from_host(std::exchange(place, aside));
        }
        if (differs) {
            title.notices.push_back(fmt::format(
                "{} in {} has changed since the machine saved its own, and the machine gets the "
                "new one. The saved one is {}.",
                file.name, title.origin, place));
        }
        return true;
    });
}

/// What earlier runs kept under XDG would otherwise hide what this one writes back.
void Shelf::move_into_folder(const std::vector<ArchiveEntry>& kept) {
    for (const auto& file : kept) {
        file.check();
        if (digest_of(file.name)) {
            set_aside(file.name);
        }
        put(file.name, file.bytes);
        remove_from_host(home_ / kept_folder / file.name);
    }
    ledger_.changes.clear();
}

void Shelf::write_ledger() {
    if (ledger_ != stored_ && (!writes_back() || is_on_host(home_))) {
        make_host_folder(home_);
        write_file(home_ / ledger_name, as_bytes(ledger_.text()));
        stored_ = ledger_;
    }
}

/// The guest's names are safe on the host, but a link in the user's folder could lead anywhere.
std::filesystem::path Shelf::path_of(const std::string& name) const {
    if (home_.empty() && !writes_back()) {
        throw Error("{} cannot be kept: neither XDG_DATA_HOME nor HOME names a folder.", name);
    }
    auto path = root_;
    for (const auto& part : std::filesystem::path{name}) {
        path /= part;
        std::error_code ignored;
        const auto status = std::filesystem::symlink_status(path, ignored);
        if (exists(status) && !is_regular_file(status) && !is_directory(status)) {
            throw Error("{} is a link or a device, so the machine's {} is not written there.",
                        path.string(), name);
        }
    }
    return path;
}

Shelf::Digest Shelf::digest_of(const std::string& name) const {
    if (const auto path = path_of(name); is_on_host(path)) {
        return digest(read_file(path, media_size_limit));
    }
    const auto original = originals_.find(name);
    const auto change = ledger_.changes.find(name);
    const bool removed = change != ledger_.changes.end() && change->second.removed;
    return writes_back() || removed || original == originals_.end() ? Digest{} : original->second;
}

void Shelf::put(const std::string& name, ByteView bytes) {
    const auto path = path_of(name);
    if (const auto original = originals_.find(name);
        original != originals_.end() && !writes_back()) {
        ledger_.changes[name] = {original->second};
    }
    // In this order, so that a kill between the two leaves no kept file that looks like a conflict.
    write_ledger();
    make_host_folder(path.parent_path());
    write_file(path, bytes);
}

void Shelf::remove(const std::string& name) {
    const auto original = originals_.find(name);
    if (original != originals_.end() && writes_back()) {
        set_aside(name);
        originals_.erase(original);
    } else if (original != originals_.end()) {
        ledger_.changes[name] = {original->second, true};
    }
    remove_from_host(path_of(name));
    write_ledger();
}

void Shelf::add_folder(const std::string& name) {
    make_host_folder(path_of(name));
    write_ledger();
}

void Shelf::remove_folder(const std::string& name) {
    std::error_code ignored;
    if (const auto path = path_of(name); std::filesystem::is_directory(path, ignored)) {
        std::filesystem::remove(path, ignored);
    }
}

std::string Shelf::set_aside(const std::string& name, ByteView bytes) {
    if (home_.empty()) {
        throw Error("{} cannot be set aside: neither XDG_DATA_HOME nor HOME names a folder.", name);
    }
    for (int number = 1;; ++number) {
        if (const auto path = home_ / aside_folder / std::to_string(number) / name;
            !is_on_host(path)) {
            make_host_folder(path.parent_path());
            write_file(path, bytes);
            return path;
        }
    }
}

std::string Shelf::set_aside(const std::string& name) {
    const auto path = path_of(name);
    return is_on_host(path) ? set_aside(name, read_file(path, media_size_limit)) : "";
}

}  // namespace bp
