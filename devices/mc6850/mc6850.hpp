#pragma once

#include "devices/serial/simple_uart.hpp"

namespace bp {

/// Motorola MC6850 ACIA: one asynchronous serial channel.
///
/// Registers: 0 status / control, 1 receive / transmit data.
/// Pins: irq, rts out; cts, dcd in, which with no wire follow the link.
/// Not emulated: single bits on the line, and so framing, parity and overrun errors and breaks; the
/// interrupt when the carrier is lost.
/// The real chip is idle until its first master reset; this one starts as if a PROM had set it up.
class Mc6850 final : public Part {
public:
    static PartType describe();
    explicit Mc6850(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    std::optional<QuietRead> quiet_read(Offset reg, std::uint8_t /*heeded*/, Time /*now*/) const {
        return reg == 0 ? std::optional{Shifter::quiet_poll(status())} : std::nullopt;
    }
    void write(Offset reg, std::uint8_t value, Time now);

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

private:
    enum Status : std::uint8_t {
        ReceiveFull = 0x01,
        TransmitEmpty = 0x02,
        NoCarrier = 0x04,
        NotClearToSend = 0x08,
        Irq = 0x80,
    };
    enum ControlBits : std::uint8_t {
        Divide = 0x03,
        MasterReset = 0x03,
        TransmitControl = 0x60,
        TransmitInterrupt = 0x20,
        RtsOff = 0x40,
        ReceiveInterrupt = 0x80,
    };

    std::uint8_t status() const;
    void set_control(std::uint8_t value);
    void update_pins(Time now);

    unsigned baud_;
    SimpleUart channel_;
    OutputPin& irq_;
    OutputPin& rts_;
    InputPin& cts_;
    InputPin& dcd_;
    std::uint8_t control_ = 0;
};

}  // namespace bp
