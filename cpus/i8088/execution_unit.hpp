#pragma once

#include "cpus/i8088/alu.hpp"
#include "cpus/i8088/posture.hpp"
#include "cpus/i8088/quick_bus.hpp"

#include <functional>

namespace bp::x86 {

enum InterruptType : Byte { DivideError, SingleStep, NonMaskable, Breakpoint, OverflowTrap };

/// What the latest instruction holds off until one more has run.
enum class Shadow : Byte { None, Maskable, All };

struct StringTiming;

/// The execution unit: registers, flags and instructions.
///
/// Each instruction is written as the steps of its microcode that can be seen from outside: bytes
/// taken from the queue, bus cycles and queue flushes, with `pass` for the clocks between them.
/// It ends on the clock in which the next opcode could leave the queue.
///
/// opcodes.hpp has the opcode map and includes the definitions, which are grouped by subject.
template <Width BusWidth>
class ExecutionUnit {
public:
    ExecutionUnit(const Bus& memory, SlowAccess& slow) : bus(memory, slow) {}

    void reset();
    /// Starts afresh at an address, leaving any halt or repetition.
    void restart(Word cs, Word ip);

    /// Runs the next instruction. Of a repeated string instruction it runs only the first round.
    void run_instruction() {
        opcode_ = bus.take();
        handlers[opcode_](*this);
    }
    /// The same on a quick bus, and then awaits the next opcode.
    void run_quick_instruction() { quick_handlers[bus.peek()](*this); }
    bool repeating() const { return repeating_; }
    void run_next_round();

    /// Enters a handler between instructions or rounds.
    void take_interrupt(Byte type);
    void take_acknowledged_interrupt();

    /// The offset of the instruction that comes next, or that is being repeated.
    Word ip() const { return repeating_ ? prefixed_ip_ : bus.ip(); }

    void visit(StateVisitor& state);
    /// Of an 8088 between runs. Empty in a halt or a repetition.
    std::optional<Posture> posture() const;
    void assume(const Posture& posture, Cycles now);

    QuickBus<BusWidth> bus;
    GeneralRegisters registers;
    Flags flags;
    Shadow shadow = Shadow::None;
    bool halted = false;
    /// Set by whatever may keep the next instruction from simply following this one.
    bool attention = false;
    /// Called on an opcode that means something else to later processors, just after it is taken.
    std::function<void()> on_later_opcode;

private:
    using Handler = void (*)(ExecutionUnit&);
    using Routine = void (ExecutionUnit::*)();
    static constexpr Byte no_override = 4;

    struct Prefixes {
        Byte segment = no_override;
        bool repeat = false;
        bool while_equal = false;
    };

    // opcodes.hpp
    static const std::array<Handler, 256> handlers;
    static const std::array<Handler, 256> quick_handlers;
    template <Byte Opcode>
    [[gnu::flatten]] static void quick(ExecutionUnit& unit);
    template <Byte Opcode>
    [[gnu::noinline, gnu::flatten]] static void quick_in_memory(ExecutionUnit& unit);
    template <Byte Opcode>
    static void finish(ExecutionUnit& unit);
    static constexpr std::array<Handler, 256> opcode_map();
    template <Routine Body>
    [[gnu::flatten]] static void plain(ExecutionUnit& unit);
    template <Routine Body>
    [[gnu::flatten]] static void with_modrm(ExecutionUnit& unit);
    template <Routine Element>
    [[gnu::flatten]] static void string(ExecutionUnit& unit);
    template <Handler Alias>
    static void later(ExecutionUnit& unit);
    [[gnu::noinline, gnu::flatten]] void prefixed();
    template <typename T>
    T load_group_operand();
    template <typename T>
    void unary_group();
    template <typename T>
    void indirect_group();

    // operands.hpp
    void pass(Cycles clocks) { bus.pass(clocks); }
    void hold_off(Shadow interrupts);
    Word take_word();
    template <typename T>
    T take_immediate();
    Word data_segment(Segment usual = Ds) const;
    void calculate_address();
    void locate_operand();
    template <typename T>
    T load_operand();
    template <typename T>
    void store_operand(T value, Cycles clocks_before_write);
    Word load_segment_of_pointer();
    void push(Word value);
    Word pop();

    // transfers.hpp
    template <typename T>
    void move_to_operand();
    template <typename T>
    void move_from_operand();
    template <typename T>
    void move_immediate_to_operand();
    template <typename T>
    void move_immediate_to_register();
    template <typename T>
    void load_accumulator();
    template <typename T>
    void store_accumulator();
    void move_to_segment();
    void move_from_segment();
    template <typename T>
    void exchange();
    void exchange_with_ax();
    void load_address();
    template <Segment Target>
    void load_pointer();
    void translate();
    void escape();
    void push_word(Word value);
    void push_numbered(unsigned number);
    void push_register();
    void push_segment();
    void push_flags();
    void pop_register();
    void pop_segment();
    void pop_flags();
    void pop_operand();
    void load_ah_from_flags();
    void store_ah_in_flags();
    Word take_port();
    template <typename T>
    void input();
    template <typename T>
    void output();

