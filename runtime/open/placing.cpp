#include "runtime/open/placing.hpp"

#include "core/resources.hpp"
#include "media/identify/identify.hpp"
#include "runtime/load/generated_disk.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/open/own_media.hpp"
#include "runtime/open/starter.hpp"
#include "runtime/title/blank_disks.hpp"

namespace bp {
namespace {

/// Our system for its own sake, and not to run a file.
bool boots_users_system(const Plan& plan) {
    return plan.launch.system && plan.own_system.empty() && !(plan.title && plan.title->boots());
}

ProgramFile raw_code(const std::string& path, ByteView bytes, Address address, std::size_t skip) {
    if (bytes.size() <= skip) {
        throw Error("{} has no code after its header of {} bytes.", path, skip);
    }
    bytes = bytes.subspan(skip);
    return {.path = path, .bytes = {bytes.begin(), bytes.end()}, .address = address};
}

}  // namespace

void mount_media(Session& session, const Plan& plan) {
    const auto mount = [&](Drive::Kind kind, int drive, const std::string& path) {
        if (plan.file && plan.file->roms.empty() && path == plan.file->path) {
            session.mounts().insert(kind, drive, plan.file->source);
        } else {
            insert_from_host(session, kind, drive, path);
        }
    };
    // The system disk first, because a disk that is made from loose files must suit it.
    const auto& launch = plan.launch;
    if (!plan.own_system.empty()) {
        const auto image = resource(plan.own_system);
        session.mounts().insert_generated(
            Drive::Kind::Floppy, 0,
            {std::string{own_system_name}, SharedBytes{Bytes(image.begin(), image.end())}});
    }
    if (boots_users_system(plan)) {
        // It leaves the first hard disk to one of the user's.
        const bool is_hard = has_system_hard_disk(session.machine().descriptor()) &&
                             free_drive(launch.hard_disks) == 0;
        mount_own_system(session, is_hard ? Drive::Kind::HardDisk : Drive::Kind::Floppy);
    }
    if (plan.starts_on_system) {
        mount_own_system(session, Drive::Kind::Floppy,
                         sample_listings(session.machine().descriptor()));
    }
    for (const auto& [drive, path] : by_drive(launch.disks, "--disk N=FILE")) {
        mount(Drive::Kind::Floppy, drive, path);
    }
    for (const auto& [drive, path] : by_drive(launch.hard_disks, "--hard-disk N=FILE")) {
        mount(Drive::Kind::HardDisk, drive, path);
    }
    if (!launch.tape.empty()) {
        mount(Drive::Kind::Tape, 0, launch.tape);
    } else if (plan.own_tape) {
        mount_own_tape(session);
    }
    if (plan.title) {
        mount_title(session, *plan.title, plan.drive);
    }
}

bool needs_hard_drive(const Plan& plan, const Descriptor& machine) {
    return !plan.launch.hard_disks.empty() ||
           (plan.title && plan.title->kind == Drive::Kind::HardDisk) ||
           (boots_users_system(plan) && has_system_hard_disk(machine));
}

ProgramFile program_for(const Descriptor& machine, const std::string& argument) {
    auto program = open_program(argument, &machine);
    auto rules = rules_of(machine);
    std::erase_if(rules, [](const OpenRule& rule) { return !rule.address; });
    if (program.address || rules.empty()) {
        return program;
    }
    const MediaFile file{program.path, SharedBytes{program.bytes}};
    const auto* rule = placing_rule(rules, file, identify_file(file));
    return rule != nullptr && rule->address
               ? raw_code(program.path, program.bytes, *rule->address, rule->skip)
               : program;
}

std::vector<ProgramFile> programs_of(const Plan& plan, const Descriptor& machine) {
    std::vector<ProgramFile> programs;
    for (const auto& argument : plan.launch.programs) {
        programs.push_back(program_for(machine, argument));
    }
    if (plan.into != Into::Memory || !plan.socket.empty()) {
        return programs;
    }
    const auto& file = plan.file->source.file;
    const auto bytes = file.bytes.view();
    if (plan.address) {
        programs.push_back(raw_code(file.name, bytes, *plan.address, plan.skip));
    } else {
        const auto& program = plan.file->traits.program;
        programs.push_back({.path = file.name,
                            .bytes = {bytes.begin(), bytes.end()},
                            .format = program ? std::optional{program->format} : std::nullopt});
    }
    return programs;
}

void start_opened_file(Session& session, const Plan& plan) {
    const auto failure = run_rule_steps(session, plan.steps, plan.program);
    if (!failure.empty() && !plan.file) {
        session.notify(fmt::format("The system has booted, but {}.", failure));
    } else if (!failure.empty()) {
        session.notify(
            fmt::format("{} is in {}, but {}.", plan.file->source.file.name, plan.place, failure));
    }
}

}  // namespace bp
