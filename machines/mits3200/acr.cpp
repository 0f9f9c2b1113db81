#include "machines/mits3200/acr.hpp"

#include "media/program/mits_load.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr Time look_while_playing = 1ms;
constexpr Time look_while_stopped = 20ms;
/// One read of the status may be a guest that is about to send, or to throw a stale byte away.
constexpr int looks_to_start = 8;
/// For a guest that does other work between looks at the port. It is longer than the UART
/// remembers a look, so the guest must have looked again since its last byte.
constexpr Time quiet_before_byte = 110ms;
constexpr Time pause_that_stops = 400ms;
constexpr Time absence_between_loads = 15ms;

}  // namespace

PartType MitsAcr::describe() {
    auto type = MitsSio::describe();
    type.name = "mits-acr";
    type.summary = "MITS 88-ACR cassette board, with its recorder";
    type.options.front().initial = "300";
    type.windows.front().at = "io 0x06";
    type.controls = {{"position", "Winds the tape to this many bytes", 0, MitsLoad::size_limit}};
    type.make = make_part<MitsAcr>;
    return type;
}

MitsAcr::MitsAcr(PartContext& context)
    : MitsSio(context), next_look_(context.timer("look", [this](Time now) { look(now); })) {}

std::uint8_t MitsAcr::read(Offset reg, Time now) {
    if (now > last_read_ + absence_between_loads && !interrupts_on_input()) {
        may_rewind_ = position_ > 0;
    }
    last_read_ = now;
    return MitsSio::read(reg, now);
}

std::optional<QuietRead> MitsAcr::quiet_read(Offset reg, std::uint8_t heeded, Time now) const {
    auto quiet = MitsSio::quiet_read(reg, heeded, now);
    if (quiet) {
        quiet->remembered = QuietRead::all;  // any gap between two reads may rewind the tape
    }
    return quiet;
}

/// BASIC says OK with two bytes still in the UART, and a run may end there. So a byte goes on the
/// tape as it is written.
void MitsAcr::write(Offset reg, std::uint8_t value, Time now) {
    MitsSio::write(reg, value, now);
    if (reg == 1) {
        record(value, now);
    }
}

void MitsAcr::insert(const MediaFile& file, Time now) {
    SerialTape tape{file};
    eject(now);
    tape_ = std::move(tape);
    if (const auto load = MitsLoad::read(tape_->bytes()); load && !load->fault.empty()) {
        log().warning("{} is damaged: {}.", file.name, load->fault);
    }
    next_look_.set(now + look_while_stopped);
}

void MitsAcr::eject(Time now) {
    tape_.reset();
    next_look_.cancel();
    operate("position", 0, now);
}

void MitsAcr::operate(std::string_view /*control*/, std::int64_t value, Time /*now*/) {
    position_ = std::min(static_cast<std::size_t>(value), tape_ ? tape_->bytes().size() : 0);
    playing_until_ = recording_until_ = 0ns;
    looks_waited_ = 0;
    may_rewind_ = false;
}

std::optional<std::int64_t> MitsAcr::indicator(std::string_view name, Time now) const {
    const ByName<std::int64_t> values{{"position", static_cast<std::int64_t>(position_)},
                                      {"length", tape_ ? std::ssize(tape_->bytes()) : 0},
                                      {"recording", recording(now) ? 1 : 0}};
    const auto found = values.find(name);
    return found != values.end() ? std::optional{found->second} : std::nullopt;
}

void MitsAcr::visit(StateVisitor& state) {
    MitsSio::visit(state);
    state.group("tape", [&] { SerialTape::visit(state, tape_); });
    state.index("position", position_, tape_ ? tape_->bytes().size() : 0);
    state.field("last_read", last_read_);
    state.require(last_read_ < never - absence_between_loads, "last_read");
    state.field("playing_until", playing_until_);
    state.field("recording_until", recording_until_);
    state.index("looks_waited", looks_waited_, looks_to_start);
    state.field("may_rewind", may_rewind_);
}

void MitsAcr::look(Time now) {
    if (!tape_) {
        return;
    }
    const bool wanted = !recording(now) && link().guest_is_waiting(now, quiet_before_byte);
    if (!playing(now) && !wanted) {
        looks_waited_ = 0;
    } else if (looks_waited_ < looks_to_start) {
        ++looks_waited_;
    } else if (wanted) {
        play(now);
    }
    next_look_.set(now + (playing(now) ? look_while_playing : look_while_stopped));
}

void MitsAcr::play(Time now) {
    const auto bytes = tape_->bytes();
    if (position_ == bytes.size() && may_rewind_) {
        position_ = 0;
        may_rewind_ = false;
    }
    if (position_ < bytes.size()) {
        link().deliver(bytes.subspan(position_++, 1), now);
        playing_until_ = now + pause_that_stops;
    }
}

void MitsAcr::record(std::uint8_t byte, Time now) {
    if (!tape_) {
        return;
    }
    const bool is_first = !recording(now);
    if (!tape_->append(byte, is_first) && (is_first || !tape_->write_protected())) {
        log().warning("The tape is {}, so nothing is being recorded.",
                      tape_->write_protected() ? "write-protected" : "full");
    }
    recording_until_ = now + pause_that_stops;
}

}  // namespace bp
