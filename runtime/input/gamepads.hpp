#pragma once

#include "runtime/input/gamepad_map.hpp"
#include "runtime/session/session.hpp"

#include <map>

namespace bp {

/// A gamepad at one moment. As it is made, it is at rest.
struct PadState {
    void press(PadInput button) { buttons |= 1U << static_cast<unsigned>(button); }
    bool pressed(PadInput button) const { return bit(buttons, static_cast<unsigned>(button)); }
    bool operator==(const PadState&) const = default;

    /// The left stick, from -1 (left, up) to 1, with no dead zone taken off.
    double horizontal = 0;
    double vertical = 0;
    /// A bit for each PadInput. Up to Right are the direction pad.
    unsigned buttons = 0;
};

/// `session.extension<Gamepads>()`. Works a machine's keys and controls as its GamepadMap says.
class Gamepads final : public Extension {
public:
    /// A mistake in the map is a notice, and gamepads then do nothing.
    explicit Gamepads(Session& session);

    /// Whether gamepads do anything on this machine.
    bool wanted() const { return !map_.players.empty(); }
    /// Pads count from 0; if there are more of them than players, they share. Give the state of
    /// rest for one that is unplugged.
    void update(std::size_t pad, const PadState& state);

    void state_restored(bool new_machine) override;

private:
    struct Pad {
        /// One for each of its player's bindings.
        std::vector<std::int64_t> values;
        /// The machine has been put in a state in which the controls may stand anywhere.
        bool out_of_step = false;
    };

    Session& session_;
    GamepadMap map_;
    std::map<std::size_t, Pad> pads_;
};

}  // namespace bp
