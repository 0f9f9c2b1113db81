#pragma once

#include "cpus/family80/processor.hpp"
#include "cpus/family80/program_counter.hpp"

namespace bp::family80 {

/// Runs the machine cycles that instructions are made of, and counts their T-states.
///
/// The dispatcher has one as a local variable whose address never leaves the function. So the
/// compiler holds its fields in host registers, and adds up each instruction's T-states at compile
/// time. `park` brings the processor's own copies up to date before anything else can look.
///
/// Addresses may carry bits above the sixteenth, and bytes above the eighth. Those are ignored.
class Sequencer {
public:
    static constexpr Cycles fetch_states = 4;
    static constexpr Cycles memory_states = 3;
    /// A device sees an access in its second T-state, where READY or WAIT is sampled.
    static constexpr Cycles strobe = 1;

    BP_INLINE explicit Sequencer(Processor& cpu)
        : cpu_(cpu),
          regs_(cpu.registers_),
          read_pages_(cpu.read_pages()),
          write_pages_(cpu.write_pages()) {
        resume();
    }

    BP_INLINE void park(Cycles ahead = 0) {
        regs_.store();
        cpu_.pc_ = low_word(pc());
        const auto count = overrun_ + pending_;
        cpu_.cycles_ = cpu_.deadline_ + (count >> instruction_bits) + ahead;
        cpu_.instructions_ += count & (t_state - 1);
    }

    // For the dispatcher.

    /// Passes over the opcode, and counts the instruction and that fetch.
    BP_INLINE void begin_instruction() {
        pc_.advance(1);
        pending_ = fetch_states * t_state + 1;
    }
    /// For an opcode that has been read the long way, and that `begin_instruction` will pass again.
    BP_INLINE unsigned put_back(unsigned opcode) {
        pc_.step_back();
        return opcode;
    }
    BP_INLINE void end_instruction() {
        overrun_ += pending_;
        pending_ = 0;
    }
    BP_INLINE bool has_time() const { return overrun_ < 0; }
    /// Whether that many bytes from the program counter are in the page that it remembers.
    BP_INLINE bool has_code(unsigned count) const { return pc_.has(count); }
    // These two are for code that it has. The first byte is the low one.
    BP_INLINE unsigned next_byte() const { return *pc_.ahead(); }
    BP_INLINE unsigned next_two_bytes() const {
        const auto* bytes = pc_.ahead();
        return make_word(bytes[1], bytes[0]);
    }
    /// Reads an opcode from anywhere, and leaves its T-states to be counted.
    BP_INLINE unsigned next_opcode() {
        pc_.find_page(read_pages_);
        return load_code();
    }

    // Machine cycles.

    BP_INLINE void idle(Cycles states) { pending_ += states * t_state; }

    BP_INLINE unsigned read(unsigned address, Access access = Access::Read) {
        unsigned value = 0;
        if (const auto* page = read_pages_[high_byte(address)]) [[likely]] {
            value = page[low_byte(address)];
        } else {
            value = load_slowly(cpu_.memory_, address, access);
        }
        idle(memory_states);
        return value;
    }
    BP_INLINE unsigned immediate() {
        const auto value = load_code();
        idle(memory_states);
        return value;
    }
    BP_INLINE void write(unsigned address, unsigned value) {
        if (auto* page = write_pages_[high_byte(address)]) [[likely]] {
            page[low_byte(address)] = low_byte(value);
        } else {
            store_slowly(cpu_.memory_, address, value);
        }
        idle(memory_states);
    }
    BP_INLINE unsigned input(unsigned port) {
        const auto value = load_slowly(cpu_.io_, port, Access::Read);
        idle(memory_states);
        return value;
    }
    BP_INLINE void output(unsigned port, unsigned value) {
        store_slowly(cpu_.io_, port, value);
        idle(memory_states);
    }
    BP_INLINE unsigned acknowledge() {
        const auto value = load_slowly(cpu_.acknowledge_, 0, Access::Read);
        idle(memory_states);
        return value;
    }

    // Sequences of them.

