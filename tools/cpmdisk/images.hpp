#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cpmdisk {

constexpr std::size_t record_size = 128;

/// A disk format. In each, the directory has the first two blocks.
struct Format {
    std::size_t system_size;
    std::size_t block_size;
    std::size_t blocks;
    std::size_t entries;
    /// Makes the image from the system's bytes and the blocks, one after another.
    std::string (*image_of)(std::string_view records);
};

/// 77 tracks of 32 framed sectors, as media/filesystems/mits_sectors.cpp reads them.
extern const Format hard_sectored;
/// An IMD file: a track of 26 x 128 in single density, then 76 of 16 x 512 in double.
extern const Format soft_sectored;
/// The sectors alone of 77 tracks of 26 x 128.
extern const Format ibm_3740;

inline char byte(std::size_t value) {
    return static_cast<char>(value & 0xFF);
}

}  // namespace cpmdisk
