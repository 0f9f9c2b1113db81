#pragma once

#include "core/machine.hpp"
#include "runtime/appearance/companion.hpp"
#include "runtime/session/input.hpp"

namespace bp {

/// What a person can work on a gamepad. A is the lowest of the four face buttons, B the right one,
/// X the left and Y the top. The last two are axes.
enum class PadInput : std::uint8_t {
    A,
    B,
    X,
    Y,
    L,
    R,
    Back,
    Start,
    Up,
    Down,
    Left,
    Right,
    Horizontal,
    Vertical,
};

/// What gamepads do on a machine. docs/keys.md gives the file format.
struct GamepadMap {
    struct PartControl {
        std::string part;
        Control control;
    };
    struct Binding {
        PadInput input;
        std::variant<Key, PartControl> target;
    };
    using Player = std::vector<Binding>;

    std::vector<Player> players{};
};

/// Throws Error with the file and the line.
GamepadMap read_gamepad_map(const Companion& file, Machine& machine);
/// The machine's gamepad.toml. Without one there are no players. Throws Error.
GamepadMap gamepad_map_of(Machine& machine);

}  // namespace bp
