// Each disk program fills the first sectors of track 0 with one byte, which it changes on each
// round. So a sector that is whole, whether old or new, is that of the blank disk or all one byte.

#include "tests/runtime/files/writers.hpp"

#include "media/convert/blank.hpp"
#include "media/convert/report.hpp"
#include "media/hard_disk/image.hpp"
#include "media/identify/identify.hpp"
#include "media/mits/mits_disk.hpp"
#include "tests/support/floppies.hpp"

#include <set>

namespace bp::test {
namespace {

constexpr int written_sectors = 8;
const std::string at_program_start = "@0x7000";

Bytes floppy_program(const TrackPlan& plan) {
    return pasmo(fmt::format(R"(
SELECT  equ {}          ; drive 0, and the density
HALVES  equ {}          ; of 256 bytes in a sector
        org 7000h
        di
        xor a
        out (0E4h),a    ; no NMI
        ld bc,0F3h
        ld d,2          ; DRQ
round:  inc e
        ld h,{}
sector: ld a,SELECT
        out (0F4h),a
        ld a,h
        out (0F2h),a
        ld a,0A0h       ; write sector
        out (0F0h),a
        ld b,10
        djnz $
        rept HALVES
        in a,(0F0h)
        and d
        jp z,$-3
        out (c),e
        djnz $-8
        endm
busy:   in a,(0F0h)
        rra
        jr c,busy
        dec h
        jr nz,sector
        jr round
)",
                             plan.density == Density::Double ? 0x81 : 0x01, plan.size_code,
                             written_sectors));
}

Bytes hard_disk_program() {
    return pasmo(fmt::format(R"(
        include "{}"
        org 7000h
        wake
        ld bc,DATA
round:  inc e
        ld h,{}
next:   ld a,h
        out (SECTOR),a
        xor a
        out (SDH),a
        ld a,WRITE
        out (COMMAND),a
fill:   out (c),e
        djnz fill
        finish
        dec h
        jr nz,next
        jr round
)",
                             source_path("tests/machines/wd1000/ports.inc"), written_sectors));
}

/// Formats one track after another, each time with other sector numbers, so that the table at the
/// file's end grows and changes.
Bytes hard_disk_formatter() {
    return pasmo(fmt::format(R"(
        include "{}"
COUNT   equ 0CAh
FORMAT  equ 50h
        org 7000h
        wake
        ld bc,DATA
round:  inc e
        ld a,e
        and 7
        out (CYLINDER_LOW),a
        xor a
        out (SDH),a
        ld a,32
        out (COUNT),a
        ld a,FORMAT
        out (COMMAND),a
        ld b,128
table:  xor a
        out (c),a
        ld a,e
        rrca
        rrca
        rrca
        add a,b
        and 31
        out (c),a
        djnz table
        finish
        jr round
)",
                             source_path("tests/machines/wd1000/ports.inc")));
}

Bytes mits_program() {
    return pasmo(fmt::format(R"(
        include "mits3200/hardware.asm"
        org 7000h
door:   xor a
        out (DISK_SELECT),a
        in a,(DISK_STATUS)
        inc a
        jp z,door       ; until the drive is ready
        ld a,LOAD_HEAD
        out (DISK_FUNCTION),a
round:  inc e
        ld h,0C0h+2*{}  ; as the sector port shows it
seek:   in a,(DISK_SECTOR)
        cp h
        jp nz,seek
        ld a,WRITE_SECTOR
        out (DISK_FUNCTION),a
wanted: in a,(DISK_STATUS)
        rra
        jp c,wanted
        ld a,e
        or 80h
        out (DISK_DATA),a       ; which the controller repeats to the end of the sector
done:   in a,(DISK_STATUS)
        and HEAD_MAY_MOVE
        jp nz,done
        dec h
        dec h
        ld a,h
        cp 0C0h
        jp nz,seek
        jp round
)",
                             written_sectors));
}

bool is_one_byte(ByteView data) {
    return !data.empty() && std::ranges::count(data, data.front()) == std::ssize(data);
}

std::string floppy_fault(const MediaFile& file, const MediaFile& blank) {
    const auto now = all_sectors(FloppyImage{file}.disk());
    const auto before = all_sectors(FloppyImage{blank}.disk());
    const auto is_whole = [](const Sector& sector, const Sector& old) {
        return sector == old || (sector.id == old.id && sector.id.cylinder == 0 &&
                                 sector.readable() && is_one_byte(sector.data));
    };
    return std::ranges::equal(now, before, is_whole) ? "" : "a sector is torn or lost";
}

