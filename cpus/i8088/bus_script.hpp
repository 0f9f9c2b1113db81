#pragma once

#include "core/time.hpp"

#include <bit>

namespace bp::x86 {

/// What the execution unit has asked of the bus unit, as far as that bears on the timing: a row of
/// steps, and perhaps an access to memory at the end. It fits in a word, and most of it is known
/// when an instruction is compiled.
class BusScript {
public:
    enum class Step : std::uint8_t { Pass, Take, Suspend, Flush };
    /// Every script that has no other ending leads up to an opcode, which it awaits.
    enum class Ending : std::uint8_t { Await, Open, ReadByte, ReadWord, WriteByte, WriteWord };

    /// No instruction comes to more steps between endings, unless it has a long pass.
    static constexpr Cycles most_steps = 28;
    static constexpr Cycles most_wait_states = 8;

    void add(Step step) { bits_ = bits_ << step_bits | static_cast<unsigned>(step); }
    void pass(Cycles clocks) { bits_ <<= step_bits * clocks; }
    BusScript ended_by(Ending ending, Cycles wait_states = 0) const {
        auto ended = *this;
        ended.bits_ |= static_cast<std::uint64_t>(ending) << ending_position |
                       static_cast<std::uint64_t>(wait_states) << wait_states_position;
        return ended;
    }

    Cycles steps() const {
        return static_cast<Cycles>(std::bit_width(bits_ & steps_mask)) / step_bits;
    }
    Step step(Cycles index) const {
        return static_cast<Step>(bits_ >> step_bits * (steps() - 1 - index) & 3);
    }
    Ending ending() const { return static_cast<Ending>(bits_ >> ending_position & 7); }
    /// Of each bus cycle of the access.
    Cycles wait_states() const { return static_cast<Cycles>(bits_ >> wait_states_position); }

    std::uint64_t bits() const { return bits_; }

private:
    static constexpr int step_bits = 2;
    static constexpr int ending_position = 57;
    static constexpr int wait_states_position = 60;
    static constexpr std::uint64_t steps_mask = (std::uint64_t{1} << ending_position) - 1;

    std::uint64_t bits_ = 1;  // a leading 1, and then the steps with the latest lowest
};

}  // namespace bp::x86
