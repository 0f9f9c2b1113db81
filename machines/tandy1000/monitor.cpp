#include "machines/tandy1000/monitor.hpp"

#include <algorithm>
#include <numbers>

namespace bp::tandy {
namespace {

constexpr std::uint32_t opaque_black = 0xFF000000;

/// Each from 0 to 1.
struct Rgb {
    float red;
    float green;
    float blue;

    float luma() const { return 0.299F * red + 0.587F * green + 0.114F * blue; }
    std::uint32_t packed() const {
        const auto level = [](float part) {
            return static_cast<std::uint32_t>(std::clamp(part * 255 + 0.5F, 0.0F, 255.0F));
        };
        return opaque_black | level(red) << 16 | level(green) << 8 | level(blue);
    }
};

/// The monitor halves the green of dark yellow, which makes it brown.
Rgb colour_of(unsigned rgbi) {
    constexpr unsigned brown = 6;
    const auto gun = [&](unsigned line) {
        return (bit(rgbi, line) ? 2.0F / 3 : 0) + (bit(rgbi, 3) ? 1.0F / 3 : 0);
    };
    return {gun(2), rgbi == brown ? gun(1) / 2 : gun(1), gun(0)};
}

// NTSC carries colour as U and V in quadrature, on a subcarrier that is four dots long. V leads U,
// so each dot's hue is a quarter turn clockwise from that of the one before. The first of the four
// is magenta, 60 degrees from U towards V; on IBM's CGA it is olive.
constexpr std::size_t phases = 4;
constexpr float cos_60 = 0.5F;
constexpr float sin_60 = std::numbers::sqrt3_v<float> / 2;
constexpr std::array<float, phases> u_carrier{cos_60, sin_60, -cos_60, -sin_60};
constexpr std::array<float, phases> v_carrier{sin_60, -cos_60, -sin_60, cos_60};
constexpr float u_scale = 0.492F;
constexpr float v_scale = 0.877F;

using CompositeLevels = std::array<std::array<float, phases>, 16>;

CompositeLevels composite_levels() {
    CompositeLevels levels{};
    for (unsigned rgbi = 0; rgbi < levels.size(); ++rgbi) {
        const auto colour = colour_of(rgbi);
        const float y = colour.luma();
        for (std::size_t phase = 0; phase < phases; ++phase) {
            levels[rgbi][phase] = y + u_scale * (colour.blue - y) * u_carrier[phase] +
                                  v_scale * (colour.red - y) * v_carrier[phase];
        }
    }
    return levels;
}

/// Each pixel is decoded from one cycle of the subcarrier around it.
void decode_composite(ByteView dots, std::span<std::uint32_t> pixels) {
    static const auto levels = composite_levels();
    for (std::size_t x = 0; x < pixels.size(); ++x) {
        const auto first = std::min(x - std::min(x, phases / 2), dots.size() - phases);
        float y = 0;
        float u = 0;
        float v = 0;
        for (auto dot = first; dot < first + phases; ++dot) {
            const float level = levels[dots[dot]][dot % phases] / phases;
            y += level;
            u += 2 * level * u_carrier[dot % phases];
            v += 2 * level * v_carrier[dot % phases];
        }
        Rgb colour{y + v / v_scale, 0, y + u / u_scale};
        colour.green = (y - colour.luma()) / Rgb{0, 1, 0}.luma();
        pixels[x] = colour.packed();
    }
}

}  // namespace

Monitor::Monitor(Kind kind) : kind_(kind) {
    for (unsigned rgbi = 0; rgbi < colours_.size(); ++rgbi) {
        const float y = colour_of(rgbi).luma();
        const auto shade = kind == Kind::Green ? Rgb{y / 5, y, y / 4} : Rgb{y, y, y};
        colours_[rgbi] = (kind == Kind::Rgbi ? colour_of(rgbi) : shade).packed();
    }
}

const Picture& Monitor::show(const Raster::Frame& frame) {
    if (shown_.empty()) {
        shown_.resize(Raster::height);
        picture_ = {Raster::width, Raster::height,
                    std::vector(std::size_t{Raster::width} * Raster::height, opaque_black),
                    kind_ == Kind::Monochrome};
    }
    for (std::size_t y = 0; y < frame.size(); ++y) {
        if (!frame[y].looks_like(shown_[y])) {
            shown_[y] = frame[y];
            convert(frame[y], std::span{picture_.pixels}.subspan(y * Raster::width, Raster::width));
        }
    }
    return picture_;
}

void Monitor::convert(const Raster::Line& line, std::span<std::uint32_t> pixels) const {
    if (kind_ == Kind::Composite && line.colour_burst) {
        decode_composite(line.dots, pixels);
    } else {
        std::ranges::transform(line.dots, pixels.begin(), [&](auto dot) { return colours_[dot]; });
    }
}

}  // namespace bp::tandy
