#include "media/title/title.hpp"

#include "media/filesystems/file_system.hpp"
#include "media/filesystems/name_signs.hpp"
#include "media/filesystems/short_name.hpp"

#include <algorithm>
#include <filesystem>
#include <numeric>

namespace bp {
namespace {

/// What a walk through a host folder finds, before anything is read.
struct FolderWalk {
    struct Limits {
        std::size_t files;
        std::size_t bytes;
        int depth;
    };

    FolderWalk(std::filesystem::path top, const Limits& most) : top_(std::move(top)), most_(most) {
        enter("", 0);
    }

    bool within_limits() const {
        return files.size() + folders.size() + others.size() <= most_.files &&
               bytes_ <= most_.bytes;
    }

    Names files;
    Names folders;
    /// Links, devices and pipes.
    Names others;
    /// Why the top folder could not be read, if it could not.
    std::error_code fault;

private:
    void enter(const std::string& folder, int depth) {
        namespace fs = std::filesystem;
        std::error_code error;
        for (fs::directory_iterator at{top_ / folder, error}, end;
             !error && at != end && within_limits(); at.increment(error)) {
            const std::string leaf = at->path().filename();
            if (leaf.starts_with('.') || leaf != printable(leaf)) {
                continue;
            }
            std::error_code ignored;
            const auto status = at->symlink_status(ignored);
            if (fs::is_regular_file(status)) {
                files.push_back(folder + leaf);
                bytes_ += std::min<std::size_t>(at->file_size(ignored), most_.bytes + 1);
            } else if (!fs::is_directory(status)) {
                others.push_back(folder + leaf);
            } else if (depth < most_.depth) {
                folders.push_back(folder + leaf);
                enter(folder + leaf + '/', depth + 1);
            }
        }
        if (depth == 0) {
            fault = error;
        }
    }

