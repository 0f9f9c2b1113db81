#pragma once

#include "runtime/appearance/keyboard_layout.hpp"

/// A place is a key of the host's keyboard, whatever is printed on it. It has the name that the
/// W3C's KeyboardEvent.code gives it, after the US layout: "KeyQ", "Digit1", "Numpad8".
namespace bp {

/// The place of one of Linux's key codes. Empty for a key, such as Enter, that no layout moves.
std::string place_of_linux_key(unsigned code);

/// What that place types on a US keyboard.
std::optional<Key> us_key_at(std::string_view place, bool shift);

/// The machine's key that lies in that place, counting along the rows from 1, Q, A and Z. Where
/// there is none that types a character, it is the US key.
std::optional<Key> machine_key_at(std::string_view place, bool shift, const KeyboardLayout& layout,
                                  const Keyboard& keyboard);

}  // namespace bp
