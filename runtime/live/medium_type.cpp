#include "runtime/live/medium_type.hpp"

#include "core/slot.hpp"
#include "devices/block_drive/block_drive.hpp"

namespace bp {

MediumType medium_type_of(const Slot& drive) {
    const auto kind = dynamic_cast<const Drive&>(*drive.part).kind();
    if (kind == Drive::Kind::HardDisk &&
        dynamic_cast<const BlockDrive*>(drive.part.get()) != nullptr) {
        return MediumType::Blocks;
    }
    if (kind != Drive::Kind::Floppy) {
        return kind == Drive::Kind::Tape ? MediumType::Tape : MediumType::HardDisk;
    }
    // Every drive for soft-sectored disks comes in two sizes.
    const auto* size = find_named(drive.type.options, "size");
    if (size == nullptr) {
        return MediumType::HardSectored;
    }
    const auto given = drive.entry.settings.find(size->name);
    const auto inches = given != drive.entry.settings.end() ? given->second.value : size->initial;
    return lower_case(inches) == "8-inch" ? MediumType::EightInch : MediumType::Mini;
}

}  // namespace bp
