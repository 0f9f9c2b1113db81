#include "runtime/input/gamepads.hpp"

#include "runtime/input/live_keys.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bp {
namespace {

/// A stick at rest wanders this far.
constexpr double dead_zone = 0.15;
/// A gamepad's stick moves in a circle, and must reach the corners of a joystick's square.
constexpr double full_travel = 0.7;
// A direction is let go later than it is taken, so that a stick on the edge does not chatter.
constexpr double direction_taken = 0.6;
constexpr double direction_kept = 0.4;

/// From -1 to 1, by the direction pad or else by the stick.
double tilt(double stick, bool towards_least, bool towards_most) {
    if (towards_least != towards_most) {
        return towards_most ? 1 : -1;
    }
    const double travel = (std::abs(stick) - dead_zone) / (full_travel - dead_zone);
    return travel > 0 ? std::copysign(std::min(travel, 1.0), stick) : 0;
}

/// How far an input is worked, from 0 to 1. An axis rests in the middle.
double deflection(PadInput input, const PadState& state, bool was_on) {
    using enum PadInput;
    const double across = tilt(state.horizontal, state.pressed(Left), state.pressed(Right));
    const double down = tilt(state.vertical, state.pressed(Up), state.pressed(Down));
    const auto direction = [was_on](double amount) {
        return amount > (was_on ? direction_kept : direction_taken) ? 1 : 0;
    };
    switch (input) {
        case Horizontal: return (across + 1) / 2;
        case Vertical: return (down + 1) / 2;
        case Left: return direction(-across);
        case Right: return direction(across);
        case Up: return direction(-down);
        case Down: return direction(down);
        default: return state.pressed(input) ? 1 : 0;
    }
}

/// The value of each binding's target: 1 for a key that is down.
std::vector<std::int64_t> values_of(const GamepadMap::Player& player, const PadState& state,
                                    const std::vector<std::int64_t>& before) {
    std::vector<std::int64_t> values;
    for (const auto& [input, target] : player) {
        const auto* operated = std::get_if<GamepadMap::PartControl>(&target);
        const auto least = operated != nullptr ? operated->control.least : 0;
        const auto most = operated != nullptr ? operated->control.most : 1;
        const bool was_on = !before.empty() && before[values.size()] != least;
        const auto travel = static_cast<double>(most) - static_cast<double>(least);
        values.push_back(least + std::llround(deflection(input, state, was_on) * travel));
    }
    return values;
}

}  // namespace

Gamepads::Gamepads(Session& session) : session_(session) {
    try {
        map_ = gamepad_map_of(session_.machine());
    } catch (const Error& error) {
        session_.notify(error.what());
    }
}

void Gamepads::update(std::size_t pad, const PadState& state) {
    if (!wanted()) {
        return;
    }
    const auto& player = map_.players[pad % map_.players.size()];
    auto& known = pads_.try_emplace(pad, Pad{values_of(player, {}, {})}).first->second;
    const auto values = values_of(player, state, known.values);
    const auto before = std::exchange(known.values, values);
    // A stick that is only plugged in, or that wanders, must not count as used.
    const bool all_controls = values != before && std::exchange(known.out_of_step, false);
    for (std::size_t i = 0; i < player.size(); ++i) {
        const bool changed = values[i] != before[i];
        if (const auto* operated = std::get_if<GamepadMap::PartControl>(&player[i].target)) {
            if (changed || all_controls) {
                session_.apply(input::Operate{operated->part, operated->control.name, values[i]});
            }
        } else if (changed) {
            session_.extension<LiveKeys>().send(
                {.key = std::get<Key>(player[i].target),
                 .motion = values[i] != 0 ? KeyEvent::Motion::Down : KeyEvent::Motion::Up,
                 .place = fmt::format("Gamepad{}.{}", pad, i)});
        }
    }
}

void Gamepads::state_restored(bool /*new_machine*/) {
    for (auto& [number, pad] : pads_) {
        pad.out_of_step = true;
    }
}

}  // namespace bp
