#pragma once

// Instructions that move data: MOV, XCHG, PUSH, POP, IN, OUT and their kin.

#include "cpus/i8088/operands.hpp"

namespace bp::x86 {

/// The register in the low bits of a one-byte instruction.
constexpr unsigned register_in(Byte opcode) {
    return opcode & 7U;
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::move_to_operand() {
    locate_operand();
    store_operand(registers.get<T>(modrm_.reg()), 2);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::move_from_operand() {
    registers.set(modrm_.reg(), load_operand<T>());
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::move_immediate_to_operand() {
    locate_operand();
    store_operand(take_immediate<T>(), 1);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::move_immediate_to_register() {
    registers.set(register_in(opcode_), take_immediate<T>());
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::load_accumulator() {
    const auto offset = take_word();
    registers.set(Ax, bus.template read<T>(data_segment(), offset));
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::store_accumulator() {
    const auto offset = take_word();
    pass(1);
    bus.write(data_segment(), offset, registers.get<T>(Ax));
}

/// A load of any segment register holds off interrupts, not only of SS.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::move_to_segment() {
    bus.set_segment(segment_in(modrm_.bits), load_operand<Word>());
    hold_off(Shadow::All);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::move_from_segment() {
    locate_operand();
    store_operand(bus.segment(segment_in(modrm_.bits)), 1);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::exchange() {
    const auto operand = load_operand<T>();
    const auto other = registers.get<T>(modrm_.reg());
    registers.set(modrm_.reg(), operand);
    pass(2);
    store_operand(other, 2);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::exchange_with_ax() {
    std::swap(registers[Ax], registers[register_in(opcode_)]);
    pass(1);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::load_address() {
    locate_operand();
    registers[modrm_.reg()] = operand_offset_;
}

template <Width BusWidth>
template <Segment Target>
void ExecutionUnit<BusWidth>::load_pointer() {
    registers[modrm_.reg()] = load_operand<Word>();
    pass(2);
    bus.set_segment(Target, load_segment_of_pointer());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::translate() {
    pass(3);
    const auto offset = low_word(registers[Bx] + low_byte(registers[Ax]));
    registers.set(Al, bus.template read<Byte>(data_segment(), offset));
}

/// The operand is read for a coprocessor to see.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::escape() {
    load_operand<Word>();
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::push_word(Word value) {
    pass(3);
    push(value);
}

/// PUSH SP stores the value that SP has afterwards.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::push_numbered(unsigned number) {
    push_word(number == Sp ? low_word(registers[Sp] - 2) : registers[number]);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::push_register() {
    push_numbered(register_in(opcode_));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::push_segment() {
    push_word(bus.segment(segment_in(opcode_)));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::push_flags() {
    push_word(flags.packed());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::pop_register() {
    registers[register_in(opcode_)] = pop();
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::pop_segment() {
    bus.set_segment(segment_in(opcode_), pop());
    hold_off(Shadow::All);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::pop_flags() {
    flags.unpack(pop());
    attention = true;
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::pop_operand() {
    locate_operand();
    pass(1);
    const auto value = pop();
    pass(1);
    store_operand(value, 2);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::load_ah_from_flags() {
    registers.set(Ah, low_byte(flags.packed()));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::store_ah_in_flags() {
    flags.unpack(make_word(high_byte(flags.packed()), high_byte(registers[Ax])));
    pass(2);
}

template <Width BusWidth>
Word ExecutionUnit<BusWidth>::take_port() {
    const bool in_dx = bit(opcode_, 3);
    return in_dx ? registers[Dx] : take_immediate<Byte>();
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::input() {
    const auto port = take_port();
    registers.set(Ax, bus.unit().template input<T>(port));
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::output() {
    const auto port = take_port();
    pass(1);
    bus.unit().output(port, registers.get<T>(Ax));
}

}  // namespace bp::x86
