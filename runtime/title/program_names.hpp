#pragma once

#include "media/title/title.hpp"

// What a file's name alone suggests.
namespace bp {

/// A program that an operating system starts.
inline bool is_named_as_program(std::string_view name) {
    const auto extension = extension_part(name);
    return extension == "com" || extension == "exe" || extension == "bat" || extension == "cmd";
}

/// A program in text, which is loaded: BASIC or Intel HEX.
inline bool is_named_as_listing(std::string_view name) {
    const auto extension = extension_part(name);
    return extension == "bas" || extension == "hex";
}

}  // namespace bp
