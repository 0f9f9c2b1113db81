#pragma once

#include "cpus/z80/core.hpp"
#include "cpus/z80/prefix.hpp"

#include <utility>

namespace bp::z80 {

/// The instructions that have no prefix. Each opcode is decoded at compile time, and runs after its
/// 4-state fetch.
class Instructions : public Core {
public:
    using Core::Core;

    template <Opcode op>
    BP_INLINE void execute() {
        if constexpr (is_prefix(op.code)) {
            parked([&chip = chip_] { chip.execute_prefixed(op.code); });
        } else {
            execute_plain<op>(std::exchange(chip_.q_, 0));
        }
    }

private:
    template <Opcode op>
    BP_INLINE void execute_plain([[maybe_unused]] unsigned last_q) {
        if constexpr (op.code == halt_opcode) {
            halt();
        } else if constexpr (op.code == 0x37) {  // SCF
            alu().set_carry(last_q);
        } else if constexpr (op.code == 0x3F) {  // CCF
            alu().complement_carry(last_q);
        } else if constexpr (op.group() == 0) {
            execute_group_0<op>();
        } else if constexpr (op.group() == 1) {  // LD r,r
            set_operand<op.row()>(operand<op.column()>());
        } else if constexpr (op.group() == 2) {
            alu().operate<op.operation()>(operand<op.column()>());
        } else {
            execute_group_3<op>();
        }
    }

    template <Opcode op>
    BP_INLINE void execute_group_0() {
        if constexpr (op.column() == 0) {
            execute_column_0<op>();
        } else if constexpr (op.column() == 1 && op.odd_row()) {
            add_pair(HL, op.pair());
        } else if constexpr (op.column() == 1) {  // LD rr,nn
            regs_.set_pair(op.pair(), immediate_word());
        } else if constexpr (op.column() == 2) {
            load_or_store<op>();
        } else if constexpr (op.column() == 3) {
            idle(2);
            op.odd_row() ? regs_.decrement(op.pair()) : regs_.increment(op.pair());
        } else if constexpr (op.column() == 4 || op.column() == 5) {
            const auto value = operand<op.row()>();
            idle(op.row() == M ? 1 : 0);
            set_operand<op.row()>(op.column() == 4 ? alu().increment(value)
                                                   : alu().decrement(value));
        } else if constexpr (op.column() == 6) {  // LD r,n
            set_operand<op.row()>(immediate());
        } else if constexpr (op.code == 0x27) {
            alu().decimal_adjust();
        } else if constexpr (op.code == 0x2F) {
            alu().complement();
        } else {
            alu().rotate_a(op.row());
        }
    }

    template <Opcode op>
    BP_INLINE void execute_column_0() {
        if constexpr (op.code == 0x00) {         // NOP
        } else if constexpr (op.code == 0x08) {  // EX AF,AF'
            set_af(std::exchange(chip_.alternate_af_, regs_.af()));
        } else if constexpr (op.code == 0x10) {  // DJNZ
            idle(1);
            regs_.set_byte(B, regs_.byte(B) - 1);
            jump_relative_if(regs_.byte(B) != 0);
        } else if constexpr (op.code == 0x18) {
            jump_relative_if(true);
        } else {
            jump_relative_if(regs_.meet(op.row() % 4));
        }
    }

    template <Opcode op>
    BP_INLINE void load_or_store() {
        if constexpr (op.pair() == HL) {
            op.odd_row() ? load_pair(HL) : store_pair(HL);
        } else {
            const auto address = op.pair() == SP ? immediate_word() : regs_.pair(op.pair());
            if constexpr (op.odd_row()) {
                regs_.a = read(address);
                set_wz(address + 1);
            } else {
                write(address, regs_.a);
                set_wz(below_a(address + 1));
            }
        }
    }

    template <Opcode op>
    BP_INLINE void execute_group_3() {
        if constexpr (op.column() == 0) {  // RET cc
            idle(1);
            if (regs_.meet(op.row())) {
                jump_through_wz(pop());
            }
        } else if constexpr (op.column() == 2) {  // JP cc
            const auto target = immediate_target();
            if (regs_.meet(op.row())) {
                jump(watched(target));
            }
        } else if constexpr (op.column() == 4) {
            call_if(regs_.meet(op.row()));
        } else if constexpr (op.column() == 6) {
            alu().operate<op.operation()>(immediate());
        } else if constexpr (op.column() == 7) {  // RST
            idle(1);
            call(op.restart_address());
            set_wz(op.restart_address());
        } else if constexpr (op.column() == 1 && !op.odd_row()) {  // POP
            op.pair() == SP ? set_af(pop()) : regs_.set_pair(op.pair(), pop());
        } else if constexpr (op.column() == 5 && !op.odd_row()) {  // PUSH
            idle(1);
            push(op.pair() == SP ? regs_.af() : regs_.pair(op.pair()));
        } else {
            execute_single<op.code>();
        }
    }

    /// The opcodes that have no fields.
    template <unsigned code>
    BP_INLINE void execute_single() {
        if constexpr (code == 0xC3) {  // JP nn
            jump(watched(immediate_target()));
        } else if constexpr (code == 0xC9) {  // RET
            jump_through_wz(pop());
        } else if constexpr (code == call_opcode) {
            call_if(true);
        } else if constexpr (code == 0xD3) {  // OUT (n),A
            const auto port = below_a(immediate());
            write_port(port, regs_.a);
            set_wz(below_a(port + 1));
        } else if constexpr (code == 0xDB) {  // IN A,(n)
            const auto port = below_a(immediate());
            regs_.a = read_port(port);
            set_wz(port + 1);
        } else if constexpr (code == 0xD9) {  // EXX
            for (const auto pair : {BC, DE, HL}) {
                regs_.exchange_pair(pair, chip_.alternates_[pair]);
            }
        } else if constexpr (code == 0xE3) {
            exchange_with_stack(HL);
        } else if constexpr (code == 0xE9) {  // JP (HL)
            jump(watched(regs_.pair(HL)));
        } else if constexpr (code == 0xEB) {
            regs_.exchange_de_hl();
        } else if constexpr (code == 0xF3) {
            chip_.iff2_ = 0;
            disable_interrupts();
        } else if constexpr (code == 0xF9) {  // LD SP,HL
            idle(2);
            regs_.set_pair(SP, regs_.pair(HL));
        } else {
            static_assert(code == 0xFB);
            chip_.iff2_ = 1;
            enable_interrupts();
        }
    }

    /// Several instructions put A on the high half of the address bus, or of WZ.
    BP_INLINE unsigned below_a(unsigned low) const { return regs_.a << 8 | low_byte(low); }

    BP_INLINE void set_af(unsigned value) {
        regs_.a = high_byte(value);
        regs_.f = low_byte(value);
    }

    /// The address of a jump or call reaches WZ whether or not it is taken.
    BP_INLINE unsigned immediate_target() {
        const auto target = immediate_word();
        set_wz(target);
        return target;
    }

    BP_INLINE void jump_relative_if(bool taken) {
        const auto offset = displacement();
        if (taken) {
            idle(5);
            jump_through_wz(pc() + offset);
        }
    }

    BP_INLINE void call_if(bool taken) {
        const auto target = immediate_target();
        if (taken) {
            idle(1);
            call(watched(target));
        }
    }
};

}  // namespace bp::z80
