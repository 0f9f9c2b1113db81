#include "devices/ins8250/ins8250.hpp"

#include <utility>

namespace bp {
namespace {

constexpr Cycles baud_clocks_per_bit = 16;

constexpr Cycles divides_by(std::uint16_t divisor) {
    return divisor == 0 ? 0x10000 : divisor;
}

}  // namespace

PartType Ins8250::describe() {
    return {
        .name = "ins8250",
        .summary = "National Semiconductor 8250 UART",
        .options = {Option::frequency("clock", "1.8432 MHz", "The crystal"),
                    Option::flag("out2-enables-irq", true, "OUT2 gates irq, as on a PC's card")},
        .pins = {Pin::out("irq", "Interrupt request"),
                 Pin::out("modem", "DTR, RTS, OUT1 and OUT2", 4)},
        .windows = {{"io", 8, "The registers"}},
        .make = make_part<Ins8250>,
    };
}

Ins8250::Ins8250(PartContext& context)
    : Part(context),
      clock_(context.clock("clock")),
      out2_enables_irq_(context.flag("out2-enables-irq")),
      shifter_(context, *this, {.outgoing = "shifting"}),
      irq_(context.output("irq")),
      modem_(context.output("modem")) {
    context.map_registers("io", *this);
    shifter_.link().watch_lines([this](Link::Line line, Time now) { line_changed(line, now); });
}

void Ins8250::reset(Time now) {
    enables_ = line_control_ = modem_control_ = modem_changes_ = 0;
    line_status_ = HoldingEmpty;
    empty_unreported_ = false;
    if (far_end_ == FarEnd::Always) {
        far_end_ = FarEnd::UntilOpened;
    }
    shifter_.stop();
    shifter_.forget_polls();
    update(now);
}

std::uint8_t Ins8250::read(Offset reg, Time now) {
    if (reg <= InterruptEnable && (line_control_ & Dlab) != 0) {
        return reg == Data ? low_byte(divisor_) : high_byte(divisor_);
    }
    const auto value = read_register(reg, now);
    update(now);
    return value;
}

std::uint8_t Ins8250::read_register(Offset reg, Time now) {
    switch (reg) {
        case Data:
            if (has_unread()) {
                shifter_.note_read(now);
            }
            line_status_ &= low_byte(~DataReady);
            return received_;
        case InterruptEnable: return enables_;
        case InterruptId: {
            const auto reported = cause();
            empty_unreported_ = empty_unreported_ && reported != Empty;
            return reported;
        }
        case LineControl: return line_control_;
        case ModemControl: return modem_control_;
        case LineStatus: {
            note_opened();
            shifter_.note_poll(now);
            const auto status = std::exchange(line_status_, line_status_ & low_byte(~Errors));
            return shifter_.sending() ? status : status | TransmitterEmpty;
        }
        case ModemStatus: return modem_inputs() | std::exchange(modem_changes_, 0);
        default: return floating_bus;
    }
}

void Ins8250::write(Offset reg, std::uint8_t value, Time now) {
    if (reg <= InterruptEnable && (line_control_ & Dlab) != 0) {
        divisor_ = reg == Data ? make_word(high_byte(divisor_), value)
                               : make_word(value, low_byte(divisor_));
    } else if (reg == Data) {
        holding_ = value;
        line_status_ &= low_byte(~HoldingEmpty);
        empty_unreported_ = false;
        // The line falls even if the shifter takes the byte at once, so an 8259 sees a new edge.
        irq_.set(irq_.level() && cause() != Nothing, now);
    } else if (reg == InterruptEnable) {
        // Enabling this interrupt raises it at once, which is how drivers start to send.
        if ((value & ~enables_ & OnEmpty) != 0) {
            empty_unreported_ = (line_status_ & HoldingEmpty) != 0;
        }
        enables_ = value & (OnData | OnEmpty | OnError | OnModem);
    } else if (reg == LineControl) {
        set_line_control(value, now);
    } else if (reg == ModemControl) {
        set_modem_control(value);
    }
    if ((line_control_ & Dlab) == 0) {
        const auto baud = clock_.divided_by(baud_clocks_per_bit * divides_by(divisor_)).hertz();
        shifter_.link().set_framing(format().at(static_cast<unsigned>(baud)));
        if (reg == LineControl || (modem_control_ & Dtr) != 0 || (enables_ & OnData) != 0) {
            note_opened();
        }
    }
    update(now);
}

void Ins8250::set_line_control(std::uint8_t value, Time now) {
    if (looped() && (value & ~line_control_ & SendBreak) != 0) {
        store(0, now);
        line_status_ |= BreakSeen | FramingError;
    }
    line_control_ = value;
}

void Ins8250::set_modem_control(std::uint8_t value) {
    const unsigned before = modem_inputs();
    modem_control_ = value & (Dtr | Rts | Out1 | Out2 | Loop);
    const unsigned after = modem_inputs();
    // Of RI, only the trailing edge counts.
    modem_changes_ |= low_byte(((before ^ after) & ~(after & Ring)) >> 4);
}

std::uint8_t Ins8250::modem_inputs() const {
    if (!looped()) {
        using Line = Link::Line;
        const auto senses = [&](Line line, Inputs as) {
            return shifter_.link().is_on(line) ? as : 0;
        };
        return low_byte(senses(Line::Cts, Cts) | senses(Line::Dsr, Dsr) | senses(Line::Ring, Ring) |
                        senses(Line::Carrier, Carrier));
    }
    const auto joins = [&](Outputs from, Inputs to) {
        return (modem_control_ & from) != 0 ? to : 0;
    };
    return low_byte(joins(Rts, Cts) | joins(Dtr, Dsr) | joins(Out1, Ring) | joins(Out2, Carrier));
}

void Ins8250::line_changed(Link::Line line, Time now) {
    if (looped()) {
        return;
    }
    switch (line) {
        case Link::Line::Cts: modem_changes_ |= Cts >> 4; break;
        case Link::Line::Dsr: modem_changes_ |= Dsr >> 4; break;
        case Link::Line::Carrier: modem_changes_ |= Carrier >> 4; break;
        case Link::Line::Ring: modem_changes_ |= low_byte((~modem_inputs() & Ring) >> 4); break;
        default: return;
    }
    update(now);
}

CharacterFormat Ins8250::format() const {
    return CharacterFormat::of(CharacterFormat::fewest_data_bits + (line_control_ & WordLength),
                               (line_control_ & ParityOn) != 0, (line_control_ & EvenParity) != 0,
                               (line_control_ & TwoStopBits) != 0);
}

Time Ins8250::sending_time() const {
    return clock_.time_of(baud_clocks_per_bit / 2 * format().half_bits() * divides_by(divisor_));
}

Ins8250::Cause Ins8250::cause() const {
    if ((enables_ & OnError) != 0 && (line_status_ & Errors) != 0) {
        return LineError;
    }
    if ((enables_ & OnData) != 0 && (line_status_ & DataReady) != 0) {
        return Received;
    }
    if ((enables_ & OnEmpty) != 0 && empty_unreported_) {
        return Empty;
    }
    return (enables_ & OnModem) != 0 && modem_changes_ != 0 ? Modem : Nothing;
}

void Ins8250::note_opened() {
    if (far_end_ == FarEnd::UntilOpened) {
        far_end_ = FarEnd::Always;
    }
}

std::uint8_t Ins8250::unload(Time /*now*/) {
    line_status_ |= HoldingEmpty;
    empty_unreported_ = true;
    return holding_;
}

void Ins8250::put_on_line(Link& link, std::uint8_t character, Time now) {
    if (looped()) {
        store(character, now);
    } else {
        link.send(in_word_length(character, format().data_bits), now);
    }
}

bool Ins8250::can_receive() const {
    const bool far_end_sends = far_end_ == FarEnd::Always ||
                               (far_end_ == FarEnd::DuringDtr && (modem_control_ & Dtr) != 0);
    return far_end_sends && !looped() && !has_unread();
}

void Ins8250::store(std::uint8_t character, Time /*now*/) {
    if (has_unread()) {
        line_status_ |= Overrun;
    }
    line_status_ |= DataReady;
    received_ = in_word_length(character, format().data_bits);
}

void Ins8250::update(Time now) {
    shifter_.set_interrupt_driven((enables_ & OnData) != 0);
    shifter_.start(now);
    const unsigned outputs = looped() ? 0 : modem_control_;
    modem_.put(outputs, now);
    shifter_.link().set_line(Link::Line::Dtr, (outputs & Dtr) != 0, now);
    shifter_.link().set_line(Link::Line::Rts, (outputs & Rts) != 0, now);
    irq_.set(cause() != Nothing && (!out2_enables_irq_ || (outputs & Out2) != 0), now);
}

void Ins8250::visit(StateVisitor& state) {
    state.field("divisor", divisor_);
    state.field("interrupt-enable", enables_);
    state.field("line-control", line_control_);
    state.field("modem-control", modem_control_);
    state.field("line-status", line_status_);
    state.field("modem-changes", modem_changes_);
    state.field("received", received_);
    state.field("holding", holding_);
    state.field("empty-unreported", empty_unreported_);
    if (state.loading()) {
        far_end_ = FarEnd::DuringDtr;
    }
    state.index("far-end", far_end_, FarEnd::DuringDtr);
    shifter_.visit(state);
}

}  // namespace bp
