#pragma once

#include "core/cpu.hpp"
#include "cpus/n8x300/polling.hpp"
#include "cpus/n8x300/transfers.hpp"

namespace bp {

/// Signetics 8X300 microcontroller: eight instructions, one in each cycle of its `clock` option.
///
/// The program is on the `memory` bus, two bytes a word, high byte first, and is read at reset.
/// Its own addresses (pc, jump, disassemble) count words.
/// The IV bus goes to the board that calls `attach`. With no board it is the `io` bus: IVL selects
/// among 000-0FF and IVR among 100-1FF.
/// Not emulated: the HALT pin, and timing within an instruction.
class N8x300 final : public Cpu {
public:
    static PartType describe();
    explicit N8x300(PartContext& context);

    /// Wires the IV bus to `bus`, for which the instruction loop is compiled.
    template <n8x300::IvBus Bus>
    void attach(Bus& bus) {
        execute_ = [this, &bus] { execute_on(bus); };
        polling_loop_ = [this, &bus] { return polling_loop_on(bus); };
        board_ports_ = Bus::port_count;
        board_ram_size_ = Bus::ram_size;
    }

    // What a watchpoint can name on the board. Both are 0 without one.
    Address board_ports() const { return board_ports_; }
    Address board_ram_size() const { return board_ram_size_; }
    /// What the latest instruction read and wrote there, if it ran alone, as under an observer.
    n8x300::Transfers latest_transfers() const {
        return noted_until_ == cycles_ ? transfers_ : n8x300::Transfers{};
    }

    /// If the program only polls, the cycle in which something that it reads may change by itself.
    /// The answer is the same with the `sleep` option off.
    std::optional<Cycles> polls_until() const;

    /// It is known to do nothing but poll until after `time`.
    bool sleeps_through(Time time) const { return clock().cycle_at(time) + 1 < loop_.until; }

    /// The next instruction is one that an XEC has chosen.
    bool inside_xec() const { return place_.inside_xec(); }

    /// The board calls this when something from outside may have changed an input.
    void wake() { loop_ = {}; }

    /// Runs one instruction, whatever an observer says.
    void force_step();

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

    std::string_view architecture() const override { return "8x300"; }
    void list_registers(RegisterList& list) const override;
    bool set_register(std::string_view name, std::uint32_t value) override;
    Address pc() const override { return place_.address; }
    void jump(Address address) override;
    Instruction disassemble(Address address) const override;
    bool halted() const override { return false; }

private:
    /// The IV bus with ordinary addressed ports on it.
    struct AddressedBus {
        std::uint8_t input(n8x300::BusCycle cycle);
        static std::optional<n8x300::QuietInput> quiet_input(n8x300::BusCycle cycle);
        void select(n8x300::BusCycle cycle, std::uint8_t value);
        void output(n8x300::BusCycle cycle, std::uint8_t value);
        Address port(n8x300::Bank bank) const;

        // A debugger watches these ports on the `io` bus itself.
        static std::optional<n8x300::BusPlace> input_place(n8x300::BusCycle /*cycle*/) {
            return {};
        }
        static std::optional<n8x300::BusPlace> output_place(n8x300::BusCycle /*cycle*/) {
            return {};
        }
        static constexpr unsigned port_count = 0;
        static constexpr unsigned ram_size = 0;
        static constexpr bool has_fixed_timing = false;

        N8x300& cpu;
        std::uint8_t left = 0;
        std::uint8_t right = 0;
    };

    /// A dry run costs several instructions, so a program gets one only after a burst of this many.
    static constexpr Cycles burst = 24;

    void execute() override { execute_(); }
    std::uint16_t word_at(Address address) const;

    template <typename Bus>
    std::optional<n8x300::PollingLoop> polling_loop_on(Bus& bus) const {
        return n8x300::find_polling_loop(core_, place_, program_, bus, cycles_);
    }

    template <typename Bus>
    void execute_on(Bus& bus) {
        if (deadline_ - cycles_ == 1) {
            wake();  // an observer must see each instruction before the host sees its result
            transfers_ = {};
            n8x300::NotingBus<Bus> noting{bus, transfers_};
            run_burst(noting, false);
            noted_until_ = cycles_;
            return;
        }
        const bool sleeps = takes(Shortcut::Microcode);
        while (cycles_ < deadline_) {
            if (cycles_ < loop_.until) {
                sleep();
            }
            if (!run_burst(bus, sleeps) && sleeps && cycles_ < deadline_) {
                loop_ = polling_loop_on(bus).value_or(n8x300::PollingLoop{});
            }
        }
    }

    /// Most waits are one instruction that jumps to itself, and those need no dry run. Returns
    /// whether it slept through any.
    template <typename Bus>
    bool run_burst(Bus& bus, bool sleeps) {
        const auto* program = program_.data();
        const auto start = cycles_;
        bool slept = false;
        auto place = place_;
        auto cycle = start;
        for (auto left = burst; left > 0 && cycle < deadline_; --left) {
            const auto& instruction = program[place.address];
            const auto next = core_.step(instruction, place, bus, cycle);
            if constexpr (!Bus::has_fixed_timing) {
                cycle = cycles_;
            }
            if (next == place && instruction.opcode == n8x300::Opcode::Nzt && sleeps) {
                if (const auto quiet = bus.quiet_input({place.address, instruction.input, cycle})) {
                    loop_ = {.until = quiet->until};
                    cycle = std::max(cycle, std::min(quiet->until, deadline_) - 1);
                    slept = true;
                }
            }
            place_ = place = next;
            cycles_ = ++cycle;
        }
        instructions_ += cycle - start;
        return slept;
    }

    /// Skips whole turns of `loop_`, which leave nothing behind but the counters.
    void sleep();

    n8x300::Core core_;
    n8x300::Place place_;
    /// The loop that the program is known to be in. It only saves work, so it is not saved.
    n8x300::PollingLoop loop_;
    std::vector<n8x300::Instruction> program_;
    Address board_ports_ = 0;
    Address board_ram_size_ = 0;
    /// Those of the instruction that ended at `noted_until_`. Only a debugger looks: not saved.
    n8x300::Transfers transfers_;
    Cycles noted_until_ = n8x300::forever;
    AddressedBus addressed_bus_{*this};
    std::function<void()> execute_;
    std::function<std::optional<n8x300::PollingLoop>()> polling_loop_;
};

}  // namespace bp
