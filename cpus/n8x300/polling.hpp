#pragma once

#include "cpus/n8x300/core.hpp"

#include <algorithm>

namespace bp::n8x300 {

/// A loop that comes back to the very same state every `period` cycles, until an input changes.
struct PollingLoop {
    Cycles period = 1;
    Cycles until = 0;
};

/// Stands in for a bus during a dry run, and notes whether the real one would have been disturbed.
template <IvBus Bus>
struct DryBus {
    std::uint8_t input(BusCycle cycle) {
        const auto quiet = bus.quiet_input(cycle);
        disturbed |= !quiet;
        until = quiet ? std::min(until, quiet->until) : until;
        return quiet ? quiet->value : 0;
    }
    void select(BusCycle /*cycle*/, std::uint8_t /*value*/) { disturbed = true; }
    void output(BusCycle /*cycle*/, std::uint8_t /*value*/) { disturbed = true; }

    Bus& bus;
    Cycles until = forever;
    bool disturbed = false;
};

/// Dry-runs a copy of `core` to learn whether it only polls: it writes nothing, reads only inputs
/// that hold still, and returns to where it was with the same registers. Any program may qualify.
template <IvBus Bus>
std::optional<PollingLoop> find_polling_loop(const Core& core, Place start,
                                             std::span<const Instruction> program, Bus& bus,
                                             Cycles now) {
    constexpr Cycles longest_period = 16;
    Core copy = core;
    auto place = start;
    DryBus<Bus> dry{bus};
    for (Cycles period = 1; period <= longest_period && !dry.disturbed; ++period) {
        place = copy.step(program[place.address], place, dry, now);
        if (!dry.disturbed && place == start && copy == core) {
            return PollingLoop{period, dry.until};
        }
    }
    return std::nullopt;
}

}  // namespace bp::n8x300
