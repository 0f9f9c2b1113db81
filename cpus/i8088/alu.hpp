#pragma once

#include "cpus/i8088/registers.hpp"

#include <limits>

/// The arithmetic unit. Flags that Intel leaves undefined are set as the chip sets them.
namespace bp::x86::alu {

// Both in the order of their encoding. SetOnes is the undocumented shift that gives all ones.
enum class Operation : Byte { Add, Or, Adc, Sbb, And, Sub, Xor, Cmp };
enum class Shift : Byte { Rol, Ror, Rcl, Rcr, Shl, Shr, SetOnes, Sar };

constexpr Byte digit_mask = 0x0F;

template <typename T>
[[gnu::always_inline]] inline T add(Flags& flags, T left, T right, bool carry = false) {
    const unsigned sum = unsigned{left} + right + carry;
    flags.carry = sum > std::numeric_limits<T>::max();
    flags.carries = low_byte(left ^ right ^ sum);
    flags.overflow = negative(static_cast<T>((sum ^ left) & (sum ^ right)));
    return flags.describe(static_cast<T>(sum));
}

template <typename T>
[[gnu::always_inline]] inline T subtract(Flags& flags, T left, T right, bool borrow = false) {
    const unsigned difference = unsigned{left} - right - borrow;
    flags.carry = difference > std::numeric_limits<T>::max();
    flags.carries = low_byte(left ^ right ^ difference);
    flags.overflow = negative(static_cast<T>((left ^ right) & (left ^ difference)));
    return flags.describe(static_cast<T>(difference));
}

/// Sets the flags for the result of AND, OR, XOR or TEST.
template <typename T>
[[gnu::always_inline]] inline T logical(Flags& flags, unsigned result) {
    flags.carry = false;
    flags.set_auxiliary(false);
    flags.overflow = false;
    return flags.describe(static_cast<T>(result));
}

template <typename T>
inline T operate(Flags& flags, Operation operation, T left, T right) {
    switch (operation) {
        case Operation::Add: return add(flags, left, right);
        case Operation::Or: return logical<T>(flags, left | right);
        case Operation::Adc: return add(flags, left, right, flags.carry);
        case Operation::Sbb: return subtract(flags, left, right, flags.carry);
        case Operation::And: return logical<T>(flags, left & right);
        case Operation::Xor: return logical<T>(flags, left ^ right);
        default: return subtract(flags, left, right);
    }
}

/// INC and DEC, which leave the carry alone.
template <typename T>
inline T count(Flags& flags, T value, bool down) {
    const bool carry = flags.carry;
    const T result = down ? subtract<T>(flags, value, 1) : add<T>(flags, value, 1);
    flags.carry = carry;
    return result;
}

/// Moves by one place. The chip does a longer shift as so many of these.
template <typename T>
inline T shift(Flags& flags, Shift kind, T value) {
    const auto left = [&](bool incoming) {
        flags.carry = negative(value);
        const auto result = static_cast<T>(value << 1 | incoming);
        flags.overflow = negative(result) != negative(value);
        return result;
    };
    const auto right = [&](bool incoming) {
        flags.carry = bit(value, 0);
        flags.overflow = incoming != negative(value);
        return static_cast<T>(value >> 1 | incoming << (bits_in<T> - 1));
    };
    switch (kind) {
        case Shift::Rol: return left(negative(value));
        case Shift::Ror: return right(bit(value, 0));
        case Shift::Rcl: return left(flags.carry);
        case Shift::Rcr: return right(flags.carry);
        case Shift::Shl: flags.carries = low_byte(value << 1); return flags.describe(left(false));
        case Shift::SetOnes: return logical<T>(flags, ~0U);
        default:
            flags.set_auxiliary(false);
            return flags.describe(right(kind == Shift::Sar && negative(value)));
    }
}

inline bool low_digit_overflowed(const Flags& flags, Byte value) {
    return flags.auxiliary() || (value & digit_mask) > 9;
}

/// Adds or subtracts 6 in the digits named, and sets the auxiliary carry to match.
inline Byte correct_digits(Flags& flags, Byte value, bool down, bool low, bool high) {
    const auto correction = low_byte((low ? 0x06 : 0) | (high ? 0x60 : 0));
    const auto result = down ? subtract(flags, value, correction) : add(flags, value, correction);
    flags.set_auxiliary(low);
    return result;
}

/// DAA and DAS. Unlike later chips, this one overlooks 9A to 9F after an auxiliary carry.
inline Byte adjust_packed(Flags& flags, Byte value, bool down) {
    const bool high = flags.carry || value > (flags.auxiliary() ? 0x9F : 0x99);
    const auto result =
        correct_digits(flags, value, down, low_digit_overflowed(flags, value), high);
    flags.carry = high;
    return result;
}

/// AAA and AAS. Unlike later chips, this one carries nothing from the correction of AL into AH.
inline Word adjust_unpacked(Flags& flags, Word ax, bool down) {
    const bool carry = low_digit_overflowed(flags, low_byte(ax));
    const auto low = correct_digits(flags, low_byte(ax), down, carry, false);
    flags.carry = carry;
    const auto high = down ? high_byte(ax) - carry : high_byte(ax) + carry;
    return make_word(low_byte(high), low & digit_mask);
}

/// The test of a conditional jump, from the low four bits of its opcode.
inline bool condition_holds(const Flags& flags, Byte opcode) {
    enum Test : Byte { Overflow, Below, Equal, BelowOrEqual, Sign, Parity, Less, LessOrEqual };
    const bool inverted = bit(opcode, 0);
    switch ((opcode >> 1) & 7) {
        case Overflow: return flags.overflow != inverted;
        case Below: return flags.carry != inverted;
        case Equal: return flags.zero() != inverted;
        case BelowOrEqual: return (flags.carry || flags.zero()) != inverted;
        case Sign: return flags.sign() != inverted;
        case Parity: return flags.parity() != inverted;
        case Less: return (flags.sign() != flags.overflow) != inverted;
        default: return (flags.sign() != flags.overflow || flags.zero()) != inverted;
    }
}

}  // namespace bp::x86::alu
