#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rompack {

/// A line of pasmo source, with the included files in place.
struct Line {
    enum class Kind {
        Plain,
        /// Part of a macro's definition.
        Definition,
        /// The start or the end of a file.
        Edge,
        /// `pin ADDRESS`: the next byte lies there, and is an entry point.
        Pin,
        /// `entry`: the next byte is an entry point, wherever it lies.
        Entry,
        /// `entry LABEL`: that label is one.
        NamedEntry,
        /// `stray_entry`: as `entry`, for the routine that reports a jump to no entry point.
        StrayEntry,
    };

    Kind kind = Kind::Plain;
    std::string text{};
    std::string origin{};
    bool has_label = false;
    /// It is a db, dw or ds.
    bool is_data = false;
    /// It gives no byte: it is blank, a lone label, a conditional, an equ or a defl.
    bool is_directive = false;
    /// Of a pin or a named entry.
    std::string operand{};
};

/// An included file is looked for in each of the folders. Throws if it is in none.
std::vector<Line> read_source(const std::filesystem::path& file,
                              const std::vector<std::filesystem::path>& folders);

}  // namespace rompack
