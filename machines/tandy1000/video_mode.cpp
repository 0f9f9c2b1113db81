#include "machines/tandy1000/video_mode.hpp"

namespace bp::tandy {

VideoMode::Format VideoMode::format() const {
    if (!has(Graphics)) {
        return Format::Text;
    }
    if ((control & SixteenColours) != 0) {
        return Format::FourBits;
    }
    if ((control & FourColours640) != 0) {
        return Format::TwoPlanes;
    }
    return has(Dots640) ? Format::OneBit : Format::TwoBits;
}

int VideoMode::dots_per_pixel() const {
    switch (format()) {
        case Format::OneBit: return 1;
        case Format::FourBits: return dots_per_character() / 4;
        default: return dots_per_character() / 8;
    }
}

/// The modes that the IBM PC has make their colours as it does, and those address the palette.
std::uint8_t VideoMode::colour_of(unsigned value) const {
    constexpr unsigned intensity = 0x08;
    const unsigned chosen = colour_select & Background;
    if (format() == Format::OneBit) {
        value = value != 0 ? chosen : 0;
    } else if (format() == Format::TwoBits) {
        const bool blue = has(BlackAndWhite) ? bit(value, 0) : (colour_select & AddBlue) != 0;
        const unsigned bright = (colour_select & Intense) != 0 ? intensity : 0;
        value = value == 0 ? chosen : bright | value << 1 | (blue ? 1 : 0);
    }
    return palette[value & palette_mask & rgbi_mask] & rgbi_mask;
}

std::uint8_t VideoMode::border_colour() const {
    if ((control & BorderEnable) != 0) {
        return border & rgbi_mask;
    }
    return format() == Format::OneBit ? 0 : colour_select & Background;
}

/// Graphics have two banks of 8K in a 16K page, or four in a 32K one. Bit 6 of the page register
/// plays no part: the BIOS leaves it clear in the two-bank modes.
OffsetRange VideoMode::displayed() const {
    const Offset size = SharedRam::page_size * ((pages & Pages32K) != 0 ? 2 : 1);
    const Offset first = (pages & CrtPage) * SharedRam::page_size & ~(size - 1);
    return {first, first + size};
}

ByteView VideoMode::bank(ByteView ram, unsigned raster) const {
    constexpr std::size_t bank_size = 8 * 1024;
    const auto [first, end] = displayed();
    const auto page = ram.subspan(first, end - first);
    return has(Graphics) ? page.subspan(raster * bank_size & (page.size() - 1), bank_size) : page;
}

void VideoMode::visit(StateVisitor& state) {
    state.field("mode-select", select);
    state.field("colour-select", colour_select);
    state.field("pages", pages);
    state.field("palette-mask", palette_mask);
    state.field("border", border);
    state.field("mode-control", control);
    state.field("palette", palette);
}

}  // namespace bp::tandy
