#include "media/convert/pc_hard_disk_writer.hpp"

#include "core/spelling.hpp"
#include "media/byte_reader.hpp"

#include <numeric>

namespace bp {
namespace {

/// Microsoft's "Virtual Hard Disk Image Format Specification", Hard Disk Footer Format.
Bytes fixed_vhd_footer(ByteView sectors, const Blocks::Shape& shape) {
    constexpr std::size_t footer_size = 512;
    constexpr std::uint32_t no_features = 2;
    constexpr std::uint32_t version_1 = 0x10000;
    constexpr std::uint32_t fixed = 2;
    Bytes footer;
    const auto number = [](std::uint64_t value, int size) {
        Bytes bytes;
        for (int byte = size - 1; byte >= 0; --byte) {
            bytes.push_back(low_byte(value >> 8 * byte));
        }
        return bytes;
    };
    // The disk's identity follows from its contents, so that one command always makes one file.
    const std::uint64_t identity = digest(sectors);
    for (const auto& field :
         {to_bytes(as_bytes("conectix")), number(no_features, 4), number(version_1, 4),
          number(UINT64_MAX, 8),  // no header follows
          number(0, 4),           // the time
          to_bytes(as_bytes("bkpl")), number(version_1, 4), to_bytes(as_bytes("Wi2k")),
          number(shape.size, 8), number(shape.size, 8), number(shape.cylinders, 2),
          number(shape.heads, 1), number(shape.sectors, 1), number(fixed, 4)}) {
        append_bytes(footer, field);
    }
    const auto checksum_place = std::ssize(footer);
    for (const auto& field : {number(0, 4), number(identity, 8), number(shape.size, 8)}) {
        append_bytes(footer, field);
    }
    const auto sum = std::accumulate(footer.begin(), footer.end(), std::uint32_t{0});
    std::ranges::copy(number(~sum, 4), footer.begin() + checksum_place);
    footer.resize(footer_size);
    return footer;
}

}  // namespace

Bytes write_pc_hard_disk(Bytes sectors, Blocks::Shape shape, std::string_view format) {
    constexpr unsigned sector_size = 512;
    constexpr unsigned most_heads = 16;
    constexpr unsigned most_sectors = 63;
    if (format != "vhd" && format != "raw" && format != "img") {
        throw Error("A PC's hard disk cannot be written as \"{}\". {}", format,
                    choose_from({"vhd", "raw", "img"}));
    }
    sectors.resize(static_cast<std::size_t>(shape.size));
    if (format != "vhd") {
        return sectors;
    }
    if (shape.heads == 0 || shape.heads > most_heads) {
        const auto cylinders = shape.size / sector_size / most_heads / most_sectors;
        shape = {shape.size, static_cast<unsigned>(cylinders), most_heads, most_sectors};
    }
    append_bytes(sectors, fixed_vhd_footer(sectors, shape));
    return sectors;
}

}  // namespace bp
