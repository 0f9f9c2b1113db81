#pragma once

#include "cpus/n8x300/transfers.hpp"
#include "runtime/debug/expression.hpp"

namespace bp {

/// A processor just before an instruction: as it stands or, if kept, as it was.
class Moment {
public:
    explicit Moment(const Cpu& cpu) : cpu_(&cpu), time_(cpu.now()), pc_(cpu.pc()) {}

    const Cpu& cpu() const { return *cpu_; }
    Time time() const { return time_; }
    Address pc() const { return pc_; }
    /// Read on first use, because most instructions pass without anyone asking.
    const Registers& registers() const {
        if (registers_.empty()) {
            registers_ = cpu_->registers();
        }
        return registers_;
    }
    /// The same, into `earlier`, which is empty or holds the registers of this processor.
    void update(Registers& earlier) const {
        if (registers_.empty()) {
            Cpu::RegisterList list{earlier};
            cpu_->list_registers(list);
        } else {
            earlier = registers_;
        }
    }
    /// What the instruction before this one read and wrote, if the processor is on a board.
    const n8x300::Transfers& transfers() const;
    /// A copy that stays true when the processor goes on, as a moment of `cpu`: the same processor
    /// or its twin.
    Moment kept_for(const Cpu& cpu) const {
        registers();
        transfers();
        auto copy = *this;
        copy.cpu_ = &cpu;
        return copy;
    }

private:
    const Cpu* cpu_;
    Time time_;
    Address pc_;
    mutable Registers registers_;
    mutable std::optional<n8x300::Transfers> transfers_;
};

}  // namespace bp
