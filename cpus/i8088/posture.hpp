#pragma once

#include "cpus/i8088/bus_phase.hpp"

namespace bp::x86 {

/// The state of an 8088 between two instructions, with nothing in it that grows with time.
/// A polling loop is known by coming back to the same one.
struct Posture {
    struct Bus {
        std::uint32_t queue;
        std::uint32_t phase;
        std::int32_t refresh_period;
        std::int32_t until_refresh;
        std::array<Word, 4> segments;
    };

    Bus bus;
    GeneralRegisters registers;
    Word ip;
    Word flags;
    Word prefixed_ip;
    Word operand_segment;
    Word operand_offset;
    Byte opcode;
    Byte shadow;
    Word requested = 0;            ///< the level of INT
    std::array<Word, 5> unused{};  ///< up to the size of a Cpu::Posture
};
static_assert(std::has_unique_object_representations_v<Posture>);

/// Empty if the bus has stood idle for so long that a BusPhase does not hold all its times.
inline std::optional<Posture::Bus> posture_of(const BusUnit<Width::Bits8>& unit) {
    const auto& timing = unit.timing;
    const auto phase = BusPhase::of(timing, 0);
    if (!phase || !phase->holds_all()) {
        return std::nullopt;
    }
    const auto period = timing.refresh.period();
    return Posture::Bus{
        .queue = static_cast<std::uint32_t>(unit.queue()),
        .phase = phase->bits(),
        .refresh_period = static_cast<std::int32_t>(period),
        .until_refresh =
            static_cast<std::int32_t>(period == 0 ? 0 : timing.refresh.due() - timing.now),
        .segments = {unit.segment(Es), unit.segment(Cs), unit.segment(Ss), unit.segment(Ds)}};
}

inline void assume(BusUnit<Width::Bits8>& unit, const Posture& posture, Cycles now) {
    const auto& bus = posture.bus;
    for (const auto number : {Es, Ss, Ds}) {
        unit.set_segment(number, bus.segments[number]);
    }
    unit.aim_at_segment(bus.segments[Cs]);
    auto& timing = unit.timing;
    timing.now = now;
    std::bit_cast<BusPhase>(bus.phase).restore(timing);
    if (bus.refresh_period != 0) {
        timing.refresh.put_off(now + bus.until_refresh - timing.refresh.due());
    }
    unit.refill(posture.ip, bus.queue);
}

}  // namespace bp::x86
