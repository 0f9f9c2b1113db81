#pragma once

#include "core/host/keyboard.hpp"

namespace bp {

/// What a keyboard can type in place of a character that it lacks: "e" for é, "..." for an
/// ellipsis, and an empty text for what is invisible. Nothing if there is no such thing.
std::optional<std::u32string> stand_in_for(char32_t character, const Keyboard& keyboard);

}  // namespace bp
