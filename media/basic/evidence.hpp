#pragma once

#include "media/basic/statements.hpp"

#include <set>

namespace bp {

/// The names that a program assigns or dimensions, which are therefore no functions in it.
using OwnNames = std::set<std::string, std::less<>>;
OwnNames own_names(const std::vector<BasicStatement>& statements);

// Each of these returns what in the statement is of its kind, in words, or else an empty text.

/// What only a TRS-80 has, and the part of that which our BASIC does not imitate elsewhere.
std::string trs80_sign(const BasicStatement& statement);
std::string trs80_hardware_sign(const BasicStatement& statement);
/// What a program for a printing terminal has no use for.
std::string screen_sign(const BasicStatement& statement);
/// What Disk BASIC adds to Level II, the part of that which uses files, and the part which has
/// nothing to do with them.
std::string disk_sign(const BasicStatement& statement);
std::string file_sign(const BasicStatement& statement);
std::string disk_language_sign(const BasicStatement& statement);
/// What Altair BASIC or MBASIC runs and Level II does not: a statement, which leaves no doubt, or
/// a part of an expression.
std::string microsoft_statement(const BasicStatement& statement);
std::string microsoft_sign(const BasicStatement& statement, const OwnNames& own);
/// What Level II runs, but not as it was meant.
std::string teletype_sign(const BasicStatement& statement);
std::string gw_basic_sign(const BasicStatement& statement, const OwnNames& own);
/// COLOR, SCREEN, LINE or SOUND, in a form that our own BASIC takes.
std::string colour_or_sound_sign(const BasicStatement& statement);

struct ForeignSign {
    std::string_view dialect;
    std::string what;
};
std::optional<ForeignSign> foreign_sign(const BasicStatement& statement);

enum class RandomUse : std::uint8_t {
    /// RND(0): a fraction in Level II, and the last number again in Microsoft's dialect.
    Zero,
    /// RND(1): always 1 in Level II.
    One,
    /// Another argument, with the result scaled or compared as a fraction is.
    Fraction,
    /// A number above 1, with the result used as it is.
    Whole,
};
bool uses_random(const BasicStatement& statement, RandomUse use);

/// The column that a PRINT reaches by its literals and TABs alone.
std::size_t printed_width(const BasicStatement& statement);

}  // namespace bp
