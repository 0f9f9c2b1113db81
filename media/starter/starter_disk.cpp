#include "media/starter/starter_disk.hpp"

#include "core/part_type.hpp"
#include "media/basic/program.hpp"
#include "media/byte_reader.hpp"
#include "media/hard_disk/hdv_header.hpp"
#include "media/mits/mits_disk.hpp"
#include "media/starter/volume.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace bp {
namespace {

using starter::block_size;
/// The smallest sector of any of the disks.
constexpr std::size_t piece_size = 128;

/// The MITS floppy: sectors as its boot PROM reads them, the even ones of a track and then the odd.
namespace mits_starter {

constexpr std::size_t sectors = MitsDisk::sectors;
constexpr std::size_t track_blocks = sectors * piece_size / block_size;
constexpr std::size_t system_blocks = 6 * track_blocks;
constexpr std::size_t header_size = 3;

std::size_t offset_of(std::size_t position) {
    const auto piece = position / piece_size;
    const auto doubled = piece % sectors * 2;
    const auto sector = doubled < sectors ? doubled : doubled - sectors + 1;
    return piece / sectors * MitsDisk::track_size + sector * MitsDisk::sector_size + header_size;
}

void seal(Bytes& image, std::size_t position, std::size_t system_size) {
    constexpr std::size_t sync_bit = 0x80;
    constexpr std::uint8_t stop_byte = 0xFF;
    const auto sector = std::span{image}.subspan(offset_of(position) - header_size);
    const auto data = sector.subspan(header_size, piece_size);
    sector[0] = low_byte(sync_bit | position / piece_size / sectors);
    // The PROM loads one track, so that BASIC can say if memory is too small for the rest.
    put_word(sector, 1, std::min(system_size, track_blocks * block_size));
    sector[header_size + piece_size] = stop_byte;
    sector[header_size + piece_size + 1] = low_byte(std::accumulate(data.begin(), data.end(), 0));
}

Bytes blank() {
    Bytes image(MitsDisk::image_size);
    for (std::size_t piece = 0; piece < MitsDisk::tracks * sectors; ++piece) {
        seal(image, piece * piece_size, 0);
    }
    return image;
}

}  // namespace mits_starter

/// The 12-Meg drive as an `.hdv`, in which a track's last sector comes first.
namespace hdv_starter {

constexpr auto geometry = hard_disk::twelve_meg_512;
constexpr std::size_t sectors = geometry.sectors;
constexpr std::size_t cylinder_blocks = sectors * geometry.heads;

std::size_t offset_of(std::size_t position) {
    const auto block = position / block_size;
    const auto slot = block - block % sectors + (block + 1) % sectors;
    return hard_disk::hdv::header_size + slot * block_size + position % block_size;
}

Bytes blank() {
    return hard_disk::hdv::new_header(geometry);
}

}  // namespace hdv_starter

/// A 360K floppy, whose blocks take every other sector of a track in turn.
namespace pc_starter {

constexpr std::size_t sectors = 9;
constexpr std::size_t blocks = 720;

std::size_t offset_of(std::size_t position) {
    const auto block = position / block_size;
    const auto slot = block - block % sectors + block * 2 % sectors;
    return slot * block_size + position % block_size;
}

Bytes blank() {
    return Bytes(blocks * block_size);
}

}  // namespace pc_starter

constexpr std::array starter_formats{
    StarterFormat{"mits", Drive::Kind::Floppy, ".dsk", mits_starter::system_blocks,
                  MitsDisk::tracks* mits_starter::track_blocks, mits_starter::blank,
                  mits_starter::offset_of, mits_starter::seal},
    StarterFormat{"twelve-meg", Drive::Kind::HardDisk, ".hdv", hdv_starter::cylinder_blocks,
                  hdv_starter::cylinder_blocks* hdv_starter::geometry.cylinders, hdv_starter::blank,
                  hdv_starter::offset_of, nullptr},
    StarterFormat{"pc-360k", Drive::Kind::Floppy, ".img", 1, pc_starter::blocks, pc_starter::blank,
                  pc_starter::offset_of, nullptr},
};

void store_pieces(const StarterFormat& format, Bytes& image, std::size_t start, ByteView data) {
    for (std::size_t done = 0; done < data.size(); done += piece_size) {
        const auto offset = format.offset_of(start + done);
        const auto piece = piece_of(data, done, piece_size);
        image.resize(std::max(image.size(), offset + piece_size));
        std::ranges::copy(piece, &image[offset]);
        if (format.seal != nullptr) {
            format.seal(image, start + done, start == 0 ? data.size() : 0);
        }
    }
}

/// The directory and the files after it.
Bytes starter_volume(std::size_t blocks, const StarterFormat::Listings& listings) {
    constexpr auto directory_size = starter::directory_blocks * block_size;
    Bytes directory{starter::signature.begin(), starter::signature.end()};
    append_word(directory, blocks);

    Bytes volume(directory_size);
    for (const auto& [name, listing] : listings) {
        const auto program = link_basic(read_basic(listing, name), starter::program_address,
                                        starter::longest_program, name);
        Bytes padded{name.begin(), name.end()};
        std::ranges::transform(padded, padded.begin(),
                               [](std::uint8_t c) { return low_byte(std::toupper(c)); });
        padded.resize(starter::name_size);
        append_bytes(directory, padded);
        append_word(directory, volume.size() / block_size);
        append_word(directory, program.size());
        append_bytes(volume, program);
        volume.resize(units_for(volume.size(), block_size) * block_size);
    }
    if (directory.size() > directory_size || volume.size() > blocks * block_size) {
        throw Error("{} programs do not fit on a starter disk.", listings.size());
    }
    std::ranges::copy(directory, volume.begin());
    return volume;
}

}  // namespace

const StarterFormat& StarterFormat::named(std::string_view name) {
    const auto* format = find_named(starter_formats, name);
    if (format == nullptr) {
        throw Error("There is no starter disk format \"{}\". {}", name,
                    choose_from(names_of(starter_formats)));
    }
    return *format;
}

Bytes StarterFormat::make(ByteView system, const Listings& listings) const {
    auto image = blank();
    store_pieces(*this, image, system_blocks * block_size,
                 starter_volume(blocks - system_blocks, listings));
    return with_system(std::move(image), system);
}

Bytes StarterFormat::with_system(Bytes image, ByteView system) const {
    if (system.size() > system_blocks * block_size) {
        throw Error("A system of {} bytes does not fit on a {} starter disk.", system.size(), name);
    }
    const auto volume = offset_of(system_blocks * block_size);
    if (volume < image.size() && as_text(image).substr(volume).starts_with(starter::signature)) {
        store_pieces(*this, image, 0, system);
    }
    return image;
}

}  // namespace bp
