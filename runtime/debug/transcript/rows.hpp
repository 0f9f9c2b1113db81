// The text in one row of a screen.
#pragma once

#include <string_view>

namespace bp {

inline bool is_blank_row(std::u32string_view row) {
    return row.find_first_not_of(U' ') == std::u32string_view::npos;
}

inline std::u32string_view without_end_blanks(std::u32string_view row) {
    return row.substr(0, row.find_last_not_of(U' ') + 1);
}

/// Some machines' cursor is a character in their video memory.
inline std::u32string_view without_cursor(std::u32string_view text) {
    constexpr std::u32string_view cursor_shapes = U"_▄█\U0001FB2D";
    const bool has_cursor =
        !text.empty() && cursor_shapes.find(text.back()) != std::u32string_view::npos;
    return without_end_blanks(text.substr(0, text.size() - (has_cursor ? 1 : 0)));
}

}  // namespace bp
