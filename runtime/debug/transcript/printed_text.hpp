#pragma once

#include "core/host/display.hpp"

namespace bp {

/// Text as it lay on a screen of some width.
struct PrintedText {
    /// Where a row came from.
    struct Origin {
        /// When it got its last character.
        Time time{};
        /// The row of the screen that still shows it, and the column at which it starts there.
        std::optional<std::size_t> screen_row{};
        std::size_t column = 0;
        /// It is the echo of keys, which some machines turn into capitals.
        bool typed = false;
    };

    /// UTF-8, with a line end after each row.
    std::string to_string() const { return TextScreen{rows, {}, {}}.to_string(); }

    std::vector<std::u32string> rows;
    std::size_t width = 0;
    /// One for each of the first rows, as far as that is known.
    std::vector<Origin> origins{};
};

}  // namespace bp
