#pragma once

#include "core/part.hpp"
#include "core/shortcuts.hpp"

namespace bp {

class Cpu;
namespace polling {
class Skipper;
}

/// Sees each instruction. Only a processor that has one pays for it.
class CpuObserver {
public:
    virtual ~CpuObserver() = default;
    /// Called before each instruction or interrupt entry. False stops the machine there.
    virtual bool before_instruction(Cpu& cpu) = 0;
};

/// Sees each instruction that a CpuObserver has let pass. A processor may have several.
class CpuListener {
public:
    virtual ~CpuListener() = default;
    /// Called before each instruction or interrupt entry.
    virtual void beginning(const Cpu& cpu) = 0;
};

/// A processor. The part called `cpu` leads the machine; any other is run by the board it is on.
///
/// Options: clock; memory, io and acknowledge (buses).
/// Pins: hold in (WAIT or a bus request: the processor stands between instructions, and time
/// passes).
///
/// An interrupt acknowledge cycle reads the one address of the `acknowledge` bus, once for each
/// byte. A Z-80 also writes there on RETI, for the daisy chain.
class Cpu : public Part, public TakesShortcuts {
public:
    /// All in a processor that decides what it does next, in a layout of its own.
    using Posture = std::array<std::uint16_t, 32>;

    struct Register {
        std::string name;  ///< lower case: "a", "f", "bc", "pc"; "ax", "flags", "cs", "ip"
        unsigned bits;
        std::uint32_t value;
    };
    /// Takes the registers from a core, one by one. A list that has them already only gets their
    /// values, which is far quicker.
    class RegisterList {
    public:
        explicit RegisterList(std::vector<Register>& all) : all_(all) {}
        void add(std::string_view name, unsigned bits, std::uint32_t value) {
            if (next_ == all_.size()) {
                all_.push_back({std::string{name}, bits, value});
            }
            all_[next_++].value = value;
        }

    private:
        std::vector<Register>& all_;
        std::size_t next_ = 0;
    };
    struct Instruction {
        /// A Call comes back to the next instruction; so does a Repeat (LDIR, REP MOVSB).
        enum class Flow : std::uint8_t { Plain, Jump, Call, Return, Repeat };
        std::string text;
        Address length;
        Flow flow = Flow::Plain;
        std::optional<Address> target{};
    };

    /// Adds the options and pins that every processor has.
    static PartType with_common_parts(PartType type, std::string default_clock);

    explicit Cpu(PartContext& context);
    ~Cpu() override;

    /// Runs whole instructions until `limit` is reached, or until something cuts the run short.
    /// Returns false if an observer stopped it.
    bool run(Time limit);
    /// Ends the current run after this instruction. Cores call it when an interrupt pin changes.
    void cut_short() { deadline_ = 0; }
    /// Another bus master takes clocks from the processor.
    void steal(Cycles cycles) { cycles_ += cycles; }

    void lead(Scheduler& scheduler);
    void observe(CpuObserver* observer) { observer_ = observer; }
    void add_listener(CpuListener& listener) { listeners_.push_back(&listener); }
    void remove_listener(const CpuListener& listener) { std::erase(listeners_, &listener); }

    const Clock& clock() const { return clock_; }
    Cycles cycles() const { return cycles_; }
    std::int64_t instructions() const { return instructions_; }
    /// Interrupts taken, other than those that an instruction asks for. It is not part of the
    /// state.
    std::int64_t interrupts() const { return interrupts_; }
    Time now() const { return clock_.time_of(cycles_); }
    Bus& memory() const { return memory_; }
    Bus& io() const { return io_; }

    /// "8080", "z80", "8086" or "8x300".
    virtual std::string_view architecture() const = 0;
    std::vector<Register> registers() const;
    /// Always the same ones, in the same order.
    virtual void list_registers(RegisterList& list) const = 0;
    /// False if there is no such register.
    virtual bool set_register(std::string_view name, std::uint32_t value) = 0;
    /// Where the next instruction is, as an address that `disassemble` takes.
    virtual Address pc() const = 0;
    /// The top of the stack, as an address on the memory bus; 0 if there is no stack.
    virtual Address stack_top() const { return 0; }
    /// Goes on from `address`, leaving any halt.
    virtual void jump(Address address) = 0;
    virtual Instruction disassemble(Address address) const = 0;
    /// Halted, with no interrupt that it would take.
    virtual bool halted() const = 0;

    /// A core's own `visit` calls this one.
    void visit(StateVisitor& state) override;

protected:
    /// Runs instructions while `cycles_ < deadline_`, which holds on entry, and counts them in
    /// `instructions_`. Where a run is cut must make no difference to the state.
    virtual void execute() = 0;

    // An access that the page tables do not cover, at the time of `cycles_`. It fires the timers
    // that are due, adds wait states to `cycles_` and may lower `deadline_`. A core that keeps
    // those two in locals stores `cycles_` before the call and loads both after it.
    std::uint8_t read_slow(Bus& bus, Address address, Access access = Access::Read);
    void write_slow(Bus& bus, Address address, std::uint8_t value);
    std::uint8_t acknowledge() { return read_slow(acknowledge_, 0); }
    /// The time of `cycles_`, with due timers fired: for driving an output pin in mid-run.
    Time synchronise();
    /// The page tables for one `execute`. They are empty while a turn of a loop is being recorded.
    const std::uint8_t* const* read_pages() const {
        return noting_ ? no_pages_.data() : memory_.read_pages();
    }
    std::uint8_t* const* write_pages() const {
        return noting_ ? no_pages_.data() : memory_.write_pages();
    }

    // A core that has these gets its polling loops skipped: see polling::Loop.
    /// It holds nothing that grows with time. Nothing where the core cannot say.
    virtual std::optional<Posture> posture() const { return std::nullopt; }
    /// A counter beside the cycles and the instructions, on which nothing depends.
    virtual unsigned tally() const { return 0; }
    /// Takes a posture that it has had at this pc, and adds to the tally.
    virtual void assume(const Posture& /*posture*/, unsigned /*tally*/) {}
    /// The bits of the port that the instruction at `pc` reads which outlast the next instruction.
    virtual unsigned heeded_bits(Address /*pc*/) const { return 0xFF; }
    /// For an instruction that does what a posture and the bus cannot show, such as driving a pin.
    void spoil_turn();

    Cycles cycles_ = 0;
    Cycles deadline_ = 0;
    std::int64_t instructions_ = 0;
    std::int64_t interrupts_ = 0;
    Bus& memory_;
    Bus& io_;
    Bus& acknowledge_;
    /// Every access goes the slow way, so that the skipper sees it.
    bool noting_ = false;

private:
    friend class polling::Skipper;
    void add_waits(const Bus& bus);

    Clock clock_;
    InputPin& hold_;
    Scheduler* scheduler_ = nullptr;
    CpuObserver* observer_ = nullptr;
    std::vector<CpuListener*> listeners_;
    /// Only the leading processor has one.
    std::unique_ptr<polling::Skipper> skipper_;
    std::vector<std::uint8_t*> no_pages_;
};

}  // namespace bp
