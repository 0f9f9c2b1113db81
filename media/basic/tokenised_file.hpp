#pragma once

#include "media/basic/program.hpp"

namespace bp {

/// What follows the mark of a tokenised file: FF on disk, or D3 D3 D3 and a name on tape.
std::optional<ByteView> tokenised_lines(ByteView file);

/// Our BASIC keeps a program's dialect in the low byte of its closing link; see
/// docs/basic-internals.md. `Mbasic` is Microsoft's dialect with MBASIC 5's rules.
enum class DialectMark : std::uint8_t { None = 0, Microsoft = 'M', Mbasic = 'N' };

struct Level2File {
    /// The text of one of its lines, as LIST shows it.
    std::string list(ByteView tokens) const;

    /// As far as it could be read.
    BasicProgram program{};
    std::string fault{};
    DialectMark mark = DialectMark::None;
    /// The bytes that its whole lines take.
    std::size_t size = 0;
};
Level2File read_level2_lines(ByteView rest, std::string_view name);

/// If MBASIC or GW-BASIC tokenised the program, the first line that shows it. A line of Level II
/// may hold machine code or control codes, so the whole program is judged.
std::optional<std::uint16_t> first_foreign_line(const BasicProgram& program);

}  // namespace bp
