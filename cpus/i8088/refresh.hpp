#pragma once

#include "core/state.hpp"

#include <algorithm>
#include <limits>

namespace bp::x86 {

/// Memory refresh: another master that takes the bus for one cycle at regular intervals. It costs
/// the processor only the clocks in which that wants the bus too, so it needs no timer.
class Refresh {
public:
    static constexpr unsigned period_bits = 20;

    /// A period of 0 stops it.
    void start(Cycles period, Cycles now) {
        period_ = period;
        due_ = period == 0 ? far_off : now + period;
    }
    /// A bus cycle that starts before this is not delayed.
    Cycles due() const { return due_; }
    void put_off(Cycles clocks_later) { due_ += clocks_later; }
    Cycles period() const { return period_; }

    /// The wait states of a cycle that starts at `start`, on a bus that is free from `free`.
    Cycles delay(Cycles start, Cycles free) {
        if (start < due_) [[likely]] {
            return 0;
        }
        const auto latest = start - due_ < period_ ? due_ : start - (start - due_) % period_;
        due_ = latest + period_;
        return std::max<Cycles>(std::max(latest, free) + clocks - start, 0);
    }

    void visit(StateVisitor& state) {
        state.index("period", period_, Cycles{1} << period_bits);
        state.index("due", due_, far_off);
        due_ = period_ == 0 ? far_off : due_;
    }

private:
    static constexpr Cycles clocks = 4;
    static constexpr Cycles far_off = std::numeric_limits<Cycles>::max() / 2;

    Cycles period_ = 0;
    Cycles due_ = far_off;
};

}  // namespace bp::x86
