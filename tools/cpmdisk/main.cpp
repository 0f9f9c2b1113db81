/// cpmdisk OUT.dsk|OUT.imd|OUT.img SYSTEM.bin [FILE...]: makes an 8-inch CP/M disk that boots.
///
/// SYSTEM.bin is the two system tracks, in the order that they are read. Each FILE goes in the
/// directory under its own name. The extension chooses among the formats in images.hpp.

#include "tools/cpmdisk/images.hpp"
#include "tools/program.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>

namespace {

using cpmdisk::byte;
using cpmdisk::Format;
using cpmdisk::record_size;

constexpr std::size_t directory_blocks = 2;
constexpr std::size_t entry_size = 32;
constexpr std::size_t extent_size = 16384;
constexpr char unused = '\xE5';
constexpr char end_of_text = '\x1A';

/// The eleven characters that a directory holds for a name.
std::string directory_name(const std::filesystem::path& path) {
    auto name = path.stem().string();
    auto type = path.extension().string().erase(0, 1);
    if (name.size() > 8 || type.size() > 3) {
        throw std::runtime_error(path.string() + " has too long a name for CP/M");
    }
    name.resize(8, ' ');
    type.resize(3, ' ');
    name += type;
    std::ranges::transform(name, name.begin(), [](unsigned char letter) {
        return static_cast<char>(std::toupper(letter));
    });
    return name;
}

/// The directory and the files' blocks, in the order of their records.
std::string file_area(const Format& format, std::span<const std::string> paths) {
    const auto block_size = format.block_size;
    std::string directory;
    std::string area(directory_blocks * block_size, unused);
    for (const auto& path : paths) {
        const auto data = tools::read_file(path);
        for (std::size_t at = 0; at == 0 || at < data.size(); at += extent_size) {
            const auto extent = data.substr(at, extent_size);
            auto entry = '\0' + directory_name(path);
            entry += {byte(at / extent_size), 0, 0,
                      byte((extent.size() + record_size - 1) / record_size)};
            for (std::size_t offset = 0; offset < extent.size(); offset += block_size) {
                const auto number = area.size() / block_size;
                entry += byte(number);
                if (format.blocks > 256) {
                    entry += byte(number >> 8);
                }
                auto block = extent.substr(offset, block_size);
                block.resize(block_size, end_of_text);
                area += block;
            }
            entry.resize(entry_size);
            directory += entry;
        }
    }
    const auto room = format.blocks * block_size;
    if (directory.size() > format.entries * entry_size || area.size() > room) {
        throw std::runtime_error("the files do not fit on the disk");
    }
    area.resize(room, unused);
    return area.replace(0, directory.size(), directory);
}

void make_disk(const tools::Arguments& arguments) {
    const auto& name = arguments[0];
    const auto& format = name.ends_with(".imd")   ? cpmdisk::soft_sectored
                         : name.ends_with(".img") ? cpmdisk::ibm_3740
                                                  : cpmdisk::hard_sectored;
    const auto system = tools::read_file(arguments[1]);
    if (system.size() != format.system_size) {
        throw std::runtime_error(arguments[1] + " is not two tracks long");
    }
    const auto files = file_area(format, std::span{arguments}.subspan(2));
    tools::write_file(name, format.image_of(system + files));
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"cpmdisk OUT.dsk|OUT.imd|OUT.img SYSTEM.bin [FILE...]", 2, true},
                      make_disk);
}
