#pragma once

#include "cpus/i8088/bus_phase.hpp"
#include "cpus/i8088/bus_script.hpp"

#include <vector>

namespace bp::x86 {

/// Times an 8088's scripts. It plays each on a bus unit once for each phase that it starts from,
/// and remembers the outcome. It knows no address and no opcode, so no program can outdate it.
class TimingMemo {
public:
    /// It has no outcomes for a refresh that is overdue by more than this.
    static constexpr Cycles most_overdue = 24;

    /// Must come before the first look-up, and after any change to the period.
    void prepare(const Refresh& refresh) {
        if (entries_.empty() || (refresh.period() != refresh_period_ && refresh.period() != 0)) {
            refresh_period_ = refresh.period();
            forget();
        }
    }

    /// Where the bus unit stands, and how it came there from the position before.
    struct alignas(std::uint64_t) Position {
        static constexpr std::int8_t unknown = -1;

        BusPhase phase;
        std::uint16_t hash = 0;  ///< of the phase, kept so that one look-up soon leads to the next
        std::uint8_t clocks = 0;
        std::int8_t refreshes = unknown;
    };
    static Position position_in(BusPhase phase) { return {phase, hash_of(phase.bits())}; }

    /// Moves `position` and `timing.now` on by a script, if it has the outcome at hand and no
    /// refresh gets in the way.
    bool guess(BusScript script, Position& position, BusTiming& timing) const {
        const auto& entry = entries_[home_of(script, position)];
        if (!entry.answers(script, position.phase)) [[unlikely]] {
            return false;
        }
        const auto end = timing.now + entry.usual.clocks;
        if (end > timing.refresh.due()) [[unlikely]] {
            return false;
        }
        timing.now = end;
        position = entry.usual;
        return true;
    }
    /// The same after a search, and with any refresh. False if it does not know the outcome.
    bool recall(BusScript script, Position& position, BusTiming& timing) const;
    /// The same by playing the script, which brings all of `timing` up to date. False if that has
    /// no phase.
    [[gnu::noinline]] bool learn(BusScript script, Position& position, BusTiming& timing);

private:
    static constexpr Cycles refresh_places = most_overdue + 48;
    /// By the clocks until a refresh is due, plus `most_overdue`.
    using RefreshOutcomes = std::array<Position, refresh_places>;
    struct alignas(32) Entry {
        std::uint64_t script = 0;  // 0 in a free place
        BusPhase before;
        std::uint32_t with_refresh = 0;  // its place in `with_refresh_`; the first knows nothing
        Position usual;

        bool answers(BusScript asked, BusPhase phase) const {
            return ((script ^ asked.bits()) | (before.bits() ^ phase.bits())) == 0;  // one branch
        }
    };
    static constexpr unsigned size_bits = 14;

    static std::uint16_t hash_of(std::uint64_t bits) {
        constexpr std::uint64_t scatter = 0x9E37'79B9'7F4A'7C15;
        return low_word(bits * scatter >> (bits_in<std::uint64_t> - size_bits));
    }
    static std::size_t home_of(BusScript script, const Position& position) {
        return std::size_t{hash_of(script.bits())} ^ position.hash;
    }
    static std::optional<std::size_t> refresh_place(const BusTiming& timing) {
        const auto place = timing.refresh.due() - timing.now + most_overdue;
        return place >= 0 && place < refresh_places ? std::optional{static_cast<std::size_t>(place)}
                                                    : std::nullopt;
    }
    /// The entry that answers, or else the free place for it.
    std::size_t place_of(BusScript script, const Position& position) const {
        auto place = home_of(script, position);
        while (!entries_[place].answers(script, position.phase) && entries_[place].script != 0) {
            place = (place + 1) % (std::size_t{1} << size_bits);
        }
        return place;
    }
    static std::optional<Position> play(BusScript script, BusPhase phase, BusTiming& timing);
    void forget();

    std::vector<Entry> entries_;
    std::vector<RefreshOutcomes> with_refresh_;
    std::size_t count_ = 0;
    Cycles refresh_period_ = 0;
};

inline bool TimingMemo::recall(BusScript script, Position& position, BusTiming& timing) const {
    const auto& entry = entries_[place_of(script, position)];
    if (entry.script == 0) {
        return false;
    }
    const auto* outcome = &entry.usual;
    if (timing.now + outcome->clocks > timing.refresh.due()) {
        const auto place = refresh_place(timing);
        outcome = place ? &with_refresh_[entry.with_refresh][*place] : nullptr;
        if (outcome == nullptr || outcome->refreshes == Position::unknown) {
            return false;
        }
        timing.refresh.put_off(outcome->refreshes * refresh_period_);
    }
    timing.now += outcome->clocks;
    position = *outcome;
    return true;
}

}  // namespace bp::x86
