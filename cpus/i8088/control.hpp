#pragma once

// Jumps, calls, returns and interrupts.

#include "cpus/i8088/transfers.hpp"

namespace bp::x86 {

/// The bus unit's pointer runs ahead by the length of the queue. Whatever needs the true IP stops
/// the prefetching, has that length subtracted and then works on the result.
constexpr Cycles correct_ip_clocks = 3;

template <Width BusWidth>
void ExecutionUnit<BusWidth>::go_to(Word ip) {
    bus.flush(ip);
    pass(1);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_by(Word displacement) {
    bus.suspend();
    pass(correct_ip_clocks + 1);
    go_to(low_word(bus.ip() + displacement));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_by_if(bool taken, Byte displacement) {
    if (taken) {
        pass(1);
        jump_by(sign_extend(displacement));
    }
}

/// The first fetch from the target gets in before the return address is pushed.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::call_near_to(Word ip) {
    const auto return_address = bus.ip();
    pass(4);
    go_to(ip);
    pass(2);
    push(return_address);
}

/// Prefetching must be suspended already.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::call_far_to(Word cs, Word ip) {
    pass(correct_ip_clocks);
    push(bus.segment(Cs));
    bus.aim_at_segment(cs);
    call_near_to(ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::interrupt(Byte type) {
    constexpr unsigned vector_size = 4;
    const auto vector = low_word(type * vector_size);
    bus.suspend();
    pass(3);
    const auto ip = bus.template read<Word>(0, vector);
    pass(1);
    const auto cs = bus.template read<Word>(0, low_word(vector + 2));
    pass(2);
    push(flags.packed());
    flags.interrupt = false;
    flags.trap = false;
    pass(2);
    call_far_to(cs, ip);
}

/// An interrupted string instruction is taken up again from the byte before its opcode, so it
/// loses every prefix but the last.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::break_off() {
    halted = false;
    if (repeating_) {
        bus.suspend();
        pass(correct_ip_clocks);
        restart(bus.segment(Cs), low_word(bus.ip() - 2));
        bus.suspend();
    }
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::take_interrupt(Byte type) {
    break_off();
    pass(4);
    interrupt(type);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::take_acknowledged_interrupt() {
    break_off();
    bus.suspend();
    bus.unit().acknowledge();
    const auto type = bus.unit().acknowledge();
    pass(3);
    interrupt(type);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_to(Word ip) {
    bus.suspend();
    pass(1);
    go_to(ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_through_pointer(Word ip) {
    pass(1);
    bus.suspend();
    pass(1);
    bus.aim_at_segment(load_segment_of_pointer());
    go_to(ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::call_through_pointer(Word ip) {
    pass(1);
    const auto cs = load_segment_of_pointer();
    pass(1);
    bus.suspend();
    call_far_to(cs, ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_short() {
    jump_by(sign_extend(take_immediate<Byte>()));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_near() {
    jump_by(take_word());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_far() {
    const auto ip = take_word();
    const auto cs = take_word();
    bus.suspend();
    bus.aim_at_segment(cs);
    pass(2);
    go_to(ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_conditional() {
    jump_by_if(alu::condition_holds(flags, opcode_), take_immediate<Byte>());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::jump_if_cx_zero() {
    pass(2);
    jump_by_if(registers[Cx] == 0, take_immediate<Byte>());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::loop() {
    pass(2);
    jump_by_if(--registers[Cx] != 0, bus.take());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::loop_conditional() {
    const bool while_equal = bit(opcode_, 0);
    pass(2);
    jump_by_if(--registers[Cx] != 0 && flags.zero() == while_equal, take_immediate<Byte>());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::call_near() {
    const auto displacement = take_word();
    bus.suspend();
    call_near_to(low_word(bus.ip() + displacement));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::call_far() {
    const auto ip = take_word();
    const auto cs = take_word();
    pass(1);
    bus.suspend();
    call_far_to(cs, ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::return_near() {
    jump_to(pop());
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::return_near_and_release() {
    const auto released = take_word();
    pass(1);
    const auto ip = pop();
    bus.suspend();
    pass(2);
    go_to(ip);
    registers[Sp] += released;
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::pop_far_address() {
    const auto ip = pop();
    bus.suspend();
    pass(3);
    bus.aim_at_segment(pop());
    go_to(ip);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::return_far() {
    pass(2);
    pop_far_address();
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::return_far_and_release() {
    const auto released = take_word();
    pass(1);
    pop_far_address();
    registers[Sp] += released;
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::return_from_interrupt() {
    return_far();
    pass(1);
    pop_flags();
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::software_interrupt() {
    const auto type = bus.take();
    pass(2);
    interrupt(type);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::breakpoint() {
    pass(4);
    interrupt(Breakpoint);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::interrupt_on_overflow() {
    pass(2);
    if (flags.overflow) {
        pass(3);
        interrupt(OverflowTrap);
    }
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::halt() {
    bus.unit().await_byte();
    bus.suspend();
    halted = true;
    attention = true;
}

/// With no coprocessor, the TEST pin never keeps it waiting.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::wait() {
    pass(1);
}

}  // namespace bp::x86
