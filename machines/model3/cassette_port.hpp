#pragma once

#include "core/part.hpp"

namespace bp::model3 {

/// The cassette interface (port FF), which is also the Model III's only source of sound.
///
/// Writing sets the output level and clears the 500-baud pulse latch. Reading gives that latch, the
/// mode bits and the 1500-baud comparator, and clears the edge latches.
/// Pins: in, mode, edge-mask in; out, rise, fall out. `in` and `out` are 1 for high and 2 for low.
/// Not emulated: the filters and the gain control. Any swing from silence sets the pulse latch.
class CassettePort final : public Part {
public:
    static PartType describe();
    explicit CassettePort(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    void write(Offset reg, std::uint8_t value, Time now);

    void visit(StateVisitor& state) override;
    void restored(Time now) override { sound(now); }

private:
    void follow_signal(std::uint32_t signal, Time now);
    void sound(Time now);

    const InputPin& mode_;
    const InputPin& edge_mask_;
    OutputPin& out_;
    OutputPin& rise_;
    OutputPin& fall_;
    AudioChannel& speaker_;
    bool pulse_latched_ = false;
    bool comparator_ = false;
};

}  // namespace bp::model3
