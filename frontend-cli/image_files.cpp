// backplane image ls, get, put and rm.

#include "core/error.hpp"
#include "core/text.hpp"
#include "frontend-cli/image_actions.hpp"
#include "media/file/attachment.hpp"
#include "media/file/names.hpp"
#include "media/file/owned_file.hpp"
#include "media/filesystems/file_system.hpp"
#include "runtime/options/advice.hpp"
#include "runtime/session/session.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <set>

namespace bp::cli {
namespace {

[[noreturn]] void no_such_guest_file(const ImageArguments& arguments) {
    throw Error("{0} has no file {1}. See: backplane image ls {0}", arguments.image,
                arguments.guest_name);
}

/// Runs `open`, and names the option with which the user makes a choice that it needs.
template <typename Open>
auto naming_the_option(Open open) {
    try {
        return open();
    } catch (const ChoiceNeeded& choice) {
        throw Error("{} Name one with {}.", choice.what(),
                    choice.needed == ChoiceNeeded::What::Partition ? "--partition" : "--layout");
    }
}

std::unique_ptr<FileSystem> open_chosen(const MediaFile& image, const ImageArguments& arguments) {
    return naming_the_option([&] {
        return FileSystem::open(image, {arguments.partition, arguments.layout});
    });
}

/// The file as the user asked for it. Of `several`, those that are not text are copied as they are.
Bytes bytes_to_get(const FileSystem& disk, const GuestFile& file, bool as_text, bool several) {
    if (auto text = as_text ? disk.read_text(file) : std::nullopt) {
        return std::move(*text);
    }
    if (as_text && !several) {
        throw Error("{} is not text, and --text would damage it. Leave that out.", file.name);
    }
    if (as_text) {
        print_notice(fmt::format("{} is not text, so it is copied as it is.", file.name));
    }
    return disk.read(file);
}

void make_host_folder(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Error("{}: cannot make that folder: {}.", folder.string(), error.message());
    }
}

/// Not even --force puts a file from an image in that image's place.
void save_on_host(const std::string& path, ByteView bytes, const ImageArguments& arguments) {
    if (std::error_code absent;
        std::filesystem::equivalent(MediaPath{arguments.image}.host_path, path, absent)) {
        throw Error("{} is the image itself. Choose another name.", path);
    }
    write_output(path, bytes, arguments.force);
}

void save_in_folder(const FileSystem& disk, const std::vector<GuestFile>& files,
                    const std::filesystem::path& folder, const ImageArguments& arguments) {
    make_host_folder(folder);
    std::size_t failures = 0;
    for (const auto& file : files) {
        try {
            const auto bytes = bytes_to_get(disk, file, arguments.text, files.size() > 1);
            const auto path = folder / file.host_name;
            make_host_folder(path.parent_path());
            save_on_host(path, bytes, arguments);
        } catch (const Error& error) {
            if (files.size() == 1) {
                throw;
            }
            // One bad sector should not keep the other files on the disk.
            print_notice(with_advice(error));
            ++failures;
        }
    }
    if (failures > 0) {
        throw Error("{} of {} files were not copied.", failures, files.size());
    }
}

/// The programs on a starter disk have no extensions: game.bas is what LOAD "GAME" loads.
std::string usual_name_on(const FileSystem& disk, const std::filesystem::path& file) {
    const bool is_program =
        disk.kind() == FileSystem::Kind::Starter && has_extension(file.string(), "bas");
    return is_program ? file.stem() : file.filename();
}

/// Each file's name for the guest, and its path.
std::set<std::pair<std::string, std::string>> files_to_put(const FileSystem& disk,
                                                           const ImageArguments& arguments) {
    const std::filesystem::path source{arguments.host_path};
    const auto& name = arguments.guest_name;
    if (std::error_code absent; !std::filesystem::is_directory(source, absent)) {
        return {{name.empty() ? usual_name_on(disk, source) : name, source.string()}};
    }
    std::set<std::pair<std::string, std::string>> files;
    for (const auto& entry : std::filesystem::directory_iterator{source}) {
        const auto leaf = entry.path().filename().string();
        if (entry.is_regular_file() && !leaf.starts_with('.')) {
            files.emplace(std::filesystem::path{name} / usual_name_on(disk, entry.path()),
                          entry.path());
        }
    }
    return files;
}

void save_changed_disk(Attachment& attachment, const FileSystem& disk) {
    if (const auto notice = attachment.flush(disk.medium())) {
        print_notice(*notice);
    }
}

nlohmann::ordered_json files_as_json(const FileSystems& volumes) {
    auto list = nlohmann::ordered_json::array();
    for (const auto& disk : volumes) {
        for (const auto& file : disk->files()) {
            list.push_back({{"name", file.name}, {"size", file.size}, {"hidden", file.hidden}});
            if (disk->partition() != 0) {
                list.back()["partition"] = disk->partition();
            }
        }
    }
    return list;
}

void print_files(const FileSystem& disk) {
    const auto files = disk.files();
    if (disk.partition() != 0) {
        const auto label = disk.label();
        fmt::print("Partition {}: {}{}\n", disk.partition(), disk.name(),
                   label.empty() ? "" : ", " + label);
    }
    for (const auto& file : files) {
        fmt::print("{:>8}  {}{}\n", file.size, file.name, file.hidden ? "  (hidden)" : "");
    }
    fmt::print("{} {}, {} bytes free\n", files.size(), files.size() == 1 ? "file" : "files",
               disk.free_bytes());
}

}  // namespace

