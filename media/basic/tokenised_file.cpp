#include "media/basic/tokenised_file.hpp"

#include "core/error.hpp"
#include "media/basic/microsoft_words.hpp"

#include <algorithm>

namespace bp {
namespace {

/// A byte-order mark also starts with FF. What follows it could only be a link into ROM, or an
/// empty line.
bool is_utf16_text(ByteView file) {
    constexpr std::uint8_t first_ram_page = 0x40;
    return file.size() > 5 && as_text(file).starts_with("\xFF\xFE") && file[3] == 0 &&
           (file[2] < first_ram_page || file[5] == 0);
}

/// GW-BASIC and MBASIC files start with FF too, but hold numbers in binary, after a control code.
bool has_binary_numbers(ByteView tokens) {
    constexpr std::uint8_t first_prefix = 0x0B;
    constexpr std::uint8_t data_token = 0x88;
    constexpr std::uint8_t rem_token = 0x93;
    bool quoted = false;
    for (const auto byte : tokens) {
        if (byte == '"') {
            quoted = !quoted;
        } else if (!quoted && (byte == rem_token || byte == data_token)) {
            return false;
        } else if (!quoted && byte >= first_prefix && byte < ' ') {
            return true;
        }
    }
    return false;
}

/// Level II keeps a number as its digits. The others have such digits only in names, strings,
/// remarks and data.
bool has_written_numbers(ByteView tokens) {
    constexpr std::uint8_t their_data_token = 0x84;
    constexpr std::uint8_t their_rem_token = 0x8F;
    bool quoted = false;
    bool in_name = false;
    for (const auto byte : tokens) {
        const bool is_digit = byte >= '0' && byte <= '9';
        quoted = quoted != (byte == '"');
        if (!quoted && (byte == their_data_token || byte == their_rem_token)) {
            return false;
        }
        if (!quoted && is_digit && !in_name) {
            return true;
        }
        in_name = (byte >= 'A' && byte <= 'Z') || (in_name && (is_digit || byte == '.'));
    }
    return false;
}

/// Their PRINT is Level II's GOSUB.
bool has_their_statement(ByteView tokens) {
    const auto text = trim(as_text(tokens));
    return text.starts_with('\x91') && trim(text.substr(1)).starts_with('"');
}

}  // namespace

std::optional<ByteView> tokenised_lines(ByteView file) {
    constexpr std::string_view disk_mark = "\xFF";
    constexpr std::string_view tape_mark = "\xD3\xD3\xD3";
    if (as_text(file).starts_with(disk_mark) && !is_utf16_text(file)) {
        return file.subspan(disk_mark.size());
    }
    if (as_text(file).starts_with(tape_mark) && file.size() > tape_mark.size()) {
        return file.subspan(tape_mark.size() + 1);
    }
    return std::nullopt;
}

std::string Level2File::list(ByteView tokens) const {
    return mark == DialectMark::None ? list_basic(tokens) : list_microsoft(tokens);
}

Level2File read_level2_lines(ByteView rest, std::string_view name) {
    constexpr std::size_t header_size = 4;
    Level2File file;
    auto& program = file.program;
    while (!rest.empty() && (rest.size() > 1 ? rest[1] : rest[0]) != 0) {
        const auto text = rest.subspan(std::min(header_size, rest.size()));
        const Bytes tokens(text.begin(), std::ranges::find(text, 0));
        const auto last = program.empty() ? -1 : program.rbegin()->first;
        if (tokens.size() == text.size()) {
            file.fault =
                fmt::format("{} is cut short {}. Use a complete copy.", name,
                            last < 0 ? "in its first line" : fmt::format("after line {}", last));
            break;
        }
        const auto number = make_word(rest[3], rest[2]);
        if (number <= last) {
            file.fault =
                fmt::format("{} is damaged: line {} comes after line {}.", name, number, last);
            break;
        }
        program[number] = tokens;
        file.size += header_size + tokens.size() + 1;
        rest = text.subspan(tokens.size() + 1);
    }
    for (const auto mark : {DialectMark::Microsoft, DialectMark::Mbasic}) {
        if (rest.size() > 1 && rest[0] == low_byte(mark) && rest[1] == 0) {
            file.mark = mark;
        }
    }
    return file;
}

std::optional<std::uint16_t> first_foreign_line(const BasicProgram& program) {
    std::vector<std::uint16_t> foreign;
    std::size_t written = 0;
    for (const auto& [number, tokens] : program) {
        if (has_binary_numbers(tokens) || has_their_statement(tokens)) {
            foreign.push_back(number);
        } else if (has_written_numbers(tokens)) {
            ++written;
        }
    }
    const bool is_foreign = !foreign.empty() && 2 * written <= foreign.size();
    return is_foreign ? std::optional{foreign.front()} : std::nullopt;
}

}  // namespace bp