std::string hard_disk_fault(const MediaFile& file, const MediaFile& blank) {
    const hard_disk::Image now{file.bytes, file.name};
    const hard_disk::Image before{blank.bytes, blank.name};
    for (int track = 0; track < before.geometry().tracks(); ++track) {
        const auto is_whole = [&](const hard_disk::Sector& sector, const hard_disk::Sector& old) {
            return sector == old || (track == 0 && sector.id == old.id && sector.flaw == old.flaw &&
                                     is_one_byte(sector.data));
        };
        if (!std::ranges::equal(now.track(track), before.track(track), is_whole)) {
            return "a sector is torn or lost";
        }
    }
    return "";
}

/// Each track has all its sectors, each once.
std::string formatted_disk_fault(const MediaFile& file, const MediaFile& /*blank*/) {
    const hard_disk::Image image{file.bytes, file.name};
    for (int track = 0; track < image.geometry().tracks(); ++track) {
        std::set<int> numbers;
        for (const auto& sector : image.track(track)) {
            numbers.insert(sector.flaw == hard_disk::Flaw::None ? sector.id.number : -1);
        }
        if (numbers.size() != 32 || *numbers.begin() != 0) {
            return "a track is torn";
        }
    }
    return "";
}

std::string mits_fault(const MediaFile& file, const MediaFile& blank) {
    const MitsDisk now{file};
    const MitsDisk before{blank};
    for (int track = 0; track < MitsDisk::tracks; ++track) {
        for (int sector = 0; sector < MitsDisk::sectors; ++sector) {
            const auto data = now.read(track, sector);
            if (!std::ranges::equal(data, before.read(track, sector)) &&
                (track != 0 || !is_one_byte(data))) {
                return "a sector is torn";
            }
        }
    }
    return "";
}

/// The guest records one line again and again. Only the one that it was at may be short.
std::string tape_fault(const MediaFile& file, const MediaFile& /*blank*/) {
    constexpr std::size_t line_size = std::string_view{"AGAIN\r"}.size();
    const auto is_short = [](const auto& recording) { return recording.bytes < line_size; };
    return std::ranges::count_if(report_on(file, identify_file(file)).recordings, is_short) > 1
               ? "a line is torn"
               : "";
}

Bytes blank_floppy(const FloppyFormat& format, const TrackPlan& plan, int tracks) {
    // JV1 has a directory's data marks on track 17.
    return &format == &jv1_format ? blank_image("model1", "jv1")
                                  : write_floppy(format, disk_of(plan, tracks));
}

Writer floppy_writer(const FloppyFormat& format, TrackPlan plan, int tracks) {
    return {std::string{format.name},
            "model3",
            Drive::Kind::Floppy,
            [&format, plan, tracks] { return blank_floppy(format, plan, tracks); },
            [plan] { return floppy_program(plan); },
            at_program_start,
            7ms,
            floppy_fault};
}

Writer hard_disk_image_writer(const std::string& format) {
    return {format,
            "model3",
            Drive::Kind::HardDisk,
            [format] { return blank_image("8x2x32x256", format); },
            hard_disk_program,
            at_program_start,
            1100us,
            hard_disk_fault};
}

Writer tape_writer(const std::string& format) {
    constexpr std::string_view listing = "10 PRINT#-1,\"AGAIN\":GOTO 10\n";
    return {format,
            "model3",
            Drive::Kind::Tape,
            [format] { return blank_image("tape", format); },
            [listing] { return Bytes(listing.begin(), listing.end()); },
            "",
            1700ms,
            tape_fault};
}

}  // namespace

std::vector<Writer> writers() {
    return {
        floppy_writer(jv1_format, model1_track, 35),
        floppy_writer(jv3_format, model3_track, 4),
        floppy_writer(dmk_format, model3_track, 4),
        floppy_writer(imd_format, model3_track, 4),
        floppy_writer(hfe_format, model3_track, 4),
        floppy_writer(img_format, pc_track, 40),
        {"MITS", "mits3200", Drive::Kind::Floppy, [] { return blank_image("cpm", "dsk"); },
         mits_program, at_program_start, 3ms, mits_fault},
        hard_disk_image_writer("hdv"),
        hard_disk_image_writer("raw"),
        {"hdv_being_formatted", "model3", Drive::Kind::HardDisk,
         [] { return blank_image("8x2x32x256", "hdv"); }, hard_disk_formatter, at_program_start,
         11ms, formatted_disk_fault},
        tape_writer("cas"),
        tape_writer("wav"),
    };
}

}  // namespace bp::test
