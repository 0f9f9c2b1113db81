#include "media/identify/pc_hard_disk.hpp"

#include "media/block/raw_blocks.hpp"
#include "media/block/vhd.hpp"
#include "media/filesystems/fat.hpp"
#include "media/filesystems/fat_layout.hpp"
#include "media/filesystems/flat_disk.hpp"
#include "media/floppy/formats/format.hpp"
#include "media/hard_disk/hdv_header.hpp"

namespace bp {
namespace {

constexpr std::string_view vhd_format = "VHD";
constexpr std::string_view raw_pc_format = "PC";

bool begins_with_fixed_volume(ByteView file) {
    constexpr std::uint8_t fixed_disk = 0xF8;
    const auto layout = fat::Layout::declared_in(file.first(fat::sector_size));
    return layout && layout->media == fixed_disk && layout->total * fat::sector_size <= file.size();
}

bool is_raw_pc_disk(ByteView file) {
    return begins_as_pc_disk(file) && !hard_disk::hdv::has_signature(file) &&
           (has_partition_table(file) || begins_with_fixed_volume(file)) &&
           find_floppy_format(file) == nullptr;
}

}  // namespace

std::optional<Traits> identify_pc_hard_disk(const MediaFile& file) {
    try {
        const auto footer = vhd::footer_of(file);
        const bool is_vhd = !footer.empty();
        const auto size = file.bytes.size() - footer.size();
        if (size == 0 || size % fat::sector_size != 0 ||
            !(is_vhd || is_raw_pc_disk(file.bytes.view()))) {
            return std::nullopt;
        }
        const auto shape = RawBlocks{file}.shape();
        Traits::Disk disk{.cylinders = static_cast<int>(shape.cylinders),
                          .sides = static_cast<int>(shape.heads),
                          .sector_sizes = {fat::sector_size},
                          .sectors = shape.sectors};
        if (!open_fat_partitions(pc_sectors_in(file.bytes, size)).empty()) {
            disk.file_system = FileSystem::Kind::Fat;
        }
        return Traits{.kind = Traits::Kind::HardDisk,
                      .format = std::string{is_vhd ? vhd_format : raw_pc_format},
                      .disk = disk};
    } catch (const Error&) {
        return std::nullopt;  // a container that no drive takes, which is named as a foreign file
    }
}

bool is_pc_hard_disk(const Traits& traits) {
    return traits.format == vhd_format || traits.format == raw_pc_format;
}

}  // namespace bp
