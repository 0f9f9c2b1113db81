#include "tools/asm8x300/source.hpp"

#include <fstream>
#include <sstream>
#include <string_view>

namespace bp::asm8x300 {
namespace {

constexpr std::string_view blanks = " \t\r";
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr int deepest_include = 8;

std::string_view trim(std::string_view text) {
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

/// Removes and returns the text up to the first of `separators`, which is dropped.
std::string_view take_until(std::string_view& text, std::string_view separators) {
    const auto end = text.find_first_of(separators);
    const auto taken = text.substr(0, end);
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
    return taken;
}

Statement parse_line(std::string_view line, std::string place) {
    line = take_until(line, ";");
    Statement statement;
    statement.place = std::move(place);
    statement.name = take_until(line, ": \t\r");
    line = trim(line);
    statement.mnemonic = take_until(line, blanks);
    while (!line.empty()) {
        statement.operands.emplace_back(trim(take_until(line, ",")));
    }
    return statement;
}

std::string read_text(const std::filesystem::path& file, const std::string& prefix) {
    const std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw SourceError(prefix + "cannot open " + file.string());
    }
    std::ostringstream text;
    text << stream.rdbuf();
    return text.str();
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by deepest_include.
void parse_into(std::vector<Statement>& statements, std::string_view text,
                const std::filesystem::path& file, int depth) {
    if (text.starts_with(byte_order_mark)) {
        text.remove_prefix(byte_order_mark.size());
    }
    for (int line = 1; !text.empty(); ++line) {
        auto statement =
            parse_line(take_until(text, "\n"), file.string() + ":" + std::to_string(line));
        if (statement.mnemonic != "include") {
            statements.push_back(std::move(statement));
            continue;
        }
        const auto prefix = statement.place + ": ";
        if (statement.operands.size() != 1) {
            throw SourceError(prefix + "include takes one file name");
        }
        if (depth == deepest_include) {
            throw SourceError(prefix + "includes nest too deeply; does a file include itself?");
        }
        const auto included = file.parent_path() / statement.operands.front();
        parse_into(statements, read_text(included, prefix), included, depth + 1);
    }
}

}  // namespace

std::vector<Statement> read_source(const std::filesystem::path& file) {
    std::vector<Statement> statements;
    parse_into(statements, read_text(file, ""), file, 0);
    return statements;
}

}  // namespace bp::asm8x300
