// The CB page: shifts, BIT, RES and SET.

#include "cpus/z80/prefixed.hpp"

namespace bp::z80 {
namespace {

enum BitGroup : unsigned { Shift, Test, Reset, Set };

}  // namespace

void PrefixedInstructions::execute_bits(Opcode op) {
    if (op.column() == M) {
        execute_bits_in_memory(op, regs_.pair(HL));
        return;
    }
    const auto value = regs_.byte(op.column());
    if (op.group() == Test) {
        alu().test_bit(op.row(), value, value);
    } else {
        regs_.set_byte(op.column(), change_bits(op, value));
    }
}

/// The opcode comes after the displacement, in an ordinary read. Whatever its register, it works on
/// memory, and the register gets a copy of the result.
void PrefixedInstructions::execute_indexed_bits(unsigned index) {
    const auto address = indexed_address(index);
    const Opcode op{immediate()};
    idle(2);
    const auto result = execute_bits_in_memory(op, address);
    if (result && op.column() != M) {
        regs_.set_byte(op.column(), *result);
    }
}

std::optional<unsigned> PrefixedInstructions::execute_bits_in_memory(Opcode op, unsigned address) {
    const auto value = read(address);
    idle(1);
    if (op.group() == Test) {
        alu().test_bit(op.row(), value, high_byte(chip_.wz_));
        return std::nullopt;
    }
    const auto result = change_bits(op, value);
    write(address, result);
    return result;
}

unsigned PrefixedInstructions::change_bits(Opcode op, unsigned value) {
    const unsigned mask = 1U << op.row();
    switch (op.group()) {
        case Shift: return alu().shift(op.row(), value);
        case Reset: return value & ~mask;
        default: return value | mask;
    }
}

}  // namespace bp::z80
