// Montezuma Micro's hard-disk driver is saved with the system, on the first two tracks of head 0.
// It has a table for each drive: CP/M's parameter block, and then where the drive lies.

#include "media/byte_reader.hpp"
#include "media/filesystems/cpm.hpp"
#include "media/filesystems/cpm_files.hpp"

#include <bit>

namespace bp::cpm::montezuma_table {
namespace {

enum Field : std::uint8_t {
    RecordsPerTrack = 0,
    BlockShift = 2,
    BlockMask = 3,
    ExtentMask = 4,
    LastBlock = 5,
    LastEntry = 7,
    DirectoryBits = 9,
    ReservedTracks = 13,
    SectorsPerTrack = 15,
    Jump = 21,
    Unit = 24,
    Cylinders = 25,
    FirstTrack = 27,
    TrackCount = 29,
    Size = 31,
};
constexpr int sectors = 32;
constexpr std::size_t sector_size = 256;
constexpr std::size_t system_tracks = 2;

SectorOrder order_of(const SectorDisk& disk) {
    // It counts sectors from 1, and an image of 32 to a track has the last as number 0.
    auto numbers = SectorOrder::numbered(sectors, 1);
    const auto track = disk.track(0, 0);
    if (std::ranges::count(*track, 0, &SectorDisk::Sector::number) > 0) {
        numbers.back() = 0;
    }
    return {.sector_size = sector_size,
            .numbers = std::move(numbers),
            .cylinders_per_side = disk.shape().cylinders};
}

std::optional<Parameters> parameters_in(ByteView table, const SectorDisk& disk) {
    constexpr std::uint8_t jump = 0xC3;
    constexpr std::size_t track_size = sectors * sector_size;
    if (table[Jump] != jump || table[SectorsPerTrack] != sectors || table[Unit] != 0 ||
        word_at(table, RecordsPerTrack) != track_size / record_size ||
        word_at(table, Cylinders) != disk.shape().cylinders || table[BlockShift] < 4 ||
        table[BlockShift] > 7 || table[BlockMask] + 1 != 1 << table[BlockShift]) {
        return std::nullopt;
    }
    const Parameters parameters{
        word_at(table, ReservedTracks),
        record_size << table[BlockShift],
        word_at(table, LastBlock) + 1U,
        word_at(table, LastEntry) + 1U,
        static_cast<std::size_t>(std::popcount(word_at(table, DirectoryBits))),
        table[ExtentMask] + 1U};
    const bool sound =
        parameters.entries * entry_size <= parameters.reserved_blocks * parameters.block_size &&
        parameters.bytes_per_entry() <= 16 / parameters.pointer_size() * parameters.block_size &&
        parameters.reserved_tracks * track_size + parameters.blocks * parameters.block_size <=
            word_at(table, TrackCount) * track_size;
    return sound ? std::optional{parameters} : std::nullopt;
}

}  // namespace
}  // namespace bp::cpm::montezuma_table

bp::FileSystems bp::open_cpm_partitions(const SharedDisk& disk) {
    using namespace cpm;
    using namespace montezuma_table;
    const Volume whole{disk, order_of(*disk)};
    const auto system = whole.read(0, system_tracks * sectors);
    FileSystems found;
    std::size_t next_free_track = 0;
    for (std::size_t at = 0; at + Size <= system.size(); ++at) {
        const auto table = piece_of(system, at, Size);
        const auto parameters = parameters_in(table, *disk);
        if (!parameters || word_at(table, FirstTrack) < next_free_track) {
            continue;
        }
        const std::size_t first = word_at(table, FirstTrack);
        next_free_track = first + word_at(table, TrackCount);
        auto volume = whole.from((first + parameters->reserved_tracks) * sectors);
        if (weigh_directory(volume, *parameters).convinces()) {
            found.push_back(files_on(std::move(volume), {*parameters, parameters->entries,
                                                         parameters->reserved_blocks}));
        }
    }
    return found;
}
