#pragma once

#include "devices/serial/simple_uart.hpp"

namespace bp {

/// MITS 88-SIO: one serial channel.
///
/// Registers: 0 status / interrupt enables, 1 data. Which bits of the status tell of a byte that
/// has come and of room for one to send depends on the board:
///
///     revision-1   bits 0 and 7, low when ready
///     revision-0   bits 5 and 1, high
///     3p+s         bits 6 and 7, high, as Processor Technology's 3P+S was usually wired
///
/// Pins: irq out.
/// Not emulated: parity, framing and overrun errors.
class MitsSio : public Part {
public:
    static PartType describe() {
        return {
            .name = "mits-sio",
            .summary = "MITS 88-SIO serial board",
            .options = {Option::number("baud", 9600, 50, 1'000'000, "Bits a second"),
                        Option::choice("status", {"revision-1", "revision-0", "3p+s"},
                                       "The board whose status bits it has")},
            .pins = {Pin::out("irq", "Interrupt request")},
            .windows = {{"registers", 2, "Status and control; data", "io 0x00"}},
            .make = make_part<MitsSio>,
        };
    }

    explicit MitsSio(PartContext& context)
        : Part(context),
          channel_(context, [this](Time now) { update_irq(now); }),
          irq_(context.output("irq")),
          bits_(bits_of_board(context.text("status"))) {
        channel_.link().set_framing({.baud = context.number<unsigned>("baud")});
        context.map_registers("registers", *this);
    }

    virtual std::uint8_t read(Offset reg, Time now) {
        if (reg == 0) {
            channel_.shifter().note_poll(now);
            return status();
        }
        const auto byte = channel_.receive(now);
        update_irq(now);
        return byte;
    }
    virtual std::optional<QuietRead> quiet_read(Offset reg, std::uint8_t /*heeded*/,
                                                Time /*now*/) const {
        return reg == 0 ? std::optional{Shifter::quiet_poll(status())} : std::nullopt;
    }

    virtual void write(Offset reg, std::uint8_t value, Time now) {
        if (reg == 0) {
            enables_ = value;
            channel_.shifter().set_interrupt_driven((value & OnInput) != 0);
        } else {
            channel_.transmit(value, now);
        }
        update_irq(now);
    }

    void reset(Time now) override {
        channel_.shifter().forget_polls();
        write(0, 0, now);
    }
    void visit(StateVisitor& state) override {
        state.field("enables", enables_);
        channel_.visit(state);
    }

protected:
    std::uint8_t status() const {
        return low_byte(((channel_.receiver_full() ? bits_.received : 0) |
                         (channel_.transmitter_empty() ? bits_.may_send : 0)) ^
                        bits_.low_when_ready);
    }
    bool interrupts_on_input() const { return (enables_ & OnInput) != 0; }
    Link& link() const { return channel_.link(); }

private:
    struct StatusBits {
        int received;
        int may_send;
        int low_when_ready = 0;
    };
    enum Enables : std::uint8_t { OnInput = 0x01, OnOutput = 0x02 };

    static StatusBits bits_of_board(std::string_view board) {
        return board == "revision-0" ? StatusBits{0x20, 0x02}
               : board == "3p+s"     ? StatusBits{0x40, 0x80}
                                     : StatusBits{0x01, 0x80, 0x81};
    }

    void update_irq(Time now) {
        irq_.set(((enables_ & OnInput) != 0 && channel_.receiver_full()) ||
                     ((enables_ & OnOutput) != 0 && channel_.transmitter_empty()),
                 now);
    }

    SimpleUart channel_;
    OutputPin& irq_;
    StatusBits bits_;
    std::uint8_t enables_ = 0;
};

}  // namespace bp
