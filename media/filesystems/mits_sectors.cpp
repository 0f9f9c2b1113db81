// A MITS controller checks nothing, so software frames each sector. There are two frames, each with
// a checksum: that of the boot loader on the first tracks, and that of Disk BASIC's files on the
// rest.

#include "media/filesystems/mits_sectors.hpp"

#include "media/byte_reader.hpp"
#include "media/filesystems/flat_disk.hpp"
#include "media/starter/volume.hpp"

#include <algorithm>
#include <numeric>

namespace bp {
namespace {

constexpr std::size_t record_size = 128;
constexpr std::uint8_t sync_bit = 0x80;
constexpr std::uint8_t stop_byte = 0xFF;

struct Frame {
    std::size_t data;
    std::size_t checksum;
    /// The checksum covers the bytes from here to the end of the data, but for itself.
    std::size_t summed_from;

    std::size_t stop() const { return data + record_size; }
    std::uint8_t sum_of(ByteView sector) const {
        const auto sum = std::accumulate(&sector[summed_from], &sector[stop()], 0);
        return low_byte(checksum < data ? sum - sector[checksum] : sum);
    }
    bool is_sound(ByteView sector) const {
        return sector[stop()] == stop_byte && sector[checksum] == sum_of(sector);
    }
};
constexpr Frame boot_frame{3, 132, 3};
constexpr Frame file_frame{7, 4, 2};

struct Framing {
    int tracks;
    int sectors;
    int boot_frame_tracks;
    /// On the later tracks, the sector numbered n is at this many times n.
    int file_frame_skew;
    bool checked = true;

    /// As the disk's BIOS counts, which lets a layout say whether it is for bare sectors.
    int first_number() const { return checked ? 0 : 1; }
    const Frame& frame(int track) const {
        return track < boot_frame_tracks ? boot_frame : file_frame;
    }
    int place(int track, int number) const {
        return track < boot_frame_tracks ? number : number * file_frame_skew % sectors;
    }
    std::size_t slots() const {
        return static_cast<std::size_t>(tracks) * static_cast<std::size_t>(sectors);
    }
};
constexpr Framing starter_framing{MitsDisk::tracks, MitsDisk::sectors, MitsDisk::tracks, 1};
/// SIMH's own CP/M has its data where the boot frame does, and nothing around it.
constexpr Framing simh_framing{MitsDisk::simh.tracks, MitsDisk::sectors, MitsDisk::simh.tracks, 1,
                               false};

Framing usual_framing(const MitsDisk::Shape& shape) {
    return shape == MitsDisk::minidisk ? Framing{shape.tracks, shape.sectors, 4, 1}
                                       : Framing{shape.tracks, shape.sectors, 6, 17};
}

std::optional<Framing> framing_of(ByteView file) {
    const auto shape = MitsDisk::shape_of(file);
    if (!shape) {
        return std::nullopt;
    }
    const auto usual = usual_framing(*shape);
    const auto first_sector = [&](int track) {
        return file.subspan(static_cast<std::size_t>(track) * shape->track_size(),
                            MitsDisk::sector_size);
    };
    const auto is_framed = [&](int track) {
        return first_sector(track)[0] == (sync_bit | track) &&
               file_frame.is_sound(first_sector(track));
    };
    const auto later = as_text(first_sector(usual.boot_frame_tracks));
    if (shape == MitsDisk::eight_inch &&
        later.substr(boot_frame.data).starts_with(starter::signature)) {
        return starter_framing;
    }
    if (shape == MitsDisk::simh && !is_framed(MitsDisk::tracks)) {
        // SIMH pads an 8-inch disk to that size too.
        return is_framed(usual.boot_frame_tracks) ? usual_framing(MitsDisk::eight_inch)
                                                  : simh_framing;
    }
    return usual;
}

class MitsSectors final : public FlatDisk {
public:
    MitsSectors(SharedBytes file, const Framing& framing)
        : FlatDisk(Form::HardSectored, std::move(file),
                   {framing.slots(), framing.sectors, MitsDisk::sector_size}),
          framing_(framing) {}

private:
    SharedTrack load(int cylinder, int /*side*/) const override {
        const auto& frame = framing_.frame(cylinder);
        Track track;
        for (int number = 0; number < framing_.sectors; ++number) {
            const auto sector = slot(cylinder, framing_.place(cylinder, number));
            const bool good = !framing_.checked || frame.is_sound(sector);
            track.push_back({framing_.first_number() + number, record_size,
                             good ? to_bytes(sector.subspan(frame.data, record_size)) : Bytes{}});
        }
        return std::make_shared<Track>(std::move(track));
    }

