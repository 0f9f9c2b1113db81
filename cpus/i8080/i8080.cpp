#include "cpus/i8080/i8080.hpp"

#include "cpus/family80/dispatch.hpp"
#include "cpus/i8080/disassembler.hpp"
#include "cpus/i8080/instructions.hpp"

namespace bp {

PartType I8080::describe() {
    return with_common_parts(
        {.name = "i8080", .summary = "Intel 8080A processor", .make = make_part<I8080>}, "2 MHz");
}

I8080::I8080(PartContext& context) : Processor(context) {
    registers_.f = i8080::as_flags(0);
}

void I8080::list_registers(RegisterList& list) const {
    Processor::list_registers(list);
    list.add("inte", 1, interrupts_enabled());
}

bool I8080::set_register(std::string_view name, std::uint32_t value) {
    if (name == "inte") {
        set_interrupts_enabled(value != 0);
        return true;
    }
    const bool found = Processor::set_register(name, value);
    registers_.f = i8080::as_flags(registers_.f);
    return found;
}

Cpu::Instruction I8080::disassemble(Address address) const {
    return i8080::disassemble(memory_, address);
}

void I8080::execute() {
    if (interrupt_due()) {
        take_interrupt();
    } else if (halted_) {
        cycles_ = deadline_;
    } else {
        prepare_to_dispatch();
        family80::dispatch<i8080::Instructions>(*this);
    }
}

void I8080::take_interrupt() {
    ++interrupts_;
    halted_ = false;
    set_interrupts_enabled(false);

    family80::Sequencer sequencer{*this};
    const auto opcode = sequencer.acknowledge();
    sequencer.idle(1);
    if (opcode == family80::call_opcode) {
        sequencer.idle(1);
        const auto target = sequencer.acknowledge_word();
        sequencer.call(target);
        sequencer.park();
        ++instructions_;
    } else {
        sequencer.park();
        family80::dispatch<i8080::Instructions>(*this, opcode);
    }
}

}  // namespace bp
