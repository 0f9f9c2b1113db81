#include "media/convert/convert.hpp"

#include "media/block/raw_blocks.hpp"
#include "media/byte_reader.hpp"
#include "media/convert/floppy_conversion.hpp"
#include "media/convert/pc_hard_disk_writer.hpp"
#include "media/convert/target_format.hpp"
#include "media/identify/identify.hpp"
#include "media/identify/pc_hard_disk.hpp"
#include "media/tape/cas.hpp"
#include "media/tape/wav.hpp"

namespace bp {
namespace {

/// Keeps the recordings that have a leader, and the speed of the first of them.
Conversion sound_to_cas(const Tape& tape) {
    Tape kept;
    std::optional<TapeSpeed> speed;
    int without_leader = 0;
    int other_speed = 0;
    for (auto& recording : demodulate(tape)) {
        // A CAS file has the same bits for both.
        if (recording.speed == TapeSpeed::Baud250) {
            recording.speed = TapeSpeed::Baud500;
        }
        if (!find_sync(recording.bits, recording.speed)) {
            ++without_leader;
        } else if (speed && recording.speed != speed) {
            ++other_speed;
        } else {
            speed = recording.speed;
            modulate(recording, kept);
        }
    }
    if (!speed && tape.length() > 0ns) {
        throw CannotHold("it has no TRS-80 leader and sync byte");
    }
    Conversion conversion{cas::write(kept)};
    add_loss(conversion.losses, without_leader, "stretch of sound with no leader",
             "stretches of sound with no leader");
    add_loss(conversion.losses, other_speed, "recording at the other speed",
             "recordings at the other speed");
    return conversion;
}

Conversion convert_tape(const MediaFile& file, TapeImage::Format format) {
    const TapeImage image{file};
    if (format == image.format()) {
        return {image.encode().bytes};
    }
    return format == TapeImage::Format::Wav ? Conversion{wav::write(image.tape())}
                                            : sound_to_cas(image.tape());
}

Conversion convert_hard_disk(const MediaFile& file, hard_disk::Format format) {
    const hard_disk::Image image{file.bytes, file.name};
    Conversion conversion{image.converted(format)};
    if (image.write_protected() && format != image.format()) {
        conversion.omissions.emplace_back("the write protection");
    }
    return conversion;
}

Conversion convert_medium(const MediaFile& file, std::string_view format) {
    using enum Traits::Kind;
    const auto identity = identify_file(file);
    switch (identity.kind) {
        case Floppy: return convert_floppy(file, format);
        case Tape: return convert_tape(file, tape_format_for(format));
        case HardDisk:
            // One that is the size of a WD1000's drive can also be an HDV.
            if (is_pc_hard_disk(identity) &&
                !(format == "hdv" && hard_disk::Image::recognises(file.bytes.view()))) {
                return {write_pc_hard_disk(to_bytes(file.bytes.view()), RawBlocks{file}.shape(),
                                           format)};
            }
            return convert_hard_disk(file, hard_disk_format_for(format));
        case MitsDisk: check_mits_format(format); return {to_bytes(file.bytes.view())};
        default:
            throw Error("{} is {}. Only disks and tapes can be converted.", file.name,
                        identity.description());
    }
}

}  // namespace

Conversion convert_image(const MediaFile& file, std::string_view format) {
    try {
        return convert_medium(file, format);
    } catch (const CannotHold& refusal) {
        throw Error("{} cannot be converted to \"{}\": {}.", file.name, format, refusal.what());
    }
}

}  // namespace bp
