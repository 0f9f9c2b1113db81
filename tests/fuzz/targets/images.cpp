// Floppy, MITS and hard disk images. The input is the file.

#include "media/convert/blank.hpp"
#include "media/convert/convert.hpp"
#include "media/convert/report.hpp"
#include "media/crc.hpp"
#include "media/floppy/formats/format.hpp"
#include "media/floppy/formats/td0_compression.hpp"
#include "media/floppy/image.hpp"
#include "media/hard_disk/hard_disk.hpp"
#include "media/identify/identify.hpp"
#include "media/identify/pc_hard_disk.hpp"
#include "media/mits/mits_disk.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace bp::fuzz {
namespace {

Sectors plain_sectors(int cylinder, Density density) {
    constexpr std::uint8_t count = 2;
    Sectors sectors;
    for (std::uint8_t number = 0; number < count; ++number) {
        sectors.push_back({{low_byte(cylinder), 0, number, 1}, density, Bytes(256, number)});
    }
    sectors.back().data.front() = 'x';  // or IMD would store it as one byte
    return sectors;
}

/// What the guest wrote must open again, in this format or in the one that it falls back on.
void use_floppy(const MediaFile& file) {
    FloppyImage image{file};
    require(std::ranges::equal(image.encode().bytes, file.bytes.view()), "unchanged floppy");
    const auto sectors = plain_sectors(0, Density::Double);
    image.set_track(0, 0, build_track(sectors, image.disk().track_size()));
    const auto written = image.encode();
    if (!image.write_protected()) {
        try {
            const FloppyImage again{{"again", SharedBytes{written.bytes}}};
            require(again.disk().find_sector(0, 0, 1).has_value(), "written sector");
        } catch (const Error& error) {
            throw std::logic_error{error.what()};
        }
    }
}

void use_hard_disk(const MediaFile& file) {
    HardDisk disk{{file.bytes, file.name}};
    require(std::ranges::equal(disk.encode().bytes, file.bytes.view()), "unchanged hard disk");
    hard_disk::find_sectors(disk.track(disk.cylinders() - 1, disk.heads() - 1));
    disk.write(0, 0, disk.track_length() / 2, {});
    disk.end_write();
    disk.encode();
}

void use_pc_hard_disk(const MediaFile& file) {
    report_on(file, identify_file(file));
    require(identify_file(convert_image(file, "vhd").bytes).format == "VHD", "written VHD");
}

Bytes partitioned_disk() {
    constexpr std::size_t sector = 512;
    Bytes disk(8 * sector);
    // From sector 2 of head 0 to sector 4 of head 1, which are blocks 1 to 7.
    const Bytes entry{0x80, 0, 2, 0, 1, 1, 4, 0, 1, 0, 0, 0, 7, 0, 0, 0};
    std::ranges::copy(entry, &disk[0x1BE]);
    disk[sector - 2] = 0x55;
    disk[sector - 1] = 0xAA;
    return disk;
}

void run_image(ByteView input) {
    const MediaFile file{"image", SharedBytes{Bytes(input.begin(), input.end())}};
    switch (const auto traits = identify_file(input); traits.kind) {
        case Traits::Kind::Floppy: use_floppy(file); break;
        case Traits::Kind::HardDisk:
            (is_pc_hard_disk(traits) ? use_pc_hard_disk : use_hard_disk)(file);
            break;
        case Traits::Kind::MitsDisk: report_on(file, traits); break;
        default: throw Error("no image");
    }
}

void append_td0_check(Bytes& file, std::size_t from, bool whole) {
    static constexpr auto table = make_crc_table(0xA097);
    std::uint16_t crc = 0;
    for (const auto byte : ByteView{file}.subspan(from)) {
        crc = low_word(crc << 8 ^ table[high_byte(crc) ^ byte]);
    }
    file.push_back(low_byte(crc));
    if (whole) {
        file.push_back(high_byte(crc));
    }
}

/// We have no writer for Teledisk's format. One track, with a sector in each short encoding.
Bytes plain_td0() {
    Bytes file{'T', 'D', 0, 0, 21, 0, 1, 0, 0, 1};
    append_td0_check(file, 0, true);
    const auto track = file.size();
    file.insert(file.end(), {2, 0, 0});
    append_td0_check(file, track, false);
    file.insert(file.end(), {0, 0, 1, 0, 0, 0, 5, 0, 1, 64, 0, 'a', 'b'});
    file.insert(file.end(), {0, 0, 2, 0, 0, 0, 5, 0, 2, 1, 64, 'c', 'd', 0xFF});
    return file;
}

std::vector<Bytes> image_seeds() {
    FloppyDisk disk;
    disk.format_track(0, 0, plain_sectors(0, Density::Single));
    disk.format_track(1, 0, plain_sectors(1, Density::Double));
    std::vector<Bytes> seeds{plain_td0(), blank_image("mits", "dsk"),
                             blank_image("minidisk", "dsk"), blank_image("model1", "jv1"),
                             blank_image("160k", "img")};
    for (const auto* format : {&dmk_format, &hfe_format, &imd_format, &jv3_format}) {
        seeds.push_back(write_floppy(*format, disk));
    }
    for (const auto format : {hard_disk::Format::Hdv, hard_disk::Format::Raw}) {
        const hard_disk::Image blank{SharedBytes{hard_disk::Image::blank(format, {2, 1, 4, 256})},
                                     "seed"};
        auto odd = blank.track(1);
        odd.back().flaw = hard_disk::Flaw::DataCrc;
        seeds.push_back(blank.with({{1, odd}}));
    }
    seeds.push_back(partitioned_disk());
    seeds.push_back(convert_image({"seed", SharedBytes{partitioned_disk()}}, "vhd").bytes);
    return seeds;
}

/// Teledisk's two compressions come behind a header with a CRC, which mutation would not find.
void run_image_or_compression(ByteView input) {
    constexpr std::size_t limit = 1 << 16;
    if (as_text(input).starts_with("LZW")) {
        td0::expand_lzw(input.subspan(3), limit);
    } else if (as_text(input).starts_with("LZH")) {
        td0::expand_lzhuf(input.subspan(3), limit);
    } else {
        run_image(input);
    }
}

std::vector<Bytes> image_and_compression_seeds() {
    using namespace std::string_view_literals;
    auto seeds = image_seeds();
    seeds.push_back(bytes_of("LZW\x06\x00\x41\x20\x04"sv));
    seeds.push_back(bytes_of("LZH any bits are a code"));
    return seeds;
}

}  // namespace

Target images() {
    return {"images", run_image_or_compression, image_and_compression_seeds};
}

}  // namespace bp::fuzz
