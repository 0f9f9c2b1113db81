#pragma once

// String instructions. Each round of a repeated one is a step of its own, so that interrupts and
// the rest of the machine get their turn in between.

#include "cpus/i8088/operands.hpp"

namespace bp::x86 {

/// The clocks that follow the work on an element.
struct StringTiming {
    Cycles single;
    Cycles before_next_round;
    Cycles after_last_round;
    bool compares = false;
};

constexpr StringTiming writing_string{3, 5, 4};
constexpr StringTiming loading_string{3, 7, 6};
constexpr StringTiming comparing_string{4, 7, 6, true};

/// Steps SI or DI over an element, and returns where that element is.
template <Width BusWidth>
template <typename T>
Word ExecutionUnit<BusWidth>::advance(WordRegister index) {
    const auto offset = registers[index];
    registers[index] = low_word(flags.direction ? offset - sizeof(T) : offset + sizeof(T));
    return offset;
}

template <Width BusWidth>
template <typename T>
T ExecutionUnit<BusWidth>::read_source() {
    return bus.template read<T>(data_segment(), advance<T>(Si));
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::move_element() {
    const auto value = read_source<T>();
    pass(1);
    bus.write(bus.segment(Es), advance<T>(Di), value);
    end_string_round(writing_string);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::store_element() {
    bus.write(bus.segment(Es), advance<T>(Di), registers.get<T>(Ax));
    end_string_round(writing_string);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::load_element() {
    registers.set(Ax, read_source<T>());
    end_string_round(loading_string);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::compare_with_destination(T value) {
    pass(2);
    alu::subtract(flags, value, bus.template read<T>(bus.segment(Es), advance<T>(Di)));
    end_string_round(comparing_string);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::compare_element() {
    pass(1);
    compare_with_destination(read_source<T>());
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::scan_element() {
    compare_with_destination(registers.get<T>(Ax));
}

/// False if there are no elements to work on.
template <Width BusWidth>
bool ExecutionUnit<BusWidth>::string_begins() {
    pass(2);
    if (!prefixes_.repeat) {
        return true;
    }
    const bool any = registers[Cx] != 0;
    pass(any ? 7 : 4);
    return any;
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::end_string_round(const StringTiming& timing) {
    if (!prefixes_.repeat) {
        pass(timing.single);
        return;
    }
    const bool more = --registers[Cx] != 0;
    if (timing.compares && flags.zero() != prefixes_.while_equal) {
        repeating_ = false;
        pass(timing.single + 1);
        return;
    }
    repeating_ = more;
    attention = true;
    pass(more ? timing.before_next_round : timing.after_last_round);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::run_next_round() {
    handlers[opcode_](*this);
    if (!repeating_) {
        prefixes_ = {};
    }
}

}  // namespace bp::x86
