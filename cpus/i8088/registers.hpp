#pragma once

#include "core/bus.hpp"

#include <array>
#include <bit>
#include <type_traits>

namespace bp::x86 {

using Byte = std::uint8_t;
using Word = std::uint16_t;

template <typename T>
constexpr unsigned bits_in = sizeof(T) * 8;

template <typename T>
constexpr bool negative(T value) {
    return static_cast<std::make_signed_t<T>>(value) < 0;
}
constexpr Word sign_extend(Byte value) {
    return low_word(static_cast<std::int8_t>(value));
}

constexpr Address last_linear_address = 0xFFFFF;
constexpr Address segment_size = 0x10000;
constexpr unsigned paragraph_bits = 4;

constexpr Address linear(Word segment, Word offset) {
    return ((Address{segment} << paragraph_bits) + offset) & last_linear_address;
}

/// The segment, on a 64K boundary, in which the offset of `address` is its low word.
constexpr Word segment_around(Address address) {
    return low_word((address - address % segment_size) >> paragraph_bits);
}

// Registers, numbered as instructions encode them.
enum WordRegister : Byte { Ax, Cx, Dx, Bx, Sp, Bp, Si, Di };
enum ByteRegister : Byte { Al, Cl, Dl, Bl, Ah, Ch, Dh, Bh };
enum Segment : Byte { Es, Cs, Ss, Ds };

inline constexpr std::array word_register_names{"ax", "cx", "dx", "bx", "sp", "bp", "si", "di"};
inline constexpr std::array byte_register_names{"al", "cl", "dl", "bl", "ah", "ch", "dh", "bh"};
inline constexpr std::array segment_names{"es", "cs", "ss", "ds"};

/// The byte after an opcode that names its operands.
struct ModRm {
    enum Mode : Byte { NoDisplacement, ByteDisplacement, WordDisplacement, RegisterOperand };

    constexpr unsigned mode() const { return bits >> 6; }
    constexpr unsigned reg() const { return (bits >> 3) & 7U; }
    constexpr unsigned rm() const { return bits & 7U; }
    constexpr bool in_memory() const { return mode() != RegisterOperand; }
    /// What would be [BP] stands for a plain address.
    constexpr bool direct() const { return mode() == NoDisplacement && rm() == 6; }

    Byte bits = 0;
};

enum Prefix : Byte {
    EsPrefix = 0x26,
    CsPrefix = 0x2E,
    SsPrefix = 0x36,
    DsPrefix = 0x3E,
    LockPrefix = 0xF0,
    LockAlias = 0xF1,
    RepeatWhileUnequal = 0xF2,
    RepeatWhileEqual = 0xF3,
};

constexpr bool is_segment_prefix(Byte opcode) {
    return opcode == EsPrefix || opcode == CsPrefix || opcode == SsPrefix || opcode == DsPrefix;
}
constexpr bool is_prefix(Byte opcode) {
    return is_segment_prefix(opcode) || (opcode >= LockPrefix && opcode <= RepeatWhileEqual);
}
/// The segment register in a prefix, a PUSH or a POP.
constexpr Segment segment_in(Byte opcode) {
    return static_cast<Segment>((opcode >> 3) & 3);
}

/// The flags are kept apart, so that an instruction sets them without reading the rest. Those that
/// are seldom tested are worked out only then.
struct Flags {
    enum Bit : Byte {
        Carry = 0,
        Parity = 2,
        Auxiliary = 4,
        Zero = 6,
        Sign = 7,
        Trap = 8,
        Interrupt = 9,
        Direction = 10,
        Overflow = 11,
    };
    static constexpr Word always_set = 0xF002;

    /// Sets sign, zero and parity.
    template <typename T>
    T describe(T result) {
        // NOLINTNEXTLINE(bugprone-signed-char-misuse): the sign is meant to spread
        latest_result = static_cast<std::make_signed_t<T>>(result);
        parity_of = low_byte(result);
        return result;
    }
    bool sign() const { return latest_result < 0; }
    bool zero() const { return low_word(latest_result) == 0; }
    bool auxiliary() const { return bit(carries, Auxiliary); }
    void set_auxiliary(bool set) { carries = set ? 1 << Auxiliary : 0; }
    bool parity() const { return std::popcount(parity_of) % 2 == 0; }

    Word packed() const {
        return low_word(always_set | carry << Carry | parity() << Parity |
                        auxiliary() << Auxiliary | zero() << Zero | sign() << Sign | trap << Trap |
                        interrupt << Interrupt | direction << Direction | overflow << Overflow);
    }
    void unpack(Word word) {
        carry = bit(word, Carry);
        parity_of = bit(word, Parity) ? 0 : 1;
        carries = low_byte(word);
        latest_result = (bit(word, Sign) ? -0x10000 : 0) | (bit(word, Zero) ? 0 : 1);
        trap = bit(word, Trap);
        interrupt = bit(word, Interrupt);
        direction = bit(word, Direction);
        overflow = bit(word, Overflow);
    }

    std::int32_t latest_result = 1;  ///< sign-extended, and wide enough to be zero and negative
    Byte parity_of = 1;
    Byte carries = 0;  ///< into each bit of the result
    bool carry = false;
    bool trap = false;
    bool interrupt = false;
    bool direction = false;
    bool overflow = false;
};

/// AX to DI, and their halves.
class GeneralRegisters {
public:
    Word& operator[](unsigned number) { return words_[number]; }
    Word operator[](unsigned number) const { return words_[number]; }

    template <typename T>
    T get(unsigned number) const {
        if constexpr (sizeof(T) == 2) {
            return words_[number];
        } else {
            return low_byte(words_[number % Ah] >> shift_of(number));
        }
    }
    template <typename T>
    void set(unsigned number, T value) {
        if constexpr (sizeof(T) == 2) {
            words_[number] = value;
        } else {
            auto& word = words_[number % Ah];
            const auto shift = shift_of(number);
            word = low_word((word & ~(0xFF << shift)) | value << shift);
        }
    }

private:
    static constexpr unsigned shift_of(unsigned byte_register) { return byte_register / Ah * 8; }

    std::array<Word, 8> words_{};
};

}  // namespace bp::x86
