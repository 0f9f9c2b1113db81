#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace to8088 {

/// A line of pasmo source. Any of its parts may be empty.
struct Statement {
    /// "file:line", for messages.
    std::string place;
    std::string label;
    std::string mnemonic;
    std::vector<std::string> operands;
};

/// The statements of `file`, with its includes read, its macros expanded and its `if`s decided.
/// An `if` takes the name of a decimal constant, or `defined` and a name. Includes are found under
/// `root`. Throws std::runtime_error.
std::vector<Statement> read_source(const std::filesystem::path& file,
                                   const std::filesystem::path& root);

/// Cuts text into names, numbers, quoted text and single other characters.
std::vector<std::string> split_tokens(const std::string& text);

}  // namespace to8088
