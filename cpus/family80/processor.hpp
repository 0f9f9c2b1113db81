#pragma once

#include "core/cpu.hpp"
#include "cpus/family80/registers.hpp"

namespace bp::family80 {

/// What the 8080 and the Z-80 share: registers, the halt, and a maskable interrupt.
///
/// Pins: int in (a level); inte out (interrupts are enabled).
class Processor : public Cpu {
public:
    static PartType with_common_parts(PartType type, std::string default_clock);

    explicit Processor(PartContext& context);

    void list_registers(RegisterList& list) const override;
    /// Also takes the halves of pairs, and "af".
    bool set_register(std::string_view name, std::uint32_t value) override;
    Address pc() const override { return pc_; }
    Address stack_top() const override { return registers_.pairs[SP]; }
    void jump(Address address) override;

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

    /// No maskable interrupt is taken straight after EI.
    bool after_ei() const { return after_ei_; }

protected:
    bool interrupt_due() const { return int_.level() && interrupts_enabled() && !after_ei_; }
    bool interrupts_enabled() const { return inte_.level(); }
    void set_interrupts_enabled(bool enabled);
    /// Before running instructions. It ends the run after the first if an interrupt that EI held
    /// back is waiting, or if instructions are not to be run together.
    void prepare_to_dispatch();

    /// The first words of a Posture. The Z-80 puts its own after them.
    static constexpr std::size_t posture_words = 11;
    std::optional<Posture> posture() const override;
    void assume(const Posture& posture, unsigned tally) override;
    /// Knows IN followed by AND with a constant.
    unsigned heeded_bits(Address pc) const override;

    static void visit_byte(StateVisitor& state, std::string_view name, unsigned& value);
    static void visit_word(StateVisitor& state, std::string_view name, unsigned& value);

    StoredRegisters registers_;
    std::uint16_t pc_ = 0;
    bool halted_ = false;
    bool after_ei_ = false;

private:
    friend class Sequencer;

    InputPin& int_;
    OutputPin& inte_;
};

}  // namespace bp::family80