    std::filesystem::path top_;
    Limits most_;
    std::size_t bytes_ = 0;
};

/// DOS's paths are too short for more.
constexpr int deepest_title_folder = 12;

ArchiveEntry entry_from_host(const std::filesystem::path& folder, const std::string& name) {
    try {
        return {name, read_file(folder / name, Title::size_limit)};
    } catch (const Error& error) {
        return {name, {}, error.what()};
    }
}

void note_links(Title& title, const Names& links) {
    for (const auto& link : links) {
        title.notices.push_back(
            fmt::format("{}/{} is a link or a device, and is left out.", title.origin, link));
    }
}

Title title_of_walk(const std::string& folder, FolderWalk walk) {
    Title title{.origin = folder, .is_folder = true, .folders = std::move(walk.folders)};
    std::ranges::sort(title.folders);
    std::ranges::sort(walk.files);
    for (const auto& name : walk.files) {
        title.files.push_back(entry_from_host(folder, name));
    }
    note_links(title, walk.others);
    return title;
}

bool has_period_name(const std::string& name) {
    return ShortName::parse(leaf_part(name), dos_or_cpm_name_signs).has_value();
}

/// Downloads and pictures of today, and images, which are titles themselves.
bool is_no_programs_file(const std::string& name) {
    return is_named_as_disk(name) ||
           has_extension(name, "pdf png jpg mp3 mp4 zip gz xz 7z deb iso odt key pem");
}

/// A few manuals of today may lie among a program's files.
bool is_programs_own(const FolderWalk& walk) {
    const auto strange = std::ranges::count_if(walk.files, [](const std::string& name) {
        return !has_period_name(name) || is_no_programs_file(name);
    });
    return walk.within_limits() && 4 * strange <= std::ssize(walk.files);
}

bool is_named_as_code(const std::string& name) {
    return is_named_as_command(name) || has_extension(name, "bas sub jcl ovl ovr");
}

/// What the program names, and what those name in turn if they are programs too.
void add_needed_files(Title& title) {
    constexpr std::size_t most_needed = 16 * mebibyte;
    constexpr FolderWalk::Limits one_folder{10 * Title::most_files, std::size_t{1} << 31, 0};
    auto left = FolderWalk{title.origin, one_folder}.files;
    std::erase_if(left, [&](const std::string& name) {
        return name == title.files.front().name || !has_period_name(name);
    });
    std::ranges::sort(left);
    for (std::size_t next = 0; next < title.files.size(); ++next) {
        if (next > 0 && !is_named_as_code(title.files[next].name)) {
            continue;
        }
        const Mentions mentions{title.files[next]};
        std::erase_if(left, [&](const std::string& name) {
            const bool needed =
                is_no_programs_file(name) ? mentions.names(name) : mentions.may_need(name);
            if (needed && title.size() < most_needed) {
                title.files.push_back(entry_from_host(title.origin, name));
            }
            return needed;
        });
    }
}

}  // namespace

const ArchiveEntry* Title::find(std::string_view name) const {
    const auto found = std::ranges::find(files, name, &ArchiveEntry::name);
    return found == files.end() ? nullptr : &*found;
}

std::size_t Title::size() const {
    return std::accumulate(
        files.begin(), files.end(), std::size_t{0},
        [](std::size_t sum, const ArchiveEntry& file) { return sum + file.bytes.size(); });
}

std::optional<std::string> name_inside(std::string_view name) {
    auto parts = split(name, "/\\");
    std::erase(parts, ".");
    const bool has_root = name.starts_with('/') || name.starts_with('\\') ||
                          (!parts.empty() && parts.front().ends_with(':'));
    if (has_root || std::ranges::count(parts, "..") > 0) {
        return std::nullopt;
    }
    return join(parts, "/");
}

Title title_of_archive(const std::string& path, ArchiveContents contents) {
    Title title{path};
    for (auto& file : contents.files) {
        if (const auto name = name_inside(file.name)) {
            file.name = *name;
            title.files.push_back(std::move(file));
        } else {
            title.notices.push_back(
                fmt::format("{} holds {}, whose name leads out of the archive. It is left out.",
                            path, file.name));
        }
    }
    for (const auto& folder : contents.folders) {
        if (const auto name = name_inside(folder); name && !name->empty()) {
            title.folders.push_back(*name);
        }
    }
    note_links(title, contents.links);
    return title;
}

Title title_of_folder(const std::string& path) {
    FolderWalk walk{path, {Title::most_files, Title::size_limit, deepest_title_folder}};
    if (walk.fault) {
        throw Error("{}: cannot read it: {}.", path, walk.fault.message());
    }
    if (!walk.within_limits()) {
        throw Error(
            "{} holds more than a disk can: the limit is {} files or {} MB. Name a smaller folder, "
            "or a program in it.",
            path, Title::most_files, Title::size_limit / mebibyte);
    }
    return title_of_walk(path, std::move(walk));
}

Title title_of_disk(const std::string& path, const FileSystem& disk) {
    Title title{.origin = path, .folders = disk.folders()};
    for (const auto& file : disk.files()) {
        try {
            title.files.push_back({file.host_name, disk.read(file)});
        } catch (const Error& error) {
            title.files.push_back({file.host_name, {}, error.what()});
        }
    }
    return title;
}

Title title_around(const std::string& program) {
    constexpr FolderWalk::Limits own_folder{2000, 32 * mebibyte, deepest_title_folder};
    const std::filesystem::path path{program};
    const std::string folder = path.has_parent_path() ? path.parent_path() : ".";
    const std::string name = path.filename();
    if (FolderWalk walk{folder, own_folder};
        is_programs_own(walk) && std::ranges::count(walk.files, name) > 0) {
        return title_of_walk(folder, std::move(walk));
    }
    Title title{.origin = folder, .is_folder = true, .is_whole = false};
    title.files.push_back(entry_from_host(folder, name));
    add_needed_files(title);
    return title;
}

Mentions::Mentions(const ArchiveEntry& program)
    : stem_(stem_part(program.name)), text_(lower_case(as_text(program.bytes))) {}

bool Mentions::names(std::string_view file) const {
    const auto stem = stem_part(file);
    const auto extension = extension_part(file);
    return std::ranges::any_of(
        Names{stem + '.' + extension, stem + '/' + extension,
              fmt::format("{:{}}{}", stem, ShortName::stem_size, extension)},
        [&](const std::string& spelling) { return text_.find(spelling) != std::string::npos; });
}

bool Mentions::may_need(std::string_view file) const {
    constexpr std::size_t shortest_telling = 4;
    const auto stem = stem_part(file);
    return stem == stem_ || (stem_.size() > 1 && stem.starts_with(stem_)) || names(file) ||
           (stem.size() >= shortest_telling && text_.find(stem) != std::string::npos);
}

}  // namespace bp
