/// trsdisk OUT.dsk SYSTEM.bin [FILE...]: makes a system disk in LDOS's format, as JV3.
///
/// SYSTEM.bin starts at the first sector, as BOOT/SYS and SYS0/SYS. A FILE that ends in .bin is
/// code that loads and starts at 5200h, and becomes an invisible CMD file. Any other is copied as
/// it is.

#include "tools/program.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <filesystem>
#include <span>
#include <stdexcept>
#include <string>

namespace {

constexpr std::size_t sector_size = 256;
constexpr std::size_t cylinders = 40;
constexpr std::size_t sectors = 18;
constexpr std::size_t granules_per_cylinder = 3;
constexpr std::size_t cylinder_size = sectors * sector_size;
constexpr std::size_t granule_size = cylinder_size / granules_per_cylinder;
constexpr std::size_t directory_cylinder = 20;
constexpr std::size_t gat = directory_cylinder * cylinder_size;
constexpr std::size_t hit = gat + sector_size;
constexpr std::size_t entry_sectors = sectors - 2;

constexpr char visible_file = 0x10;
constexpr char invisible_file = 0x18;
constexpr char system_file = 0x5D;

template <typename... Values>
std::string bytes(Values... values) {
    return {static_cast<char>(values & 0xFF)...};
}

std::string as_cmd(const std::string& code) {
    constexpr std::size_t origin = 0x5200;
    constexpr std::size_t block_size = 250;
    std::string file;
    for (std::size_t at = 0; at < code.size(); at += block_size) {
        const auto block = code.substr(at, block_size);
        file += bytes(1, block.size() + 2, origin + at, (origin + at) >> 8) + block;
    }
    return file + bytes(2, 2, origin, origin >> 8);
}

std::string padded(std::string text, std::size_t size) {
    text.resize(size, ' ');
    for (auto& letter : text) {
        letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    }
    return text;
}

class Disk {
public:
    explicit Disk(const std::string& system) {
        constexpr std::size_t lockout = 0x60;
        constexpr std::size_t version = 0xCB;
        constexpr char all_free = '\xF8';
        put(gat, std::string(cylinder_size, 0));
        put(gat, std::string(version, '\xFF'));
        put(gat, std::string(cylinders, all_free));
        put(gat + lockout, std::string(cylinders, all_free));
        put(gat + version,
            bytes(0x53, cylinders - 35, 0xCA, 0xE0, 0x42) + padded("SYSTEM  01/01/80\r", 48));
        put(0, system);
        describe(0, "BOOT    SYS", system_file, 0, cylinder_size);
        describe(2, "SYS0    SYS", system_file, granules_per_cylinder,
                 system.size() - cylinder_size);
        describe(1, "DIR     SYS", system_file, gat / granule_size, cylinder_size);
    }

    /// Files go in the first gap that holds them whole.
    void add(const std::string& name, char flags, const std::string& contents) {
        const auto count = granules_for(contents.size());
        const auto first = used_.find(std::string(count, 0));
        if (first == std::string::npos || count > 32) {
            throw std::runtime_error(name + " does not fit on the disk");
        }
        put(first * granule_size, contents);
        describe((2 + files_ % 6) << 5 | files_ / 6, name, flags, first, contents.size());
        ++files_;
    }

    std::string jv3() const {
        constexpr std::size_t header_size = 0x2200;
        constexpr int double_density = 0x80;
        constexpr int deleted_mark = 0x20;
        std::string header;
        std::string data;
        for (std::size_t cylinder = 0; cylinder < cylinders; ++cylinder) {
            for (std::size_t place = 0; place < sectors; ++place) {
                const auto sector = place % 3 * (sectors / 3) + place / 3;
                header +=
                    bytes(cylinder, sector,
                          double_density | (cylinder == directory_cylinder ? deleted_mark : 0));
                data += image_.substr(cylinder * cylinder_size + sector * sector_size, sector_size);
            }
        }
        header.resize(header_size, '\xFF');
        return header + data;
    }

private:
    static std::size_t granules_for(std::size_t size) {
        return (size + granule_size - 1) / granule_size;
    }

    void put(std::size_t at, const std::string& text) { image_.replace(at, text.size(), text); }

    void describe(std::size_t slot, const std::string& name, char flags, std::size_t first,
                  std::size_t size) {
        const auto count = granules_for(size);
        for (auto granule = first; granule < first + count; ++granule) {
            used_[granule] = 1;
            auto& bits = image_[gat + granule / granules_per_cylinder];
            bits = static_cast<char>(bits | 1 << granule % granules_per_cylinder);
        }
        unsigned hash = 0;
        for (const char letter : name) {
            hash ^= static_cast<unsigned char>(letter);
            hash = (hash << 1 | hash >> 7) & 0xFF;
        }
        put(hit + slot, bytes(std::max(hash, 1U)));
        const auto length = (size + sector_size - 1) / sector_size;
        put(hit + (1 + slot % entry_sectors) * sector_size + (slot & 0xE0),
            bytes(flags, 0, 0, size, 0) + name +
                bytes(0x96, 0x42, 0, 0, length, length >> 8, first / granules_per_cylinder,
                      (first % granules_per_cylinder) << 5 | (count - 1)) +
                std::string(8, '\xFF'));
    }

    std::string image_ = std::string(cylinders * cylinder_size, '\xE5');
    std::string used_ = std::string(cylinders * granules_per_cylinder, 0);
    std::size_t files_ = 0;
};

void make_disk(const tools::Arguments& arguments) {
    Disk disk{tools::read_file(arguments[1])};
    for (const std::filesystem::path path : std::span{arguments}.subspan(2)) {
        const auto stem = padded(path.stem().string(), 8);
        const auto contents = tools::read_file(path);
        if (path.extension() == ".bin") {
            disk.add(stem + "CMD", invisible_file, as_cmd(contents));
        } else {
            disk.add(stem + padded(path.extension().string().substr(1), 3), visible_file, contents);
        }
    }
    tools::write_file(arguments[0], disk.jv3());
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"trsdisk OUT.dsk SYSTEM.bin [FILE...]", 2, true}, make_disk);
}
