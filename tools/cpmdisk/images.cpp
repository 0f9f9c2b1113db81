#include "tools/cpmdisk/images.hpp"

#include <numeric>

namespace cpmdisk {
namespace {

constexpr std::size_t tracks = 77;

constexpr std::size_t system_tracks = 2;
constexpr std::size_t boot_frame_tracks = 6;
constexpr std::size_t sectors = 32;
constexpr std::size_t frame_size = 137;
constexpr std::size_t system_size = system_tracks * sectors * record_size;

/// The sector that holds a track's record.
std::size_t sector_of(std::size_t track, std::size_t record) {
    return track < system_tracks ? record % 16 * 2 + record / 16
                                 : record % 4 * 8 + record / 4 % 4 * 2 + record / 16;
}

std::string framed(std::size_t track, std::size_t sector, std::string_view data) {
    constexpr std::size_t sync_bit = 0x80;
    constexpr char stop = '\xFF';
    const auto sum = byte(std::accumulate(data.begin(), data.end(), std::size_t{}));
    std::string frame{byte(sync_bit | track)};
    if (track < boot_frame_tracks) {
        frame.append({byte(system_size), byte(system_size >> 8)}).append(data).append({stop, sum});
    } else {
        frame.append({byte(sector), 0, 0, sum, 0, 0}).append(data).append({stop});
    }
    frame.resize(frame_size);
    return frame;
}

std::string framed_image(std::string_view records) {
    constexpr std::size_t file_frame_skew = 17;
    std::string image(tracks * sectors * frame_size, 0);
    for (std::size_t record = 0; record < tracks * sectors; ++record) {
        const auto track = record / sectors;
        const auto sector = sector_of(track, record % sectors);
        const auto place = track < boot_frame_tracks ? sector : sector * file_frame_skew % sectors;
        image.replace((track * sectors + place) * frame_size, frame_size,
                      framed(track, sector, records.substr(record * record_size, record_size)));
    }
    return image;
}

struct ImdTrack {
    char mode;
    std::size_t sectors;
    std::size_t size_code;
    /// From one sector's number to that of the next to pass the head.
    std::size_t step;

    constexpr std::size_t sector_size() const { return record_size << size_code; }
    constexpr std::size_t size() const { return sectors * sector_size(); }
};
constexpr ImdTrack single_density{0, 26, 0, 1};
constexpr ImdTrack double_density{3, 16, 2, 11};

std::string imd_image(std::string_view records) {
    constexpr char whole = 1;
    constexpr char repeated = 2;
    std::string image = "IMD 1.18: 01/01/1980 00:00:00\r\n\x1A";
    for (std::size_t track = 0; track < tracks; ++track) {
        const auto& shape = track == 0 ? single_density : double_density;
        image += {shape.mode, byte(track), 0, byte(shape.sectors), byte(shape.size_code)};
        std::string contents;
        for (std::size_t place = 0; place < shape.sectors; ++place) {
            const auto sector = place * shape.step % shape.sectors;
            const auto data = records.substr(sector * shape.sector_size(), shape.sector_size());
            image += byte(sector + 1);
            if (data.find_first_not_of(data.front()) == std::string_view::npos) {
                contents += {repeated, data.front()};
            } else {
                contents.append({whole}).append(data);
            }
        }
        image += contents;
        records.remove_prefix(shape.size());
    }
    return image;
}

std::string skewed_image(std::string_view records) {
    constexpr std::size_t skew = 6;
    constexpr auto count = single_density.sectors;
    std::string image(tracks * single_density.size(), '\xE5');
    for (std::size_t record = 0; record < records.size() / record_size; ++record) {
        const auto track = record / count;
        const auto index = record % count;
        const auto place = track < system_tracks ? index : index * skew % count + 2 * index / count;
        image.replace((track * count + place) * record_size, record_size,
                      records.substr(record * record_size, record_size));
    }
    return image;
}

}  // namespace

const Format hard_sectored{system_size, 2048, 150, 64, framed_image};
const Format soft_sectored{single_density.size() + double_density.size(), 2048, 300, 128,
                           imd_image};
const Format ibm_3740{system_tracks * single_density.size(), 1024, 243, 64, skewed_image};

}  // namespace cpmdisk
