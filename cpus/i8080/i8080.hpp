#pragma once

#include "cpus/family80/processor.hpp"

namespace bp {

/// Intel 8080A, with the undocumented duplicates of NOP, JMP, CALL and RET.
///
/// Pins: int, hold in; inte out.
/// An interrupt runs the instruction that the acknowledge bus gives: any of one byte, or a CALL.
/// IN and OUT put the port number on both halves of the address.
/// The status byte is on no pin: a part that shows it works it out from the accesses.
/// Not emulated: HOLD between the machine cycles of one instruction.
class I8080 final : public family80::Processor {
public:
    static PartType describe();

    explicit I8080(PartContext& context);

    std::string_view architecture() const override { return "8080"; }
    void list_registers(RegisterList& list) const override;
    bool set_register(std::string_view name, std::uint32_t value) override;
    Instruction disassemble(Address address) const override;
    bool halted() const override { return halted_ && !interrupt_due(); }

private:
    void execute() override;
    void take_interrupt();
};

}  // namespace bp
