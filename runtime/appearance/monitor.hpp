#pragma once

#include "core/time.hpp"
#include "runtime/appearance/companion.hpp"
#include "runtime/appearance/geometry.hpp"

namespace bp {

/// What the shaders in tube/ need to know of a picture tube. docs/tube.md gives the meanings.
struct TubeLook {
    Colour phosphor = 0xFFFFFF;
    Colour glass = 0;
    /// How long a dot takes to go quite dark.
    Time persistence{};
    // Each is from 0 to 1.
    double scan_lines = 0;
    double softness = 0;
    double glow = 0;
    double mask = 0;

    /// The share of a dot's level that is left after `elapsed`.
    double kept_after(Time elapsed) const;
    bool operator==(const TubeLook&) const = default;
};

/// The tubes on which a machine's pictures are seen.
struct MonitorLook {
    TubeLook monochrome{};
    TubeLook colour{};
};

/// For a machine that does not say.
MonitorLook plain_monitor();
/// What the file leaves out is as in the plain monitor. Throws Error with the file and the line.
MonitorLook read_monitor(const Companion& file);
/// The machine's monitor.toml, or else the plain monitor. Throws Error.
MonitorLook monitor_of(const Descriptor& descriptor);

}  // namespace bp
