#include "media/identify/foreign.hpp"

#include "core/text.hpp"
#include "media/byte_reader.hpp"
#include "media/filesystems/fat.hpp"
#include "media/floppy/formats/unread.hpp"
#include "media/mits/mits_disk.hpp"

#include <algorithm>
#include <array>

namespace bp {
namespace {

struct Signature {
    std::string_view start;
    std::string_view description;
};

constexpr auto signatures = std::to_array<Signature>({
    {"version https://git-lfs", "a Git LFS pointer, not the file itself"},
    {"%PDF", "a PDF document"},
    {"\x89PNG", "a PNG picture"},
    {"\xFF\xD8\xFF", "a JPEG picture"},
    {"GIF8", "a GIF picture"},
    {"\177ELF", "a Linux program"},
    {"Rar!\x1A", "a RAR archive, which must be unpacked first"},
    {"\x28\xB5\x2F\xFD", "a Zstandard stream"},
    {"conectix", "a VHD that grows as it is written, which must be converted to a fixed one first"},
    {"vhdxfile", "a VHDX disk image, which must be converted to a raw one first"},
    {"QFI\xFB", "a QCOW disk image, which must be converted to a raw one first"},
    {"KDMV", "a VMDK disk image, which must be converted to a raw one first"},
    {"fLaC", "FLAC audio, which must be converted to WAV first"},
    {"OggS", "Ogg audio, which must be converted to WAV first"},
    {"ID3", "MP3 audio, which must be converted to WAV first"},
    {"C64", "a Commodore 64 tape or cartridge image"},
    {"ZXTape!", "a ZX Spectrum tape image"},
    {"\x1F\xA6\xDE\xBA", "an MSX tape image"},
    {"\x96\x02", "an Atari 8-bit disk image"},
    {"NES\x1A", "a Nintendo cartridge image"},
});

struct KnownSize {
    std::size_t size;
    std::string_view description;
};

constexpr auto known_sizes = std::to_array<KnownSize>({
    {143'360, "an Apple II disk image"},
    {161'280, "a Tandy Color Computer disk image"},
    {174'848, "a Commodore 64 disk image"},
    {175'531, "a Commodore 64 disk image"},
    {901'120, "an Amiga disk image"},
});

bool is_web_page(ByteView file) {
    constexpr std::size_t opening = 512;
    const auto text = lower_case(decode_text(file.first(std::min(file.size(), opening))));
    const auto has = [&](std::string_view tag) { return text.find(tag) != std::string::npos; };
    return trim(text).starts_with('<') &&
           (has("<!doctype html") || has("<html") || has("<head") || has("<body"));
}

/// Mostly printable ASCII, with no control characters but those that lay out a page.
bool is_plain_text(ByteView file) {
    constexpr std::string_view controls = "\t\n\f\r\x1A";
    const auto is_letter = [&](std::uint8_t byte) { return byte >= ' ' && byte <= '~'; };
    const auto is_odd = [&](std::uint8_t byte) {
        return byte < ' ' && controls.find(static_cast<char>(byte)) == std::string_view::npos;
    };
    return std::ranges::none_of(file, is_odd) &&
           2 * std::ranges::count_if(file, is_letter) > std::ssize(file);
}

/// The size that a PC's boot sector gives its floppy, or 0.
std::size_t declared_pc_size(ByteView file) {
    constexpr std::size_t sector_size = 512;
    enum Field : std::uint8_t { SectorSize = 11, TotalSectors = 19 };
    const bool has_jump = file.size() >= sector_size && (file[0] == 0xEB || file[0] == 0xE9);
    return has_jump && word_at(file, SectorSize) == sector_size
               ? word_at(file, TotalSectors) * sector_size
               : 0;
}

/// Empty if the file shows nothing of what it is.
std::string name_foreign_file(ByteView file) {
    if (file.empty()) {
        return "an empty file";
    }
    if (const auto* format = find_unread_floppy_format(file)) {
        return fmt::format(
            "{}{}", format->description,
            format->worth_converting ? ", which must be converted to IMD or HFE first" : "");
    }
    for (const auto& [start, description] : signatures) {
        if (as_text(file).starts_with(start)) {
            return std::string{description};
        }
    }
    for (const auto& [size, description] : known_sizes) {
        if (file.size() == size) {
            return std::string{description};
        }
    }
    const auto pc_size = declared_pc_size(file);
    if (pc_size > file.size()) {
        return fmt::format("a PC disk image that is cut short ({} of {} bytes)", file.size(),
                           pc_size);
    }
    if (pc_size > 0) {
        return fmt::format("a PC disk image of a size that no floppy has ({} bytes)", file.size());
    }
    if (has_partition_table(file)) {
        return fmt::format("a PC's hard disk image that ends inside a sector ({} bytes)",
                           file.size());
    }
    if (MitsDisk::begins_as_one(file)) {
        return fmt::format("{} Altair disk image ({} bytes)",
                           file.size() < MitsDisk::image_size ? "a truncated" : "an overlong",
                           file.size());
    }
    return {};
}

}  // namespace

Traits identify_foreign_file(ByteView file) {
    if (is_web_page(file)) {
        return {.kind = Traits::Kind::WebPage};
    }
    if (auto words = name_foreign_file(file); !words.empty()) {
        return {.kind = Traits::Kind::Foreign, .remark = std::move(words)};
    }
    return {.kind = is_plain_text(file) ? Traits::Kind::Text : Traits::Kind::Unknown};
}

}  // namespace bp
