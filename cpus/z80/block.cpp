// The block instructions. A repeating one is fetched again for each byte, and can be interrupted.

#include "cpus/z80/prefixed.hpp"

namespace bp::z80 {
namespace {

enum BlockColumn : unsigned { Load, Search, Input, Output };

/// LDI and CPI show bits 3 and 1 of an internal sum in flags 3 and 5.
constexpr unsigned copied_by_block(unsigned sum) {
    return (sum & 0x08) | (sum << 4 & 0x20);
}

}  // namespace

void PrefixedInstructions::execute_block(Opcode op) {
    const unsigned step = op.odd_row() ? 0xFFFF : 1;
    bool more = false;
    switch (op.column()) {
        case Load: more = block_load(step); break;
        case Search: more = block_compare(step); break;
        case Input: more = block_input(step); break;
        default: more = block_output(step); break;
    }
    if (!more || !repeats(op)) {
        return;
    }
    // The five T-states that move PC back leave their marks on the flags.
    idle(5);
    jump(pc() - 2);
    set_wz(pc() + 1);
    alu().set_flags((regs_.f & ~copied) | (high_byte(pc()) & copied));
    if (op.column() >= Input) {
        disturb_block_io_flags();
    }
}

bool PrefixedInstructions::block_load(unsigned step) {
    const auto byte = read(advance(HL, step));
    write(advance(DE, step), byte);
    idle(2);
    regs_.decrement(BC);
    const bool more = regs_.pair(BC) != 0;
    alu().set_flags((regs_.f & (sign | zero | carry)) | copied_by_block(regs_.a + byte) |
                    flag_if(more, overflow));
    return more;
}

bool PrefixedInstructions::block_compare(unsigned step) {
    const auto byte = read(advance(HL, step));
    idle(5);
    regs_.decrement(BC);
    set_wz(chip_.wz_ + step);
    const bool more = regs_.pair(BC) != 0;
    const unsigned difference = low_byte(regs_.a - byte);
    const auto half_borrow = (regs_.a ^ byte ^ difference) & half_carry;
    alu().set_flags_but_carry(sign_and_zero_of(difference) | half_borrow | subtracted |
                              copied_by_block(difference - (half_borrow != 0 ? 1 : 0)) |
                              flag_if(more, overflow));
    return more && difference != 0;
}

bool PrefixedInstructions::block_input(unsigned step) {
    idle(1);
    const auto byte = read_port(regs_.pair(BC));
    set_wz(regs_.pair(BC) + step);
    regs_.set_byte(B, regs_.byte(B) - 1);
    write(advance(HL, step), byte);
    return finish_block_io(byte, low_byte(regs_.byte(C) + step));
}

bool PrefixedInstructions::block_output(unsigned step) {
    idle(1);
    const auto byte = read(advance(HL, step));
    regs_.set_byte(B, regs_.byte(B) - 1);
    write_port(regs_.pair(BC), byte);
    set_wz(regs_.pair(BC) + step);
    return finish_block_io(byte, regs_.byte(L));
}

bool PrefixedInstructions::finish_block_io(unsigned byte, unsigned addend) {
    const auto count = regs_.byte(B);
    const auto sum = byte + addend;
    alu().set_flags(number_flags[count] | flag_if(bit(byte, 7), subtracted) |
                    flag_if(bit(sum, 8), half_carry | carry) |
                    (logic_flags[(sum & 7) ^ count] & parity));
    return count != 0;
}

/// B passes through the adder once more, with the carry added to it or taken from it.
void PrefixedInstructions::disturb_block_io_flags() {
    const auto count = regs_.byte(B);
    const auto carried = regs_.f & carry;
    const auto result = (regs_.f & subtracted) != 0 ? count - carried : count + carried;
    const auto flags = (regs_.f & ~half_carry) | ((count ^ result) & half_carry);
    alu().set_flags(flags ^ (~logic_flags[result & 7] & parity));
}

/// Returns what the pair was.
unsigned PrefixedInstructions::advance(unsigned pair, unsigned step) {
    const auto before = regs_.pair(pair);
    regs_.set_pair(pair, before + step);
    return before;
}

}  // namespace bp::z80
