#pragma once

#include "cpus/i8088/bus_unit.hpp"

#include <bit>
#include <optional>

namespace bp::x86 {

/// A BusTiming without its refresh, and with its times counted from its `now`, so that it comes
/// round again and again. A time too long ago to matter is left out, and stays in the BusTiming.
class alignas(std::uint32_t) BusPhase {
public:
    /// Empty if the times are not such as a running program has.
    static std::optional<BusPhase> of(const BusTiming& timing, Cycles fetch_wait_states);
    /// Sets the times that it holds, by `timing.now`.
    void restore(BusTiming& timing) const;

    Cycles fetch_wait_states() const { return fetch_wait_states_; }
    bool holds_all() const { return free_ != long_ago && newest_ready_ != long_ago; }
    /// False if it leaves out a time that `earlier` holds, which would then be lost.
    bool can_follow(BusPhase earlier) const {
        return (free_ != long_ago || earlier.free_ == long_ago) &&
               (newest_ready_ != long_ago || earlier.newest_ready_ == long_ago);
    }

    std::uint32_t bits() const { return std::bit_cast<std::uint32_t>(*this); }

private:
    static constexpr std::int8_t long_ago = std::numeric_limits<std::int8_t>::min();
    static constexpr std::int8_t not_fetching = std::numeric_limits<std::int8_t>::max();

    std::int8_t free_ = 0;
    std::int8_t next_fetch_ = 0;
    std::int8_t newest_ready_ = 0;
    std::uint8_t queued_ : 3 = 0;
    std::uint8_t fetched_last_ : 1 = 0;  // which decides the gap before a fetch restarts
    std::uint8_t fetch_wait_states_ : 4 = 0;
};

inline std::optional<BusPhase> BusPhase::of(const BusTiming& timing, Cycles fetch_wait_states) {
    const auto now = timing.now;
    const bool fetching = timing.next_fetch != BusTiming::stopped;
    const auto next_fetch = fetching ? timing.next_fetch : now;
    const auto gap = timing.fetch_restart - timing.free;
    const bool fetched_last = gap == BusTiming::least_gap_between_fetches;
    if (std::max({timing.free, timing.newest_ready, next_fetch}) - now >= not_fetching ||
        next_fetch - now <= long_ago || (gap != BusTiming::least_gap && !fetched_last)) {
        return std::nullopt;
    }
    const auto from_now = [now](Cycles time) {
        return static_cast<std::int8_t>(std::max<Cycles>(time - now, long_ago));
    };
    BusPhase phase;
    phase.free_ = from_now(timing.free);
    phase.next_fetch_ = fetching ? from_now(next_fetch) : not_fetching;
    phase.newest_ready_ = from_now(timing.newest_ready);
    phase.queued_ = timing.queued & 7U;
    phase.fetched_last_ = fetched_last;
    phase.fetch_wait_states_ = fetch_wait_states & 15;
    return phase;
}

inline void BusPhase::restore(BusTiming& timing) const {
    if (free_ != long_ago) {
        timing.free = timing.now + free_;
        timing.fetch_restart =
            timing.free +
            (fetched_last_ != 0 ? BusTiming::least_gap_between_fetches : BusTiming::least_gap);
    }
    if (newest_ready_ != long_ago) {
        timing.newest_ready = timing.now + newest_ready_;
    }
    timing.next_fetch = next_fetch_ == not_fetching ? BusTiming::stopped : timing.now + next_fetch_;
    timing.queued = queued_;
}

}  // namespace bp::x86
