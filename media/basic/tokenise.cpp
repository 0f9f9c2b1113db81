#include "media/basic/tokenise.hpp"

#include "core/resources.hpp"
#include "media/basic/statements.hpp"

#include <algorithm>

namespace bp {
namespace {

enum Token : std::uint8_t {
    FirstToken = 0x80,
    DataToken = 0x88,
    GotoToken = 0x8D,
    RemToken = 0x93,
    ElseToken = 0x95,
    PrintToken = 0xB2,
    PowerToken = 0xD1,
    ApostropheToken = 0xFB,
};

/// How much of `text` spells the keyword; 0 if it does not.
std::size_t spelled_length(std::string_view text, std::string_view keyword, bool allow_blanks) {
    std::size_t length = 0;
    for (const char letter : keyword) {
        if (allow_blanks && length > 0) {
            length = text.find_first_not_of(' ', length);
        }
        if (length >= text.size() || basic_capital(text[length++]) != letter) {
            return 0;
        }
    }
    return length;
}

}  // namespace

Names keywords_in(std::string_view table) {
    Names words;
    for (const auto byte : resource(table)) {
        if (bit(byte, 7)) {
            words.emplace_back();
        }
        words.back() += static_cast<char>(byte & ~FirstToken);
    }
    words.pop_back();  // the table's end mark
    return words;
}

const Names& basic_keywords() {
    static const auto keywords = keywords_in("basic/keywords.bin");
    return keywords;
}

std::uint8_t take_basic_token(std::string_view& text) {
    unsigned token = FirstToken;
    for (const auto& keyword : basic_keywords()) {
        if (const auto length = spelled_length(text, keyword, token == GotoToken)) {
            text.remove_prefix(length);
            return low_byte(token);
        }
        ++token;
    }
    const char c = basic_capital(text.front());
    text.remove_prefix(1);
    if (c == '?') {
        return PrintToken;
    }
    return c == '^' ? low_byte(PowerToken) : low_byte(c);
}

TokenisedLine tokenise_basic(std::string_view text) {
    return tokenise_with(text,
                         [](std::string_view& rest, Bytes&) { return take_basic_token(rest); });
}

TokenisedLine tokenise_with(std::string_view text, const TokenTaker& take) {
    Bytes tokens;
    auto rest = text;
    bool quoted = false;
    bool in_data = false;
    bool in_remark = false;
    while (!rest.empty() && !in_remark) {
        quoted = quoted != (rest.front() == '"');
        in_data = in_data && (quoted || rest.front() != ':');
        if (quoted || in_data) {
            tokens.push_back(low_byte(rest.front()));
            rest.remove_prefix(1);
            continue;
        }
        const auto token = take(rest, tokens);
        if (token == ElseToken || token == ApostropheToken) {
            tokens.push_back(':');
        }
        if (token == ApostropheToken) {
            tokens.push_back(RemToken);
        }
        tokens.push_back(token);
        in_data = token == DataToken;
        in_remark = token == RemToken || token == ApostropheToken;
    }
    const auto remark = tokens.size();
    tokens.insert(tokens.end(), rest.begin(), rest.end());
    return {std::move(tokens), remark, text.substr(0, text.size() - rest.size())};
}

std::string list_basic(ByteView tokens, const std::map<std::string, std::string>& more_words) {
    std::string text;
    bool quoted = false;
    bool in_data = false;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const auto token = tokens[at];
        const auto rest = as_text(tokens.subspan(at + 1));
        quoted = quoted != (token == '"');
        in_data = in_data && (quoted || token != ':');
        const auto keyword = static_cast<std::size_t>(token - FirstToken);
        const auto other = std::ranges::find_if(more_words, [&](const auto& word) {
            return as_text(tokens.subspan(at)).starts_with(word.first);
        });
        if (!quoted && !in_data && other != more_words.end()) {
            text += other->second;
            at += other->first.size() - 1;
        } else if (quoted || in_data || keyword >= basic_keywords().size()) {
            // The colons before ELSE and an apostrophe are the tokeniser's.
            const bool hidden =
                token == ':' && !quoted &&
                (rest.starts_with(static_cast<char>(ElseToken)) || rest.starts_with("\x93\xFB"));
            text += hidden ? "" : std::string(1, static_cast<char>(token));
        } else if (token == RemToken) {
            return rest.starts_with(static_cast<char>(ApostropheToken))
                       ? text.append("'").append(rest.substr(1))
                       : text.append("REM").append(rest);
        } else {
            text += token == PowerToken ? "^" : basic_keywords()[keyword];
            in_data = token == DataToken;
        }
    }
    return text;
}

}  // namespace bp
