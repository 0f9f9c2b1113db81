#pragma once

#include "core/part.hpp"

namespace bp::model3 {

/// The CPU board's control logic: the interrupt mask and status, the mode latch and the real-time
/// clock.
///
/// Registers: `interrupts` (E0) takes the mask and shows the sources, active low. `mode` (EC) takes
/// the mode bits; reading it clears the clock's interrupt.
/// Pins: vdrv, tape-rise, tape-fall, io-bus, uart-send, uart-receive, uart-error in; int, mask,
/// mode out.
class ControlLogic final : public Part {
public:
    static PartType describe();
    explicit ControlLogic(PartContext& context);

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

private:
    enum Source : std::uint8_t {
        TapeRise = 0x01,
        TapeFall = 0x02,
        RealTimeClock = 0x04,
        IoBus = 0x08,
        UartSend = 0x10,
        UartReceive = 0x20,
        UartError = 0x40,
    };
    struct Request {
        Source source;
        const InputPin* pin;
    };

    std::uint8_t pending() const;
    void update(Time now);
    void count_frame(Time now);

    OutputPin& int_;
    OutputPin& mask_;
    OutputPin& mode_;
    std::vector<Request> requests_;
    bool odd_frame_ = false;
    bool clock_ticked_ = false;
};

}  // namespace bp::model3
