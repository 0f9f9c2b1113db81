#include "core/text.hpp"

#include <algorithm>

namespace bp {

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower{text};
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return lower;
}

Names split(std::string_view text, std::string_view separators) {
    Names pieces;
    while (!text.empty()) {
        const auto end = std::min(text.find_first_of(separators), text.size());
        if (const auto piece = trim(text.substr(0, end)); !piece.empty()) {
            pieces.emplace_back(piece);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

std::string join(const Names& names, std::string_view separator) {
    std::string text;
    for (const auto& name : names) {
        if (&name != &names.front()) {
            text += separator;
        }
        text += name;
    }
    return text;
}

std::string printable(std::string_view text) {
    auto characters = from_utf8(text);
    std::ranges::replace_if(
        characters, [](char32_t c) { return (c < ' ' && c != '\n') || (c >= 0x7F && c < 0xA0); },
        U'?');
    return to_utf8(characters);
}

}  // namespace bp
