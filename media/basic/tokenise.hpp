#pragma once

#include "core/bytes.hpp"
#include "core/text.hpp"

#include <functional>
#include <map>
#include <string>

namespace bp {

struct TokenisedLine {
    Bytes tokens;
    /// Where the text of a remark starts in `tokens`; their size if there is none.
    std::size_t remark = 0;
    /// The source up to the remark.
    std::string_view code;
};

/// Turns the text of one line, without its number, into the bytes that typing it would store.
TokenisedLine tokenise_basic(std::string_view text);
/// The text of a line, as LIST shows it. `more_words` has a dialect's own, by their bytes.
std::string list_basic(ByteView tokens, const std::map<std::string, std::string>& more_words = {});

/// Takes a keyword or a name from the front of the text. Returns its last byte, and adds any others
/// to the line's tokens.
using TokenTaker = std::function<std::uint8_t(std::string_view& text, Bytes& tokens)>;
/// As `tokenise_basic`, for a dialect with its own rules for words.
TokenisedLine tokenise_with(std::string_view text, const TokenTaker& take);
/// Takes a Level II keyword or one character from the front of `text`.
std::uint8_t take_basic_token(std::string_view& text);

/// In token order, from one of the interpreter's own tables, where bit 7 marks each first letter.
Names keywords_in(std::string_view table);
/// Level II's.
const Names& basic_keywords();

}  // namespace bp
