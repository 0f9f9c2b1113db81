#include "devices/wd1000/data_path.hpp"

namespace bp::wd1000 {

using hard_disk::byte_time;

void DataPath::set_controls(Controls controls, Time now) {
    read_gate_ = controls.read_gate;
    write_mode_ = controls.write_mode;
    chips_.mark_detector.set_search(controls.search);
    chips_.crc.set_preset(controls.preset_crc);
    chips_.crc.set_look_ahead(controls.send_crc);
    recording_ = recording_ && write_mode_;
    if (!read_gate_) {
        run_detector_ = {};
    }
    resume(now);
    tell_watcher(now);
}

void DataPath::resume(Time now) {
    byte_number_ = now / byte_time;
    byte_ends_ = active() ? (byte_number_ + 1) * byte_time : never;
}

void DataPath::set_write_gate(bool open) {
    write_gate_ = open;
    recording_ = recording_ && open;
}

Time DataPath::steady_until() const {
    if (!read_gate_ || write_mode_ || chips_.mark_detector.detected() || drive_ == nullptr) {
        return byte_ends_;
    }
    auto future = run_detector_;
    auto until = byte_ends_;
    for (const auto byte : drive_->look_ahead(byte_number_)) {
        future.shift_in(byte);
        if (future.inside_run() != run_detector_.inside_run() || byte == hard_disk::address_mark) {
            break;
        }
        until += byte_time;
    }
    return until;
}

/// Up to a byte that may be a mark, only the run detector notices. The last is left to `read_byte`.
void DataPath::pass_unframed_bytes(Time now) {
    const auto ahead = drive_->look_ahead(byte_number_);
    const auto due = static_cast<std::size_t>((now - byte_ends_) / byte_time) + 1;
    std::size_t count = 0;
    auto detector = run_detector_;
    for (; count + 1 < std::min(due, ahead.size()) && ahead[count] != hard_disk::address_mark;
         ++count) {
        detector.shift_in(ahead[count]);
    }
    if (count > 0) {
        run_detector_ = detector;
        chips_.deserialiser.shift_in(ahead[count - 1], false);
        drive_->pass(count);
        byte_number_ += static_cast<std::int64_t>(count);
        byte_ends_ += byte_time * static_cast<std::int64_t>(count);
    }
}

void DataPath::move_bytes(Time now) {
    if (now - byte_ends_ > byte_time && !write_mode_ && !chips_.mark_detector.detected() &&
        drive_ != nullptr && !watcher_ && processor_.takes(Shortcut::Microcode)) {
        pass_unframed_bytes(now);
    }
    for (; byte_ends_ <= now; byte_ends_ += byte_time, ++byte_number_) {
        if (write_mode_) {
            write_byte();
        } else if (drive_ != nullptr) {
            read_byte();
        }
        tell_watcher(byte_ends_);
    }
}

void DataPath::read_byte() {
    const auto byte = drive_->read(byte_number_);
    last_read_ = byte;
    run_detector_.shift_in(byte.data);
    const bool framed = chips_.mark_detector.detected();
    const auto previous = chips_.deserialiser.shift_in(byte.data, framed);
    if (!framed && run_detector_.detected()) {
        chips_.mark_detector.shift_in(byte);
    }
    if (revision_ == Revision::First) {
        if (chips_.mark_detector.detected()) {
            chips_.crc.check(byte.data);
        }
    } else if (framed) {
        chips_.crc.check(previous);
    }
}

void DataPath::write_byte() {
    if (recording_ && drive_ != nullptr) {
        drive_->write(byte_number_, chips_.mfm_generator.sending());
    }
    const auto [byte, starts_field] =
        chips_.crc.generate(chips_.serialiser.shift_out(), revision_ == Revision::First);
    chips_.mfm_generator.start(byte, starts_field);
    recording_ = write_gate_;
}

void DataPath::visit(StateVisitor& state) {
    state.group("serial_to_parallel", [&] { chips_.deserialiser.visit(state); });
    state.group("parallel_to_serial", [&] { chips_.serialiser.visit(state); });
    state.group("mark_detector", [&] { chips_.mark_detector.visit(state); });
    state.group("crc", [&] { chips_.crc.visit(state); });
    state.group("mfm_generator", [&] { chips_.mfm_generator.visit(state); });
    state.group("run_detector", [&] { run_detector_.visit(state); });
    state.field("read_gate", read_gate_);
    state.field("write_mode", write_mode_);
    state.field("write_gate", write_gate_);
    state.field("recording", recording_);
}

}  // namespace bp::wd1000
