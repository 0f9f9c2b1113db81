#include "runtime/input/live_keys.hpp"

#include "runtime/input/key_places.hpp"
#include "runtime/input/stand_ins.hpp"

#include <algorithm>
#include <utility>

namespace bp {
namespace {

std::optional<Key> key_standing_in(const KeyEvent& event, bool shift, const Keyboard& keyboard) {
    const auto character = event.key.character;
    if (is_of_another_script(character)) {
        return us_key_at(event.place, shift);
    }
    const auto plain = stand_in_for(character, keyboard);
    return plain && plain->size() == 1 ? std::optional{Key::of(plain->front())} : std::nullopt;
}

}  // namespace

bool is_of_another_script(char32_t character) {
    constexpr char32_t greek = 0x0370;
    constexpr char32_t latin_again = 0x1E00;
    constexpr char32_t kana = 0x3040;
    return (character >= greek && character < latin_again) || character >= kana;
}

void LiveKeys::set_by_position(bool by_position) {
    layout_.reset();
    const auto* keyboard = session_.machine().first<Keyboard>();
    if (!by_position || keyboard == nullptr) {
        return;
    }
    try {
        layout_ = keyboard_layout_of(session_.machine().descriptor(), *keyboard);
    } catch (const Error&) {
        layout_ = plain_layout(*keyboard);  // whoever shows the keyboard reports the mistake
    }
}

/// On the host an accent by itself is its dead key and then the space bar, or that key twice.
bool LiveKeys::ends_accent(const KeyEvent& event) {
    const auto character = event.key.character;
    if (layout_ || character == 0) {
        return false;
    }
    const bool ends = accent_ != 0 && (character == ' ' || (event.dead && character == accent_));
    accent_ = event.dead && !ends ? character : 0;
    return ends;
}

Key LiveKeys::key_for(const KeyEvent& event, const Keyboard& keyboard) const {
    // With Ctrl or Alt a key is known by its unshifted character.
    const bool shift = event.shift && !event.key.ctrl && !event.key.alt;
    auto key = layout_ ? machine_key_at(event.place, shift, *layout_, keyboard) : std::nullopt;
    if (!key && !keyboard.has(event.key)) {
        key = key_standing_in(event, shift, keyboard);
    }
    if (!key) {
        return event.key;
    }
    key->ctrl = event.key.ctrl;
    key->alt = event.key.alt;
    return *key;
}

void LiveKeys::send(const KeyEvent& event) {
    const auto* keyboard = session_.machine().first<Keyboard>();
    if (keyboard == nullptr) {
        return;
    }
    auto& typist = session_.typist();
    const auto name = event.place.empty() ? event.key.to_string() : event.place;
    const auto held = held_.find(name);
    if (event.motion == KeyEvent::Motion::Down) {
        const auto key = key_for(event, *keyboard);
        if (!ends_accent(event) && (key.character != 0 || !key.name.empty())) {
            held_[name] = key;
            typist.change(*keyboard, key, true);
        }
    } else if (held == held_.end()) {
        return;
    } else if (event.motion == KeyEvent::Motion::Up) {
        const auto key = held_.extract(held).mapped();
        // Another key, or a gamepad, may hold it too.
        if (std::ranges::none_of(held_, [&](const auto& other) { return other.second == key; })) {
            typist.change(*keyboard, key, false);
        }
    } else if (!keyboard->has(Key{.name = "shift"}) && !typist.busy()) {
        // A guest that can see Shift by itself sees keys held down, and does its own repeating.
        typist.change(*keyboard, held->second, false);
        typist.change(*keyboard, held->second, true);
    }
}

void LiveKeys::release_all() {
    for (const auto& [name, key] : std::exchange(held_, {})) {
        session_.typist().change(keyboard_of(session_.machine()), key, false);
    }
}

}  // namespace bp
