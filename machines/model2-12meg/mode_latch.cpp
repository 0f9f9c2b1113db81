#include "machines/model2-12meg/mode_latch.hpp"

namespace bp::model2 {
namespace {

enum LatchRegister : std::uint8_t { ClockAcknowledge, ModeAndStatus };
enum StatusBit : std::uint8_t {
    Undriven = 0x0F,
    FortyColumns = 0x10,
    ClockEnable = 0x20,
    DisplayEnable = 0x40,
    KeyWaiting = 0x80,
};

}  // namespace

PartType ModeLatch::describe() {
    return {
        .name = "model2-mode-latch",
        .summary = "TRS-80 Model II mode latch, status port and real-time clock",
        .options = {Option::parts("crtc", "crtc", "The MC6845")},
        .pins = {Pin::in("vsync", "Vertical sync"), Pin::in("key-waiting", "From the keyboard"),
                 Pin::out("mode", "The latch", 8), Pin::out("nmi", "The clock has ticked")},
        .windows = {{"registers", 2, "Clock acknowledge; mode and status", "io 0xFE"}},
        .make = make_part<ModeLatch>,
    };
}

ModeLatch::ModeLatch(PartContext& context)
    : Part(context),
      crtc_(context.part<Mc6845>("crtc")),
      key_waiting_(context.input("key-waiting")),
      mode_(context.output("mode")),
      nmi_(context.output("nmi")) {
    context.on_rising_edge("vsync", [this](Time now) { start_frame(now); });
    context.map_registers("registers", *this);
}

std::uint8_t ModeLatch::read(Offset reg, Time now) {
    if (reg == ClockAcknowledge) {
        nmi_.set(false, now);
        return floating_bus;
    }
    return low_byte(slow_status() | (crtc_.display_enabled(now) ? DisplayEnable : 0));
}

std::uint8_t ModeLatch::slow_status() const {
    return low_byte(Undriven | (mode_.value() & (FortyColumns | ClockEnable)) |
                    (key_waiting_.level() ? KeyWaiting : 0));
}

std::optional<QuietRead> ModeLatch::quiet_read(Offset reg, std::uint8_t heeded,
                                               Time /*now*/) const {
    if (reg != ModeAndStatus || (heeded & DisplayEnable) != 0) {
        return std::nullopt;
    }
    return QuietRead{slow_status()};
}

void ModeLatch::write(Offset reg, std::uint8_t value, Time now) {
    if (reg == ModeAndStatus) {
        mode_.put(value, now);
    }
}

void ModeLatch::reset(Time now) {
    mode_.put(0, now);
    nmi_.set(false, now);
}

void ModeLatch::start_frame(Time now) {
    odd_frame_ = !odd_frame_;
    if (odd_frame_ && (mode_.value() & ClockEnable) != 0) {
        nmi_.set(true, now);
    }
}

}  // namespace bp::model2
