#pragma once

// Decoding: prefixes, the opcode map, and the groups that a ModR/M byte chooses among.

#include "cpus/i8088/arithmetic.hpp"
#include "cpus/i8088/control.hpp"
#include "cpus/i8088/strings.hpp"
#include "cpus/i8088/transfers.hpp"

#include <utility>

namespace bp::x86 {

/// Decoding has a second clock, in which a ModR/M byte would be taken.
template <Width BusWidth>
template <typename ExecutionUnit<BusWidth>::Routine Body>
void ExecutionUnit<BusWidth>::plain(ExecutionUnit& unit) {
    unit.pass(1);
    (unit.*Body)();
}

template <Width BusWidth>
template <typename ExecutionUnit<BusWidth>::Routine Body>
void ExecutionUnit<BusWidth>::with_modrm(ExecutionUnit& unit) {
    unit.modrm_ = {unit.bus.take()};
    (unit.*Body)();
}

template <Width BusWidth>
template <typename ExecutionUnit<BusWidth>::Routine Element>
void ExecutionUnit<BusWidth>::string(ExecutionUnit& unit) {
    if (unit.repeating_ || unit.string_begins()) {
        (unit.*Element)();
    }
}

template <Width BusWidth>
template <typename ExecutionUnit<BusWidth>::Handler Alias>
void ExecutionUnit<BusWidth>::later(ExecutionUnit& unit) {
    if (unit.on_later_opcode) {
        unit.bus.slow_down();
        unit.on_later_opcode();
    }
    Alias(unit);
}

/// Runs a row of prefixes and the instruction that they belong to.
template <Width BusWidth>
void ExecutionUnit<BusWidth>::prefixed() {
    prefixed_ip_ = low_word(bus.ip() - 1);
    for (unsigned count = 0; count < segment_size; ++count) {
        if (is_segment_prefix(opcode_)) {
            prefixes_.segment = segment_in(opcode_);
        } else if (opcode_ >= RepeatWhileUnequal) {
            prefixes_.repeat = true;
            prefixes_.while_equal = opcode_ == RepeatWhileEqual;
        }
        opcode_ = bus.take();
        if (!is_prefix(opcode_)) {
            run_next_round();
            return;
        }
        bus.slow_down();
        pass(1);
    }
    // The segment holds nothing but prefixes. The chip is stuck, but the machine must go on.
    prefixes_ = {};
    hold_off(Shadow::All);
}

/// Choosing the member of a group takes a clock, which an address calculation hides.
template <Width BusWidth>
template <typename T>
T ExecutionUnit<BusWidth>::load_group_operand() {
    pass(modrm_.in_memory() ? 0 : 1);
    return load_operand<T>();
}

/// F6 and F7.
template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::unary_group() {
    enum Member : Byte { Test, TestAlias, Not, Neg, Mul, Imul, Div, Idiv };
    const auto operand = load_group_operand<T>();
    switch (modrm_.reg()) {
        case Test:
        case TestAlias:
            alu::logical<T>(flags, operand & take_immediate<T>());
            pass(modrm_.in_memory() ? 1 : 0);
            break;
        case Not: store_operand(static_cast<T>(~operand), 2); break;
        case Neg: store_operand(alu::subtract<T>(flags, 0, operand), 2); break;
        case Mul:
        case Imul: multiply(operand, modrm_.reg() == Imul); break;
        default: divide(operand, modrm_.reg() == Idiv); break;
    }
}

/// FE and FF. Only INC and DEC are meant for a byte; the others take it with a high half of ones.
template <Width BusWidth>
template <typename T>
void ExecutionUnit<BusWidth>::indirect_group() {
    enum Member : Byte { Inc, Dec, Call, CallFar, Jump, JumpFar, Push, PushAlias };
    const auto operand = load_group_operand<T>();
    const auto word = low_word(sizeof(T) == 2 ? operand : 0xFF00 | operand);
    switch (modrm_.reg()) {
        case Inc:
        case Dec: store_operand(alu::count(flags, operand, modrm_.reg() == Dec), 2); break;
        case Call:
            bus.suspend();
            call_near_to(word);
            break;
        case CallFar: call_through_pointer(word); break;
        case Jump: jump_to(word); break;
        case JumpFar: jump_through_pointer(word); break;
        default:
            if (sizeof(T) == 2 && !modrm_.in_memory()) {
                push_numbered(modrm_.rm());
            } else {
                push_word(word);
            }
            break;
    }
}

/// The chip has no invalid opcodes: where Intel's map has a gap, it ignores a bit.
template <Width BusWidth>
constexpr auto ExecutionUnit<BusWidth>::opcode_map() -> std::array<Handler, 256> {
    using U = ExecutionUnit;
    std::array<Handler, 256> map{};
    const auto range = [&map](unsigned first, unsigned last, Handler handler) {
        std::fill(map.begin() + first, map.begin() + last + 1, handler);
    };
    const auto from = [&map](unsigned first, std::initializer_list<Handler> row) {
        std::copy(row.begin(), row.end(), map.begin() + first);
    };

    for (unsigned first = 0x00; first <= 0x38; first += 8) {
        from(first,
             {with_modrm<&U::operate_on_operand<Byte>>, with_modrm<&U::operate_on_operand<Word>>,
              with_modrm<&U::operate_on_register<Byte>>, with_modrm<&U::operate_on_register<Word>>,
              plain<&U::operate_on_accumulator<Byte>>, plain<&U::operate_on_accumulator<Word>>});
    }
    for (unsigned first = 0x06; first <= 0x1E; first += 8) {
        from(first, {plain<&U::push_segment>, plain<&U::pop_segment>});
    }
    from(0x0F, {later<plain<&U::pop_segment>>});
    from(0x26, {plain<&U::prefixed>, plain<&U::adjust_packed>});
    from(0x2E, {plain<&U::prefixed>, plain<&U::adjust_packed>});
    from(0x36, {plain<&U::prefixed>, plain<&U::adjust_unpacked>});
    from(0x3E, {plain<&U::prefixed>, plain<&U::adjust_unpacked>});
    range(0x40, 0x4F, plain<&U::count_register>);
    range(0x50, 0x57, plain<&U::push_register>);
    range(0x58, 0x5F, plain<&U::pop_register>);
    range(0x60, 0x6F, later<plain<&U::jump_conditional>>);
    range(0x70, 0x7F, plain<&U::jump_conditional>);
    from(0x80, {with_modrm<&U::operate_with_immediate<Byte, Byte>>,
                with_modrm<&U::operate_with_immediate<Word, Word>>,
                with_modrm<&U::operate_with_immediate<Byte, Byte>>,
                with_modrm<&U::operate_with_immediate<Word, Byte>>});
    from(0x84, {with_modrm<&U::test_operand<Byte>>, with_modrm<&U::test_operand<Word>>});
    from(0x86, {with_modrm<&U::exchange<Byte>>, with_modrm<&U::exchange<Word>>});
    from(0x88, {with_modrm<&U::move_to_operand<Byte>>, with_modrm<&U::move_to_operand<Word>>});
    from(0x8A, {with_modrm<&U::move_from_operand<Byte>>, with_modrm<&U::move_from_operand<Word>>});
    from(0x8C, {with_modrm<&U::move_from_segment>, with_modrm<&U::load_address>});
    from(0x8E, {with_modrm<&U::move_to_segment>, with_modrm<&U::pop_operand>});
    range(0x90, 0x97, plain<&U::exchange_with_ax>);
    from(0x98, {plain<&U::extend_al>, plain<&U::extend_ax>, plain<&U::call_far>, plain<&U::wait>});
    from(0x9C, {plain<&U::push_flags>, plain<&U::pop_flags>});
    from(0x9E, {plain<&U::store_ah_in_flags>, plain<&U::load_ah_from_flags>});
    from(0xA0, {plain<&U::load_accumulator<Byte>>, plain<&U::load_accumulator<Word>>});
    from(0xA2, {plain<&U::store_accumulator<Byte>>, plain<&U::store_accumulator<Word>>});
    from(0xA4, {string<&U::move_element<Byte>>, string<&U::move_element<Word>>});
    from(0xA6, {string<&U::compare_element<Byte>>, string<&U::compare_element<Word>>});
    from(0xA8, {plain<&U::test_accumulator<Byte>>, plain<&U::test_accumulator<Word>>});
    from(0xAA, {string<&U::store_element<Byte>>, string<&U::store_element<Word>>});
    from(0xAC, {string<&U::load_element<Byte>>, string<&U::load_element<Word>>});
    from(0xAE, {string<&U::scan_element<Byte>>, string<&U::scan_element<Word>>});
    range(0xB0, 0xB7, plain<&U::move_immediate_to_register<Byte>>);
    range(0xB8, 0xBF, plain<&U::move_immediate_to_register<Word>>);
    from(0xC0, {later<plain<&U::return_near_and_release>>, later<plain<&U::return_near>>});
    from(0xC2, {plain<&U::return_near_and_release>, plain<&U::return_near>});
    from(0xC4, {with_modrm<&U::load_pointer<Es>>, with_modrm<&U::load_pointer<Ds>>});
    from(0xC6, {with_modrm<&U::move_immediate_to_operand<Byte>>,
                with_modrm<&U::move_immediate_to_operand<Word>>});
    from(0xC8, {later<plain<&U::return_far_and_release>>, later<plain<&U::return_far>>});
    from(0xCA, {plain<&U::return_far_and_release>, plain<&U::return_far>});
    from(0xCC, {plain<&U::breakpoint>, plain<&U::software_interrupt>});
    from(0xCE, {plain<&U::interrupt_on_overflow>, plain<&U::return_from_interrupt>});
    from(0xD0, {with_modrm<&U::shift_once<Byte>>, with_modrm<&U::shift_once<Word>>});
    from(0xD2, {with_modrm<&U::shift_by_cl<Byte>>, with_modrm<&U::shift_by_cl<Word>>});
    from(0xD4, {plain<&U::adjust_after_multiply>, plain<&U::adjust_before_divide>});
    from(0xD6, {plain<&U::set_al_from_carry>, plain<&U::translate>});
    range(0xD8, 0xDF, with_modrm<&U::escape>);
    range(0xE0, 0xE1, plain<&U::loop_conditional>);
    from(0xE2, {plain<&U::loop>, plain<&U::jump_if_cx_zero>});
    from(0xE4, {plain<&U::input<Byte>>, plain<&U::input<Word>>});
    from(0xE6, {plain<&U::output<Byte>>, plain<&U::output<Word>>});
    from(0xE8, {plain<&U::call_near>, plain<&U::jump_near>});
    from(0xEA, {plain<&U::jump_far>, plain<&U::jump_short>});
    from(0xEC, {plain<&U::input<Byte>>, plain<&U::input<Word>>});
    from(0xEE, {plain<&U::output<Byte>>, plain<&U::output<Word>>});
    range(0xF0, 0xF3, plain<&U::prefixed>);
    from(0xF4, {plain<&U::halt>, plain<&U::complement_carry>});
    from(0xF6, {with_modrm<&U::unary_group<Byte>>, with_modrm<&U::unary_group<Word>>});
    range(0xF8, 0xF9, plain<&U::set_or_clear<&Flags::carry>>);
    from(0xFA, {plain<&U::set_or_clear<&Flags::interrupt>>, plain<&U::enable_interrupts>});
    range(0xFC, 0xFD, plain<&U::set_or_clear<&Flags::direction>>);
    from(0xFE, {with_modrm<&U::indirect_group<Byte>>, with_modrm<&U::indirect_group<Word>>});
    return map;
}

template <Width BusWidth>
const std::array<typename ExecutionUnit<BusWidth>::Handler, 256> ExecutionUnit<BusWidth>::handlers =
    opcode_map();

/// The common opcodes whose ModR/M byte often names a register. That form calls nothing, and is
/// much shorter when the other is compiled apart.
constexpr bool has_short_form(Byte opcode) {
    return (opcode < 0x40 && opcode % 8 < 4) || (opcode >= 0x80 && opcode <= 0x8B) ||
           opcode == 0xD0 || opcode == 0xD1;
}

/// On a quick bus each opcode has a handler of its own. It is compiled whole, so that the
/// operation, the register and most of the script are constants.
template <Width BusWidth>
template <Byte Opcode>
void ExecutionUnit<BusWidth>::quick(ExecutionUnit& unit) {
    unit.bus.assume_opcode_is_next();
    unit.bus.take();
    unit.opcode_ = Opcode;
    if constexpr (has_short_form(Opcode)) {
        if (ModRm{unit.bus.peek()}.in_memory()) {
            quick_in_memory<Opcode>(unit);
            return;
        }
    }
    finish<Opcode>(unit);
}

template <Width BusWidth>
template <Byte Opcode>
void ExecutionUnit<BusWidth>::quick_in_memory(ExecutionUnit& unit) {
    unit.bus.assume_opcode_is_taken();
    unit.opcode_ = Opcode;
    finish<Opcode>(unit);
}

template <Width BusWidth>
template <Byte Opcode>
void ExecutionUnit<BusWidth>::finish(ExecutionUnit& unit) {
    constexpr auto handler = opcode_map()[Opcode];
    handler(unit);
    unit.bus.await_byte();
}

template <Width BusWidth>
const std::array<typename ExecutionUnit<BusWidth>::Handler, 256>
    ExecutionUnit<BusWidth>::quick_handlers =
        []<std::size_t... Opcodes>(std::index_sequence<Opcodes...>) {
            return std::array<Handler, 256>{quick<Opcodes>...};
        }(std::make_index_sequence<256>{});

}  // namespace bp::x86
