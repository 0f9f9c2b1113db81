// The DD and FD pages: IX or IY in place of HL, its halves, or the byte that it points at.

#include "cpus/z80/prefixed.hpp"

namespace bp::z80 {
namespace {

/// INC r, DEC r and LD r,n.
constexpr bool changes_one_byte(Opcode op) {
    return op.group() == 0 && op.column() >= 4 && op.column() <= 6;
}

constexpr bool has_byte_operands(Opcode op) {
    return changes_one_byte(op) || (op.group() == 1 && op.code != halt_opcode) || op.group() == 2;
}

constexpr unsigned destination_of(Opcode op) {
    return op.group() == 2 ? A : op.row();
}

constexpr unsigned source_of(Opcode op) {
    return op.group() == 0 ? op.row() : op.column();
}

}  // namespace

bool PrefixedInstructions::execute_indexed(Opcode op, unsigned index) {
    if (!has_byte_operands(op)) {
        return execute_on_index_pair(op, index);
    }
    if (source_of(op) == M || destination_of(op) == M) {
        execute_at_index(op, index);
    } else {
        execute_on_index_halves(op, index);
    }
    return true;
}

bool PrefixedInstructions::execute_on_index_pair(Opcode op, unsigned index) {
    switch (op.code) {
        case 0x09:
        case 0x19:
        case 0x39: add_pair(index, op.pair()); break;
        case 0x29: add_pair(index, index); break;
        case 0x21: regs_.set_pair(index, immediate_word()); break;
        case 0x22: store_pair(index); break;
        case 0x2A: load_pair(index); break;
        case 0x23:
        case 0x2B:
            idle(2);
            op.odd_row() ? regs_.decrement(index) : regs_.increment(index);
            break;
        case Bits: execute_indexed_bits(index); break;
        case 0xE1: regs_.set_pair(index, pop()); break;
        case 0xE3: exchange_with_stack(index); break;
        case 0xE5:
            idle(1);
            push(regs_.pair(index));
            break;
        case 0xE9: jump(watched(regs_.pair(index))); break;
        case 0xF9:
            idle(2);
            regs_.set_pair(SP, regs_.pair(index));
            break;
        default: return false;
    }
    return true;
}

/// Beside (IX+d), H and L are themselves.
void PrefixedInstructions::execute_at_index(Opcode op, unsigned index) {
    const auto address = indexed_address(index);
    if (op.code == 0x36) {  // LD (IX+d),n reads its byte while it adds
        const auto value = immediate();
        idle(2);
        write(address, value);
        return;
    }
    idle(5);
    if (source_of(op) != M) {
        write(address, regs_.byte(op.column()));
        return;
    }
    const auto value = read(address);
    if (op.group() == 0) {
        idle(1);
        write(address, op.column() == 4 ? alu().increment(value) : alu().decrement(value));
    } else if (op.group() == 1) {
        regs_.set_byte(op.row(), value);
    } else {
        alu().operate(op.operation(), value);
    }
}

void PrefixedInstructions::execute_on_index_halves(Opcode op, unsigned index) {
    const auto substitute = [index](unsigned code) {
        return code == H || code == L ? 2 * index + (code - H) : code;
    };
    const auto value = regs_.byte(substitute(source_of(op)));
    const auto destination = substitute(destination_of(op));
    if (op.group() == 2) {
        alu().operate(op.operation(), value);
    } else if (op.group() == 1) {
        regs_.set_byte(destination, value);
    } else if (op.column() == 4) {
        regs_.set_byte(destination, alu().increment(value));
    } else if (op.column() == 5) {
        regs_.set_byte(destination, alu().decrement(value));
    } else {
        regs_.set_byte(destination, immediate());
    }
}

unsigned PrefixedInstructions::indexed_address(unsigned index) {
    set_wz(regs_.pair(index) + displacement());
    return chip_.wz_;
}

}  // namespace bp::z80
