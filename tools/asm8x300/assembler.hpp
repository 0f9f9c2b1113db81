#pragma once

#include "tools/asm8x300/encoder.hpp"

#include <span>
#include <string>
#include <vector>

namespace bp::asm8x300 {

struct Program {
    std::vector<Word> words;
    /// As lines of "NAME EQU 0123H".
    std::string labels;
};

/// Assembles a program that starts at address 0. docs/hard-disk-microcode.md describes the
/// language. A SourceError names the file and the line.
Program assemble(std::span<const Statement> statements);

/// Lays a program out as three PROMs of `words` bytes each: high bytes, low bytes, fast I/O bytes.
std::string prom_set(std::vector<Word> program, std::size_t words);

}  // namespace bp::asm8x300
