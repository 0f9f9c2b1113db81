#pragma once

#include "core/text.hpp"
#include "media/basic/dialect.hpp"

#include <map>
#include <string>

namespace bp {

/// A BASIC program: the tokens of each line, by line number.
using BasicProgram = std::map<std::uint16_t, Bytes>;

/// Whether the file starts as a BASIC program does, in text or tokenised.
bool looks_like_basic(ByteView file);

/// Judged as far as the file can be read.
BasicDialect dialect_of(ByteView file);

/// The dialect that is to run a program.
enum class BasicChoice : std::uint8_t { ByContent, Level2, Microsoft };

struct BasicReading {
    BasicProgram program;
    /// What the content shows, whatever was chosen.
    BasicDialect dialect;
    /// It is to run in the Microsoft dialect.
    bool microsoft;
    /// Or saved by our BASIC under MBASIC 5's rules. Either way it is to run by those.
    bool tokenised_by_mbasic;
    /// What was left out or joined, for the user.
    Names notes;
};

/// Reads a text listing, or a file that Level II or MBASIC tokenised, of up to 1 MB. Throws Error,
/// with `name` and the line at fault; with `ByContent`, also if it is in a dialect that we lack.
BasicReading read_basic_for(ByteView file, std::string_view name, BasicChoice choice);
/// The same, for Level II.
BasicProgram read_basic(ByteView file, std::string_view name);

/// The program as it lies in memory from `address`. Throws Error, with the first line that does not
/// fit, if it is longer than `room`.
Bytes link_basic(const BasicProgram& program, std::uint16_t address, std::size_t room,
                 std::string_view name);

}  // namespace bp
