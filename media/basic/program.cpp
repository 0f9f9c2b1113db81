#include "media/basic/program.hpp"

#include "core/error.hpp"
#include "media/basic/listing.hpp"
#include "media/basic/mbasic.hpp"
#include "media/basic/microsoft_words.hpp"
#include "media/basic/tokenise.hpp"
#include "media/basic/tokenised_file.hpp"
#include "media/byte_reader.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::size_t link_size = 2;
constexpr std::size_t line_header_size = 4;
constexpr std::size_t largest_basic_file = 1 << 20;
constexpr char32_t last_ascii = 0x7E;

/// A file before it is known which dialect is to run it.
struct ParsedBasic {
    BasicSource source{};
    BasicDialect dialect{};
    /// Of a file that Level II tokenised. They are kept as they are, for they may hold machine
    /// code.
    std::optional<BasicProgram> tokens{};
    DialectMark mark = DialectMark::None;
    bool tokenised_by_mbasic = false;
};

/// SAVE ,P enciphers all but the first byte, in MBASIC too.
bool is_protected_basic(ByteView file) {
    return file.size() > 2 && file[0] == 0xFE && (file[1] != 0xFF || file[2] != 0);
}

ParsedBasic parse_tokenised(ByteView lines, std::string_view name) {
    using enum BasicDialect::Kind;
    auto file = read_level2_lines(lines, name);
    const auto foreign = first_foreign_line(file.program);
    ParsedBasic parsed;
    if (!foreign) {
        for (const auto& [number, tokens] : file.program) {
            parsed.source.lines.push_back({number, file.list(tokens)});
        }
        parsed.source.fault = file.fault;
        parsed.dialect = judge_level2_source(parsed.source);
        if (file.mark != DialectMark::None) {
            parsed.dialect = {Microsoft, "Microsoft BASIC", "it was saved in that dialect",
                              parsed.dialect.uses_files, parsed.dialect.uses_colour_or_sound};
        }
        parsed.mark = file.mark;
        parsed.tokens = std::move(file.program);
        return parsed;
    }
    const auto evidence = fmt::format("line {} has its tokens", *foreign);
    if (has_gw_basic_tokens(lines)) {
        parsed.dialect = {GwBasic, "GW-BASIC", evidence};
        return parsed;
    }
    parsed.source = list_mbasic(lines, name);
    parsed.dialect = {Microsoft, "Microsoft BASIC",
                      fmt::format("line {} has MBASIC's tokens", *foreign),
                      judge_level2_source(parsed.source).uses_files};
    parsed.tokenised_by_mbasic = true;
    return parsed;
}

ParsedBasic parse_basic(ByteView file, std::string_view name) {
    if (file.size() > largest_basic_file) {
        return {{.fault = fmt::format("{} is too big: a BASIC program may have 1 MB.", name)}};
    }
    if (const auto lines = tokenised_lines(file)) {
        return parse_tokenised(*lines, name);
    }
    if (is_protected_basic(file)) {
        return {{}, {BasicDialect::Kind::GwBasic, "GW-BASIC", "it was saved with ,P"}};
    }
    if (as_text(file).starts_with(std::string_view{"\xFC\0\x01", 3})) {
        return {{}, {BasicDialect::Kind::Other, "QuickBASIC", "it was saved in its fast format"}};
    }
    auto source = read_listing(file, name);
    const bool unnumbered = source.strays.size() > source.lines.size();
    auto dialect = judge_dialect(unnumbered ? BasicSource{source.strays} : source);
    return {std::move(source), std::move(dialect)};
}

/// A remark can lose a character that the machine lacks; anything else would change its meaning.
void replace_foreign_characters(TokenisedLine& line, std::string_view place) {
    const auto code = as_text(line.tokens).substr(0, line.remark);
    std::string remark;
    for (const char32_t c : from_utf8(as_text(line.tokens).substr(code.size()))) {
        remark += c < ' ' || c > last_ascii ? '?' : static_cast<char>(c);
    }
    for (const char32_t c : from_utf8(line.code)) {
        if (c == 0 || c > last_ascii) {
            throw Error("{}: BASIC has no character \"{}\" (U+{:04X}). Replace it, or use CHR$.",
                        place, printable(to_utf8({&c, 1})), static_cast<unsigned>(c));
        }
    }
    line.tokens.resize(code.size());
    line.tokens.insert(line.tokens.end(), remark.begin(), remark.end());
}

BasicProgram tokenise_source(const BasicSource& source, bool microsoft, std::string_view name) {
    BasicProgram program;
    for (const auto& [number, text, row] : source.lines) {
        if (text.empty()) {
            program.erase(number);
            continue;
        }
        auto tokenised = microsoft ? tokenise_microsoft(text) : tokenise_basic(text);
        if (!source.native) {
            replace_foreign_characters(tokenised, fmt::format("{}:{}", name, row));
        }
        program[number] = std::move(tokenised.tokens);
    }
    return program;
}

}  // namespace

bool looks_like_basic(ByteView file) {
    const auto lines = tokenised_lines(file);
    if (!lines) {
        return looks_like_listing(file);
    }
    const auto read = read_level2_lines(*lines, {});
    return first_foreign_line(read.program) ? has_sound_links(*lines)
                                            : read.fault.empty() && !read.program.empty();
}

BasicDialect dialect_of(ByteView file) {
    return parse_basic(file, {}).dialect;
}

BasicReading read_basic_for(ByteView file, std::string_view name, BasicChoice choice) {
    auto [source, dialect, tokens, mark, tokenised_by_mbasic] = parse_basic(file, name);
    if (!dialect.is_ours() && (choice == BasicChoice::ByContent || source.lines.empty())) {
        const auto* gw_advice = dialect.kind == BasicDialect::Kind::GwBasic
                                    ? " Open it with a GWBASIC.EXE beside it."
                                    : "";
        const Error error{"{} is written in {}, which we lack: {}.{}", name, dialect.name,
                          dialect.evidence, gw_advice};
        throw source.lines.empty() ? error : error.with(Remedy::Kind::UseDialect, {"microsoft"});
    }
    if (!source.fault.empty()) {
        throw Error("{}", source.fault);
    }
    const bool microsoft =
        choice == BasicChoice::Microsoft || mark != DialectMark::None ||
        (choice == BasicChoice::ByContent && dialect.kind == BasicDialect::Kind::Microsoft);
    auto program = tokens ? std::move(*tokens) : tokenise_source(source, microsoft, name);
    if (program.empty()) {
        throw Error("{} holds no BASIC lines.", name);
    }
    return {std::move(program), std::move(dialect), microsoft,
            tokenised_by_mbasic || mark == DialectMark::Mbasic, std::move(source.notes)};
}

BasicProgram read_basic(ByteView file, std::string_view name) {
    return read_basic_for(file, name, BasicChoice::Level2).program;
}

Bytes link_basic(const BasicProgram& program, std::uint16_t address, std::size_t room,
                 std::string_view name) {
    Bytes image;
    for (const auto& [number, tokens] : program) {
        const auto end = image.size() + line_header_size + tokens.size() + 1;
        if (end + link_size > room) {
            throw Error("{} is too big: BASIC has room for {} bytes, and runs out at line {}.",
                        name, room, number);
        }
        append_word(image, address + end);
        append_word(image, number);
        append_bytes(image, tokens);
        image.push_back(0);
    }
    image.resize(image.size() + link_size);
    return image;
}

}  // namespace bp
