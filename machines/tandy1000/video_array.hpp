#pragma once

#include "core/shortcuts.hpp"
#include "machines/tandy1000/absent_adapter.hpp"
#include "machines/tandy1000/monitor.hpp"
#include "machines/tandy1000/screen_reader.hpp"

namespace bp::tandy {

/// The video gate array and the page register, with the monitor that they drive.
///
/// Registers: 3D8 mode, 3D9 colour, 3DA array address / status, 3DB clear and 3DC set the light pen
/// latch, 3DE array data, 3DF pages. In the array: 01 palette mask, 02 border, 03 mode control,
/// 10-1F the palette.
/// Pins: pen, pen-switch in.
/// Not emulated: the snow on the screen while a palette register is addressed.
class VideoArray final : public Part, public Display, public TakesShortcuts {
public:
    static PartType describe();
    explicit VideoArray(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    void write(Offset reg, std::uint8_t value, Time now);

    void set_drawing(bool every_frame) override;
    const Picture& picture(Time now) override;
    TextScreen text() const override { return reader_.read(mode_); }

    void reset(Time now) override;
    void visit(StateVisitor& state) override;
    void restored(Time now) override;

private:
    enum Port : std::uint8_t {
        ModeSelect = 0,
        ColourSelect = 1,
        AddressOrStatus = 2,
        ClearPen = 3,
        SetPen = 4,
        ArrayData = 6,
        Pages = 7,
    };
    enum ArrayRegister : std::uint8_t { PaletteMask = 1, Border = 2, Control = 3, Palette = 0x10 };
    enum Status : std::uint8_t {
        DisplayInactive = 0x01,
        PenTriggered = 0x02,
        PenSwitchOpen = 0x04,
        VerticalRetrace = 0x08,
        Undriven = 0xF0,
    };

    void write_array(std::uint8_t value);
    void apply_mode(Time now);
    void trigger_pen(Time now);
    void draw(const Mc6845::ScanLine& line, Raster& raster);

    Mc6845& crtc_;
    SharedRam& ram_;
    Bus& memory_;
    InputPin& pen_switch_;

    VideoMode mode_;
    std::uint8_t array_address_ = 0;
    bool pen_triggered_ = false;

    // For the host; none of this is state.
    AbsentAdapter absent_adapter_{memory_, log()};
    ByteView font_;
    LinePainter painter_;
    ScreenReader reader_;
    Monitor monitor_;
    /// One follows the beam while every frame is drawn. The other is drawn on demand.
    Raster live_;
    Raster still_;
    bool drawing_ = false;
};

}  // namespace bp::tandy
