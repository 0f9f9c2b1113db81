#pragma once

#include "devices/wd179x/wd179x.hpp"

namespace bp::model2 {

/// The logic around the FD1791: the drive latch, and the drive's two status lines for the PIO.
///
/// Register (EF, write): bits 3-0 select drives 3-0 when 0; bit 6 is side 0; bit 7 is MFM.
/// Pins: select, side, mfm out to the controller; two-sided, disk-changed out.
/// Not emulated: the controller reset at port E8, which only late boards have.
class FloppyBoard final : public Part {
public:
    static PartType describe();
    explicit FloppyBoard(PartContext& context);

    void reset(Time now) override;

private:
    void latch(std::uint8_t value, Time now);
    void sense_drive(Time now);

    Wd179x& controller_;
    OutputPin& select_;
    OutputPin& side_;
    OutputPin& mfm_;
    OutputPin& two_sided_;
    OutputPin& disk_changed_;
};

}  // namespace bp::model2
