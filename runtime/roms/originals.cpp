#include "runtime/roms/originals.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "media/program/intel_hex.hpp"

#include <boost/uuid/detail/sha1.hpp>

#include <algorithm>
#include <filesystem>
#include <set>

namespace bp {
namespace {

constexpr std::size_t rom_archive_limit = 16 * mebibyte;
/// For those files of a folder that are small enough to be ROMs, since all are held in memory.
constexpr std::size_t rom_folder_limit = 256 * mebibyte;
constexpr std::size_t most_rom_files = 100'000;

std::string sha1_of(Bytes bytes, const std::vector<std::size_t>& ignore) {
    for (const auto offset : ignore) {
        if (offset < bytes.size()) {
            bytes[offset] = 0;
        }
    }
    boost::uuids::detail::sha1 sha1;
    sha1.process_bytes(bytes.data(), bytes.size());
    boost::uuids::detail::sha1::digest_type parts;
    sha1.get_digest(parts);
    std::string text;
    for (const auto part : parts) {
        text += fmt::format("{:0{}x}", part, 2 * sizeof part);
    }
    return text;
}

/// Adds the pieces of each file that is as long as the socket, cut where its chips begin.
std::vector<ArchiveEntry> with_chips_cut_out(std::vector<ArchiveEntry> files,
                                             const Descriptor::Socket& socket) {
    std::set<std::size_t> edges{socket.size};
    for (const auto& known : socket.known) {
        edges.insert(std::min(known.offset.value_or(0), socket.size));
    }
    std::vector<ArchiveEntry> chips;
    for (const auto& file : files) {
        for (auto edge = edges.begin(); file.bytes.size() == socket.size && *edge < socket.size;
             ++edge) {
            const auto chip = ByteView{file.bytes}.first(*std::next(edge)).subspan(*edge);
            chips.push_back({file.name, {chip.begin(), chip.end()}});
        }
    }
    std::ranges::move(chips, std::back_inserter(files));
    return files;
}

RomFiles roms_in_file(const std::string& path) {
    auto bytes = read_file(path, rom_archive_limit);
    if (!is_archive(bytes)) {
        return {{path, std::move(bytes)}};
    }
    auto files = extract_archive(bytes, path, rom_archive_limit);
    for (auto& file : files) {
        file.name = path + '/' + file.name;
    }
    return files;
}

/// For one file of a folder, which may hold anything beside the ROMs.
RomFiles possible_roms_in(const std::string& path) {
    try {
        auto files = roms_in_file(path);
        std::erase_if(files, [](const auto& file) { return file.bytes.size() > largest_rom; });
        return files;
    } catch (const Error&) {
        return {};
    }
}

[[noreturn]] void refuse_rom_folder(const std::string& path) {
    throw Error(
        "{} holds too much to search for ROMs: the limit is {} files or {} MB. Put the ROMs in a "
        "folder of their own.",
        path, most_rom_files, rom_folder_limit / mebibyte);
}

}  // namespace

RomFiles read_rom_files(const std::string& path) {
    namespace fs = std::filesystem;
    if (std::error_code ignored; !fs::is_directory(path, ignored)) {
        return roms_in_file(path);
    }
    Names paths;
    for (const auto& entry :
         fs::recursive_directory_iterator{path, fs::directory_options::skip_permission_denied}) {
        if (std::error_code ignored; entry.is_regular_file(ignored)) {
            paths.push_back(entry.path());
        }
        if (paths.size() > most_rom_files) {
            refuse_rom_folder(path);
        }
    }
    std::ranges::sort(paths);
    RomFiles files;
    std::size_t size = 0;
    for (const auto& each : paths) {
        for (auto& file : possible_roms_in(each)) {
            size += file.bytes.size();
            files.push_back(std::move(file));
        }
        if (size > rom_folder_limit || files.size() > most_rom_files) {
            refuse_rom_folder(path);
        }
    }
    return files;
}

void put_chip(Bytes& image, std::size_t offset, ByteView chip) {
    constexpr std::uint8_t erased = 0xFF;
    image.resize(std::max(image.size(), offset + chip.size()), erased);
    std::ranges::copy(chip, image.begin() + static_cast<std::ptrdiff_t>(offset));
}

Bytes image_of_hex(ByteView file, const std::string& path, std::size_t limit) {
    const auto blocks = parse_intel_hex(file, path).blocks;
    const auto base = std::ranges::min(blocks, {}, &MachineCode::Block::address).address;
    Bytes image;
    for (const auto& [address, bytes] : blocks) {
        put_chip(image, std::min<std::size_t>(address - base, limit), bytes);
    }
    return image;
}

Originals::Originals(const Descriptor::Socket& socket, const RomFiles& files) {
    const auto pieces = with_chips_cut_out(files, socket);
    std::map<std::size_t, Found> chips;
    for (const auto& known : socket.known) {
        const auto file = std::ranges::find_if(pieces, [&](const ArchiveEntry& piece) {
            return piece.bytes.size() <= socket.size &&
                   sha1_of(piece.bytes, known.ignore) == known.sha1;
        });
        if (file == pieces.end()) {
            continue;
        }
        found.push_back({known, *file});
        if (known.offset) {
            chips.try_emplace(*known.offset, found.back());
        } else if (chosen.empty()) {
            chosen.push_back(found.back());
        }
    }
    if (!chosen.empty() || chips.empty()) {
        return;
    }
    for (const auto& known : socket.known) {
        if (known.offset && !chips.contains(*known.offset)) {
            missing = known.title;
            return;
        }
    }
    for (const auto& [offset, chip] : chips) {
        chosen.push_back(chip);
    }
}

Bytes Originals::image() const {
    Bytes image;
    for (const auto& [known, file] : chosen) {
        put_chip(image, known.offset.value_or(0), file.bytes);
    }
    return image;
}

}  // namespace bp
