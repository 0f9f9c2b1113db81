#include "devices/serial/shifter.hpp"

namespace bp {
namespace {

constexpr Time tight_loop = 60us;
constexpr int polls_that_show_a_loop = 8;
constexpr Time slowest_poll = 100ms;

}  // namespace

CharacterFormat CharacterFormat::of(unsigned data_bits, bool has_parity, bool even,
                                    bool long_stop) {
    const auto parity = even ? Parity::Even : Parity::Odd;
    const unsigned long_half_bits = data_bits == fewest_data_bits ? 3 : 4;
    return {data_bits, has_parity ? parity : Parity::None, long_stop ? long_half_bits : 2};
}

unsigned CharacterFormat::half_bits() const {
    return 2 * (1 + data_bits + (parity == Parity::None ? 0 : 1)) + stop_half_bits;
}

Link::Framing CharacterFormat::at(unsigned baud) const {
    return {baud, data_bits, parity, (stop_half_bits + 1) / 2};
}

Shifter::Shifter(PartContext& context, Uart& uart, Labels labels)
    : uart_(uart),
      link_(context.link(Link::Kind::Serial, labels.link)),
      sending_(context.timer(labels.sending, [this](Time now) { finish_sending(now); })),
      receiving_(context.timer(labels.receiving, [this](Time now) { finish_receiving(now); })),
      outgoing_label_(std::move(labels.outgoing)) {
    link_.on_arrival([this](Time now) { start_receiving(now); });
    link_.judge_waiting_by([this](Time now, Time quiet) { return guest_is_waiting(now, quiet); });
}

void Shifter::start(Time now) {
    start_sending(now);
    start_receiving(now);
}

void Shifter::stop() {
    sending_.cancel();
    receiving_.cancel();
}

void Shifter::start_sending(Time now) {
    if (sending_.pending() || !uart_.wants_to_send()) {
        return;
    }
    if (const auto duration = uart_.sending_time(); duration > 0ns) {
        sending_.set(now + duration);
        outgoing_ = uart_.unload(now);
    }
}

void Shifter::finish_sending(Time now) {
    note_traffic(now);
    uart_.put_on_line(link_, outgoing_, now);
    start(now);
    uart_.shifted(now);
}

void Shifter::start_receiving(Time now) {
    if (link_.waiting() == 0 || receiving_.pending() || !uart_.can_receive()) {
        return;
    }
    if (const auto duration = uart_.receiving_time(); duration > 0ns) {
        receiving_.set(now + duration);
    }
}

void Shifter::finish_receiving(Time now) {
    if (link_.waiting() > 0 && uart_.can_receive()) {
        uart_.store(link_.take(), now);
    }
    start(now);
    uart_.shifted(now);
}

void Shifter::note_poll(Time now) {
    tight_polls_ =
        now - last_poll_ <= tight_loop ? std::min(tight_polls_ + 1, polls_that_show_a_loop) : 0;
    last_poll_ = now;
}

QuietRead Shifter::quiet_poll(std::uint8_t status) {
    return {.value = status, .remembered = polls_that_show_a_loop + 1};
}

void Shifter::note_traffic(Time now) {
    last_traffic_ = now;
    tight_polls_ = 0;
}

/// A guest that polls in a tight loop is waiting. If it listens in any other way, the line must
/// also have been quiet.
bool Shifter::guest_is_waiting(Time now, Time quiet) const {
    if (uart_.has_unread()) {
        return false;
    }
    if (tight_polls_ == polls_that_show_a_loop && now - last_poll_ <= tight_loop) {
        return !sending();
    }
    const bool listening = interrupt_driven_ || now - last_poll_ <= slowest_poll;
    return listening && now - last_traffic_ >= quiet;
}

void Shifter::visit(StateVisitor& state) {
    state.field(outgoing_label_, outgoing_);
    state.field("interrupt_driven", interrupt_driven_);
    state.index("tight_polls", tight_polls_, polls_that_show_a_loop);
    state.field("last_poll", last_poll_);
    state.field("last_traffic", last_traffic_);
}

}  // namespace bp
