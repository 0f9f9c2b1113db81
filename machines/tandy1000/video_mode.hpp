#pragma once

#include "machines/tandy1000/shared_ram.hpp"

namespace bp::tandy {

/// The video array's registers, and what they mean for the picture.
struct VideoMode {
    /// 3D8.
    enum Select : std::uint8_t {
        FastClock = 0x01,
        Graphics = 0x02,
        BlackAndWhite = 0x04,
        VideoEnable = 0x08,
        Dots640 = 0x10,
        BlinkEnable = 0x20,
    };
    /// 3D9.
    enum ColourSelect : std::uint8_t { Background = 0x0F, Intense = 0x10, AddBlue = 0x20 };
    /// Array register 3.
    enum Control : std::uint8_t {
        BorderEnable = 0x04,
        FourColours640 = 0x08,
        SixteenColours = 0x10
    };
    /// 3DF; bits 5-3 are the processor's page.
    enum Pages : std::uint8_t { CrtPage = 0x07, Pages32K = 0x80 };

    enum class Format : std::uint8_t { Text, OneBit, TwoBits, TwoPlanes, FourBits };
    static constexpr std::uint8_t rgbi_mask = 0x0F;

    bool has(Select bits) const { return (select & bits) != 0; }
    unsigned processor_page() const { return pages >> 3 & 7U; }
    Format format() const;
    /// In dots of 14.318 MHz. The 6845 calls every two bytes of memory a character.
    int dots_per_character() const { return has(FastClock) ? 8 : 16; }
    int dots_per_pixel() const;

    /// The RGBI that goes out for a text colour, or for a pixel's bits in graphics.
    std::uint8_t colour_of(unsigned value) const;
    std::uint8_t border_colour() const;
    /// The part of the RAM that the picture comes from.
    OffsetRange displayed() const;
    /// The memory that a line with this row address is scanned from. Addresses wrap within it.
    ByteView bank(ByteView ram, unsigned raster) const;

    void visit(StateVisitor& state);
    bool operator==(const VideoMode&) const = default;

    std::uint8_t select = 0;
    std::uint8_t colour_select = 0;
    std::uint8_t pages = 0;
    std::uint8_t palette_mask = 0;
    std::uint8_t border = 0;
    std::uint8_t control = 0;
    std::array<std::uint8_t, 16> palette{};
};

}  // namespace bp::tandy
