#pragma once

#include "cpus/family80/opcode.hpp"

#include <array>

// Instructions that programs put together. The dispatcher runs them with one jump instead of
// several, as that jump costs the host more than most instructions do.
namespace bp::family80 {

/// An opcode of one byte that neither jumps nor writes memory, and the opcode after it.
struct Idiom {
    Opcode first{};
    Opcode second{};
};

/// Unused places hold two NOPs.
inline constexpr auto idioms = [] {
    const auto load_a = [](unsigned source) { return Opcode{0170 | source}; };
    const auto or_with = [](unsigned source) { return Opcode{0260 | source}; };
    const auto step = [](unsigned row) { return Opcode{0003 | row << 3}; };  // INX or DCX

    std::array<Idiom, 128> all{};
    auto* next = all.data();
    for (unsigned source = B; source <= M; ++source) {
        for (unsigned operation = 0; operation < 8; ++operation) {
            *next++ = {load_a(source), Opcode{0306 | operation << 3}};  // with a constant
        }
        *next++ = {load_a(source), or_with(A)};  // is the byte zero?
        if (source != M) {
            *next++ = {load_a(source), or_with(source ^ 1)};  // is the pair?
        }
    }
    for (unsigned row = 0; row < 2 * SP; ++row) {
        for (unsigned other = 0; other < 2 * SP; ++other) {
            *next++ = {step(row), step(other)};
        }
        for (const unsigned source : {row & ~1U, row | 1U, unsigned{M}}) {
            *next++ = {step(row), load_a(source)};  // a half of that pair, or the next byte
        }
    }
    return all;
}();

/// Which conditional jumps follow an opcode, if it is mostly used as a test.
enum class Test : unsigned { None, ForZero, ForCarry };

constexpr Test test_made_by(Opcode op) {
    if (op.group() == 0 && op.column() == 5) {  // DCR
        return Test::ForZero;
    }
    if (op.group() != 2 && (op.group() != 3 || op.column() != 6)) {
        return Test::None;
    }
    switch (op.operation()) {
        case Operation::SubtractBorrow: return Test::ForCarry;
        case Operation::And:
        case Operation::Or:
        case Operation::Compare: return Test::ForZero;
        default: return Test::None;
    }
}

/// JNZ or JZ, JNC or JC.
constexpr Opcode jump_after(Test test, bool if_set) {
    return {(test == Test::ForZero ? 0302U : 0322U) | (if_set ? 0010U : 0U)};
}

}  // namespace bp::family80
