#include "core/host/keyboard.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"

#include <algorithm>
#include <array>

namespace bp {
namespace {

struct Spelling {
    std::string_view name;
    char32_t character;
};
constexpr std::array<Spelling, 7> spellings{{{"enter", '\r'},
                                             {"return", '\r'},
                                             {"tab", '\t'},
                                             {"backspace", '\b'},
                                             {"escape", 0x1B},
                                             {"esc", 0x1B},
                                             {"space", ' '}}};
constexpr char32_t rubout = 0x7F;

}  // namespace

Key Key::of(char32_t character) {
    if (character == '\n') {
        return {.character = '\r'};
    }
    if (character == rubout) {
        return {.name = "delete"};
    }
    if (character >= ' ' ||
        std::ranges::find(spellings, character, &Spelling::character) != spellings.end()) {
        return {.character = character};
    }
    const bool letter = character >= 1 && character <= 26;
    return {.character = character + (letter ? U'`' : U'@'), .ctrl = true};
}

Key Key::parse(std::string_view chord) {
    Key key;
    for (auto plus = chord.find('+', 1); plus != std::string_view::npos;
         plus = chord.find('+', 1)) {
        const auto modifier = lower_case(chord.substr(0, plus));
        if (modifier == "shift") {
            key.shift = true;
        } else if (modifier == "ctrl") {
            key.ctrl = true;
        } else if (modifier == "alt") {
            key.alt = true;
        } else {
            throw Error(
                "\"{}\" is not a modifier. {}", modifier,
                choose_from({"shift", "ctrl", "alt"}, modifier == "control" ? "ctrl" : modifier));
        }
        chord.remove_prefix(plus + 1);
    }
    const auto lower = lower_case(chord);
    const auto characters = from_utf8(key.ctrl || key.alt ? lower : chord);
    if (const auto* spelling = std::ranges::find(spellings, lower, &Spelling::name);
        spelling != spellings.end()) {
        key.character = spelling->character;
    } else if (characters.size() == 1) {
        key.character = characters.front();
        if (key.shift && key.character >= 'a' && key.character <= 'z') {
            key.character -= 'a' - 'A';
        }
    } else {
        key.name = lower;
    }
    return key;
}

std::string Key::to_string() const {
    std::string chord =
        std::string{ctrl ? "ctrl+" : ""} + (alt ? "alt+" : "") + (shift ? "shift+" : "");
    const auto* spelling = std::ranges::find(spellings, character, &Spelling::character);
    if (spelling != spellings.end()) {
        return chord.append(spelling->name);
    }
    return chord + (name.empty() ? to_utf8({&character, 1}) : name);
}

std::optional<std::uint8_t> Key::ascii() const {
    if (name == "delete") {
        return low_byte(rubout);
    }
    if (!name.empty() || alt || character > rubout) {
        return std::nullopt;
    }
    return low_byte(ctrl && (character >= '@' || character == ' ') ? character & 0x1F : character);
}

}  // namespace bp
