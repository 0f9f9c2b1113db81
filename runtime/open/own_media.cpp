#include "runtime/open/own_media.hpp"

#include "core/platform/folders.hpp"
#include "media/file/owned_file.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/roms/library.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

bool has_nothing_to_run(const Plan& plan) {
    const auto& launch = plan.launch;
    return !plan.file && plan.steps.empty() && !launch.system && launch.programs.empty() &&
           launch.tape.empty() && !has_boot_disk(launch);
}

/// Whoever has an original ROM wants its BASIC, and with less memory or other parts our system may
/// not start.
bool is_usual_machine(const Launch& launch, const Descriptor& machine) {
    const auto changes_a_part = [&](const std::string& setting) {
        const auto name = split(setting, ".=");
        const auto* part = name.size() < 3 ? nullptr : find_named(machine.parts, name[0]);
        if (part == nullptr || (name[1] != "size" && name[1] != "type")) {
            return false;
        }
        const auto usual = part->settings.find(name[1]);
        return usual == part->settings.end() || !same_name(usual->second.value, name[2]);
    };
    return launch.roms.empty() && (launch.builtin_roms || installed_roms(machine).empty()) &&
           std::ranges::none_of(launch.settings, changes_a_part);
}

}  // namespace

void give_somewhere_to_save(Plan& plan) {
    auto& launch = plan.launch;
    if (plan.obstacle || plan.kept || is_saved_state(launch.target)) {
        return;
    }
    const auto machine = find_descriptor(launch.target);
    if (const auto tape = own_tape_path(machine); !tape.empty()) {
        if (launch.tape == tape && !plan.file) {
            launch.tape.clear();
        }
        plan.own_tape = launch.tape.empty();
    }
    const auto command = machine.hint("starter.command");
    if (command.empty() || !has_nothing_to_run(plan) || !is_usual_machine(launch, machine)) {
        return;
    }
    plan.starts_on_system = true;
    const auto& origin = machine.hints.at("starter.command").origin;
    plan.steps = {{"wait-prompt", origin},
                  {fill_in(R"(type "{name}\r")", {std::string{command}}), origin},
                  {"wait-disk", origin}};
}

bool came_with_machine(const Mounts::Bay& bay, const std::string& machine) {
    const std::filesystem::path file{bay.path.empty() ? bay.origin : bay.path};
    const auto folder = user_folder(bay.kind == Drive::Kind::Tape ? "tapes" : "disks");
    return bay.origin == own_system_name || (file.stem() == std::filesystem::path{machine}.stem() &&
                                             (bay.path.empty() || file.parent_path() == folder));
}

std::string own_tape_path(const Descriptor& machine) {
    const auto folder = user_folder("tapes");
    const auto format = machine.hint("starter.tape");
    if (folder.empty() || (format != "cas" && format != "wav")) {
        return {};
    }
    return fmt::format("{}/{}.{}", folder, std::filesystem::path{machine.name}.stem().string(),
                       format);
}

void mount_own_tape(Session& session) {
    constexpr auto deck = Drive::Kind::Tape;
    auto& mounts = session.mounts();
    if (std::ranges::count(mounts.bays(), deck, &Mounts::Bay::kind) == 0) {
        return;
    }
    const std::filesystem::path path{own_tape_path(session.machine().descriptor())};
    MediaFile copy{path.filename(), {}};
    try {
        std::error_code ignored;  // a folder that cannot be made shows when the file cannot be
        if (!session.launch().scratch) {
            std::filesystem::create_directories(path.parent_path(), ignored);
            OwnedFile::create(path, {});
        }
        if (std::filesystem::exists(path, ignored)) {
            const auto source = read_media_source(path);
            mounts.insert(deck, 0, MediaFile{copy.name, source.file.bytes});
            copy.bytes = source.file.bytes;  // now known to be a tape
            mounts.insert(deck, 0, source);
            return;
        }
    } catch (const Error& error) {
        session.notify(not_kept_notice("tape", error));
    }
    mounts.insert(deck, 0, copy);
}

std::string not_kept_notice(std::string_view medium, const Error& cause) {
    if (std::ranges::count(cause.remedies(), Remedy::Kind::Scratch, &Remedy::kind) > 0) {
        return fmt::format(
            "Another window has your {}. This one has a copy, so what you save on it will not be "
            "kept.",
            medium);
    }
    return fmt::format("This is a copy of your {}, so what you save on it will not be kept. {}",
                       medium, cause.what());
}

}  // namespace bp
