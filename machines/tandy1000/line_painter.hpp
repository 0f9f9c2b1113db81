#pragma once

#include "machines/tandy1000/line_source.hpp"
#include "machines/tandy1000/video_mode.hpp"

namespace bp::tandy {

/// The video array's shift registers: they turn the memory of a scan line into RGBI dots.
class LinePainter {
public:
    static constexpr unsigned glyph_height = 8;

    LinePainter(ByteView ram, ByteView font);

    void set_mode(const VideoMode& mode);
    /// Brings `source` up to date. False if the line would come out as it did from that.
    bool update(LineSource& source, const Mc6845::ScanLine& line) const;
    /// The displayed part of a line, good until the next call. It is empty while video is disabled.
    ByteView paint(const Mc6845::ScanLine& line);

private:
    /// Eight dots, the leftmost in the lowest byte.
    using Dots = std::uint64_t;
    struct Character {
        std::uint8_t even;
        std::uint8_t odd;
    };
    /// An attribute's colours: the foreground is the background XOR the difference.
    struct Ink {
        Dots background;
        Dots difference;
    };
    static constexpr unsigned codes = 256;

    void build_tables();
    void build_inks();
    void build_nibble_dots();
    template <typename Action>
    void for_each_character(const Mc6845::ScanLine& line, Action action);
    void widen_if_slow(const Mc6845::ScanLine& line);
    void paint_text(const Mc6845::ScanLine& line);
    void paint_planes(const Mc6845::ScanLine& line);
    void paint_packed(const Mc6845::ScanLine& line);

    ByteView ram_;
    /// FF for each lit dot, by row and then by code. The last row serves all those below the glyph.
    std::array<std::array<Dots, codes>, glyph_height + 1> glyph_masks_{};
    VideoMode mode_;
    std::uint64_t mode_number_ = 1;
    bool tables_stale_ = true;
    /// Eight dots of each pixel value or text colour.
    std::array<Dots, 16> solid_{};
    /// By attribute, for each half of a blink.
    std::array<std::array<Ink, codes>, 2> inks_{};
    /// The two or four dots that a nibble of packed pixels makes.
    std::array<std::uint32_t, 16> nibble_dots_{};
    std::array<Dots, 2 * 256> line_{};
};

}  // namespace bp::tandy
