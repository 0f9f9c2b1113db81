#pragma once

#include "core/bus.hpp"
#include "cpus/n8x300/core.hpp"

namespace bp::n8x300 {

/// A byte that an instruction moved over the IV bus.
struct Transfer {
    unsigned instruction;
    Access access;
    BusPlace place;
    std::uint8_t value;
};

/// Those of one instruction: its input phase, then its output phase.
using Transfers = std::array<std::optional<Transfer>, 2>;

/// Stands between the processor and a bus, and notes what passes.
template <IvBus Bus>
struct NotingBus {
    std::uint8_t input(BusCycle cycle) {
        const auto place = bus.input_place(cycle);
        const auto value = bus.input(cycle);
        if (place) {
            noted[0] = {cycle.address, Access::Read, *place, value};
        }
        return value;
    }
    static std::optional<QuietInput> quiet_input(BusCycle /*cycle*/) { return std::nullopt; }
    void select(BusCycle cycle, std::uint8_t value) {
        note_output(cycle, value);
        bus.select(cycle, value);
    }
    void output(BusCycle cycle, std::uint8_t value) {
        note_output(cycle, value);
        bus.output(cycle, value);
    }
    void note_output(BusCycle cycle, std::uint8_t value) {
        if (const auto place = bus.output_place(cycle)) {
            noted[1] = {cycle.address, Access::Write, *place, value};
        }
    }

    static constexpr bool has_fixed_timing = Bus::has_fixed_timing;

    Bus& bus;
    Transfers& noted;
};

}  // namespace bp::n8x300
