#include "machines/tandy1000/line_painter.hpp"

namespace bp::tandy {
namespace {

/// For each byte, eight dots that are FF where its bits are set.
constexpr auto dot_masks = [] {
    std::array<std::uint64_t, 256> masks{};
    for (unsigned bits = 0; bits < masks.size(); ++bits) {
        for (unsigned dot = 0; dot < 8; ++dot) {
            masks[bits] |= bit(bits, 7 - dot) ? std::uint64_t{0xFF} << 8 * dot : 0;
        }
    }
    return masks;
}();

constexpr std::uint64_t choose_dots(std::uint8_t bits, std::uint64_t set, std::uint64_t clear) {
    return clear ^ ((set ^ clear) & dot_masks[bits]);
}

/// The lowest four dots, each twice.
constexpr std::uint64_t widen(std::uint64_t dots) {
    dots &= 0xFFFF'FFFF;
    dots = (dots | dots << 16) & 0x0000'FFFF'0000'FFFF;
    dots = (dots | dots << 8) & 0x00FF'00FF'00FF'00FF;
    return dots | dots << 8;
}

/// Rules and blocks carry on into the ninth line of a row, so that they join up.
constexpr bool joins_below(unsigned code) {
    return code >= 0xB0 && code <= 0xDF;
}

// The array blinks characters every 32 fields, and the cursor every 16.
bool blinked(const Mc6845::ScanLine& line) {
    return bit(line.field, 4);
}
bool shows_cursor(const Mc6845::ScanLine& line) {
    return line.cursor >= 0 && !bit(line.field, 3);
}

}  // namespace

LinePainter::LinePainter(ByteView ram, ByteView font) : ram_(ram) {
    for (unsigned code = 0; code < codes; ++code) {
        for (unsigned row = 0; row < glyph_height; ++row) {
            glyph_masks_[row][code] = dot_masks[font[code * glyph_height + row]];
        }
        if (joins_below(code)) {
            glyph_masks_[glyph_height][code] = glyph_masks_[glyph_height - 1][code];
        }
    }
}

void LinePainter::set_mode(const VideoMode& mode) {
    if (mode != mode_) {
        mode_ = mode;
        ++mode_number_;
        tables_stale_ = true;
    }
}

bool LinePainter::update(LineSource& source, const Mc6845::ScanLine& line) const {
    const auto bank = mode_.bank(ram_, line.raster);
    const auto first = line.address * 2 & (bank.size() - 1);
    const auto length = static_cast<std::size_t>(line.columns) * 2;
    if (first + length > bank.size()) {
        source.forget();  // the line wraps, as few do
        return true;
    }
    const bool text = length > 0 && !mode_.has(VideoMode::Graphics);
    return source.change_to({.mode_number = mode_number_,
                             .raster = line.raster,
                             .columns = line.columns,
                             .lead_in = line.lead_in,
                             .cursor = text && shows_cursor(line) ? line.cursor : -1,
                             .blinked = text && blinked(line)},
                            bank.subspan(first, length));
}

void LinePainter::build_tables() {
    constexpr Dots every_dot = 0x0101'0101'0101'0101;
    for (unsigned value = 0; value < solid_.size(); ++value) {
        solid_[value] = mode_.colour_of(value) * every_dot;
    }
    if (mode_.has(VideoMode::Graphics)) {
        build_nibble_dots();
    } else {
        build_inks();
    }
    tables_stale_ = false;
}

void LinePainter::build_inks() {
    const bool blinking = mode_.has(VideoMode::BlinkEnable);
    for (unsigned attribute = 0; attribute < codes; ++attribute) {
        const auto background = solid_[attribute >> 4 & (blinking ? 0x07 : 0x0F)];
        const auto difference = background ^ solid_[attribute & VideoMode::rgbi_mask];
        inks_[0][attribute] = {background, difference};
        inks_[1][attribute] = {background, blinking && bit(attribute, 7) ? 0 : difference};
    }
}

void LinePainter::build_nibble_dots() {
    using enum VideoMode::Format;
    const unsigned depth = mode_.format() == OneBit ? 1 : mode_.format() == TwoBits ? 2 : 4;
    const unsigned dots = mode_.has(VideoMode::FastClock) ? 2 : 4;
    for (unsigned nibble = 0; nibble < nibble_dots_.size(); ++nibble) {
        nibble_dots_[nibble] = 0;
        for (unsigned dot = 0; dot < dots; ++dot) {
            const unsigned pixel = dot * (4 / depth) / dots;
            const unsigned value = nibble >> (4 - depth * (pixel + 1)) & ((1U << depth) - 1);
            nibble_dots_[nibble] |= std::uint32_t{low_byte(solid_[value])} << 8 * dot;
        }
    }
}

ByteView LinePainter::paint(const Mc6845::ScanLine& line) {
    if (!mode_.has(VideoMode::VideoEnable)) {
        return {};
    }
    if (tables_stale_) {
        build_tables();
    }
    switch (mode_.format()) {
        case VideoMode::Format::Text: paint_text(line); break;
        case VideoMode::Format::TwoPlanes: paint_planes(line); break;
        default: paint_packed(line);
    }
    return {reinterpret_cast<const std::uint8_t*>(line_.data()),
            static_cast<std::size_t>(line.columns * mode_.dots_per_character())};
}

template <typename Action>
void LinePainter::for_each_character(const Mc6845::ScanLine& line, Action action) {
    const auto bank = mode_.bank(ram_, line.raster);
    const auto columns = static_cast<std::size_t>(line.columns);
    auto at = line.address * 2 & (bank.size() - 1);
    // Twice round if the line wraps to the start of the bank.
    for (std::size_t column = 0; column < columns; at = 0) {
        const auto end = std::min(columns, column + (bank.size() - at) / 2);
        for (const auto* pair = &bank[at]; column < end; ++column, pair += 2) {
            action(column, Character{pair[0], pair[1]});
        }
    }
}

/// In formats with eight pixels to a character, the slow clock makes each twice as wide.
void LinePainter::widen_if_slow(const Mc6845::ScanLine& line) {
    if (!mode_.has(VideoMode::FastClock)) {
        for (auto column = static_cast<std::size_t>(line.columns); column-- > 0;) {
            line_[2 * column + 1] = widen(line_[column] >> 32);
            line_[2 * column] = widen(line_[column]);
        }
    }
}

void LinePainter::paint_text(const Mc6845::ScanLine& line) {
    const auto& inks = inks_[blinked(line) ? 1 : 0];
    const auto& masks = glyph_masks_[std::min(line.raster, glyph_height)];
    for_each_character(line, [&](std::size_t column, Character character) {
        const auto& ink = inks[character.odd];
        line_[column] = ink.background ^ (ink.difference & masks[character.even]);
    });
    if (shows_cursor(line)) {
        const auto column = static_cast<unsigned>(line.cursor);
        const auto bank = mode_.bank(ram_, line.raster);
        const auto attribute = bank[((line.address + column) * 2 + 1) & (bank.size() - 1)];
        line_[column] = solid_[attribute & VideoMode::rgbi_mask];
    }
    widen_if_slow(line);
}

void LinePainter::paint_planes(const Mc6845::ScanLine& line) {
    for_each_character(line, [&](std::size_t column, Character planes) {
        line_[column] = choose_dots(planes.odd, choose_dots(planes.even, solid_[3], solid_[2]),
                                    choose_dots(planes.even, solid_[1], solid_[0]));
    });
    widen_if_slow(line);
}

void LinePainter::paint_packed(const Mc6845::ScanLine& line) {
    const auto dots_of = [&](std::uint8_t pixels, unsigned nibble_width) {
        return nibble_dots_[pixels >> 4] | Dots{nibble_dots_[pixels & 0x0F]} << 8 * nibble_width;
    };
    if (mode_.has(VideoMode::FastClock)) {
        for_each_character(line, [&](std::size_t column, Character pair) {
            line_[column] = dots_of(pair.even, 2) | dots_of(pair.odd, 2) << 32;
        });
    } else {
        for_each_character(line, [&](std::size_t column, Character pair) {
            line_[2 * column] = dots_of(pair.even, 4);
            line_[2 * column + 1] = dots_of(pair.odd, 4);
        });
    }
}

}  // namespace bp::tandy
