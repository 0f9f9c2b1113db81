#pragma once

#include "cpus/family80/sequencer.hpp"
#include "cpus/z80/alu.hpp"
#include "cpus/z80/z80.hpp"

namespace bp::z80 {

/// What instructions do alike with a prefix and without.
class Core : public Sequencer {
public:
    BP_INLINE explicit Core(Z80& cpu) : Sequencer(cpu), chip_(cpu) {}

protected:
    BP_INLINE Alu alu() { return {regs_, chip_.q_}; }
    BP_INLINE void set_wz(unsigned value) { chip_.wz_ = low_word(value); }
    BP_INLINE void jump_through_wz(unsigned address) {
        set_wz(address);
        jump(address);
    }

    /// Returns the target of a JP or CALL, once `watch_entries` has seen it.
    BP_INLINE unsigned watched(unsigned target) {
        const auto entries = chip_.entries_;
        if (target < entries.size() && pc() > entries.size() && entries[target] == 0) [[unlikely]] {
            parked([&chip = chip_, target] { chip.tell_of_stray_entry(target); });
        }
        return target;
    }

    /// A signed byte.
    BP_INLINE unsigned displacement() {
        return static_cast<unsigned>(static_cast<std::int8_t>(immediate()));
    }

    // An I/O cycle has one wait state built in, and IORQ comes a T-state later than MREQ would.
    BP_INLINE unsigned read_port(unsigned port) {
        idle(1);
        return input(port);
    }
    BP_INLINE void write_port(unsigned port, unsigned value) {
        idle(1);
        output(port, value);
    }

    /// LD rr,(nn)
    BP_INLINE void load_pair(unsigned pair) {
        const auto address = immediate_word();
        regs_.set_pair(pair, read_word(address));
        set_wz(address + 1);
    }
    /// LD (nn),rr
    BP_INLINE void store_pair(unsigned pair) {
        const auto address = immediate_word();
        write_word(address, regs_.pair(pair));
        set_wz(address + 1);
    }
    BP_INLINE void add_pair(unsigned target, unsigned source) {
        idle(7);
        set_wz(regs_.pair(target) + 1);
        regs_.set_pair(target, alu().add_words(regs_.pair(target), regs_.pair(source)));
    }
    BP_INLINE void exchange_with_stack(unsigned pair) {
        const auto top = pop();
        idle(1);
        push(regs_.pair(pair));
        idle(2);
        regs_.set_pair(pair, top);
        set_wz(top);
    }

    Z80& chip_;
};

}  // namespace bp::z80
