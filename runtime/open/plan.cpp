#include "runtime/open/plan.hpp"

#include "core/part_type.hpp"
#include "media/identify/identify.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/open/bare_code.hpp"
#include "runtime/open/fitting.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/open/listing_plan.hpp"
#include "runtime/open/system_disk.hpp"
#include "runtime/open/title_plan.hpp"
#include "runtime/plugins/loader.hpp"

#include <algorithm>
#include <utility>

namespace bp {
namespace {

Plan::Candidate candidate_of(const std::string& target, const Descriptor& machine) {
    return {target, machine.name, machine.title};
}

/// A machine that only inherits a rule is not offered, or each variant of ours would make a tie.
std::vector<Plan::Candidate> best_machines(const MediaFile& file, const Traits& traits,
                                           const PartRegistry& registry, Names& faults) {
    std::vector<Plan::Candidate> best;
    int strongest = 0;
    for (const auto& [target, machine] : catalogue()) {
        try {
            const auto rules = rules_of(machine, registry, faults);
            const auto* rule = placing_rule(rules, file, traits);
            if (rule == nullptr || rule->inherited || rule->rank == 0 ||
                rule->strength() < strongest) {
                continue;
            }
            if (std::exchange(strongest, rule->strength()) < rule->strength()) {
                best.clear();
            }
            best.push_back(candidate_of(target, machine));
        } catch (const Error& error) {
            faults.push_back(fmt::format("{} cannot open files. {}", machine.name, error.what()));
        }
    }
    return best;
}

Error refusal_of(const OpenedFile& opened) {
    const auto& name = opened.source.file.name;
    switch (opened.traits.kind) {
        case Traits::Kind::WebPage:
            return Error("{} is a web page. Download the file itself.", name);
        case Traits::Kind::Archive:
            return Error("{} is an archive inside an archive. Unpack the outer one.", name);
        case Traits::Kind::Unknown:
            return Error("{} is {}.", name, opened.description())
                .with(Remedy::Kind::LoadAtAddress, {opened.path})
                .with(Remedy::Kind::UseAsRom, {opened.path});
        default:
            return Error("{} is {}. None of our machines can run it.", name, opened.description());
    }
}

/// Where a file goes on a machine that the user chose, although it has no rule for the file.
std::optional<Into> natural_place(const Traits& traits) {
    switch (traits.kind) {
        case Traits::Kind::Floppy:
        case Traits::Kind::MitsDisk: return Into::Floppy;
        case Traits::Kind::HardDisk: return Into::HardDisk;
        case Traits::Kind::Tape: return Into::Tape;
        case Traits::Kind::Program: {
            using enum Traits::Program::Format;
            const auto is = [&](auto format) {
                return traits.program && traits.program->format == format;
            };
            const bool loose = is(Com) || is(Exe) || is(Batch);
            return loose ? std::nullopt : std::optional{Into::Memory};
        }
        default: return std::nullopt;
    }
}

/// A descriptor with no rules at all starts a file as a built-in machine would that has the same
/// system, if the file needs one. It takes no cards or settings from there.
OpenRules borrowed_rules(const Descriptor& machine, const OpenedFile& opened) {
    for (const auto& name : builtin_machines()) {
        auto rules = rules_of(builtin_descriptor(name));
        const auto* rule = placing_rule(rules, opened.source.file, opened.traits);
        if (rule != nullptr &&
            (!rule->system || name_of(*rule->system) == machine.hint("system"))) {
            for (auto& each : rules) {
                each.socket.clear();
                each.cards.clear();
                each.settings.clear();
            }
            return rules;
        }
    }
    return {};
}

/// For a machine that the user has named, or that a snapshot does.
Plan plan_without_file(Launch launch) {
    if (!launch.machine.empty()) {
        throw Error("{} is no disk, tape or program.", launch.target)
            .with(Remedy::Kind::LeaveOut, {"machine"});
    }
    if (launch.system && free_drive(launch.disks) > 0) {
        throw Error("Our own system cannot boot while another disk is in drive 0. Use drive 1.");
    }
    if (auto plan = plan_for_loaded_listing(launch)) {
        return std::move(*plan);
    }
    return plan_for_dialect(std::move(launch));
}

/// Fills in a plan for one machine.
class Planner {
public:
    Planner(Plan plan, const PartRegistry& registry, const std::string& target,
            const std::string& why)
        : plan_(std::move(plan)),
          opened_(*plan_.file),
          machine_(find_descriptor(target)),
          registry_(registry) {
        plan_.launch.target = target;
        plan_.launch.machine.clear();
        plan_.machines = {candidate_of(target, machine_)};
        plan_.obstacle.reset();
        plan_.reasons = {{"machine", machine_.name, why}};
    }

