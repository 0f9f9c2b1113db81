#include "runtime/open/opened_file.hpp"

#include "core/platform/folders.hpp"
#include "media/file/names.hpp"
#include "media/identify/identify.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/roms/library.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

bool looks_like_descriptor(const OpenedFile& opened) {
    using enum Traits::Kind;
    const auto kind = opened.traits.kind;
    const auto bytes = opened.source.file.bytes.view();
    return (kind == Text || kind == Unknown) && opened.source.member.empty() &&
           bytes.size() <= MachineFolder::size_limit &&
           std::ranges::any_of(split(decode_text(bytes), "\n"), [](const std::string& line) {
               return line.starts_with("extends") || line.starts_with("[parts");
           });
}

/// A bare word is a machine of the user's before it is a folder.
bool is_title_folder(const std::string& target) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const auto machine = user_folder("machines/" + target);
    return fs::is_directory(target, ignored) &&
           (target.find('/') != std::string::npos || target.starts_with('.') || machine.empty() ||
            !(fs::exists(machine, ignored) || fs::exists(machine + ".toml", ignored)));
}

bool says_its_machine(const std::string& target) {
    std::error_code ignored;
    if (std::ranges::count(builtin_machines(), target) > 0 || is_machine_folder(target)) {
        return true;
    }
    return !is_title_folder(target) &&
           (lower_case(target).ends_with(".toml") ||
            !std::filesystem::is_regular_file(MediaPath{target}.host_path, ignored) ||
            is_saved_state(target));
}

/// Takes the files if any of them is an original ROM.
bool take_roms(OpenedFile& opened, const std::vector<ArchiveEntry>& files,
               const std::string& prefix) {
    RomFiles roms;
    for (const auto& file : files) {
        if (file.bytes.size() <= largest_rom) {
            roms.push_back({prefix + file.name, file.bytes});
        }
    }
    opened.rom_machines = machines_of_roms(roms);
    if (!opened.rom_machines.empty()) {
        opened.roms = std::move(roms);
    }
    return !opened.rom_machines.empty();
}

/// Disks come packed with tools for the host, so an image counts for more than a program.
std::optional<ProgramChoice> program_that_starts(const Title& title) {
    return std::ranges::any_of(title.files, is_image) ? std::nullopt : choose_program(title);
}

/// The entry that a path leads to or through, in either case. What is left of the path stays.
std::string take_member(const std::vector<ArchiveEntry>& entries, std::string& path) {
    if (std::ranges::count(entries, path, &ArchiveEntry::name) == 0) {
        for (const auto& entry : entries) {
            if (!entry.name.empty() &&
                lower_case(path + '/').starts_with(lower_case(entry.name) + '/')) {
                path.erase(0, entry.name.size() + 1);
                return entry.name;
            }
        }
    }
    return std::exchange(path, "");
}

/// False if it holds ROMs. `inner` loses the member's name.
bool open_archive(OpenedFile& opened, const std::string& archive, std::string& inner) {
    auto contents = read_archive(opened.source.file.bytes.view(), archive, media_size_limit);
    if (inner.empty() && take_roms(opened, contents.files, archive + '/')) {
        return false;
    }
    auto title = std::make_shared<Title>(title_of_archive(archive, contents));
    auto member = take_member(contents.files, inner);
    if (member.empty()) {
        opened.choice = program_that_starts(*title);
    }
    if (contents.files.empty() && !title->notices.empty()) {
        throw Error("{}", join(title->notices, " "));
    }
    auto entry = opened.choice ? choose_member(title->files, archive, opened.choice->name)
                               : choose_member(std::move(contents.files), archive, member);
    opened.name_in_title = name_inside(entry.name).value_or("");
    opened.title = std::move(title);
    opened.source = member_of(opened.source, std::move(entry));
    return true;
}

/// False if it holds ROMs.
bool open_folder(OpenedFile& opened) {
    const std::filesystem::path folder{opened.path};
    auto title = std::make_shared<Title>(title_of_folder(folder));
    if (take_roms(opened, title->files, (folder / "").string())) {
        return false;
    }
    if (title->files.empty()) {
        throw Error("{} is a folder with no files in it. {}", opened.path,
                    join(title->notices, " "))
            .with(Remedy::Kind::MountAsDisk, {opened.path});
    }
    opened.choice = program_that_starts(*title);
    opened.name_in_title =
        opened.choice ? opened.choice->name : choose_member(title->files, folder, "").name;
    opened.title = std::move(title);
    opened.path = folder / opened.name_in_title;
    opened.source = read_host_media(opened.path);
    return true;
}

/// As the disk spells it. A disk whose files we cannot reach must be taken at the user's word.
std::string program_on_disk(const MediaFile& image, const std::string& name) {
    FileSystems volumes;
    try {
        volumes = FileSystem::open_all(image);
    } catch (const Error&) {
        return printable(name);
    }
    Names programs;
    for (const auto& volume : volumes) {
        for (const auto* ending : {".COM", ".EXE", ".BAT", "/CMD", ""}) {
            if (const auto file = volume->find(name + ending)) {
                return file->name;
            }
        }
        for (const auto& file : volume->files()) {
            if (is_named_as_command(file.host_name)) {
                programs.push_back(file.name);
            }
        }
    }
    throw Error("{} holds no {}. {}", image.name, printable(name),
                programs.empty() ? "It has no programs." : choose_from(programs, name));
}

}  // namespace

std::string OpenedFile::description() const {
    return roms.empty() ? traits.description() : "an original ROM";
}

std::optional<OpenedFile> open_file(const std::string& target) {
    if (says_its_machine(target)) {
        return std::nullopt;
    }
    auto [host_path, inner] = MediaPath{target};
    OpenedFile opened{target};
    if (!is_title_folder(target)) {
        opened.source = read_host_media(host_path);
    } else if (open_folder(opened)) {
        host_path = opened.path;
    } else {
        return opened;
    }
    if (const auto bytes = opened.source.file.bytes.view(); is_archive(bytes)) {
        if (!open_archive(opened, host_path, inner)) {
            return opened;
        }
    } else if (inner.empty() && bytes.size() <= largest_rom &&
               take_roms(opened, {{target, {bytes.begin(), bytes.end()}}}, "")) {
        return opened;
    }
    refuse_empty(opened.source.file);
    opened.traits = identify_with_code(opened.source.file);
    if (!inner.empty()) {
        if (!opened.traits.disk) {
            throw Error("{}: {} is neither a folder, an archive nor a disk. Check the path.",
                        target, opened.source.file.name);
        }
        opened.traits.chosen = program_on_disk(opened.source.file, inner);
        opened.path = opened.source.file.name;
    }
    if (!opened.title && looks_like_descriptor(opened)) {
        return std::nullopt;
    }
    return opened;
}

}  // namespace bp
