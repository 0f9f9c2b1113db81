#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace bp::asm8x300 {

/// A mistake in the program being assembled.
class SourceError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One line of source: `name: mnemonic operand, operand ; comment`. Every part is optional.
struct Statement {
    std::string place;  ///< `file:line`, for messages.
    std::string name;   ///< What stands in the first column, without its colon.
    std::string mnemonic;
    std::vector<std::string> operands;
};

/// Reads and parses a source file. The files that it includes are found beside it.
std::vector<Statement> read_source(const std::filesystem::path& file);

}  // namespace bp::asm8x300
