#pragma once

// Instructions that compute, and those that set a flag.

#include "cpus/i8088/long_arithmetic.hpp"
#include "cpus/i8088/transfers.hpp"

namespace bp::x86 {

/// The operation in bits 3 to 5 of an opcode or a ModR/M byte.
constexpr alu::Operation operation_in(Byte bits) {
    return static_cast<alu::Operation>(ModRm{bits}.reg());
}
/// Bit 3 tells DEC from INC, DAS from DAA and AAS from AAA.
constexpr bool counts_down(Byte bits) {
    return bit(bits, 3);
}
/// Where the other half of a product or a dividend is.
template <typename T>
constexpr unsigned accumulator_extension = sizeof(T) == 2 ? unsigned{Dx} : unsigned{Ah};

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::operate_on_operand() {
    const auto operation = operation_in(opcode_);
    const auto left = load_operand<T>();
    const auto result = alu::operate(flags, operation, left, registers.get<T>(modrm_.reg()));
    pass(1);
    if (operation != alu::Operation::Cmp) {
        store_operand(result, 2);
    }
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::operate_on_register() {
    const auto operation = operation_in(opcode_);
    const auto right = load_operand<T>();
    const auto result = alu::operate(flags, operation, registers.get<T>(modrm_.reg()), right);
    pass(1);
    if (operation != alu::Operation::Cmp) {
        registers.set(modrm_.reg(), result);
    }
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::operate_on_accumulator() {
    const auto operation = operation_in(opcode_);
    const auto result = alu::operate(flags, operation, registers.get<T>(Ax), take_immediate<T>());
    if (operation != alu::Operation::Cmp) {
        registers.set(Ax, result);
    }
}

template <Width BusWidth>
template <typename T, typename Immediate>
void ExecutionUnit<BusWidth>::operate_with_immediate() {
    const auto operation = operation_in(modrm_.bits);
    const auto left = load_operand<T>();
    const auto given = take_immediate<Immediate>();
    const auto right =
        static_cast<T>(sizeof(Immediate) < sizeof(T) ? sign_extend(low_byte(given)) : given);
    const auto result = alu::operate(flags, operation, left, right);
    if (operation != alu::Operation::Cmp) {
        store_operand(result, 2);
    } else if (modrm_.in_memory()) {
        pass(1);
    }
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::test_operand() {
    alu::logical<T>(flags, load_operand<T>() & registers.get<T>(modrm_.reg()));
    pass(1);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::test_accumulator() {
    alu::logical<T>(flags, take_immediate<T>() & registers.get<T>(Ax));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::count_register() {
    auto& word = registers[register_in(opcode_)];
    word = alu::count(flags, word, counts_down(opcode_));
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::shift_once() {
    const auto value = load_operand<T>();
    store_operand(alu::shift(flags, static_cast<alu::Shift>(modrm_.reg()), value), 2);
}

/// All eight bits of CL count.
template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::shift_by_cl() {
    constexpr Cycles clocks_per_place = 4;
    auto value = load_operand<T>();
    const auto places = low_byte(registers[Cx]);
    for (unsigned place = 0; place < places; ++place) {
        value = alu::shift(flags, static_cast<alu::Shift>(modrm_.reg()), value);
    }
    bus.pass_long(6 + clocks_per_place * places);
    store_operand(value, 1);
}

template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::multiply(T operand, bool is_signed) {
    const auto product =
        alu::multiply(flags, registers.get<T>(Ax), operand, is_signed, prefixes_.repeat);
    registers.set(Ax, product.low);
    registers.set(accumulator_extension<T>, product.high);
    bus.pass_long(product.clocks + (product.quick_negation && !negates_quickly_ ? 1 : 0));
}

/// After an error, the handler returns to the next instruction.
template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::divide(T divisor, bool is_signed) {
    const auto high = registers.get<T>(accumulator_extension<T>);
    const auto low = registers.get<T>(Ax);
    const auto result = is_signed ? alu::divide_signed(flags, high, low, divisor, prefixes_.repeat)
                                  : alu::divide(flags, high, low, divisor);
    bus.pass_long(result.clocks);
    if (result.divide_error) {
        interrupt(DivideError);
        return;
    }
    registers.set(Ax, result.low);
    registers.set(accumulator_extension<T>, result.high);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::adjust_packed() {
    registers.set(Al, alu::adjust_packed(flags, low_byte(registers[Ax]), counts_down(opcode_)));
    pass(2);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::adjust_unpacked() {
    registers[Ax] = alu::adjust_unpacked(flags, registers[Ax], counts_down(opcode_));
    pass(flags.carry ? 6 : 7);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::adjust_after_multiply() {
    const auto digits = alu::divide_loop<Byte>(flags, 0, low_byte(registers[Ax]), bus.take());
    if (digits.divide_error) {
        pass(9);
        interrupt(DivideError);
        return;
    }
    registers[Ax] = make_word(digits.low, alu::logical<Byte>(flags, digits.high));
    bus.pass_long(10 + digits.clocks);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::adjust_before_divide() {
    const auto base = bus.take();
    const auto tens = low_byte(high_byte(registers[Ax]) * base);
    registers[Ax] = alu::add(flags, low_byte(registers[Ax]), tens);
    bus.pass_long(8 + alu::multiply_loop_clocks(base));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::extend_al() {
    registers[Ax] = sign_extend(low_byte(registers[Ax]));
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::extend_ax() {
    const bool ones = negative(registers[Ax]);
    registers[Dx] = ones ? 0xFFFF : 0;
    pass(ones ? 4 : 3);
}

/// SALC, which Intel did not document.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::set_al_from_carry() {
    registers.set<Byte>(Al, flags.carry ? 0xFF : 0);
    pass(flags.carry ? 2 : 1);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::complement_carry() {
    flags.carry = !flags.carry;
}

template <Width BusWidth>
template <bool Flags::*Flag>
void ExecutionUnit<BusWidth>::set_or_clear() {
    flags.*Flag = bit(opcode_, 0);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::enable_interrupts() {
    flags.interrupt = true;
    hold_off(Shadow::Maskable);
}

}  // namespace bp::x86
