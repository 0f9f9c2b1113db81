#pragma once

#include "machines/tandy1000/line_source.hpp"

#include <array>

namespace bp::tandy {

/// A monitor's deflection: it lays lines of RGBI dots out as frames, by the sync pulses alone.
/// So the picture moves when a program moves the sync, and 200 lines leave more border than 225.
class Raster {
public:
    // The visible part, in dots of 14.318 MHz from horizontal sync and in lines from vertical sync.
    static constexpr int left = 168;
    static constexpr int width = 704;
    static constexpr int top = 20;
    static constexpr int height = 240;

    struct Line {
        std::array<std::uint8_t, width> dots{};
        bool colour_burst = false;
        LineSource source;

        bool looks_like(const Line& other) const {
            return dots == other.dots && colour_burst == other.colour_burst;
        }
    };
    using Frame = std::vector<Line>;

    /// Forgets all, and waits for vertical sync.
    void restart();
    /// Where the next line is to be drawn; null if it is out of sight.
    Line* next_line(bool starts_vsync);

    bool has_frame() const { return has_frame_; }
    /// The latest whole frame. It is black until there is one.
    const Frame& frame();

private:
    void fly_back();

    Frame drawing_;
    Frame finished_;
    /// Empty until the first vertical sync.
    std::optional<int> line_;
    bool has_frame_ = false;
};

}  // namespace bp::tandy
