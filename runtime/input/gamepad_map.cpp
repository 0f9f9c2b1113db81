#include "runtime/input/gamepad_map.hpp"

#include "runtime/appearance/layout_reader.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::size_t most_players = 8;

class GamepadReader : LayoutReader {
public:
    GamepadReader(const std::string& file, Machine& machine)
        : LayoutReader(file), machine_(machine) {}

    GamepadMap read(const toml::table& top) const {
        allow_keys(top, {"players"});
        GamepadMap map;
        for (const auto* player : list(top, "players", most_players)) {
            map.players.push_back(read_player(table(*player)));
        }
        return map;
    }

private:
    GamepadMap::Player read_player(const toml::table& entry) const {
        allow_keys(entry, {"keys", "controls"});
        GamepadMap::Player player;
        for (const auto& [name, node] : entries(entry.get("keys"))) {
            const auto input = input_named(name, *node);
            if (input >= PadInput::Horizontal) {
                throw Error("{}: an axis cannot be a key. Use up, down, left and right.",
                            origin(*node));
            }
            player.push_back({input, key_at(*node)});
        }
        for (const auto& [name, node] : entries(entry.get("controls"))) {
            player.push_back({input_named(name, *node), control_at(*node)});
        }
        return player;
    }

    PadInput input_named(const std::string& name, const toml::node& node) const {
        // In the order of PadInput.
        const auto names =
            split("a b x y l r back start up down left right horizontal vertical", " ");
        const auto found = std::ranges::find(names, lower_case(name));
        if (found == names.end()) {
            throw Error("{}: a gamepad has no \"{}\". {}", origin(node), printable(name),
                        choose_from(names, name));
        }
        return static_cast<PadInput>(found - names.begin());
    }

    Key key_at(const toml::node& node) const {
        const auto name = text(node);
        try {
            auto key = Key::parse(name);
            if (!keyboard_of(machine_).has(key)) {
                throw Error("The machine has no key \"{}\".", printable(name));
            }
            return key;
        } catch (const Error& error) {
            throw error.at(origin(node));
        }
    }

    GamepadMap::PartControl control_at(const toml::node& node) const {
        const auto name = text(node);
        Names names;
        for (const auto& slot : machine_.slots()) {
            for (const auto& control : slot.type.controls) {
                if (same_name(names.emplace_back(slot.name + "." + control.name), name)) {
                    return {slot.name, control};
                }
            }
        }
        throw Error("{}: the machine has no control \"{}\". {}", origin(node), printable(name),
                    choose_from(names, name));
    }

    Machine& machine_;
};

}  // namespace

GamepadMap read_gamepad_map(const Companion& file, Machine& machine) {
    return GamepadReader{file.path, machine}.read(parse_toml(file.text, file.path));
}

GamepadMap gamepad_map_of(Machine& machine) {
    const auto file = find_companion(machine.descriptor(), "gamepad.toml");
    return file ? read_gamepad_map(*file, machine) : GamepadMap{};
}

}  // namespace bp
