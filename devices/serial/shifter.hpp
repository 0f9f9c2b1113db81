#pragma once

#include "core/part.hpp"

namespace bp {

/// The shape of a character on an asynchronous line.
struct CharacterFormat {
    using Parity = Link::Framing::Parity;

    static constexpr unsigned fewest_data_bits = 5;

    /// As most UARTs are told it. A long stop is two bits, or one and a half after five data bits.
    static CharacterFormat of(unsigned data_bits, bool has_parity, bool even, bool long_stop);

    /// From the start bit to the end of the stop bits.
    unsigned half_bits() const;
    Link::Framing at(unsigned baud) const;

    unsigned data_bits = 8;
    Parity parity = Parity::None;
    unsigned stop_half_bits = 2;
};

/// The two shift registers between a UART's holding registers and its Link.
///
/// A character moves whole, in the time that its bits would take. The next is received only when
/// the UART has room for it. The shifter also watches how the guest listens, so that whatever is
/// plugged in can ask `Link::guest_is_waiting`.
class Shifter {
public:
    /// The chip around the shifter. A time of 0 means that its clock is stopped.
    class Uart {
    public:
        virtual ~Uart() = default;

        /// A character is in the holding register, and the transmitter is enabled.
        virtual bool wants_to_send() const = 0;
        virtual Time sending_time() const = 0;
        /// Empties the holding register into the shifter.
        virtual std::uint8_t unload(Time now) = 0;
        /// The character has left the shifter. This is where a chip can loop it back.
        virtual void put_on_line(Link& link, std::uint8_t character, Time now) {
            link.send(character, now);
        }

        /// The receiver is enabled, and has room.
        virtual bool can_receive() const = 0;
        virtual Time receiving_time() const = 0;
        /// Takes a character, which may have more bits than the receiver is set to.
        virtual void store(std::uint8_t character, Time now) = 0;
        virtual bool has_unread() const = 0;

        /// A character has come or gone, so the chip's pins may have to follow.
        virtual void shifted(Time /*now*/) {}
    };

    /// What the link, the two timers and the outgoing character are called in the chip's state.
    struct Labels {
        std::string link{};
        std::string sending = "sending";
        std::string receiving = "receiving";
        std::string outgoing;
    };

    Shifter(PartContext& context, Uart& uart, Labels labels);
    Shifter(const Shifter&) = delete;
    Shifter& operator=(const Shifter&) = delete;

    Link& link() const { return link_; }
    bool sending() const { return sending_.pending(); }

    /// Starts each direction that is idle and has work. Call it when that may have changed.
    void start(Time now);
    /// Drops the outgoing character. The incoming one stays on the link.
    void stop();

    /// The guest has read the status register.
    void note_poll(Time now);
    /// For a read that gives `status` and does nothing but `note_poll`.
    static QuietRead quiet_poll(std::uint8_t status);
    /// The guest has read a new character.
    void note_read(Time now) { note_traffic(now); }
    /// The processor has been reset, so what it was doing says nothing of what it does now.
    void forget_polls() { last_poll_ = -1s; }
    void set_interrupt_driven(bool driven) { interrupt_driven_ = driven; }

    void visit(StateVisitor& state);

private:
    void start_sending(Time now);
    void finish_sending(Time now);
    void start_receiving(Time now);
    void finish_receiving(Time now);
    void note_traffic(Time now);
    bool guest_is_waiting(Time now, Time quiet) const;

    Uart& uart_;
    Link& link_;
    Timer& sending_;
    Timer& receiving_;
    std::string outgoing_label_;
    std::uint8_t outgoing_ = 0;

    bool interrupt_driven_ = false;
    int tight_polls_ = 0;
    Time last_poll_{};
    Time last_traffic_{};
};

}  // namespace bp
