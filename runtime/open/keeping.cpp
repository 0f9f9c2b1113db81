#include "runtime/open/keeping.hpp"

#include "runtime/open/own_media.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

using std::chrono::seconds;

constexpr seconds shortest_keeping_interval{10};
constexpr seconds longest_keeping_interval{40};
constexpr seconds keeping_interval_when_idle{300};
/// So that a state seldom has a disk that is older than its file.
constexpr int haste_after_a_write = 5;
constexpr int rest_per_cost_of_keeping = 50;

std::string last_part_of_path(const std::string& path) {
    return leaf_part(path.substr(0, path.find_last_not_of('/') + 1));
}

/// A name that is no file's, such as a machine's or a sample's, stays as it is.
std::string from_any_folder(const std::string& path) {
    std::error_code ignored;
    const std::filesystem::path given{path};
    return given.empty() || !std::filesystem::exists(*given.begin(), ignored)
               ? path
               : std::filesystem::absolute(given, ignored).lexically_normal().string();
}

void make_paths_whole(Launch& launch) {
    launch.tape = from_any_folder(launch.tape);
    for (auto* list : {&launch.disks, &launch.hard_disks, &launch.roms}) {
        for (auto& each : *list) {
            const auto start = each.find('=') + 1;  // after any drive or socket
            each = each.substr(0, start) + from_any_folder(each.substr(start));
        }
    }
    for (auto* list : {&launch.programs, &launch.plugins}) {
        std::ranges::transform(*list, list->begin(), from_any_folder);
    }
}

}  // namespace

std::string medium_name(const Mounts::Bay& bay) {
    const auto& name = bay.path.empty() ? bay.origin : bay.path;
    return name.empty() ? "from a snapshot" : last_part_of_path(name);
}

Keeping::Keeping(Session& session, const Plan& plan, Launch given)
    : session_(session),
      interval_(shortest_keeping_interval),
      taken_machine_time_(session.now()),
      taken_revision_(media_revision()) {
    const auto& machine = session.machine().descriptor();
    if (plan.kept) {
        label_ = plan.kept->label;
    } else {
        label_.launch = std::move(given);
        // A front end may have given the plan the hardware that it remembers.
        for (const auto list : {&Launch::settings, &Launch::cards, &Launch::plugins}) {
            label_.launch.*list = plan.launch.*list;
        }
        label_.launch.builtin_roms = plan.launch.builtin_roms;
        label_.launch.scratch = plan.launch.scratch;
        make_paths_whole(label_.launch);
        label_.key = last_part_of_path(machine.name);
    }
    label_.machine = machine.name;
    label_.machine_title = machine.title;

    auto& launch = label_.launch;
    if (plan.file || launch.target != machine.name) {
        launch.target = from_any_folder(launch.target);
    }
    if (!plan.file) {
        opened_ = launch.programs.empty() ? "" : last_part_of_path(launch.programs.back());
        return;
    }
    // `--load` may have become the opening of its file.
    const auto& title = launch.target == plan.launch.target ? plan.file->path : launch.target;
    label_.key = plan.kept ? label_.key : kept_key(title);
    opened_ = last_part_of_path(title);
    if (plan.title) {
        opened_medium_ = from_any_folder(plan.title->title->origin);
    } else if (plan.file->traits.kind != Traits::Kind::Program && plan.into != Into::Memory) {
        opened_medium_ = from_any_folder(plan.file->source.file.name);
    }
}

std::vector<Mounts::Bay> Keeping::loaded_bays() const {
    auto bays = session_.mounts().bays();
    std::erase_if(bays, [&](const Mounts::Bay& bay) {
        return drive_of(session_.machine(), bay.part).medium() == nullptr;
    });
    std::ranges::stable_sort(bays, {}, &Mounts::Bay::kind);
    return bays;
}

std::string Keeping::subject() const {
    const auto bays = loaded_bays();
    const auto was_opened = [&](const Mounts::Bay& bay) {
        const auto& name = bay.path.empty() ? bay.origin : bay.path;
        return last_part_of_path(name) == last_part_of_path(opened_medium_);
    };
    if (!opened_.empty() && (opened_medium_.empty() || std::ranges::any_of(bays, was_opened))) {
        return opened_;
    }
    const auto first = std::ranges::find_if(bays, [&](const Mounts::Bay& bay) {
        return !(bay.path + bay.origin).empty() && !came_with_machine(bay, label_.machine);
    });
    return first == bays.end() ? "" : medium_name(*first);
}

std::uint64_t Keeping::media_revision() const {
    std::uint64_t sum = 0;
    for (const auto* drive : session_.machine().all<Drive>()) {
        sum += drive->medium() != nullptr ? drive->medium()->revision() : 0;
    }
    return sum;
}

bool Keeping::due(Clock::time_point now) const {
    const auto waited = now - taken_at_;
    if (media_revision() != taken_revision_) {
        const auto drives = session_.machine().all<Drive>();
        const bool at_rest = std::ranges::none_of(
            drives, [&](const Drive* drive) { return drive->busy(session_.machine().now()); });
        return waited >= (at_rest ? interval_ / haste_after_a_write : interval_);
    }
    return changed_ ? waited >= interval_
                    : waited >= keeping_interval_when_idle && session_.now() != taken_machine_time_;
}

KeptState Keeping::take(Clock::time_point now) {
    session_.mounts().flush();
    taken_at_ = now;
    taken_machine_time_ = session_.now();
    taken_revision_ = media_revision();
    changed_ = false;

    label_.subject = subject();
    label_.bays = loaded_bays();
    for (auto& bay : label_.bays) {
        bay.path = from_any_folder(bay.path);
        if (bay.has_keeper && bay.origin != own_system_name) {
            bay.origin = from_any_folder(bay.origin);
        }
    }
    return {label_, Snapshot::of(session_)};
}

void Keeping::note_cost(Clock::duration writing) {
    interval_ = std::clamp<Clock::duration>(rest_per_cost_of_keeping * writing,
                                            shortest_keeping_interval, longest_keeping_interval);
}

void Keeping::input_applied(const Input& input) {
    if (const auto* change = std::get_if<input::KeyChange>(&input)) {
        const auto& key = change->key;
        std::erase_if(label_.held_keys, [&](const Key& held) {
            return held.character == key.character && held.name == key.name;
        });
        if (change->down) {
            label_.held_keys.push_back(key);
        }
        // The keys that close a window begin with these.
        if (!change->down || key.name == "ctrl" || key.name == "shift" || key.name == "alt") {
            return;
        }
    }
    changed_ = label_.touched = true;
}

void Keeping::state_restored(bool /*new_machine*/) {
    changed_ = label_.touched = true;
}

}  // namespace bp
