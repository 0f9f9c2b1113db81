#pragma once

#include "core/cpu.hpp"
#include "cpus/i8088/disassembler.hpp"
#include "cpus/i8088/later_code.hpp"
#include "cpus/i8088/opcodes.hpp"

#include <utility>

namespace bp::x86 {

/// Intel 8088 and 8086: one execution unit, behind a bus unit of either width.
///
/// Options: io-wait-states.
/// Pins: int (level), nmi (rising edge), hold and refresh-period in. An interrupt acknowledge reads
/// the acknowledge bus twice, and the second byte is the type. Addresses, as in `pc` and
/// `disassemble`, are linear.
/// Not emulated: the TEST and LOCK pins, and a coprocessor.
template <Width BusWidth>
class Processor final : public Cpu, private SlowAccess {
public:
    static PartType describe(const std::string& name, const std::string& summary) {
        return with_common_parts(
            {.name = name,
             .summary = summary,
             .options = {Option::number("io-wait-states", 0, 0, 100,
                                        "Clocks added to each bus cycle for a port")},
             .pins = {Pin::in("int", "Maskable interrupt request"),
                      Pin::in("nmi", "Non-maskable interrupt, on its edge"),
                      Pin::in("refresh-period", "Clocks between refresh cycles, or 0 for none",
                              Refresh::period_bits)},
             .make = make_part<Processor>},
            "14.31818 MHz / 3");
    }

    explicit Processor(PartContext& context)
        : Cpu(context),
          unit_(memory_, *this),
          io_wait_states_(context.number("io-wait-states")),
          request_(context.input("int", [this](std::uint32_t, Time) { unit_.attention = true; })),
          refresh_period_(
              context.input("refresh-period", [this](std::uint32_t, Time) { start_refresh(); })) {
        context.input("nmi", [this](std::uint32_t level, Time) {
            nmi_latched_ = nmi_latched_ || level != 0;
            unit_.attention = true;
        });
        unit_.on_later_opcode = [this] {
            spoil_turn();
            const auto address = linear(cs(), low_word(unit_.bus.ip() - 1));
            log().debug("A later processor's opcode at {:05X}", address);
            if (later_code_.met(memory_, address, clock().time_of(unit_.bus.now()))) {
                log().warning(
                    "The program has instructions of a 286 or later processor, and cannot run on "
                    "this machine's.");
            }
        };
    }

    void reset(Time /*now*/) override {
        timing().now = cycles_;
        unit_.reset();
        start_refresh();
        nmi_latched_ = false;
        trap_due_ = false;
    }

    void visit(StateVisitor& state) override {
        Cpu::visit(state);
        unit_.visit(state);
        state.field("nmi-latched", nmi_latched_);
        state.field("trap-due", trap_due_);
    }

    std::string_view architecture() const override { return "8086"; }
    void list_registers(RegisterList& list) const override;
    bool set_register(std::string_view name, std::uint32_t value) override;

    Address pc() const override { return linear(cs(), unit_.ip()); }
    Address stack_top() const override {
        return linear(unit_.bus.segment(Ss), unit_.registers[Sp]);
    }
    void jump(Address address) override { restart(segment_around(address), low_word(address)); }
    Instruction disassemble(Address address) const override {
        return x86::disassemble(memory_, address, cs());
    }
    bool halted() const override { return unit_.halted && !nmi_latched_ && !request_enabled(); }

private:
    void execute() override;
    [[gnu::noinline]] bool run_quickly();
    [[gnu::noinline]] void step_with_care();
    bool take_due_interrupt();

    std::optional<Posture> posture() const override;
    unsigned tally() const override { return static_cast<unsigned>(interrupts_); }
    void assume(const Posture& posture, unsigned tally) override;

    BusTiming& timing() { return unit_.bus.unit().timing; }
    Word cs() const { return unit_.bus.segment(Cs); }
    bool request_enabled() const { return request_.level() && unit_.flags.interrupt; }
    void start_refresh() { timing().refresh.start(refresh_period_.value(), cycles_); }
    void restart(Word segment, Word offset) {
        timing().now = cycles_;
        unit_.restart(segment, offset);
    }

    Bus& bus_for(Space space) const {
        if (space == Space::Memory) {
            return memory_;
        }
        return space == Space::Io ? io_ : acknowledge_;
    }
    Cycles end_of_waits(Space space) const {
        return cycles_ + (space == Space::Io ? io_wait_states_ : 0);
    }
    Byte read_at(Cycles& at, Space space, Address address, Access access) override {
        cycles_ = at;
        const auto value = read_slow(bus_for(space), address, access);
        at = end_of_waits(space);
        return value;
    }
    void write_at(Cycles& at, Space space, Address address, Byte value) override {
        cycles_ = at;
        write_slow(bus_for(space), address, value);
        at = end_of_waits(space);
    }