    BP_INLINE unsigned read_word(unsigned address) {
        const auto low = read(address);
        return read(address + 1) << 8 | low;
    }
    BP_INLINE void write_word(unsigned address, unsigned value) {
        write(address, value);
        write(address + 1, value >> 8);
    }
    BP_INLINE unsigned acknowledge_word() {
        const auto low = acknowledge();
        return acknowledge() << 8 | low;
    }
    BP_INLINE unsigned immediate_word() {
        if (pc_.has(2)) [[likely]] {
            const auto* bytes = pc_.take(2);
            idle(2 * memory_states);
            return make_word(bytes[1], bytes[0]);
        }
        const auto low = load_code_slowly();
        idle(memory_states);
        const auto high = load_code_slowly();
        idle(memory_states);
        return high << 8 | low;
    }

    BP_INLINE void push(unsigned value) {
        const auto top = regs_.pair(SP);
        regs_.set_pair(SP, top - 2);
        write(top - 1, value >> 8);
        write(top - 2, value);
    }
    BP_INLINE unsigned pop() {
        const auto top = regs_.pair(SP);
        regs_.set_pair(SP, top + 2);
        return read_word(top);
    }

    BP_INLINE unsigned pc() const { return pc_.value(); }
    BP_INLINE void jump(unsigned address) {
        pc_.set(address);
        if (!pc_.has(1)) {
            pc_.find_page(read_pages_);
        }
    }
    BP_INLINE void call(unsigned address) {
        push(pc());
        jump(address);
    }

protected:
    /// A register, or for M the byte at HL.
    template <unsigned code>
    BP_INLINE unsigned operand() {
        if constexpr (code == M) {
            return read(regs_.pair(HL));
        } else {
            return regs_.byte(code);
        }
    }
    template <unsigned code>
    BP_INLINE void set_operand(unsigned value) {
        if constexpr (code == M) {
            write(regs_.pair(HL), value);
        } else {
            regs_.set_byte(code, value);
        }
    }

    /// Runs code that works on the processor itself.
    template <typename Action>
    BP_INLINE void parked(Action action) {
        park();
        action();
        resume();
    }
    /// Ends the run after this instruction, so that the processor looks at its interrupts.
    BP_INLINE void end_run() {
        const auto early = overrun_ >> instruction_bits;
        cpu_.deadline_ += early;
        overrun_ -= early * t_state;
    }
    BP_INLINE void halt() {
        cpu_.halted_ = true;
        end_run();
    }
    BP_INLINE void disable_interrupts() {
        parked([&cpu = cpu_] { cpu.set_interrupts_enabled(false); });
    }
    BP_INLINE void enable_interrupts() {
        parked([&cpu = cpu_] { cpu.set_interrupts_enabled(true); });
        cpu_.after_ei_ = true;
        end_run();
    }

    Processor& cpu_;
    Registers regs_;

private:
    // One addition counts an instruction and its T-states: those are above the low bits.
    static constexpr unsigned instruction_bits = 20;
    static constexpr std::int64_t t_state = 1 << instruction_bits;
    /// In T-states. It is too short for the count of instructions to overflow.
    static constexpr Cycles longest_run = 2 * t_state;

    /// Undoes `park`. The processor may have been given wait states, a new deadline or new pages.
    BP_INLINE void resume(Cycles ahead = 0) {
        regs_.load();
        pc_.forget_page(cpu_.pc_);
        const auto now = cpu_.cycles_ - ahead;
        cpu_.deadline_ = std::clamp(cpu_.deadline_, now, now + longest_run);
        overrun_ = (now - cpu_.deadline_) * t_state - pending_;
    }

    BP_INLINE unsigned load_code() {
        if (pc_.has(1)) [[likely]] {
            return *pc_.take(1);
        }
        return load_code_slowly();
    }
    BP_INLINE unsigned load_code_slowly() {
        const auto address = pc();
        pc_.advance(1);
        return load_slowly(cpu_.memory_, address, Access::Fetch);
    }
    BP_INLINE unsigned load_slowly(Bus& bus, unsigned address, Access access) {
        park(strobe);
        const auto value = cpu_.read_slow(bus, low_word(address), access);
        resume(strobe);
        return value;
    }
    BP_INLINE void store_slowly(Bus& bus, unsigned address, unsigned value) {
        park(strobe);
        cpu_.write_slow(bus, low_word(address), low_byte(value));
        resume(strobe);
    }

    const std::uint8_t* const* read_pages_;
    std::uint8_t* const* write_pages_;
    ProgramCounter pc_;
    /// Their sum is the T-states past the deadline, and the instructions since `resume`. The
    /// present instruction's share is a constant, which the compiler keeps.
    std::int64_t overrun_ = 0;
    std::int64_t pending_ = 0;
};

}  // namespace bp::family80
