#pragma once

#include "cpus/family80/sequencer.hpp"
#include "cpus/i8080/arithmetic.hpp"

namespace bp::i8080 {

/// The instruction set. Each opcode is decoded at compile time, and runs after its 4-state fetch.
class Instructions : public Sequencer {
public:
    using Sequencer::Sequencer;

    template <Opcode op>
    BP_INLINE void execute() {
        if constexpr (op.code == halt_opcode) {
            idle(memory_states);
            halt();
        } else if constexpr (op.group() == 0) {
            execute_group_0<op>();
        } else if constexpr (op.group() == 1) {  // MOV
            idle(op.row() != M && op.column() != M ? 1 : 0);
            set_operand<op.row()>(operand<op.column()>());
        } else if constexpr (op.group() == 2) {
            operate<op.operation()>(regs_, operand<op.column()>());
        } else {
            execute_group_3<op>();
        }
    }

private:
    template <Opcode op>
    BP_INLINE void execute_group_0() {
        if constexpr (op.column() == 0) {                         // NOP
        } else if constexpr (op.column() == 1 && op.odd_row()) {  // DAD
            idle(6);
            add_to_hl(regs_, regs_.pair(op.pair()));
        } else if constexpr (op.column() == 1) {  // LXI
            regs_.set_pair(op.pair(), immediate_word());
        } else if constexpr (op.column() == 2) {
            load_or_store<op>();
        } else if constexpr (op.column() == 3) {  // INX, DCX
            idle(1);
            op.odd_row() ? regs_.decrement(op.pair()) : regs_.increment(op.pair());
        } else if constexpr (op.column() == 4 || op.column() == 5) {  // INR, DCR
            idle(op.row() != M ? 1 : 0);
            set_operand<op.row()>(count(regs_, operand<op.row()>(), op.column() == 4 ? 1 : 0xFF));
        } else if constexpr (op.column() == 6) {  // MVI
            set_operand<op.row()>(immediate());
        } else if constexpr (op.code == 0x27) {  // DAA
            decimal_adjust(regs_);
        } else if constexpr (op.code == 0x2F) {  // CMA
            regs_.a = low_byte(~regs_.a);
        } else if constexpr (op.code == 0x37) {  // STC
            regs_.f |= carry;
        } else if constexpr (op.code == 0x3F) {  // CMC
            regs_.f ^= carry;
        } else {  // RLC, RRC, RAL, RAR
            rotate(regs_, op.row());
        }
    }

    template <Opcode op>
    BP_INLINE void load_or_store() {
        if constexpr (op.code == 0x22) {  // SHLD
            write_word(immediate_word(), regs_.pair(HL));
        } else if constexpr (op.code == 0x2A) {  // LHLD
            regs_.set_pair(HL, read_word(immediate_word()));
        } else if constexpr (op.code == 0x32) {  // STA
            write(immediate_word(), regs_.a);
        } else if constexpr (op.code == 0x3A) {  // LDA
            regs_.a = read(immediate_word());
        } else if constexpr (op.odd_row()) {  // LDAX
            regs_.a = read(regs_.pair(op.pair()));
        } else {  // STAX
            write(regs_.pair(op.pair()), regs_.a);
        }
    }

    template <Opcode op>
    BP_INLINE void execute_group_3() {
        if constexpr (op.column() == 0) {  // Rcc
            idle(1);
            if (regs_.meet(op.row())) {
                jump(pop());
            }
        } else if constexpr (op.column() == 2) {  // Jcc
            jump_if(regs_.meet(op.row()));
        } else if constexpr (op.column() == 4) {  // Ccc
            call_if(regs_.meet(op.row()));
        } else if constexpr (op.column() == 6) {
            operate<op.operation()>(regs_, immediate());
        } else if constexpr (op.column() == 7) {  // RST
            idle(1);
            call(op.restart_address());
        } else if constexpr (op.column() == 1 && !op.odd_row()) {
            pop_pair<op.pair()>();
        } else if constexpr (op.column() == 5 && !op.odd_row()) {  // PUSH
            idle(1);
            push(op.pair() == SP ? regs_.af() : regs_.pair(op.pair()));
        } else if constexpr (op.column() == 5) {  // CALL
            call_if(true);
        } else {
            execute_single<op.code>();
        }
    }

    /// The opcodes that have no fields.
    template <unsigned code>
    BP_INLINE void execute_single() {
        if constexpr (code == 0xC3 || code == 0xCB) {  // JMP
            jump(immediate_word());
        } else if constexpr (code == 0xC9 || code == 0xD9) {  // RET
            jump(pop());
        } else if constexpr (code == 0xD3) {  // OUT
            output(immediate_port(), regs_.a);
        } else if constexpr (code == 0xDB) {  // IN
            regs_.a = input(immediate_port());
        } else if constexpr (code == 0xE3) {  // XTHL
            const auto top = pop();
            push(regs_.pair(HL));
            idle(2);
            regs_.set_pair(HL, top);
        } else if constexpr (code == 0xE9) {  // PCHL
            idle(1);
            jump(regs_.pair(HL));
        } else if constexpr (code == 0xEB) {  // XCHG
            regs_.exchange_de_hl();
        } else if constexpr (code == 0xF3) {
            disable_interrupts();
        } else if constexpr (code == 0xF9) {  // SPHL
            idle(1);
            regs_.set_pair(SP, regs_.pair(HL));
        } else {
            static_assert(code == 0xFB);
            enable_interrupts();
        }
    }

    template <unsigned pair>
    BP_INLINE void pop_pair() {
        const auto value = pop();
        if constexpr (pair == SP) {
            regs_.a = high_byte(value);
            regs_.f = as_flags(value);
        } else {
            regs_.set_pair(pair, value);
        }
    }

    BP_INLINE void jump_if(bool taken) {
        const auto target = immediate_word();
        if (taken) [[likely]] {  // most close a loop
            jump(target);
        }
    }
    BP_INLINE void call_if(bool taken) {
        idle(1);
        const auto target = immediate_word();
        if (taken) {
            call(target);
        }
    }

    BP_INLINE unsigned immediate_port() {
        const auto port = immediate();
        return port << 8 | port;
    }
};

}  // namespace bp::i8080
