#pragma once

#include "core/bytes.hpp"
#include "cpus/family80/opcode.hpp"

#include <array>
#include <bit>
#include <utility>

/// For what an opcode's handler is made of, so that its constants fold and its locals stay in host
/// registers.
#define BP_INLINE [[gnu::always_inline]] inline

namespace bp::family80 {

/// The flags that the 8080 and the Z-80 have in common.
inline constexpr unsigned carry = 0x01;
inline constexpr unsigned parity = 0x04;
inline constexpr unsigned half_carry = 0x10;
inline constexpr unsigned zero = 0x40;
inline constexpr unsigned sign = 0x80;

constexpr unsigned flag_if(bool condition, unsigned flag) {
    return condition ? flag : 0;
}
constexpr unsigned parity_of(unsigned byte) {
    return flag_if(std::popcount(byte) % 2 == 0, parity);
}
constexpr unsigned sign_and_zero_of(unsigned byte) {
    return (byte & sign) | flag_if(byte == 0, zero);
}

/// The flags of each nine-bit result: `flags_of` its byte, and the carry.
template <typename Function>
constexpr auto make_flag_table(Function flags_of) {
    std::array<std::uint8_t, 0x200> table{};
    for (unsigned result = 0; result < table.size(); ++result) {
        table[result] = low_byte(flags_of(low_byte(result)) | result >> 8);
    }
    return table;
}
inline constexpr unsigned nine_bits = 0x1FF;

/// What DAA adds to the accumulator, or on a Z-80 after a subtraction takes from it.
constexpr unsigned decimal_correction(unsigned a, unsigned flags) {
    const bool low_digit = (flags & half_carry) != 0 || (a & 0x0F) > 9;
    const bool high_digit = (flags & carry) != 0 || a > 0x99;
    return flag_if(low_digit, 0x06) | flag_if(high_digit, 0x60);
}

/// A byte moved by one bit, with the bit that fell out above it.
/// The kinds are the rows of the Z-80's CB page, of which the 8080 has the first four.
BP_INLINE constexpr unsigned shifted(unsigned kind, unsigned byte, unsigned carry_in) {
    enum : unsigned { Rlc, Rrc, Rl, Rr, Sla, Sra, Sll, Srl };
    const unsigned left = byte << 1;
    const unsigned right = byte >> 1 | (byte & 1) << 8;
    switch (kind) {
        case Rlc: return left | byte >> 7;
        case Rrc: return right | (byte & 1) << 7;
        case Rl: return left | carry_in;
        case Rr: return right | carry_in << 7;
        case Sla: return left;
        case Sra: return right | (byte & sign);
        case Sll: return left | 1;
        default: return right;
    }
}

/// Each register is a whole host word and is stored whole, as the host stalls on loading a pair
/// whose half it has just stored.
struct StoredRegisters {
    unsigned a = 0;
    unsigned f = 0;
    std::array<unsigned, IY + 1> pairs{};
};

/// The registers while instructions run. A and the flags are copies, which the compiler can keep in
/// the host's own registers; the pairs are worked on where they are. The setters drop excess bits.
class Registers {
public:
    BP_INLINE explicit Registers(StoredRegisters& stored) : stored_(stored) { load(); }

    BP_INLINE void load() {
        a = stored_.a;
        f = stored_.f;
    }
    BP_INLINE void store() const {
        stored_.a = a;
        stored_.f = f;
    }

    BP_INLINE unsigned pair(unsigned code) const { return stored_.pairs[code]; }
    BP_INLINE void set_pair(unsigned code, unsigned value) {
        stored_.pairs[code] = low_word(value);
    }
    BP_INLINE void exchange_pair(unsigned code, unsigned& other) {
        std::swap(stored_.pairs[code], other);
    }
    BP_INLINE void exchange_de_hl() { exchange_pair(DE, stored_.pairs[HL]); }
    BP_INLINE void increment(unsigned code) { set_pair(code, pair(code) + 1); }
    BP_INLINE void decrement(unsigned code) { set_pair(code, pair(code) - 1); }
    BP_INLINE unsigned af() const { return a << 8 | f; }

    /// Any code but M. Pair `p` has the halves `2p` and `2p + 1`, which reaches IX and IY too.
    BP_INLINE unsigned byte(unsigned code) const {
        if (code == A) {
            return a;
        }
        return code % 2 == 0 ? pair(code / 2) >> 8 : low_byte(pair(code / 2));
    }
    BP_INLINE void set_byte(unsigned code, unsigned value) {
        value = low_byte(value);
        if (code == A) {
            a = value;
        } else if (code % 2 == 0) {
            stored_.pairs[code / 2] = (pair(code / 2) & 0x00FF) | value << 8;
        } else {
            stored_.pairs[code / 2] = (pair(code / 2) & 0xFF00) | value;
        }
    }

    /// Whether a condition holds: NZ, Z, NC, C, PO, PE, P or M.
    BP_INLINE bool meet(unsigned condition) const {
        constexpr std::array tested{zero, carry, parity, sign};
        return ((f & tested[condition / 2]) != 0) == bit(condition, 0);
    }

    unsigned a = 0;
    unsigned f = 0;

private:
    StoredRegisters& stored_;
};

}  // namespace bp::family80
