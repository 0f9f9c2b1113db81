#include "runtime/links/telephone_line.hpp"

#include <utility>

namespace bp {

TelephoneLine::TelephoneLine(Session& session, const DialPermissions& permissions, std::string part,
                             Link& link)
    : session_(session), permissions_(permissions), part_(std::move(part)), link_(link) {
    link.listen([this](std::uint8_t byte, Time /*now*/) { take_byte(byte); });
    link.watch_lines([this](Link::Line line, Time /*now*/) {
        if (line == Link::Line::Dtr) {
            follow_hook();
        }
    });
}

void TelephoneLine::take_byte(std::uint8_t byte) {
    if (phase_ == Phase::Talking) {
        call_->send(byte);
        guest_has_sent_ = true;
    } else if (!off_hook() && dialled_.size() <= Number::longest) {
        dialled_ += static_cast<char>(byte);
    }
}

void TelephoneLine::follow_hook() {
    if (off_hook()) {
        phase_ = Phase::Lifted;
    } else {
        cut_off();
        phase_ = Phase::Idle;
    }
}

void TelephoneLine::cut_off() {
    if (call_) {
        call_->flush();
    }
    call_.reset();
    attempt_.reset();
    dialled_.clear();
    phase_ = Phase::CutOff;
}

void TelephoneLine::ring_for(std::unique_ptr<Call> caller) {
    call_ = std::move(caller);
    next_ring_ = session_.now();
    phase_ = Phase::Ringing;
}

bool TelephoneLine::service() {
    switch (phase_) {
        case Phase::Idle: return false;
        case Phase::Ringing: ring(); return true;
        case Phase::Lifted:
            if (dialled_.empty()) {
                answer();
            } else {
                dial(std::exchange(dialled_, {}));
            }
            return false;
        case Phase::Connecting: await_connection(); return true;
        case Phase::Talking: return talk();
        case Phase::CutOff: end(BP_TELEPHONE_ENDED); return false;
    }
    return false;
}

void TelephoneLine::ring() {
    constexpr Time ring_period = 6s;
    call_->read();
    call_->flush();
    if (call_->over()) {
        end(BP_TELEPHONE_ENDED);
    } else if (session_.now() >= next_ring_) {
        next_ring_ = session_.now() + ring_period;
        tell(BP_TELEPHONE_RING);
    }
}

void TelephoneLine::answer() {
    if (call_) {
        phase_ = Phase::Talking;
        tell(BP_TELEPHONE_CONNECTED);
    } else {
        end(BP_TELEPHONE_ENDED);
    }
}

void TelephoneLine::dial(const std::string& text) {
    call_.reset();  // a caller who was ringing
    try {
        number_ = Number::parse(text);
    } catch (const Error& error) {
        end(BP_TELEPHONE_REFUSED, fmt::format("cannot dial: {}", error.what()));
        return;
    }
    if (!permissions_.allow(number_)) {
        end(BP_TELEPHONE_REFUSED,
            fmt::format("the machine dialled {}, which this run does not allow. "
                        "The manual's page on the modem says how to allow it.",
                        number_.to_string()));
        return;
    }
    attempt_ = connect_by_tcp(number_.host, number_.port_to_dial());
    phase_ = Phase::Connecting;
}

void TelephoneLine::await_connection() {
    std::unique_ptr<Stream> stream;
    try {
        stream = attempt_->poll();
    } catch (const Error& error) {
        end(BP_TELEPHONE_ENDED,
            fmt::format("cannot reach {}: {}", number_.to_string(), error.what()));
    }
    if (stream) {
        attempt_.reset();
        last_notice_.clear();
        call_ = std::make_unique<Call>(std::move(stream), number_.coding);
        answer();
    }
}

bool TelephoneLine::talk() {
    // Reading no faster than the guest does lets TCP's flow control hold the sender.
    constexpr std::size_t read_ahead = 256;
    if (link_.waiting() < read_ahead) {
        call_->read();
    }
    call_->flush();
    auto bytes = call_->take();
    const bool over = call_->over();
    const bool stalled = call_->stalled();
    // The part may hang up at any input, and `call_` is then gone.
    if (!bytes.empty()) {
        session_.apply(input::SerialBytes{link_.name(), std::move(bytes)});
    }
    if (over && in_call()) {
        end(BP_TELEPHONE_ENDED,
            stalled ? "the call was ended, because the far end has stopped reading." : "");
    }
    return !std::exchange(guest_has_sent_, false) && link_.waiting() == 0;
}

void TelephoneLine::end(bp_telephone_event event, const std::string& notice) {
    cut_off();
    phase_ = Phase::Idle;
    // A guest may redial for ever.
    if (!notice.empty() && std::exchange(last_notice_, notice) != notice) {
        session_.notify(fmt::format("{}: {}", part_, notice));
    }
    if (off_hook()) {
        tell(event);
    }
}

void TelephoneLine::tell(bp_telephone_event event) {
    session_.apply(input::Operate{part_, BP_TELEPHONE, event});
}

}  // namespace bp
