#include "runtime/input/key_places.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace bp {
namespace {

/// Keys that lie side by side, and whose codes in Linux follow one another.
struct PlaceRow {
    unsigned first_code;
    std::string_view plain;
    std::string_view shifted;
};
constexpr auto place_rows = std::to_array<PlaceRow>({
    {2, "1234567890-=", "!@#$%^&*()_+"},
    {16, "qwertyuiop[]", "QWERTYUIOP{}"},
    {30, "asdfghjkl;'", "ASDFGHJKL:\""},
    {44, "zxcvbnm,./", "ZXCVBNM<>?"},
    {41, "`", "~"},
    {43, "\\", "|"},
});

/// A key that some machines have twice. `usual` stands in on the others.
struct TwinKey {
    unsigned code;
    std::string_view place;
    std::string_view own;
    std::string_view usual;
};
constexpr auto twin_keys = std::to_array<TwinKey>({
    {82, "Numpad0", "pad0", "0"},
    {79, "Numpad1", "pad1", "1"},
    {80, "Numpad2", "pad2", "2"},
    {81, "Numpad3", "pad3", "3"},
    {75, "Numpad4", "pad4", "4"},
    {76, "Numpad5", "pad5", "5"},
    {77, "Numpad6", "pad6", "6"},
    {71, "Numpad7", "pad7", "7"},
    {72, "Numpad8", "pad8", "8"},
    {73, "Numpad9", "pad9", "9"},
    {83, "NumpadDecimal", "padpoint", "."},
    {96, "NumpadEnter", "padenter", "enter"},
    {54, "ShiftRight", "rightshift", "shift"},
});

/// The place that has this character on a US keyboard.
std::string place_of_character(char character) {
    constexpr std::string_view marks = "-=[];',./`\\";
    constexpr auto mark_places = std::to_array<std::string_view>(
        {"Minus", "Equal", "BracketLeft", "BracketRight", "Semicolon", "Quote", "Comma", "Period",
         "Slash", "Backquote", "Backslash"});
    if (const auto mark = marks.find(character); mark != std::string_view::npos) {
        return std::string{mark_places.at(mark)};
    }
    return character <= '9' ? fmt::format("Digit{}", character)
                            : fmt::format("Key{:c}", character - 'a' + 'A');
}

struct RowPlace {
    const PlaceRow* row;
    std::size_t column;
};

std::optional<RowPlace> in_rows(std::string_view place) {
    for (const auto& row : place_rows) {
        for (std::size_t column = 0; column < row.plain.size(); ++column) {
            if (place_of_character(row.plain[column]) == place) {
                return RowPlace{&row, column};
            }
        }
    }
    return std::nullopt;
}

/// The cap that is `column` places to the right of the one with `first`, with no gap between.
const KeyboardLayout::Cap* cap_along(const KeyboardLayout& layout, char first, std::size_t column) {
    constexpr double touching = 0.01;
    const auto& caps = layout.caps;
    auto cap = std::ranges::find(caps, std::optional{Key::of(static_cast<char32_t>(first))},
                                 &KeyboardLayout::Cap::key);
    for (; cap != caps.end() && column > 0; --column) {
        const Point edge{cap->corner.x + cap->size.x, cap->corner.y};
        cap = std::ranges::find_if(caps, [&](const auto& each) {
            return std::hypot(each.corner.x - edge.x, each.corner.y - edge.y) < touching;
        });
    }
    return cap != caps.end() ? &*cap : nullptr;
}

}  // namespace

std::string place_of_linux_key(unsigned code) {
    for (const auto& row : place_rows) {
        if (code >= row.first_code && code - row.first_code < row.plain.size()) {
            return place_of_character(row.plain[code - row.first_code]);
        }
    }
    const auto* twin = std::ranges::find(twin_keys, code, &TwinKey::code);
    return twin != twin_keys.end() ? std::string{twin->place} : "";
}

std::optional<Key> us_key_at(std::string_view place, bool shift) {
    const auto found = in_rows(place);
    if (!found) {
        return std::nullopt;
    }
    const auto characters = shift ? found->row->shifted : found->row->plain;
    return Key::of(static_cast<char32_t>(characters[found->column]));
}

std::optional<Key> machine_key_at(std::string_view place, bool shift, const KeyboardLayout& layout,
                                  const Keyboard& keyboard) {
    if (const auto* twin = std::ranges::find(twin_keys, place, &TwinKey::place);
        twin != twin_keys.end()) {
        const auto own = Key::parse(twin->own);
        return keyboard.has(own) ? own : Key::parse(twin->usual);
    }
    const auto found = in_rows(place);
    const auto* cap = found ? cap_along(layout, found->row->plain.front(), found->column) : nullptr;
    if (cap == nullptr || !cap->key || cap->key->character <= ' ') {
        return us_key_at(place, shift);
    }
    return shift && cap->shifted ? cap->shifted : cap->key;
}

}  // namespace bp
