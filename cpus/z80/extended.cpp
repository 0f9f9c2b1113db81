// The ED page, but for its block instructions. An opcode with no meaning is an 8-state NOP.

#include "cpus/z80/prefixed.hpp"

namespace bp::z80 {

void PrefixedInstructions::execute_extended(Opcode op) {
    if (is_block_instruction(op)) {
        execute_block(op);
    }
    if (op.group() != 1) {
        return;
    }
    switch (op.column()) {
        case 0: {  // IN r,(C), which for M sets only the flags
            set_wz(regs_.pair(BC) + 1);
            const auto value = read_port(regs_.pair(BC));
            alu().set_flags_but_carry(logic_flags[value]);
            if (op.row() != M) {
                regs_.set_byte(op.row(), value);
            }
            break;
        }
        case 1:  // OUT (C),r
            set_wz(regs_.pair(BC) + 1);
            write_port(regs_.pair(BC), op.row() == M ? 0 : regs_.byte(op.row()));
            break;
        case 2: {  // ADC HL,rr and SBC HL,rr
            const auto hl = regs_.pair(HL);
            const auto value = regs_.pair(op.pair());
            idle(7);
            set_wz(hl + 1);
            regs_.set_pair(HL, op.odd_row() ? alu().add_words_with_carry(hl, value)
                                            : alu().subtract_words_with_borrow(hl, value));
            break;
        }
        case 3: op.odd_row() ? load_pair(op.pair()) : store_pair(op.pair()); break;
        case 4: alu().negate(); break;
        case 5: return_from_interrupt(op); break;
        case 6: chip_.mode_ = interrupt_mode(op); break;
        default: execute_extended_single(op.code); break;
    }
}

void PrefixedInstructions::execute_extended_single(unsigned code) {
    switch (code) {
        case 0x47:  // LD I,A
            idle(1);
            chip_.i_ = regs_.a;
            break;
        case 0x4F:  // LD R,A
            idle(1);
            chip_.spoil_turn();
            chip_.set_refresh(regs_.a);
            break;
        case 0x57: load_a_with_iff2(chip_.i_); break;
        case 0x5F:  // LD A,R
            chip_.spoil_turn();
            load_a_with_iff2(chip_.refresh());
            break;
        case 0x67: rotate_digits(false); break;
        case 0x6F: rotate_digits(true); break;
        default: break;
    }
}

/// RETI and RETN differ only in that Zilog's peripherals watch the bus for RETI.
void PrefixedInstructions::return_from_interrupt(Opcode op) {
    parked([&] {
        if (op.code == reti_opcode) {
            chip_.write_slow(chip_.acknowledge_, 0, reti_opcode);
        }
        chip_.set_interrupts_enabled(chip_.iff2_ != 0);
    });
    jump_through_wz(pop());
}

void PrefixedInstructions::load_a_with_iff2(unsigned value) {
    idle(1);
    regs_.a = value;
    alu().set_flags_but_carry(number_flags[value] | flag_if(chip_.iff2_ != 0, parity));
    chip_.after_reading_iff2_ = true;
    end_run();
}

/// RLD and RRD turn three digits: the low one of A, and the two at HL.
void PrefixedInstructions::rotate_digits(bool left) {
    const auto address = regs_.pair(HL);
    const auto pair = read(address);
    const auto digit = regs_.a & 0x0F;
    idle(4);
    write(address, left ? pair << 4 | digit : digit << 4 | pair >> 4);
    regs_.a = (regs_.a & 0xF0) | (left ? pair >> 4 : pair & 0x0F);
    alu().set_flags_but_carry(logic_flags[regs_.a]);
    set_wz(address + 1);
}

}  // namespace bp::z80
