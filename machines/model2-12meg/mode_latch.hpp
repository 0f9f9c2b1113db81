#pragma once

#include "devices/mc6845/mc6845.hpp"

namespace bp::model2 {

/// The video board's mode latch and status port, and the real-time clock that it drives.
///
/// Registers: 0 (FE) a read clears the clock's NMI. 1 (FF) write: the latch, with bits 3-0 the RAM
/// page, 4 forty columns, 5 clock enable, 6 blank, 7 video RAM. Read: bit 7 a key is waiting, 6 the
/// beam is in the picture, 5 and 4 as latched.
/// Pins: vsync, key-waiting in; mode, nmi out. The clock ticks at every second vertical sync.
class ModeLatch final : public Part {
public:
    static PartType describe();
    explicit ModeLatch(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    std::optional<QuietRead> quiet_read(Offset reg, std::uint8_t heeded, Time now) const;
    void write(Offset reg, std::uint8_t value, Time now);

    void reset(Time now) override;
    void visit(StateVisitor& state) override { state.field("odd_frame", odd_frame_); }

private:
    /// All but the bit that follows the beam.
    std::uint8_t slow_status() const;
    void start_frame(Time now);

    Mc6845& crtc_;
    InputPin& key_waiting_;
    OutputPin& mode_;
    OutputPin& nmi_;
    bool odd_frame_ = false;
};

}  // namespace bp::model2
