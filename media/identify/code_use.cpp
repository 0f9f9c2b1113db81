#include "media/identify/code_use.hpp"

#include "media/identify/i8080_code.hpp"
#include "media/identify/opcode_set.hpp"
#include "media/program/flow.hpp"

#include <algorithm>

namespace bp {
namespace {

/// MVI A, ORI, ANI, LDA, STA, XRA A, SUB A, MOV A or ORA comes just before.
bool follows_load_of_a(ByteView before) {
    const auto back = [&](std::size_t count) -> std::uint8_t {
        return count <= before.size() ? before[before.size() - count] : 0;
    };
    return is_among(back(2), "\x3E\xF6\xE6") || is_among(back(3), "\x3A\x32") ||
           is_among(back(1), "\xAF\x97\x78\x79\x7A\x7B\x7C\x7D\x7E\xB0\xB1\xB2\xB3\xB4\xB5\xB6");
}

/// ANI, CPI, ORA A, ANA A, a rotation or MOV M,A.
bool looks_at_a(std::uint8_t opcode) {
    return is_among(opcode, "\xE6\xFE\xB7\xA7\x07\x0F\x17\x1F\x77");
}

bool loads_pair(std::uint8_t opcode) {
    return is_among(opcode, "\x01\x11\x21");
}

/// Two loads of register pairs, and then LDIR or LDDR.
bool starts_block_move(ByteView code) {
    return code.size() >= 8 && loads_pair(code[0]) && loads_pair(code[3]) && code[6] == 0xED &&
           is_among(code[7], "\xB0\xB8");
}

/// A monitor lies in the upper half of memory, at a multiple of 4K, and starts with its entries.
bool is_in_a_jump_table(std::uint16_t address) {
    return address >= 0x8000 && address % 0x1000 < 0x40;
}

}  // namespace

void CodeUse::add(ByteView code) {
    constexpr unsigned smallest_board = 0x400;
    for (std::size_t at = 0; at + 2 < code.size(); ++at) {
        const auto opcode = code[at];
        has_z80_code = has_z80_code || starts_block_move(code.subspan(at));
        if ((opcode == flow::Out && follows_load_of_a(code.first(at))) ||
            (opcode == flow::In && looks_at_a(code[at + 2]))) {
            ports.insert(code[at + 1]);
        } else if (opcode == flow::Call) {
            if (const auto target = make_word(code[at + 2], code[at + 1]);
                is_in_a_jump_table(target)) {
                addresses.insert(target);
            }
        } else if (code[at + 1] == 0 && loads_pair(opcode)) {
            if (const auto address = make_word(code[at + 2], 0); address % smallest_board == 0) {
                addresses.insert(address);
            }
        }
    }
}

void CodeUse::add_program(ByteView code) {
    add(code);
    has_z80_code = has_z80_code || I8080Reach{code}.meets_z80_code;
}

}  // namespace bp
