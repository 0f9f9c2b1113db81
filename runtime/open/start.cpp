#include "runtime/open/start.hpp"

#include "core/machine_builder.hpp"
#include "core/values.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/catalogue/hints.hpp"
#include "runtime/debug/disk_log.hpp"
#include "runtime/gdb/stub.hpp"
#include "runtime/history/player.hpp"
#include "runtime/history/recorder.hpp"
#include "runtime/links/host_links.hpp"
#include "runtime/load/loader.hpp"
#include "runtime/open/bare_code.hpp"
#include "runtime/open/basic_jumpers.hpp"
#include "runtime/open/placing.hpp"
#include "runtime/open/resume.hpp"
#include "runtime/open/starter.hpp"
#include "runtime/plugins/cards.hpp"
#include "runtime/plugins/host_time.hpp"
#include "runtime/plugins/loader.hpp"
#include "runtime/roms/choice.hpp"
#include "runtime/roms/entry_watch.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <algorithm>
#include <set>

namespace bp {
namespace {

std::unique_ptr<Machine> build_machine(const Plan& plan, const PartRegistry& registry,
                                       const Session::Notifier& notify) {
    auto descriptor = descriptor_for(plan, registry);
    std::ranges::for_each(check_hints(descriptor), notify);
    check_rules(descriptor, registry);
    add_part_sockets(descriptor, registry);
    auto roms = choose_roms(descriptor, plan.launch, plan.file ? plan.file->roms : RomFiles{});
    add_opened_rom(roms, plan, descriptor);
    auto machine = std::make_unique<Machine>(std::move(descriptor), registry, std::move(roms));
    machine->cpu();  // throws if there is none
    return machine;
}

/// One that is built as before also has its folder, with its keyboard and its panel.
std::unique_ptr<Machine> machine_to_resume(const Plan& plan, const PartRegistry& registry) {
    const auto& snapshot = plan.kept->snapshot;
    try {
        auto machine = build_machine(plan, registry, [](const std::string& /*notice*/) {});
        if (to_toml(machine->descriptor()) == snapshot.descriptor &&
            machine->roms() == snapshot.roms) {
            return machine;
        }
    } catch (const Error&) {
        return snapshot.power_on(registry);
    }
    return snapshot.power_on(registry);
}

void refuse_changes(const Launch& launch, std::string_view what) {
    Names given;
    if (launch.system) {
        given.emplace_back("system");
    }
    for (const auto& [option, values] :
         {std::pair{"set", &launch.settings}, {"rom", &launch.roms}, {"card", &launch.cards}}) {
        if (!values->empty()) {
            given.emplace_back(option);
        }
    }
    if (!launch.pace.empty()) {
        given.emplace_back("pace");
    }
    if (!given.empty()) {
        throw Error("{} is a {}, which has its own settings and ROMs.", launch.target, what)
            .with(Remedy::Kind::LeaveOut, given);
    }
}

/// Only a machine that is built can tell.
bool has_hard_drive(const Descriptor& descriptor, const PartRegistry& registry) {
    Machine machine{descriptor, registry};
    return std::ranges::any_of(machine.all<Drive>(), [](const Drive* drive) {
        return drive->kind() == Drive::Kind::HardDisk;
    });
}

/// Of the parts that were not there `before`, against their types' usual values.
void check_units(const Descriptor& machine, const PartRegistry& registry, const Names& before) {
    for (const auto& part : machine.parts) {
        if (std::ranges::count(before, part.name) > 0) {
            continue;
        }
        Descriptor plain;
        plain.parts.push_back({part.name, part.origin, {{"type", part.settings.at("type")}}});
        for (const auto& [key, setting] : part.settings) {
            check_unit(plain, registry, fmt::format("{}.{}={}", part.name, key, setting.value));
        }
    }
}

/// The user's, and then those that the rules or the media call for and that the machine lacks.
void plug_in_cards(Descriptor& machine, const Plan& plan, const PartRegistry& registry) {
    std::set<std::string, NameOrder> fitted;
    for (const auto& card : plan.launch.cards) {
        const auto before = names_of(machine.parts);
        plug_in_card(machine, registry, card);
        check_units(machine, registry, before);
        fitted.insert(name_of_card(card));
    }
    auto wanted = plan.cards;
    if (const auto card = machine.hints.find("slot.hard-disk");
        card != machine.hints.end() && needs_hard_drive(plan, machine) &&
        !has_hard_drive(machine, registry)) {
        wanted.push_back(card->second);
    }
    for (const auto& [card, origin] : wanted) {
        const auto name = name_of_card(card);
        if (fitted.insert(name).second && find_named(machine.parts, name) == nullptr) {
            plug_in_card(machine, registry, card, origin + ':');
        }
    }
}

void start_tools(Session& session) {
    // A person may want these at any moment. A script has them only if one of its steps does.
    if (!session.launch().scripted) {
        session.extension<History>();
        session.extension<DiskLog>();
    }
    if (!session.launch().record.empty()) {
        session.extension<Recorder>().start(session.launch().record);
    }
}

}  // namespace

Descriptor descriptor_for(const Plan& plan, const PartRegistry& registry) {
    auto descriptor = find_descriptor(plan.launch.target);
    plug_in_cards(descriptor, plan, registry);
    fit_basic_jumpers(descriptor, plan);
    for (const auto& [setting, origin] : plan.settings) {
        descriptor.set(setting, origin + ':');
    }
    for (const auto& setting : plan.launch.settings) {
        check_unit(descriptor, registry, setting);
        descriptor.set(setting, "The setting");
    }
    return descriptor;
}

std::unique_ptr<Session> start_session(const Plan& plan, Session::Notifier notifier,
                                       const std::function<void(Session&)>& prepare) {
    if (!notifier) {
        notifier = print_notice;
    }
    std::ranges::for_each(plan.notices, notifier);
    if (plan.obstacle) {
        throw Error{*plan.obstacle};
    }
    const auto& launch = plan.launch;
    auto registry = available_parts(launch.plugins, notifier);
    std::optional<Snapshot> snapshot;
    std::optional<RecordedRun> recording;
    if (is_recording(launch.target)) {
        recording = read_recording(launch.target);
    }
    if (recording || is_snapshot(launch.target)) {
        refuse_changes(launch, recording ? "recording" : "snapshot");
        snapshot = recording ? recording->start : read_snapshot(launch.target);
    }
    auto machine = plan.kept  ? machine_to_resume(plan, registry)
                   : snapshot ? snapshot->power_on(registry)
                              : build_machine(plan, registry, notifier);
    const auto programs = programs_of(plan, machine->descriptor());
    auto session = std::make_unique<Session>(std::move(machine), std::move(registry), launch,
                                             std::move(notifier));
    plan.kept ? resume_kept_state(*session, plan) : mount_media(*session, plan);
    if (snapshot) {
        restore_snapshot(*session, *snapshot);
    } else if (!plan.kept && plan.socket.empty()) {
        mount_starter(*session, programs);
    }
    open_host_links(*session);
    if (recording) {
        session->extension<Player>().start(std::move(*recording));
    }
    start_tools(*session);
    watch_rom_entries(*session);
    if ((!snapshot && !plan.kept) || (!recording && !launch.time.empty())) {
        set_clocks(*session);
    }
    if (prepare) {
        prepare(*session);
    }
    for (const auto& program : programs) {
        load_program(*session, program);
    }
    start_opened_file(*session, plan);
    if (!launch.gdb.empty()) {
        session->add(std::make_unique<GdbStub>(*session, launch.gdb));
    }
    return session;
}

std::unique_ptr<Session> start_session(Launch launch, Session::Notifier notifier) {
    return start_session(plan_for(std::move(launch)), std::move(notifier));
}

}  // namespace bp
