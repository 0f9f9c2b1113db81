#include "machines/mits3200/front_panel.hpp"

#include <utility>

namespace bp {
namespace {

constexpr Time slow_step_interval = 500ms;
/// Longer than any instruction.
constexpr Cycles instruction_allowance = 64;

/// An indicator's lamps, as LampRows numbers them.
struct LampGroup {
    std::string_view name;
    unsigned first;
    unsigned count = 1;
};
constexpr unsigned status_lamps = LampRows::Status * 8;
constexpr unsigned control_lamps = LampRows::Control * 8;
constexpr auto lamp_groups = std::to_array<LampGroup>({
    {"address", LampRows::AddressLow * 8, 16},
    {"data", LampRows::Data * 8, 8},
    {"status", status_lamps, 8},
    {"int", status_lamps},
    {"wo", status_lamps + 1},
    {"stack", status_lamps + 2},
    {"hlta", status_lamps + 3},
    {"out", status_lamps + 4},
    {"m1", status_lamps + 5},
    {"inp", status_lamps + 6},
    {"memr", status_lamps + 7},
    {"inte", control_lamps},
    {"wait", control_lamps + 1},
});

std::uint8_t accumulator_of(const Cpu& cpu) {
    const auto registers = cpu.registers();
    const auto* found = find_named(registers, "a");
    return found != nullptr ? low_byte(found->value) : floating_bus;
}

}  // namespace

PartType AltairFrontPanel::describe() {
    return {
        .name = "altair-panel",
        .summary = "Altair front panel and sense switches",
        .options = {Option::parts("cpu", "cpu", "The processor"),
                    Option::bus("acknowledge", "acknowledge",
                                "The bus that interrupt vectors come from"),
                    Option::number("sense", 0, 0, 0xFF, "The switches A15-A8 at power-on"),
                    Option::flag("running", true, "If false, the machine starts stopped")},
        .pins = {Pin::out("hold", "Stops the processor"),
                 Pin::in("inte", "The processor's interrupts are enabled")},
        .windows = {{"sense", 1, "The sense switches", "io 0xFF"}},
        .controls = {{"switches", "The switches A15-A0", 0, 0xFFFF},
                     {"sense", "The switches A15-A8", 0, 0xFF},
                     {"run", "Run on"},
                     {"stop", "Stop"},
                     {"single-step", "Run one machine cycle"},
                     {"slow", "Run two machine cycles a second, until another button is pressed"},
                     {"step", "Run one instruction, or the rest of one"},
                     {"examine", "Go to the address on the switches"},
                     {"examine-next", "Go to the next address"},
                     {"deposit", "Store the switches A7-A0"},
                     {"deposit-next", "Store them at the next address"},
                     {"acc-display", "Show the accumulator on the data lamps"},
                     {"acc-load", "Load it from the switches A7-A0"},
                     {"input", "Load it from the port on the switches A15-A8, and show it"},
                     {"output", "Send it to that port"}},
        .make = make_part<AltairFrontPanel>,
    };
}

AltairFrontPanel::AltairFrontPanel(PartContext& context)
    : Part(context),
      cpu_(context.part<Cpu>("cpu")),
      hold_(context.output("hold")),
      inte_(context.input("inte")),
      step_done_(context.timer("step", [this](Time now) { hold_.set(!running_, now); })),
      instruction_ended_(context.timer("instruction",
                                       [this](Time now) {
                                           stepper_.instruction_ended();
                                           take_cycle_steps(now);
                                       })),
      slow_step_(context.timer("slow", [this](Time now) { step_slowly(now); })),
      bus_(cpu_, context.bus("acknowledge")),
      stepper_(bus_),
      exposure_(bus_, inte_),
      switches_(make_word(context.number<std::uint8_t>("sense"), 0)),
      running_(context.flag("running")) {
    context.map("sense", {.read = [this](Offset, Time) { return read_sense(); }});
}

void AltairFrontPanel::reset(Time now) {
    reading_switches_ = showing_accumulator_ = false;
    stop_stepping();
    hold_.set(!running_, now);
    update_exposure(now);
}

std::uint8_t AltairFrontPanel::read_sense() {
    constexpr std::uint8_t in_opcode = 0xDB;
    if (stepper_.noting() && stepper_.opcode() == in_opcode) {
        reading_switches_ = true;
    }
    return high_byte(switches_);
}

void AltairFrontPanel::operate(std::string_view control, std::int64_t value, Time now) {
    if (control == "switches") {
        switches_ = low_word(value);
    } else if (control == "sense") {
        switches_ = make_word(low_byte(value), low_byte(switches_));
    } else if (value != 0 && control == "stop") {
        running_ = slow_ = false;
        hold_.set(true, now);
    } else if (value != 0 && !running_) {
        showing_accumulator_ = slow_ = false;
        press_while_stopped(control, now);
    }
    update_exposure(now);
}

void AltairFrontPanel::press_while_stopped(std::string_view button, Time now) {
    if (button == "single-step" || button == "slow") {
        slow_ = button == "slow";
        slow_step_.set(slow_ ? now + slow_step_interval : never);
        ++steps_owed_;
        take_cycle_steps(now);
        return;
    }
    const bool instruction_has_run = stepper_.has_run();
    stop_stepping();
    if (button == "run") {
        running_ = true;
        hold_.set(false, now);
    } else if (button == "step") {
        if (!instruction_has_run) {
            run_one_instruction(now);
        }
    } else if (button == "examine") {
        cpu_.jump(switches_);
    } else if (button.ends_with("-next")) {
        cpu_.jump(low_word(cpu_.pc() + 1));
    } else {
        work_accumulator(button, now);
    }
    if (button.starts_with("deposit")) {
        cpu_.memory().write(cpu_.pc(), low_byte(switches_), now);
    }
}

void AltairFrontPanel::work_accumulator(std::string_view button, Time now) {
    const auto port = high_byte(switches_);
    if (button == "acc-load") {
        cpu_.set_register("a", low_byte(switches_));
    } else if (button == "input") {
        cpu_.set_register("a", cpu_.io().read(port, now));
    } else if (button == "output") {
        cpu_.io().write(port, accumulator_of(cpu_), now);
    }
    showing_accumulator_ = button == "acc-display" || button == "input";
}

/// An instruction that has begun runs to its end.
void AltairFrontPanel::run_one_instruction(Time now) {
    hold_.set(false, now);
    step_done_.set(now + 1ns);
    instruction_ended_.set(now + cpu_.clock().time_of(instruction_allowance));
}

void AltairFrontPanel::take_cycle_steps(Time now) {
    for (; steps_owed_ > 0 && !instruction_ended_.pending(); --steps_owed_) {
        leave_input_cycle();
        if (stepper_.advance()) {
            run_one_instruction(now);
        }
    }
    update_exposure(now);
}

void AltairFrontPanel::step_slowly(Time now) {
    if (slow_) {
        press_while_stopped("slow", now);
    }
}

/// The processor takes the switches as they stand when it goes on, not as the cycle began.
void AltairFrontPanel::leave_input_cycle() {
    if (std::exchange(reading_switches_, false)) {
        cpu_.set_register("a", high_byte(switches_));
    }
}

void AltairFrontPanel::stop_stepping() {
    leave_input_cycle();
    stepper_.abandon();
    steps_owed_ = 0;
    slow_ = false;
}

LampRows AltairFrontPanel::lamps() const {
    auto cycle = stepper_.waiting_cycle();
    if (showing_accumulator_) {
        cycle.data = accumulator_of(cpu_);
    } else if (reading_switches_) {
        cycle.data = high_byte(switches_);
    }
    return LampRows::of(cycle, inte_.level(), !running_ || cpu_.halted());
}

std::optional<std::int64_t> AltairFrontPanel::indicator(std::string_view name, Time /*now*/) const {
    if (same_name(name, "switches")) {
        return switches_;
    }
    if (same_name(name, "stopped")) {
        return running_ ? 0 : 1;
    }
    const auto* group = find_named(lamp_groups, name);
    if (group == nullptr) {
        return std::nullopt;
    }
    auto shown = lamps();
    if (cpu_.halted() && !showing_accumulator_ && group->first < status_lamps) {
        // Where a program halted says more than a floating bus.
        shown = LampRows::of(bus_.code_cycle(0), false, false);
    }
    std::int64_t value = 0;
    for (unsigned number = 0; number < group->count; ++number) {
        value |= shown.lit(group->first + number) ? std::int64_t{1} << number : 0;
    }
    return value;
}

void AltairFrontPanel::open_shutter(Time now) {
    exposure_.open(now);
    update_exposure(now);
}

void AltairFrontPanel::update_exposure(Time now) {
    if (exposure_.is_open()) {
        exposure_.show(lamps(), !running_, now);
    }
}

std::vector<double> AltairFrontPanel::glow(std::string_view indicator) const {
    std::vector<double> shares;
    if (const auto* group = find_named(lamp_groups, indicator)) {
        for (unsigned number = 0; number < group->count; ++number) {
            shares.push_back(exposure_.share_lit(group->first + number));
        }
    }
    return shares;
}

void AltairFrontPanel::visit(StateVisitor& state) {
    state.field("switches", switches_);
    state.field("running", running_);
    if (state.loading()) {
        // As they were throughout a run that saved no such fields.
        slow_ = reading_switches_ = showing_accumulator_ = false;
        steps_owed_ = 0;
    }
    state.field("slow", slow_);
    state.field("steps_owed", steps_owed_);
    state.field("reading_switches", reading_switches_);
    state.field("showing_accumulator", showing_accumulator_);
    stepper_.visit(state);
}

void AltairFrontPanel::restored(Time now) {
    stepper_.restored();
    if (exposure_.is_open()) {
        open_shutter(now);
    }
}

}  // namespace bp
