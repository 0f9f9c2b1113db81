#pragma once

#include "core/host/display.hpp"
#include "core/lazy_pins.hpp"
#include "core/part.hpp"
#include "core/shortcuts.hpp"

namespace bp {

/// Motorola MC6845 CRT controller: the counters that scan a picture.
///
/// Registers: 0 address, 1 data (R0 to R17).
/// Pins: vsync out; lpstb in. A video board names the chip in an option and asks it for the rest.
/// Not emulated: the half line by which interlace offsets odd fields. A scan line is handed over
/// whole as it begins, so a change in the middle of one shows on the next.
class Mc6845 final : public Part, public LazyPins, public TakesShortcuts {
public:
    /// What the chip puts out during one scan line.
    struct ScanLine {
        int number;        ///< from the top of the displayed area
        unsigned address;  ///< MA of the first character; it wraps at `address_mask`
        unsigned raster;   ///< RA: the line within the character row
        int columns;       ///< characters displayed; 0 above and below the picture
        int cursor;        ///< the column that CURSOR marks, or -1
        int lead_in;       ///< characters from the start of HSYNC to the first one displayed
        bool starts_vsync;
        unsigned field;  ///< counts up at the top of each picture, for blinking
    };
    using Painter = std::function<void(const ScanLine&)>;

    static constexpr unsigned address_mask = 0x3FFF;

    static PartType describe();
    explicit Mc6845(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    void write(Offset reg, std::uint8_t value, Time now);

    /// The board divides the clock by 1 to 16: by 2 for wide characters.
    void divide_clock(int divisor, Time now);
    bool display_enabled(Time now);
    bool in_vsync(Time now);
    void strobe_light_pen(Time now);

    /// Hands `painter` each line from now on; an empty one stops that. A board calls `catch_up`
    /// before it changes anything that the painter reads.
    void set_painter(Painter painter) { painter_ = std::move(painter); }
    /// Hands `painter` the lines of `fields` whole pictures, scanned with the present registers.
    void preview(const Painter& painter, int fields = 1) const;
    /// The rows and the cursor of a text mode, given what the board shows at each address.
    TextScreen text(const std::function<char32_t(unsigned address)>& character_at) const;

    // The layout that the registers describe.
    int columns() const { return registers_[HorizontalDisplayed]; }
    int rows() const { return registers_[VerticalDisplayed]; }
    int lines_per_row() const { return registers_[MaxScanLine] + 1; }
    int lead_in() const;
    /// Scan lines from the start of VSYNC to the top of the displayed area.
    int lines_above() const;

    void reset(Time now) override;
    void catch_up(Time now) override {
        if (now >= next_line_) {
            scan_until(now);
        }
    }
    void visit(StateVisitor& state) override;
    void restored(Time now) override;

private:
    enum Register : std::uint8_t {
        HorizontalTotal,
        HorizontalDisplayed,
        HsyncPosition,
        SyncWidth,
        VerticalTotal,
        VerticalAdjust,
        VerticalDisplayed,
        VsyncPosition,
        Interlace,
        MaxScanLine,
        CursorStart,
        CursorEnd,
        StartHigh,
        StartLow,
        CursorHigh,
        CursorLow,
        LightPenHigh,
        LightPenLow,
        RegisterCount,
    };

    /// The vertical counters, which stand still during a line.
    struct Beam {
        int line = 0;
        std::uint8_t row = 0;
        std::uint8_t raster = 0;
        std::uint16_t row_address = 0;
        std::uint8_t vsync_lines_left = 0;
        std::uint8_t field = 0;
        bool adjusting = false;
        bool displaying = false;
        bool in_cursor = false;
        bool operator==(const Beam&) const = default;
    };
    /// The way from a line to the one that begins with the next edge of VSYNC. Its fields count
    /// from 0 or 1, as only their parity matters.
    struct Leap {
        Beam from;
        Beam to;
        int lines;
    };

    unsigned pair(Register high) const { return make_word(registers_[high], registers_[high + 1]); }
    unsigned start_address() const { return pair(StartHigh); }
    unsigned cursor_address() const { return pair(CursorHigh); }
    /// True also in the dark half of a blink.
    bool cursor_enabled() const;
    bool interlaced_video() const;
    std::uint8_t first_raster(const Beam& beam) const;
    void begin_field(Beam& beam) const;
    void begin_row(Beam& beam) const;
    void begin_line(Beam& beam) const;
    void next_line(Beam& beam) const;
    bool cursor_lit(const Beam& beam) const;
    ScanLine scan_line(const Beam& beam) const;

    [[gnu::flatten]] void scan_until(Time now);
    int column_at(Time now) const;
    Cycles line_end() const { return line_start_ + line_length_ * divisor_; }
    void retime(Time now);
    std::optional<Leap> leap_from(Beam beam);
    void forget_leaps();
    void drive_vsync(Time now);
    void report_unwired_levels(Time now) override;

    Clock clock_;
    OutputPin& vsync_;
    Timer& vsync_edge_;
    Painter painter_;
    Time next_line_{};

    std::array<std::uint8_t, RegisterCount> registers_{};
    std::uint8_t selected_ = 0;
    int divisor_ = 1;
    Beam beam_;
    Cycles line_start_ = 0;
    /// In characters. More than R0 asks if R0 was lowered behind the counter, which must then wrap.
    int line_length_ = 1;

    // Field after field is the same, and with no painter nobody needs the lines between the edges.
    std::vector<Leap> leaps_;
    Beam beam_at_edge_;
    std::optional<Cycles> edge_;
};

}  // namespace bp
