#include "runtime/open/resume.hpp"

#include "runtime/open/given_media.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <optional>

namespace bp {
namespace {

/// A title's disk can be tied to its saved files only by making it again.
std::optional<Plan> plan_as_before(const Launch& launch) {
    try {
        if (is_saved_state(launch.target)) {
            return std::nullopt;
        }
        auto plan = plan_for(launch);
        return plan.obstacle ? std::nullopt : std::optional{std::move(plan)};
    } catch (const Error&) {
        return std::nullopt;  // each drive that this costs its file gets a notice
    }
}

void tie_to_host_again(Session& session, const Plan& plan, const Mounts::Bay& bay) {
    if (!bay.path.empty()) {
        session.mounts().insert(bay.kind, bay.number, bay.path);
    } else if (!bay.has_keeper) {
        return;
    } else if (bay.origin == own_system_name) {
        mount_own_system(session, bay.kind);
    } else if (plan.title && plan.title->kind == bay.kind && plan.drive == bay.number) {
        mount_title(session, *plan.title, plan.drive);
    } else if (plan.launch.write_back && bay.kind == Drive::Kind::Floppy && stamp_of(bay.origin)) {
        mount_folder(session, bay.origin, bay.number);
    } else {
        throw Error("{} is gone, or no longer what it was.", bay.origin);
    }
}

}  // namespace

Plan plan_to_resume(KeptState state) {
    const auto& given = state.label.launch;
    auto plan = plan_as_before(given).value_or(
        Plan{{.target = state.label.machine, .scratch = given.scratch, .plugins = given.plugins}});
    plan.launch.programs.clear();
    plan.into.reset();
    plan.steps.clear();
    plan.notices.clear();
    plan.kept = std::make_shared<const KeptState>(std::move(state));
    return plan;
}

void resume_kept_state(Session& session, const Plan& plan) {
    const auto& [label, snapshot] = *plan.kept;
    for (const auto& bay : label.bays) {
        try {
            tie_to_host_again(session, plan, bay);
        } catch (const Error& error) {
            session.notify(fmt::format(
                "The machine has {} as it was, but what it writes there will not be saved. {}",
                leaf_part(bay.path.empty() ? bay.origin : bay.path), error.what()));
        }
    }
    restore_snapshot(session, snapshot);
    for (const auto& bay : label.bays) {
        session.mounts().recall(bay.kind, bay.number, bay.path.empty() ? bay.origin : bay.path,
                                bay.unsaved);
    }
    for (const auto& key : label.held_keys) {
        session.typist().change(keyboard_of(session.machine()), key, false);
    }
}

}  // namespace bp
