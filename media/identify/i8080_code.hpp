#pragma once

#include "core/bytes.hpp"

namespace bp {

/// What the jumps and calls of a CP/M program lead to from its entry. A run stops at an
/// instruction that the 8080 lacks.
struct I8080Reach {
    explicit I8080Reach(ByteView program);

    /// Jumps and calls to the BDOS, to the program's own code, and to anywhere else but a restart.
    int system_calls = 0;
    int inward_branches = 0;
    int stray_branches = 0;
    bool meets_z80_code = false;
};

}  // namespace bp