    // arithmetic.hpp
    template <typename T>
    void operate_on_operand();
    template <typename T>
    void operate_on_register();
    template <typename T>
    void operate_on_accumulator();
    template <typename T, typename Immediate>
    void operate_with_immediate();
    template <typename T>
    void test_operand();
    template <typename T>
    void test_accumulator();
    void count_register();
    template <typename T>
    void shift_once();
    template <typename T>
    void shift_by_cl();
    template <typename T>
    void multiply(T operand, bool is_signed);
    template <typename T>
    void divide(T divisor, bool is_signed);
    void adjust_packed();
    void adjust_unpacked();
    void adjust_after_multiply();
    void adjust_before_divide();
    void extend_al();
    void extend_ax();
    void set_al_from_carry();
    void complement_carry();
    template <bool Flags::*Flag>
    void set_or_clear();
    void enable_interrupts();

    // control.hpp
    void go_to(Word ip);
    void jump_by(Word displacement);
    void jump_by_if(bool taken, Byte displacement);
    void call_near_to(Word ip);
    void call_far_to(Word cs, Word ip);
    [[gnu::noinline, gnu::flatten]] void interrupt(Byte type);
    void break_off();
    void jump_to(Word ip);
    void jump_through_pointer(Word ip);
    void call_through_pointer(Word ip);
    void jump_short();
    void jump_near();
    void jump_far();
    void jump_conditional();
    void jump_if_cx_zero();
    void loop();
    void loop_conditional();
    void call_near();
    void call_far();
    void return_near();
    void return_near_and_release();
    void pop_far_address();
    void return_far();
    void return_far_and_release();
    void return_from_interrupt();
    void software_interrupt();
    void breakpoint();
    void interrupt_on_overflow();
    void halt();
    void wait();

    // strings.hpp
    template <typename T>
    Word advance(WordRegister index);
    template <typename T>
    T read_source();
    template <typename T>
    void move_element();
    template <typename T>
    void compare_element();
    template <typename T>
    void store_element();
    template <typename T>
    void load_element();
    template <typename T>
    void scan_element();
    template <typename T>
    void compare_with_destination(T value);
    bool string_begins();
    void end_string_round(const StringTiming& timing);

    Byte opcode_ = 0;
    ModRm modrm_;
    Prefixes prefixes_;
    bool repeating_ = false;
    Word prefixed_ip_ = 0;
    // The latest memory operand. LEA, LDS and the like use it again if they are given a register.
    Word operand_segment_ = 0;
    Word operand_offset_ = 0;
    /// False after restoring a snapshot that lacks it, so that its recording replays: negating a
    /// product then always takes the longer time.
    bool negates_quickly_ = true;
};

template <Width BusWidth>
void ExecutionUnit<BusWidth>::reset() {
    constexpr Word reset_segment = 0xFFFF;
    flags.unpack(0);
    for (const auto segment : {Es, Ss, Ds}) {
        bus.set_segment(segment, 0);
    }
    restart(reset_segment, 0);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::restart(Word cs, Word ip) {
    bus.set_segment(Cs, cs);
    bus.flush(ip);
    bus.unit().catch_up();  // the host may change memory before the first fetch
    prefixes_ = {};
    repeating_ = false;
    shadow = Shadow::None;
    halted = false;
}

template <Width BusWidth>
std::optional<Posture> ExecutionUnit<BusWidth>::posture() const {
    const auto bus_posture = posture_of(bus.unit());
    if (!bus_posture || halted || repeating_ || !negates_quickly_) {
        return std::nullopt;
    }
    return Posture{.bus = *bus_posture,
                   .registers = registers,
                   .ip = ip(),
                   .flags = flags.packed(),
                   .prefixed_ip = prefixed_ip_,
                   .operand_segment = operand_segment_,
                   .operand_offset = operand_offset_,
                   .opcode = opcode_,
                   .shadow = static_cast<Byte>(shadow)};
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::assume(const Posture& posture, Cycles now) {
    x86::assume(bus.unit(), posture, now);
    registers = posture.registers;
    flags.unpack(posture.flags);
    prefixed_ip_ = posture.prefixed_ip;
    operand_segment_ = posture.operand_segment;
    operand_offset_ = posture.operand_offset;
    opcode_ = posture.opcode;
    shadow = static_cast<Shadow>(posture.shadow);
}

template <Width BusWidth>
void ExecutionUnit<BusWidth>::visit(StateVisitor& state) {
    for (unsigned number = 0; number < word_register_names.size(); ++number) {
        state.field(word_register_names[number], registers[number]);
    }
    auto packed_flags = flags.packed();
    state.field("flags", packed_flags);
    flags.unpack(packed_flags);
    bus.unit().visit(state);
    state.index("shadow", shadow, Shadow::All);
    state.field("halted", halted);
    state.field("operand-segment", operand_segment_);
    state.field("operand-offset", operand_offset_);
    state.field("opcode", opcode_);
    negates_quickly_ = negates_quickly_ && !state.loading();
    state.field("negates-quickly", negates_quickly_);
    state.group("string", [&] {
        state.field("repeating", repeating_);
        state.field("ip", prefixed_ip_);
        state.index("segment", prefixes_.segment, no_override);
        state.field("repeat", prefixes_.repeat);
        state.field("while-equal", prefixes_.while_equal);
    });
}

}  // namespace bp::x86
