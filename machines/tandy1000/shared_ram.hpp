#pragma once

#include "devices/mc6845/mc6845.hpp"

namespace bp::tandy {

/// The 128K on the main board, which the processor and the video share, and the port that places
/// it.
///
/// Register: A0, write only. Bits 3-1 put the RAM at a multiple of 128K; bit 7 enables NMI.
/// Where it overlaps a memory card, it hides the card. A page of it also shows at B8000, unless bit
/// 0 is set. That bit is from later boards: BIOS 01.02.00 uses it to look for a video card.
/// Pins: nmi-in from the slots; nmi out.
/// Not emulated: the video's memory cycles, which make the wait one clock or two. It is fixed.
class SharedRam final : public Part {
public:
    static constexpr Address size = 128 * 1024;
    static constexpr Address page_size = 16 * 1024;

    static PartType describe();
    explicit SharedRam(PartContext& context);

    ByteView bytes() const { return bytes_; }
    /// The page at B8000. An even one brings the next with it, and an odd one shows twice.
    void show_page(unsigned page);
    /// Has `crtc` catch up before each write to the `displayed` part, so that lines already scanned
    /// do not show it. Null stops that.
    void keep_behind(Mc6845* crtc, OffsetRange displayed);

    void reset(Time now) override { configure(0, now); }
    void visit(StateVisitor& state) override;
    void restored(Time /*now*/) override { place(); }

private:
    Mapping whole(Cycles wait_states);
    Mapping page(Cycles wait_states);
    void store(Offset offset, std::uint8_t value, Time now);
    void configure(std::uint8_t value, Time now);
    void place();
    void update_windows();
    void pass_nmi(Time now);

    Bytes bytes_ = Bytes(size);
    Window& window_;
    Window& page_window_;
    InputPin& nmi_in_;
    OutputPin& nmi_;
    Mc6845* crtc_ = nullptr;
    OffsetRange displayed_;
    Address page_base_ = 0;
    std::uint8_t configuration_ = 0;
};

}  // namespace bp::tandy
