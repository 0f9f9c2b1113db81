// UTF-8, and text files as people save them.

#include "core/text.hpp"

#include <algorithm>
#include <bit>

namespace bp {
namespace {

char32_t from_windows_1252(std::uint8_t byte) {
    constexpr std::u32string_view from_80 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    return byte >= 0x80 && byte < 0xA0 ? from_80[byte - 0x80U] : byte;
}

constexpr bool is_unicode(char32_t c) {
    const bool surrogate = c >= 0xD800 && c <= 0xDFFF;
    return c <= 0x10FFFF && !surrogate;
}

constexpr std::size_t utf8_length(char32_t c) {
    return 1U + (c >= 0x80 ? 1 : 0) + (c >= 0x800 ? 1 : 0) + (c >= 0x10000 ? 1 : 0);
}

struct Utf8Sequence {
    char32_t character;
    std::size_t length;
};

/// The character of two to four bytes that `bytes` starts with, if it is valid.
std::optional<Utf8Sequence> utf8_sequence(ByteView bytes) {
    const auto length = static_cast<std::size_t>(std::countl_one(bytes[0]));
    if (length < 2 || length > std::min<std::size_t>(4, bytes.size())) {
        return std::nullopt;
    }
    char32_t c = bytes[0] & (0x7FU >> length);
    for (const auto byte : bytes.subspan(1, length - 1)) {
        if (std::countl_one(byte) != 1) {
            return std::nullopt;
        }
        c = c << 6 | (byte & 0x3FU);
    }
    if (!is_unicode(c) || utf8_length(c) != length) {
        return std::nullopt;
    }
    return Utf8Sequence{c, length};
}

std::u32string from_utf16(ByteView bytes, bool big_endian) {
    std::u32string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const char32_t unit =
            big_endian ? make_word(bytes[at], bytes[at + 1]) : make_word(bytes[at + 1], bytes[at]);
        const bool ends_pair =
            (unit & 0xFC00) == 0xDC00 && !text.empty() && (text.back() & ~0x3FFU) == 0xD800;
        if (ends_pair) {
            text.back() = 0x10000 + ((text.back() & 0x3FF) << 10) + (unit & 0x3FF);
        } else {
            text += unit;
        }
    }
    return text;
}

std::u32string decode_characters(ByteView file) {
    if (file.size() >= 2) {
        // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
        if ((file[0] == 0xFF && file[1] == 0xFE) || (file[0] != 0 && file[1] == 0)) {
            return from_utf16(file, false);
        }
        if ((file[0] == 0xFE && file[1] == 0xFF) || (file[0] == 0 && file[1] != 0)) {
            return from_utf16(file, true);
        }
    }
    return from_utf8(as_text(file));
}

}  // namespace

std::string to_utf8(std::u32string_view text) {
    constexpr char32_t replacement = 0xFFFD;
    std::string utf8;
    for (const char32_t given : text) {
        const char32_t c = is_unicode(given) ? given : replacement;
        if (c < 0x80) {
            utf8 += static_cast<char>(c);
            continue;
        }
        const int following = static_cast<int>(utf8_length(c)) - 1;
        utf8 += static_cast<char>(0xFF80U >> following | c >> (6 * following));
        for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
            utf8 += static_cast<char>(0x80 | (c >> shift & 0x3F));
        }
    }
    return utf8;
}

std::u32string from_utf8(std::string_view text) {
    std::u32string characters;
    for (auto rest = as_bytes(text); !rest.empty();) {
        const auto sequence = utf8_sequence(rest);
        characters += sequence ? sequence->character : from_windows_1252(rest[0]);
        rest = rest.subspan(sequence ? sequence->length : 1);
    }
    return characters;
}

std::string decode_text(ByteView file) {
    constexpr char32_t byte_order_mark = 0xFEFF;
    constexpr char32_t end_of_file = 0x1A;
    std::u32string text;
    char32_t previous = 0;
    for (const char32_t c : decode_characters(file)) {
        if (c == end_of_file) {
            break;
        }
        if (c != byte_order_mark && (c != '\n' || previous != '\r')) {
            text += c == '\r' ? U'\n' : c;
        }
        previous = c;
    }
    return to_utf8(text);
}

}  // namespace bp