    Plan finish() {
        if (!opened_.roms.empty()) {
            plan_.reasons.push_back(
                {"into", "its ROM sockets", "the files are known by their hashes"});
            return std::move(plan_);
        }
        if (opened_.choice) {
            note_choice(plan_, *opened_.choice);
        }
        const auto& file = opened_.source.file;
        const auto rules = machine_.opens.empty() ? borrowed_rules(machine_, opened_)
                                                  : rules_of(machine_, registry_, plan_.notices);
        const auto* placing = placing_rule(rules, file, opened_.traits);
        place(placing);
        const auto traits = place_bare_code(plan_);
        for (const auto& rule : rules) {
            if (&rule == placing || (!rule.into && rule.matches(file, traits))) {
                take(fitted_rule(rule, plan_, machine_));
            }
        }
        return std::move(plan_);
    }

private:
    static std::string why(const OpenRule& rule) {
        return fmt::format("{} ({})", join(rule.conditions, ", "), rule.origin);
    }

    [[noreturn]] void refuse() const {
        Names faults;
        const auto others = best_machines(opened_.source.file, opened_.traits, registry_, faults);
        if (others.empty()) {
            throw refusal_of(opened_);
        }
        throw Error("{} is {}, which runs on {}, not on {}.", opened_.path, opened_.description(),
                    join(names_of(others), " or "), machine_.name)
            .with(Remedy::Kind::ChooseMachine, names_of(others));
    }

    void place(const OpenRule* rule) {
        plan_.into = rule != nullptr ? rule->into : natural_place(opened_.traits);
        if (!plan_.into) {
            refuse();
        }
        if (const auto& program = opened_.traits.program) {
            plan_.program = {.name = program->name, .entry = program->entry};
        }
        plan_.program.listing = listing_in(opened_);
        if (rule != nullptr) {
            plan_.address = rule->address;
            plan_.skip = rule->skip;
        }
        if (!opened_.traits.chosen.empty()) {
            name_program(plan_.program, opened_.traits.chosen);
        }
        // A floppy stays one beside a system of the user's, and if it has no files to copy.
        const bool is_copied = plan_.into == Into::DataDisk && opened_.traits.disk;
        const auto floppy = is_copied && !has_boot_disk(plan_.launch)
                                ? FileSystem::open(opened_.source.file)
                                : nullptr;
        if (is_copied && (!floppy || floppy->files().empty())) {
            plan_.into = Into::Floppy;
        } else if (rule != nullptr && rule->system) {
            boot_system(*rule->system, rule->system_disk);
        }
        plan_.place = plan_.into == Into::DataDisk && rule != nullptr && rule->system
                          ? plan_title(plan_, machine_, *rule->system, floppy.get())
                          : assign(*plan_.into);
        plan_.reasons.push_back(
            {"into", plan_.place,
             rule != nullptr ? why(*rule) : "the machine has no rule for the file"});
    }

    /// Returns the place in words.
    std::string assign(Into into) {
        auto& launch = plan_.launch;
        auto& drives = into == Into::HardDisk ? launch.hard_disks : launch.disks;
        plan_.drive = into == Into::Tape ? 0 : std::max(plan_.drive, free_drive(drives));
        switch (into) {
            case Into::Floppy:
            case Into::HardDisk:
                drives.push_back(fmt::format("{}={}", plan_.drive, opened_.path));
                plan_.program.drive =
                    static_cast<char>((into == Into::Floppy ? 'A' : 'C') + plan_.drive);
                return fmt::format("{} drive {}", into == Into::Floppy ? "floppy" : "hard disk",
                                   plan_.drive);
            case Into::Tape:
                if (!launch.tape.empty()) {
                    throw Error("{} is a tape, and the deck holds one.", opened_.path)
                        .with(Remedy::Kind::LeaveOut, {"tape"});
                }
                launch.tape = opened_.path;
                return "the tape deck";
            case Into::DataDisk:
            case Into::Memory: break;
        }
        return plan_.address ? fmt::format("memory at 0x{:X}", *plan_.address) : "memory";
    }

