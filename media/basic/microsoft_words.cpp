#include "media/basic/microsoft_words.hpp"

#include "core/text.hpp"
#include "media/basic/statements.hpp"

#include <algorithm>
#include <optional>

namespace bp {
namespace {

constexpr std::uint8_t extra_prefix = 0xFF;
constexpr std::uint8_t spaced_print = 0xFC;
constexpr std::uint8_t first_extra = 0xA0;
constexpr std::uint8_t first_core_token = 0x80;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

bool starts_with_letter(std::string_view text) {
    return !text.empty() && is_basic_letter(basic_capital(text.front()));
}

bool starts_in_name(std::string_view text) {
    return starts_with_letter(text) ||
           (!text.empty() && (is_basic_digit(text.front()) || text.front() == '.'));
}

std::string_view after_blanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

/// In token order: statements, then functions from SPC(, then operators from MOD.
const Names& extra_keywords() {
    static const auto words = keywords_in("basic/extra_keywords.bin");
    return words;
}

/// Empty for a byte that is no token of the core's.
std::string_view core_word(std::uint8_t token) {
    const auto index = static_cast<std::size_t>(token - first_core_token);
    return index < basic_keywords().size() ? basic_keywords()[index] : std::string_view{};
}

std::string_view core_word_at(std::string_view text) {
    return starts_with_letter(text) ? core_word(take_basic_token(text)) : std::string_view{};
}

/// No name may hold one of these.
bool counts_anywhere(std::string_view word) {
    return is_one_of(word, {"THEN", "ELSE", "GOTO", "GOSUB"});
}

/// The text after a variable's suffix and subscripts, if it has any.
std::string_view after_subscripts(std::string_view text) {
    text = after_blanks(text);
    if (text.find_first_of("!\"#$%") == 0) {
        text = after_blanks(text.substr(1));
    }
    for (int open = 0; !text.empty() && text.front() != ':' && (open > 0 || text.front() == '(');
         text = after_blanks(text.substr(1))) {
        open += static_cast<int>(text.front() == '(') - static_cast<int>(text.front() == ')');
    }
    return text;
}

/// Whether a statement assigns to a name that is `word` and the start of `rest`.
bool assigns_to_name(std::string_view word, std::string_view rest) {
    constexpr std::size_t short_name = 2;
    if (word == "DEF" && is_one_of(core_word_at(rest), {"FN", "USR"})) {
        return false;
    }
    std::size_t length = 0;
    while (starts_in_name(rest.substr(length))) {
        ++length;
    }
    rest = after_subscripts(rest.substr(length));
    if ((word == "LET" && length <= short_name) || !rest.starts_with('=')) {
        return false;
    }
    for (; !rest.empty() && rest.front() != ':'; rest.remove_prefix(1)) {
        if ((word == "FOR" && core_word_at(rest) == "TO") ||
            (word == "IF" && is_one_of(core_word_at(rest), {"THEN", "GOTO"}))) {
            return false;
        }
    }
    return true;
}

/// Reads the words of one line.
class MicrosoftWords {
public:
    /// As a `TokenTaker`.
    std::uint8_t take(std::string_view& text, Bytes& tokens) {
        if (text.starts_with('?') && starts_in_name(text.substr(1))) {
            text.remove_prefix(1);
            return spaced_print;
        }
        if (text.find_first_of("[]") == 0 && text.find(']') != std::string_view::npos) {
            const std::uint8_t parenthesis = text.starts_with('[') ? '(' : ')';
            text.remove_prefix(1);
            return parenthesis;
        }
        if (!starts_with_letter(text)) {
            return take_basic_token(text);
        }
        look_back(tokens);
        const auto keyword = keyword_at(text);
        if (!keyword || !(crunched_ || stands(*keyword))) {
            return take_name(text, tokens);
        }
        if (at_start_) {
            statement_ = keyword->word;
        }
        text = keyword->rest;
        if (keyword->extra) {
            tokens.push_back(extra_prefix);
        }
        return keyword->token;
    }

private:
    struct Keyword {
        std::string_view word;
        std::string_view rest;
        std::uint8_t token;
        bool extra;
    };

