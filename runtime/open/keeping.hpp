#pragma once

#include "runtime/open/plan.hpp"
#include "runtime/snapshot/kept_state.hpp"

#include <chrono>

namespace bp {

/// What to call the medium in a drive: "games.dsk", "prince.zip", "System disk".
std::string medium_name(const Mounts::Bay& bay);

/// Follows a session for a front end that keeps its state: it knows what runs, and when the state
/// is worth keeping again. Add it once the session has started.
class Keeping final : public Extension {
public:
    using Clock = std::chrono::steady_clock;

    /// `given` is the launch that the plan was made from.
    Keeping(Session& session, const Plan& plan, Launch given);

    /// The title's `kept_key`, or else the machine's name.
    const std::string& key() const { return label_.key; }
    /// The game or disk that is in the machine now; empty if it has only its own media.
    std::string subject() const;

    /// Soon after an input or a write to a disk, and otherwise seldom.
    bool due(Clock::time_point now) const;
    /// Cheap, since media are shared until they change. The cost is in writing it.
    KeptState take(Clock::time_point now);
    /// A state that is slow to write is kept less often.
    void note_cost(Clock::duration writing);
    /// What was taken could not be written, so it is due again.
    void note_failure() { changed_ = true; }

    void input_applied(const Input& input) override;
    void state_restored(bool new_machine) override;

private:
    std::vector<Mounts::Bay> loaded_bays() const;
    std::uint64_t media_revision() const;

    Session& session_;
    KeptLabel label_;
    /// What the user opened, and the path or origin of the medium that it became, if any.
    std::string opened_;
    std::string opened_medium_;

    Clock::duration interval_;
    Clock::time_point taken_at_ = Clock::now();
    Time taken_machine_time_;
    std::uint64_t taken_revision_;
    bool changed_ = true;
};

}  // namespace bp