    ExecutionUnit<BusWidth> unit_;
    LaterCode later_code_;
    Cycles io_wait_states_;
    InputPin& request_;
    InputPin& refresh_period_;
    bool nmi_latched_ = false;
    /// The trap flag was set when the latest instruction began.
    bool trap_due_ = false;
};

/// Every step ends by awaiting the next opcode. That leaves no fetch undone whose time has passed,
/// so devices see the same accesses at the same times wherever a run is cut.
template <Width BusWidth>
void Processor<BusWidth>::execute() {
    auto& bus = unit_.bus;
    bus.unit().use_page_tables(read_pages(), write_pages());
    timing().now = cycles_;
    bus.await_byte();
    unit_.attention = true;
    do {
        if (!run_quickly()) {
            step_with_care();
            bus.await_byte();
        }
    } while (bus.now() < deadline_);
    bus.unit().catch_up();
    cycles_ = bus.now();
}

/// Takes steps for as long as the bus stays quick. False if it cannot be quick.
template <Width BusWidth>
bool Processor<BusWidth>::run_quickly() {
    if constexpr (QuickBus<BusWidth>::can_be_quick) {
        auto& bus = unit_.bus;
        // Each round of a string in a device would only slow the bus down again.
        const bool worth_trying = !unit_.repeating() || !bus.met_device();
        if (worth_trying && !noting_ && takes(Shortcut::Code) && bus.speed_up(deadline_)) {
            do {
                if (unit_.attention) [[unlikely]] {
                    step_with_care();
                    bus.await_byte();
                } else {
                    unit_.run_quick_instruction();
                    ++instructions_;
                }
            } while (bus.stays_quick());
            return true;
        }
    }
    return false;
}

template <Width BusWidth>
auto Processor<BusWidth>::posture() const -> std::optional<Posture> {
    if constexpr (BusWidth == Width::Bits8) {
        if (auto posture = unit_.posture(); posture && !nmi_latched_ && !trap_due_) {
            posture->requested = request_.level();
            return std::bit_cast<Posture>(*posture);
        }
    }
    return std::nullopt;
}

template <Width BusWidth>
void Processor<BusWidth>::assume(const Posture& posture, unsigned tally) {
    if constexpr (BusWidth == Width::Bits8) {
        unit_.assume(std::bit_cast<x86::Posture>(posture), cycles_);
        interrupts_ += tally;
    }
}

/// A step that may be an interrupt, a halt, a round of a string or a traced instruction.
template <Width BusWidth>
void Processor<BusWidth>::step_with_care() {
    if (take_due_interrupt()) {
        ++interrupts_;
        return;
    }
    if (unit_.halted) {
        timing().now = std::max(unit_.bus.now(), deadline_);
        return;
    }
    trap_due_ = unit_.flags.trap;
    unit_.attention = trap_due_ || nmi_latched_ || request_enabled();
    if (unit_.repeating()) {
        unit_.run_next_round();
    } else {
        unit_.run_instruction();
        ++instructions_;
    }
}

/// The trap comes last, so it stops at the first instruction of the handler of any other.
template <Width BusWidth>
bool Processor<BusWidth>::take_due_interrupt() {
    const auto shadow = std::exchange(unit_.shadow, Shadow::None);
    if (shadow == Shadow::All) {
        return false;
    }
    if (nmi_latched_) {
        nmi_latched_ = false;
        unit_.take_interrupt(NonMaskable);
    } else if (request_enabled() && shadow == Shadow::None) {
        unit_.take_acknowledged_interrupt();
    } else if (trap_due_ && !unit_.halted) {
        trap_due_ = false;
        unit_.take_interrupt(SingleStep);
    } else {
        return false;
    }
    return true;
}

template <Width BusWidth>
void Processor<BusWidth>::list_registers(RegisterList& list) const {
    constexpr auto bits = bits_in<Word>;
    for (const auto number : {Ax, Bx, Cx, Dx, Sp, Bp, Si, Di}) {
        list.add(word_register_names[number], bits, unit_.registers[number]);
    }
    for (const auto number : {Cs, Ds, Es, Ss}) {
        list.add(segment_names[number], bits, unit_.bus.segment(number));
    }
    list.add("ip", bits, unit_.ip());
    list.add("flags", bits, unit_.flags.packed());
}

/// Also takes the halves, "al" to "bh". A new CS or IP empties the queue, as a jump does.
template <Width BusWidth>
bool Processor<BusWidth>::set_register(std::string_view name, std::uint32_t value) {
    const auto among = [name](const auto& names) -> std::optional<unsigned> {
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end()) {
            return std::nullopt;
        }
        return static_cast<unsigned>(found - names.begin());
    };
    const auto word = low_word(value);
    if (name == "cs") {
        restart(word, unit_.ip());
    } else if (name == "ip") {
        restart(cs(), word);
    } else if (name == "flags") {
        unit_.flags.unpack(word);
    } else if (const auto segment = among(segment_names)) {
        unit_.bus.set_segment(*segment, word);
    } else if (const auto whole = among(word_register_names)) {
        unit_.registers[*whole] = word;
    } else if (const auto half = among(byte_register_names)) {
        unit_.registers.set(*half, low_byte(value));
    } else {
        return false;
    }
    return true;
}

}  // namespace bp::x86