void list_guest_files(const ImageArguments& arguments) {
    const auto image = read_media(arguments.image);
    FileSystems volumes;
    if (arguments.partition.empty()) {
        volumes = naming_the_option([&] { return FileSystem::open_all(image, arguments.layout); });
    } else {
        volumes.push_back(open_chosen(image, arguments));
    }
    if (arguments.json) {
        fmt::print("{}\n", files_as_json(volumes).dump(2));
        return;
    }
    for (const auto& disk : volumes) {
        fmt::print("{}", disk == volumes.front() ? "" : "\n");
        print_files(*disk);
    }
}

void get_guest_files(const ImageArguments& arguments) {
    const auto disk = open_chosen(read_media(arguments.image), arguments);
    const auto files = disk->matching(arguments.guest_name);
    if (files.empty()) {
        no_such_guest_file(arguments);
    }
    const auto target = arguments.host_path.empty() ? "." : arguments.host_path;
    std::error_code absent;
    if (target == "-") {
        for (const auto& file : files) {
            fmt::print("{}", as_text(bytes_to_get(*disk, file, arguments.text, files.size() > 1)));
        }
    } else if (files.size() > 1 || target.ends_with('/') ||
               std::filesystem::is_directory(target, absent)) {
        save_in_folder(*disk, files, target, arguments);
    } else {
        save_on_host(target, bytes_to_get(*disk, files.front(), arguments.text, false), arguments);
    }
}

void put_guest_files(const ImageArguments& arguments) {
    Attachment attachment{arguments.image, false};
    const auto disk = open_chosen(attachment.file(), arguments);
    const auto style = disk->text_style();
    const auto files = files_to_put(*disk, arguments);
    Names notices;
    for (const auto& [name, path] : files) {
        if (const auto old = disk->find(name); old && !arguments.force) {
            throw Error("{} already has {}. Give another name, or add --force to replace it.",
                        arguments.image, old->name);
        }
        const auto bytes = read_file(path, media_size_limit);
        const bool is_text = looks_like_plain_text(bytes);
        // BASIC's own disks tokenise a listing, whatever its line ends.
        const bool keeps_text = disk->kind() != FileSystem::Kind::Starter;
        if (arguments.text && !is_text && files.size() == 1) {
            throw Error("{} is not text, and --text would damage it. Leave that out.", path);
        }
        if (arguments.text && !is_text) {
            notices.push_back(fmt::format("{} is not text, so it is copied as it is.", path));
        } else if (!arguments.text && is_text && keeps_text && !has_line_ends_of(style, bytes)) {
            notices.push_back(
                fmt::format("{} looks like text, and its line ends are not those of {}. It is "
                            "copied as it is; --text converts them.",
                            path, disk->name()));
        }
        disk->write(name,
                    arguments.text && is_text && keeps_text ? text_for_guest(style, bytes) : bytes);
    }
    save_changed_disk(attachment, *disk);
    for (const auto& notice : notices) {
        print_notice(notice);
    }
}

void remove_guest_file(const ImageArguments& arguments) {
    Attachment attachment{arguments.image, false};
    const auto disk = open_chosen(attachment.file(), arguments);
    const auto file = disk->find(arguments.guest_name);
    if (!file) {
        no_such_guest_file(arguments);
    }
    disk->remove(*file);
    save_changed_disk(attachment, *disk);
}

}  // namespace bp::cli
