#include "runtime/open/title_plan.hpp"

#include "media/title/choice.hpp"
#include "runtime/open/dos_title.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/title/blank_disks.hpp"

#include <algorithm>

namespace bp {
namespace {

/// A system knows a program by the end of its name, which the user's file may lack.
std::string extension_for(const Traits::Program& program, const std::string& name,
                          Traits::System system) {
    using enum Traits::Program::Format;
    auto own = extension_part(name);
    switch (program.format) {
        case Com:
        case Exe:
            if (system == Traits::System::Dos && (own == "com" || own == "exe")) {
                return own;
            }
            return program.format == Com ? "com" : "exe";
        case Cmd: return "cmd";
        case Basic: return "bas";
        default: return own;
    }
}

void gather_from_disk(TitleDisk& disk, Plan& plan, const FileSystem& floppy) {
    const auto& opened = *plan.file;
    disk.title = std::make_shared<Title>(title_of_disk(opened.source.file.name, floppy));
    if (const auto chosen = floppy.find(opened.traits.chosen)) {
        disk.program = chosen->host_name;
    } else if (const auto choice = choose_program(*disk.title)) {
        disk.program = choice->name;
        note_choice(plan, *choice);
    }
}

void gather_around_file(TitleDisk& disk, const OpenedFile& opened) {
    const auto& name = opened.source.file.name;
    disk.is_loose = !opened.title;
    disk.title = disk.is_loose ? std::make_shared<Title>(title_around(name)) : opened.title;
    disk.program = disk.is_loose ? leaf_part(name) : opened.name_in_title;
    if (disk.program.empty()) {
        throw Error("{} has a name that leads out of its archive. Unpack it with care first.",
                    name);
    }
    if (opened.traits.program) {
        disk.extension = extension_for(*opened.traits.program, disk.program, disk.system);
    }
}

}  // namespace

void name_program(OpenedProgram& program, std::string_view name) {
    const auto folder_end = name.rfind('\\');
    program.file = name.substr(folder_end + 1);
    program.name = program.file.substr(0, program.file.find_first_of("./"));
    program.folder = folder_end == name.npos ? "" : '\\' + std::string{name.substr(0, folder_end)};
}

void note_choice(Plan& plan, const ProgramChoice& choice) {
    plan.reasons.push_back({"program", choice.name, choice.why});
    if (choice.contested) {
        plan.notices.push_back(
            fmt::format("Of several programs, {} is started: {}.", choice.name, choice.why));
    }
}

std::string plan_title(Plan& plan, const Descriptor& machine, Traits::System system,
                       const FileSystem* floppy) {
    constexpr std::size_t room_on_pc_floppy = 354 * 1024;
    const auto& launch = plan.launch;
    TitleDisk disk{.system = system};
    if (floppy != nullptr) {
        gather_from_disk(disk, plan, *floppy);
    } else {
        gather_around_file(disk, *plan.file);
    }
    if (system == Traits::System::Dos) {
        const auto& program = plan.file->traits.program;
        if (program && program->dialect.kind == BasicDialect::Kind::GwBasic) {
            add_gw_basic(plan, disk);
        }
        note_dos_demand(plan, disk);
    }

    // Under a system of the user's, a floppy is the surer: DOS 1 has no hard disks.
    disk.is_ours = !plan.own_system.empty();
    if (has_system_hard_disk(machine) &&
        (disk.is_ours || !launch.hard_disks.empty() || !disk.fits_floppy(room_on_pc_floppy))) {
        disk.kind = Drive::Kind::HardDisk;
        plan.own_system.clear();
        plan.drive = free_drive(launch.hard_disks);
    } else {
        plan.drive = std::max(plan.drive, free_drive(launch.disks));
    }
    const bool is_hard = disk.kind == Drive::Kind::HardDisk;
    plan.program.drive = static_cast<char>((is_hard ? 'C' : 'A') + plan.drive);
    if (!disk.program.empty()) {
        auto path = disk.program_on_disk();
        std::ranges::replace(path, '/', '\\');
        name_program(plan.program, path);
    }
    plan.title = std::move(disk);
    return fmt::format("a new {} in drive {}", is_hard ? "hard disk" : "disk",
                       system == Traits::System::Trsdos ? fmt::format(":{}", plan.drive)
                                                        : plan.program.drive + ':');
}

}  // namespace bp
