#pragma once

#include "runtime/session/launch.hpp"

#include <cstdint>

class QWidget;

namespace bp::qt {

enum class SettingsTab : std::uint8_t { Machine, Slots, Advanced };

/// Lets the user change a launch's settings, cards, plugins and its flags for ROMs, writing and
/// start-up questions. Its target must be a machine. False if cancelled, and the launch is then as
/// it was. What cannot be built cannot be accepted.
bool edit_hardware(Launch& launch, QWidget& parent, SettingsTab first = SettingsTab::Machine);

}  // namespace bp::qt
