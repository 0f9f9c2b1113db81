#include "media/convert/report.hpp"

#include "media/filesystems/file_system.hpp"
#include "media/filesystems/mits_sectors.hpp"
#include "media/floppy/formats/sector_map.hpp"
#include "media/floppy/image.hpp"
#include "media/hard_disk/image.hpp"
#include "media/identify/identify.hpp"
#include "media/identify/pc_hard_disk.hpp"
#include "media/identify/programs.hpp"
#include "media/mits/mits_disk.hpp"
#include "media/tape/image.hpp"
#include "media/tape/modulation.hpp"

#include <set>

namespace bp {
namespace {

using Problem = ImageReport::BadSector::Problem;

Problem problem_of(const Sector& sector) {
    if (!sector.id_crc_ok) {
        return Problem::IdCrc;
    }
    return sector.data.empty() ? Problem::NoData : Problem::DataCrc;
}

void report_floppy(const FloppyImage& image, ImageReport& report) {
    const auto& disk = image.disk();
    report.format = image.format().name;
    report.write_protected = image.write_protected();
    report.comment = printable(join(split(to_utf8(from_utf8(disk.comment)), "\r\n"), " / "));

    std::map<std::pair<int, std::size_t>, int> shapes;
    std::set<Density> densities;
    for (const auto& [cylinder, side] : all_track_places()) {
        const auto sectors = disk.sectors(cylinder, side);
        if (!sectors.empty()) {
            ++shapes[{static_cast<int>(sectors.size()), sectors.front().id.size()}];
        }
        for (const auto& sector : sectors) {
            densities.insert(sector.density);
            if (!sector.readable()) {
                report.bad_sectors.push_back(
                    {cylinder, side, sector.id.number, problem_of(sector)});
            }
        }
    }
    if (shapes.empty()) {
        return;
    }
    const auto [sectors, size] =
        std::ranges::max_element(shapes, {}, [](const auto& shape) { return shape.second; })->first;
    using enum ImageReport::Densities;
    const auto density = densities.contains(Density::Single) ? Single : Double;
    report.geometry = {disk.cylinders(), disk.sides(), sectors, size,
                       densities.size() > 1 ? Mixed : density};
}

void report_mits_disk(const MitsDisk& disk, ImageReport& report) {
    report.format = "MITS";
    report.geometry = {disk.shape().tracks, 1, disk.shape().sectors, MitsDisk::sector_size};
    // The controller checks nothing, so it is the software that says what a good sector is.
    if (!report.files.empty()) {
        for (const auto& [track, sector] : bad_mits_sectors(disk)) {
            report.bad_sectors.push_back({track, 0, sector, Problem::Checksum});
        }
    }
}

void report_hard_disk(const hard_disk::Image& image, ImageReport& report) {
    const auto& shape = image.geometry();
    report.format = image.format() == hard_disk::Format::Hdv ? "HDV" : "raw";
    report.write_protected = report.write_protected || image.write_protected();
    report.geometry = {shape.cylinders, shape.heads, shape.sectors, shape.sector_size};
}

void report_pc_hard_disk(const Traits& traits, ImageReport& report) {
    report.format = traits.format == "VHD" ? traits.format : "raw";
    if (const auto& disk = *traits.disk; disk.cylinders > 0) {
        report.geometry = {disk.cylinders, disk.sides, static_cast<int>(disk.sectors),
                           *disk.sector_sizes.begin()};
    }
}

ImageReport::Recording recording_of(int baud, ByteView payload) {
    using enum ImageReport::Recording::Content;
    using Format = Traits::Program::Format;
    if (const auto program = identify_recording(payload);
        program && program->format != Format::Level1) {
        return {baud, payload.size(), program->format == Format::Basic ? Basic : System,
                program->name};
    }
    return {baud, payload.size(), Data};
}

void report_tape(const TapeImage& image, ImageReport& report) {
    report.format = image.format() == TapeImage::Format::Cas ? "CAS" : "WAV";
    for (const auto& recording : demodulate(image.tape())) {
        if (const auto payload = recording.payload(); !payload.empty()) {
            report.recordings.push_back(recording_of(baud_of(recording.speed), payload));
        }
    }
}

std::vector<ImageReport::Files> file_lists_of(const MediaFile& file) {
    std::vector<ImageReport::Files> found;
    try {
        for (const auto& system : FileSystem::open_all(file)) {
            found.push_back({system->kind(), std::string{system->name()}, system->partition(),
                             join(system->layouts()), system->label(), system->files().size(),
                             system->free_bytes()});
        }
    } catch (const Error&) {
        return found;  // `ls` says what is wrong with the rest
    }
    return found;
}

}  // namespace

ImageReport report_on(const MediaFile& file, const Traits& identity) {
    using Kind = Traits::Kind;
    ImageReport report{.description = identity.description(),
                       .write_protected = file.write_protected};
    switch (identity.kind) {
        case Kind::Floppy:
            report_floppy(FloppyImage{file}, report);
            report.files = file_lists_of(file);
            break;
        case Kind::MitsDisk:
            report.files = file_lists_of(file);
            report_mits_disk(MitsDisk{file}, report);
            break;
        case Kind::HardDisk:
            if (is_pc_hard_disk(identity)) {
                report_pc_hard_disk(identity, report);
            } else {
                report_hard_disk({file.bytes, file.name}, report);
            }
            report.files = file_lists_of(file);
            break;
        case Kind::Tape:
            if (identity.bare) {
                report.format = identity.format;  // the description says if it is damaged
            } else {
                report_tape(TapeImage{file}, report);
            }
            break;
        default:
            // No drive of ours takes it, but it may still be a disk whose files can be read.
            report.files = file_lists_of(file);
            if (!report.files.empty()) {
                report.format = "raw";
                break;
            }
            throw Error("{} is {}. It is no disk or tape that our machines take.", file.name,
                        report.description);
    }
    return report;
}

}  // namespace bp
