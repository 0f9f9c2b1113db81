#pragma once

#include "core/bytes.hpp"
#include "core/time.hpp"
#include "cpus/n8x300/instruction.hpp"

#include <array>
#include <bit>
#include <limits>
#include <optional>

namespace bp::n8x300 {

/// One phase of an instruction, as the IV bus sees it.
struct BusCycle {
    /// Of the instruction, so that a board can decode extra PROM bits beside it.
    unsigned address;
    Bank bank;
    Cycles cycle;
};

/// An input phase that would change nothing, and would give `value` in every cycle before `until`.
struct QuietInput {
    std::uint8_t value;
    Cycles until;
};

inline constexpr Cycles forever = std::numeric_limits<Cycles>::max();

/// Where a phase reaches on a board, for a debugger.
struct BusPlace {
    unsigned port;
    /// The address, if the port is the board's RAM.
    std::optional<unsigned> cell{};
};

/// What an 8X300 is wired to. Every instruction has an input phase, even with Bank::None.
template <typename T>
concept IvBus = requires(T bus, BusCycle cycle, std::uint8_t value) {
    { bus.input(cycle) } -> std::same_as<std::uint8_t>;
    { bus.quiet_input(cycle) } -> std::same_as<std::optional<QuietInput>>;
    bus.select(cycle, value);  // a write to IVL or IVR
    bus.output(cycle, value);
    // Asked just before the phase. Nothing if it reaches no place that the board numbers.
    { bus.input_place(cycle) } -> std::same_as<std::optional<BusPlace>>;
    { bus.output_place(cycle) } -> std::same_as<std::optional<BusPlace>>;
    { T::port_count } -> std::convertible_to<unsigned>;
    { T::ram_size } -> std::convertible_to<unsigned>;
    { T::has_fixed_timing } -> std::convertible_to<bool>;  // no access adds wait states
};

/// Where the program is.
struct Place {
    /// The next instruction. It differs from `pc` only while an XEC runs its target.
    unsigned address = 0;
    unsigned pc = 0;

    static Place at(unsigned target) { return {target % program_words, target % program_words}; }
    bool inside_xec() const { return address != pc; }
    bool operator==(const Place&) const = default;
};

/// The registers, and what one instruction does to them.
struct Core {
    /// By operand code. Those that name no register stay 0.
    std::array<std::uint8_t, LeftField> file{};

    bool operator==(const Core&) const = default;

    /// Returns the next place. That is passed by value so that it can stay in the host's registers.
    template <typename Bus>
    [[gnu::always_inline]] Place step(const Instruction& instruction, Place place, Bus& bus,
                                      Cycles cycle) {
        const auto [address, pc] = place;
        const std::uint8_t latched = bus.input({address, instruction.input, cycle});
        const auto whole = instruction.from_bus ? latched : file[instruction.source];
        const std::uint8_t source = std::rotr(whole, instruction.rotation) & instruction.mask;

        // Most of a program's time goes on tests, and they then need no `switch`.
        if (instruction.opcode == Opcode::Nzt) {
            if (source != 0) [[likely]] {
                return Place::at(instruction.literal);
            }
            return Place::at(pc + 1);
        }
        unsigned result = source;
        switch (instruction.opcode) {
            case Opcode::Add:
                result += file[Aux];
                file[Ovf] = high_byte(result);
                break;
            case Opcode::And: result &= file[Aux]; break;
            case Opcode::Xor: result ^= file[Aux]; break;
            case Opcode::Xmit: result = instruction.literal; break;
            case Opcode::Xec:
                return {(instruction.literal & ~unsigned{instruction.page_mask}) |
                            ((instruction.literal + result) & instruction.page_mask),
                        pc};
            case Opcode::Jmp: return Place::at(instruction.literal);
            default: break;
        }

        if (instruction.target == Target::Register) {
            file[instruction.destination] = low_byte(result);
        } else if (instruction.target == Target::Address) {
            bus.select({address, instruction.output, cycle}, low_byte(result));
        } else if (instruction.target == Target::Field) {
            const unsigned mask = instruction.field_mask;
            bus.output({address, instruction.output, cycle},
                       low_byte((latched & ~mask) | (result << instruction.shift & mask)));
        }
        return Place::at(pc + 1);
    }
};

}  // namespace bp::n8x300
