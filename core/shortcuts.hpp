#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace bp {

/// A quicker way to the very same state. Each can be turned off, to show that it is the same.
enum class Shortcut : std::uint8_t {
    Polling,    ///< a processor passes over the turns of a loop that only waits
    Code,       ///< a processor keeps what it has worked out about instructions, or joins them
    Lines,      ///< a display does not draw a line that has not changed
    Microcode,  ///< a board's own processor passes over its waits
    Slices,     ///< a session that nothing watches runs its machine in long slices
};

inline constexpr auto shortcut_names =
    std::to_array<std::string_view>({"polling", "code", "lines", "microcode", "slices"});

/// A part that has shortcuts. It takes them all unless told otherwise, which is not in its state.
class TakesShortcuts {
public:
    virtual ~TakesShortcuts() = default;
    void forgo(Shortcut shortcut) { forgone_ |= mask_of(shortcut); }
    bool takes(Shortcut shortcut) const { return (forgone_ & mask_of(shortcut)) == 0; }

private:
    static unsigned mask_of(Shortcut shortcut) { return 1U << static_cast<unsigned>(shortcut); }

    unsigned forgone_ = 0;
};

}  // namespace bp