    void look_back(const Bytes& tokens) {
        const auto last = std::find_if(tokens.rbegin(), tokens.rend(),
                                       [](std::uint8_t byte) { return byte > ' '; });
        const std::uint8_t byte = last == tokens.rend() ? ':' : *last;
        const auto c = static_cast<char>(byte);
        at_start_ = c == ':' || is_one_of(core_word(byte), {"THEN", "ELSE"});
        after_operand_ = starts_in_name({&c, 1}) || is_one_of({&c, 1}, {")", "!", "\"", "$", "%"});
        after_digit_ = !tokens.empty() && is_basic_digit(static_cast<char>(tokens.back()));
        if (at_start_) {
            statement_ = {};
        }
    }

    std::optional<Keyword> extra_keyword_at(std::string_view text) const {
        const auto& words = extra_keywords();
        const auto found = std::ranges::find_if(words, [&](const std::string& word) {
            return std::ranges::equal(text.substr(0, word.size()), word, {}, basic_capital);
        });
        const bool is_statement = found < std::ranges::find(words, "SPC(");
        const bool is_operator = found >= std::ranges::find(words, "MOD");
        if (found == words.end() || (is_statement && !at_start_) ||
            (is_operator && !after_operand_)) {
            return std::nullopt;
        }
        return Keyword{*found, text.substr(found->size()),
                       low_byte(first_extra + (found - words.begin())), true};
    }

    std::optional<Keyword> keyword_at(std::string_view text) const {
        if (const auto extra = extra_keyword_at(text)) {
            return extra;
        }
        const auto token = take_basic_token(text);
        const auto word = core_word(token);
        if (is_one_of(word, {"", "CMD", "RANDOM", "TIME$", "MEM"}) ||
            (is_one_of(word, {"SET", "POINT"}) && !after_blanks(text).starts_with('('))) {
            return std::nullopt;
        }
        return Keyword{word, text, token, false};
    }

    /// Whether it is no part of a name. One that stands without a break shows a crunched line.
    bool stands(const Keyword& keyword) {
        const auto word = keyword.word;
        const bool has_suffix = keyword.rest.find_first_of("$%") == 0 && word != "INPUT";
        if (is_one_of(word, {"FN", "USR"}) || !starts_in_name(word.substr(word.size() - 1)) ||
            !(has_suffix || starts_in_name(keyword.rest))) {
            return true;
        }
        if (counts_anywhere(word)) {
            crunched_ = true;
        } else if (at_start_) {
            crunched_ = !assigns_to_name(word, keyword.rest);
        } else {
            crunched_ = after_operand_ && (after_digit_ || is_one_of(statement_, {"IF", "FOR"}));
        }
        return crunched_;
    }

    /// Returns its last character, having stored the others.
    std::uint8_t take_name(std::string_view& text, Bytes& tokens) {
        for (;;) {
            const auto c = low_byte(basic_capital(text.front()));
            text.remove_prefix(1);
            crunched_ = crunched_ || counts_anywhere(core_word_at(text));
            if (crunched_ || !starts_in_name(text)) {
                return c;
            }
            tokens.push_back(c);
        }
    }

    bool crunched_ = false;
    bool at_start_ = true;
    bool after_operand_ = false;
    bool after_digit_ = false;
    std::string_view statement_;
};

}  // namespace

TokenisedLine tokenise_microsoft(std::string_view text) {
    MicrosoftWords words;
    return tokenise_with(
        text, [&](std::string_view& rest, Bytes& tokens) { return words.take(rest, tokens); });
}

std::string list_microsoft(ByteView tokens) {
    static const auto words = [] {
        std::map<std::string, std::string> by_bytes{{{static_cast<char>(spaced_print)}, "PRINT "}};
        auto token = first_extra;
        for (const auto& word : extra_keywords()) {
            by_bytes[{static_cast<char>(extra_prefix), static_cast<char>(token++)}] = word;
        }
        return by_bytes;
    }();
    return list_basic(tokens, words);
}

}  // namespace bp
