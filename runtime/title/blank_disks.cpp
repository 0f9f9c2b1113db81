#include "runtime/title/blank_disks.hpp"

#include "core/files.hpp"
#include "core/resources.hpp"
#include "media/byte_reader.hpp"
#include "media/convert/blank.hpp"
#include "media/filesystems/fat_hard_disk.hpp"

namespace bp {
namespace {

/// TRSDOS 1.3 cannot read LDOS's disks, nor LDOS its.
bool has_booted_trsdos(Session& session) {
    const auto drive = session.mounts().bay(Drive::Kind::Floppy, 0).part;
    const auto* disk = drive_of(session.machine(), drive).medium();
    try {
        return disk != nullptr &&
               FileSystem::open({drive, SharedBytes{disk->encode().bytes}})->kind() ==
                   FileSystem::Kind::Trsdos13;
    } catch (const Error&) {
        return false;
    }
}

/// The floppy's CONFIG.SYS, for a system that lies in \DOS.
std::string settings_for_hard_disk(std::string_view floppy_settings) {
    std::string settings;
    for (auto line : split(floppy_settings, "\r\n\x1A")) {
        if (const auto root = line.find("=\\"); root != std::string::npos) {
            line.insert(root + 1, "\\DOS");
        }
        settings += line + "\r\n";
    }
    return settings + "SHELL=\\DOS\\COMMAND.COM /P\r\n";
}

/// The kernel is the floppy's first file, so its clusters follow one another as the boot code
/// needs.
void copy_system(const Descriptor& machine, FileSystem& disk) {
    const auto floppy = FileSystem::open(
        {"The system disk", SharedBytes{to_bytes(resource(machine.hint("system-disk")))}});
    for (const auto& file : floppy->files()) {
        const auto bytes = floppy->read(file);
        if (file.name == "CONFIG.SYS") {
            disk.write(file.name, as_bytes(settings_for_hard_disk(as_text(bytes))));
        } else {
            disk.write(file.name == "KERNEL.SYS" ? file.name : "DOS\\" + file.name, bytes);
        }
    }
}

}  // namespace

std::unique_ptr<FileSystem> blank_floppy_for(Session& session, std::size_t bytes,
                                             const std::string& origin) {
    const auto& machine = session.machine().descriptor();
    std::unique_ptr<FileSystem> disk;
    for (const auto& choice : split(machine.hint("data-disk"), ",")) {
        const auto recipe = split(choice, " ");
        if (recipe.size() != 2 || (disk && disk->free_bytes() >= bytes)) {
            break;
        }
        const bool for_trsdos = recipe[0].starts_with("ldos") && has_booted_trsdos(session);
        disk = FileSystem::open(
            {"The disk made from " + origin,
             SharedBytes{blank_image(for_trsdos ? "trsdos" : recipe[0], recipe[1])}});
    }
    if (!disk) {
        throw Error("{}: we cannot make a disk of loose files for {}. Give a disk image.", origin,
                    machine.title);
    }
    return disk;
}

bool has_system_hard_disk(const Descriptor& machine) {
    return !machine.hint("system-hard-disk").empty();
}

std::unique_ptr<FileSystem> blank_hard_disk_for(const Descriptor& machine, std::size_t bytes,
                                                std::size_t root_files, bool with_system) {
    // For what the title installs, unpacks and saves.
    constexpr std::size_t spare_bytes = 4 * mebibyte;
    constexpr std::size_t spare_names = 128;
    FatHardDisk wanted{2 * bytes + spare_bytes, root_files + spare_names};
    if (with_system) {
        wanted.master_code = resource(machine.hint("system-hard-disk") + "/master.bin");
        wanted.volume_code = resource(machine.hint("system-hard-disk") + "/volume.bin");
    }
    auto disk = FileSystem::open({"The hard disk", SharedBytes{formatted_image(wanted)}});
    if (with_system) {
        copy_system(machine, *disk);
    }
    return disk;
}

Names names_of_system_on_hard_disk() {
    return {"KERNEL.SYS", "CONFIG.SYS", "AUTOEXEC.BAT", "DOS"};
}

}  // namespace bp