    void boot_system(Traits::System system, const std::string& only_disk) {
        auto& launch = plan_.launch;
        if (has_boot_disk(launch)) {
            return;
        }
        const bool must_be_ours = launch.system || !only_disk.empty();
        if (const auto disk = must_be_ours ? std::nullopt : find_system_disk(system, machine_)) {
            launch.disks.push_back("0=" + *disk);
            plan_.reasons.push_back(
                {"system disk", *disk,
                 fmt::format("it is the first that boots {}", name_of(system))});
            return;
        }
        auto taken = launch.disks;
        taken.emplace_back("0=");
        plan_.drive = plan_.into == Into::HardDisk ? 0 : free_drive(taken);
        if (machine_.hint("system") == name_of(system) && !machine_.hint("system-disk").empty()) {
            plan_.own_system = only_disk.empty() ? machine_.hint("system-disk") : only_disk;
            plan_.reasons.push_back({"system disk", fmt::format("our own for {}", name_of(system)),
                                     launch.system  ? "you asked for it"
                                     : must_be_ours ? "only it can read the file"
                                                    : system_disk_folder() + " has none"});
            return;
        }
        plan_.obstacle = Error("{0} is a {1} program, and needs a disk that boots {1} on {2}.",
                               opened_.path, name_of(system), machine_.name)
                             .with(Remedy::Kind::GiveSystemDisk, {system_disk_folder()});
    }

    void take(const OpenRule& rule) {
        const auto add = [&](const char* subject, const OpenRule::Settings& from,
                             OpenRule::Settings& to) {
            for (const auto& each : from) {
                to.push_back(each);
                plan_.reasons.push_back({subject, fill_in(each.value, plan_.program), why(rule)});
            }
        };
        auto cards = rule.cards;
        std::erase_if(cards, [&](const Descriptor::Setting& card) {
            return std::ranges::count(plan_.cards, card.value, &Descriptor::Setting::value) > 0;
        });
        if (!rule.socket.empty() && plan_.into == Into::Memory) {
            plan_.socket = rule.socket;
            plan_.reasons.push_back({"ROM socket", rule.socket, why(rule)});
        }
        add("card", cards, plan_.cards);
        add("setting", rule.settings, plan_.settings);
        add("step", steps_that_apply(rule.steps), plan_.steps);
    }

    /// A disk may have no program to start, and a program in the root has no folder to change to.
    OpenRule::Settings steps_that_apply(OpenRule::Settings steps) const {
        const auto uses = [](const char* word) {
            return [word](const auto& step) { return step.value.find(word) != std::string::npos; };
        };
        if (opened_.traits.disk && plan_.program.file.empty() &&
            std::ranges::any_of(steps, uses("{file}"))) {
            return {};
        }
        if (plan_.program.folder.empty()) {
            std::erase_if(steps, uses("{folder}"));
        }
        return steps;
    }

    Plan plan_;
    const OpenedFile& opened_;
    Descriptor machine_;
    const PartRegistry& registry_;
};

}  // namespace

Plan plan_for(Launch launch) {
    auto opened = open_file(launch.target);
    if (!opened) {
        return plan_without_file(std::move(launch));
    }
    apply_chosen_dialect(*opened, launch);
    if (launch.programs.empty()) {  // one of those could be a BDOS
        take_hex_as_com(*opened);
    }
    Plan plan{std::move(launch), std::make_shared<const OpenedFile>(std::move(*opened))};
    const auto& file = *plan.file;
    refuse_damaged_tape(file);
    if (const auto chosen = plan.launch.machine; !chosen.empty()) {
        return plan_on(std::move(plan), chosen);
    }
    const auto registry = available_parts(plan.launch.plugins);
    for (const auto& name : file.rom_machines) {
        plan.machines.push_back(candidate_of(name, find_descriptor(name)));
    }
    if (file.roms.empty()) {
        plan.machines = best_machines(file.source.file, file.traits, registry, plan.notices);
    }
    if (plan.machines.empty()) {
        // A faulty rule may be the very one that was meant for the file.
        throw plan.notices.empty()
            ? refusal_of(file)
            : Error("{} {}", refusal_of(file).what(), join(plan.notices, " "));
    }
    if (plan.tied()) {
        const auto names = names_of(plan.machines);
        plan.obstacle = Error("{} is {}, which fits several machines: {}.", file.path,
                              file.description(), join(names))
                            .with(Remedy::Kind::ChooseMachine, names);
        return plan;
    }
    const auto target = plan.machines.front().target;
    return Planner{std::move(plan), registry, target, "no other machine fits the file as well"}
        .finish();
}

Plan plan_on(Plan tied, const std::string& machine) {
    const auto registry = available_parts(tied.launch.plugins);
    return Planner{std::move(tied), registry, machine, "you chose it"}.finish();
}

Names machines_for(const MediaFile& file, const Traits& traits) {
    Names faults;
    return names_of(best_machines(file, traits, available_parts(), faults));
}

}  // namespace bp