    void store(const SectorAddress& at, ByteView bytes) override {
        const auto& frame = framing_.frame(at.cylinder);
        const auto place = framing_.place(at.cylinder, at.number - framing_.first_number());
        auto sector = to_bytes(slot(at.cylinder, place));
        std::ranges::copy(bytes, &sector.at(frame.data));
        if (framing_.checked) {
            sector.at(frame.checksum) = frame.sum_of(sector);
        }
        set_slot(at.cylinder, place, sector);
    }

    Framing framing_;
};

}  // namespace

SharedDisk mits_sectors_in(const SharedBytes& file) {
    const auto framing = framing_of(file.view());
    return framing ? std::make_shared<MitsSectors>(file, *framing) : nullptr;
}

bool has_bare_mits_sectors(ByteView file) {
    const auto framing = framing_of(file);
    return framing && !framing->checked;
}

bool mits_disk_boots(ByteView file) {
    constexpr std::size_t simh_boot_sector = 8;
    const bool bare = has_bare_mits_sectors(file);
    const auto sector =
        piece_of(file, bare ? simh_boot_sector * MitsDisk::sector_size : 0, MitsDisk::sector_size);
    if (sector.size() < MitsDisk::sector_size || (!bare && !boot_frame.is_sound(sector))) {
        return false;
    }
    // Formatting leaves sound sectors that are full of one byte.
    const auto code = sector.subspan(boot_frame.data);
    return code[0] != code[1] || code[1] != code[2];
}

std::vector<std::pair<int, int>> bad_mits_sectors(const MitsDisk& disk) {
    const auto framing = framing_of(disk.encode().bytes).value_or(usual_framing(disk.shape()));
    std::vector<std::pair<int, int>> bad;
    for (int track = 0; framing.checked && track < framing.tracks; ++track) {
        for (int place = 0; place < framing.sectors; ++place) {
            if (!framing.frame(track).is_sound(disk.read(track, place))) {
                bad.emplace_back(track, place);
            }
        }
    }
    return bad;
}

MitsDisk formatted_mits_cpm_disk(const MitsDisk::Shape& shape) {
    constexpr std::uint8_t unused = 0xE5;
    const auto framing = usual_framing(shape);
    const auto empty_sector = [&](const Frame& frame) {
        MitsDisk::Sector sector{0, 0, 1};
        std::fill_n(&sector.at(frame.data), record_size, unused);
        sector.at(frame.stop()) = stop_byte;
        sector.at(frame.checksum) = frame.sum_of(sector);
        return sector;
    };
    const auto boot_sector = empty_sector(boot_frame);
    const auto file_sector = empty_sector(file_frame);
    MitsDisk disk{shape};
    for (int track = 0; track < framing.tracks; ++track) {
        const bool boot = track < framing.boot_frame_tracks;
        auto sector = boot ? boot_sector : file_sector;
        sector[0] = low_byte(sync_bit | track);
        for (int number = 0; number < framing.sectors; ++number) {
            sector[1] = low_byte(boot ? 0 : number);
            disk.write(track, framing.place(track, number), sector);
        }
    }
    return disk;
}

}  // namespace bp
