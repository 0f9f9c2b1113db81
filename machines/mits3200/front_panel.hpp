#pragma once

#include "devices/lamps/glowing_lamps.hpp"
#include "machines/mits3200/cycle_stepper.hpp"
#include "machines/mits3200/lamp_exposure.hpp"

namespace bp {

/// The 8800b's front panel. Its port reads the upper eight address switches, the sense switches.
///
/// Controls: switches (16 bits) and sense (their upper half); run and stop; and the buttons that
/// `describe` lists, which need a stopped processor.
/// Indicators: switches; stopped; and the lamps, which show the bus: address, data, status and its
/// bits memr, inp, m1, out, hlta, stack, wo and int; inte and wait.
/// Pins: hold out; inte in.
/// Not emulated: PROTECT, EXT CLR, and their lamps and HLDA. In a single step all the writes of an
/// instruction land as its first data cycle shows, and an interrupt is acknowledged only after the
/// cycles that would have read the next instruction.
class AltairFrontPanel final : public Part, public GlowingLamps {
public:
    static PartType describe();
    explicit AltairFrontPanel(PartContext& context);

    void reset(Time now) override;
    void operate(std::string_view control, std::int64_t value, Time now) override;
    std::optional<std::int64_t> indicator(std::string_view name, Time now) const override;
    void visit(StateVisitor& state) override;
    void restored(Time now) override;

    void open_shutter(Time now) override;
    void close_shutter(Time now) override { exposure_.close(now); }
    std::vector<double> glow(std::string_view indicator) const override;

private:
    std::uint8_t read_sense();
    void press_while_stopped(std::string_view button, Time now);
    void work_accumulator(std::string_view button, Time now);
    void run_one_instruction(Time now);
    void take_cycle_steps(Time now);
    void step_slowly(Time now);
    void leave_input_cycle();
    void stop_stepping();

    LampRows lamps() const;
    void update_exposure(Time now);

    Cpu& cpu_;
    OutputPin& hold_;
    InputPin& inte_;
    Timer& step_done_;
    Timer& instruction_ended_;
    Timer& slow_step_;
    ProcessorBus bus_;
    CycleStepper stepper_;
    LampExposure exposure_;  // for the host; it is no state

    std::uint16_t switches_;
    bool running_;
    bool slow_ = false;
    /// Presses of SINGLE STEP that wait for an instruction to end.
    std::uint16_t steps_owed_ = 0;
    /// The processor waits in the input cycle of an IN from the sense switches.
    bool reading_switches_ = false;
    bool showing_accumulator_ = false;
};

}  // namespace bp
