#pragma once

#include <cstdint>

namespace bp::qt {

/// What would run a shader.
enum class Graphics : std::uint8_t {
    None,
    /// OpenGL on the processor, which would take most of a core for a moving picture.
    Software,
    Hardware,
};

/// Found out once for each QApplication.
Graphics host_graphics();

}  // namespace bp::qt
