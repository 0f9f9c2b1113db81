#pragma once

#include "runtime/appearance/monitor.hpp"

#include <QString>

#include <cstdint>

class QMenu;

namespace bp::qt {

class ScreenView;

/// How the user wants a machine's picture drawn.
struct PictureStyle {
    /// The settings hold these numbers.
    enum class Phosphor : std::uint8_t { White, Green, Amber, Own };

    /// What is in the settings, or else what suits the host.
    static PictureStyle saved(const Descriptor& machine);

    /// The monitor's tube for that kind of picture, with these choices made.
    TubeLook applied_to(const MonitorLook& monitor, bool monochrome) const;

    bool shaded = false;
    bool scan_lines = false;
    Phosphor phosphor = Phosphor::Own;
};

/// Entries that change the saved style, and the screen with it.
void add_picture_entries(QMenu& menu, ScreenView& screen, const Descriptor& machine);

}  // namespace bp::qt
