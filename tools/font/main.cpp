/// font IN.font OUT.bin: turns a font drawn as text into the contents of a character generator.
///
/// The output holds one glyph after another, one byte a row, with bit 7 leftmost.
/// docs/firmware/fonts.md describes the input.

#include "tools/program.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace {

constexpr std::size_t glyph_width = 8;
constexpr std::size_t max_height = 32;
constexpr std::size_t max_glyphs = 4096;
constexpr int max_include_depth = 8;
constexpr int decimal = 10;
constexpr int hexadecimal = 16;

using Words = std::vector<std::string>;

struct Font {
    std::size_t height = 0;
    std::size_t glyphs = 0;
    std::string rows;
};

/// Reads one font file, and through further readers the files that it includes.
class FontReader {
public:
    FontReader(std::filesystem::path path, int depth)
        : path_(std::move(path)), in_(path_), depth_(depth) {
        if (!in_) {
            throw std::runtime_error("cannot open " + path_.string());
        }
    }

    Font read() {  // NOLINT(misc-no-recursion): includes nest, up to max_include_depth
        font_.height = read_setting("height", max_height);
        font_.glyphs = read_setting("glyphs", max_glyphs);
        font_.rows.resize(font_.glyphs * font_.height);
        for (Words words = next_line(); !words.empty(); words = next_line()) {
            if (words.front() == "include") {
                include(words);
            } else if (words.front().starts_with('@')) {
                read_block(words);
            } else {
                fail("expected 'include' or a line of codes such as '@41 A'");
            }
        }
        return std::move(font_);
    }

private:
    [[noreturn]] void fail(const std::string& problem) const {
        throw std::runtime_error(path_.string() + ":" + std::to_string(line_number_) + ": " +
                                 problem);
    }

    /// The words of the next line that is neither blank nor a comment; none at the end of the file.
    Words next_line() {
        for (std::string line; std::getline(in_, line);) {
            ++line_number_;
            std::istringstream stream(line);
            Words words(std::istream_iterator<std::string>{stream}, {});
            if (!words.empty() && !words.front().starts_with(';')) {
                return words;
            }
        }
        return {};
    }

    std::size_t number(std::string_view text, int base) const {
        unsigned value = 0;
        const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
        if (error != std::errc{} || end != text.end()) {
            fail("'" + std::string(text) + "' is not a number in base " + std::to_string(base));
        }
        return value;
    }

    std::size_t read_setting(const std::string& name, std::size_t limit) {
        const Words words = next_line();
        if (words.size() != 2 || words[0] != name) {
            fail("expected '" + name + " NUMBER'");
        }
        const std::size_t value = number(words[1], decimal);
        if (value == 0 || value > limit) {
            fail(name + " must be from 1 to " + std::to_string(limit));
        }
        return value;
    }

    void include(const Words& words) {  // NOLINT(misc-no-recursion)
        enum Word { File = 1, CodeKeyword, Code, RowKeyword, Row, Count };
        if (words.size() != Count || words[CodeKeyword] != "code" || words[RowKeyword] != "row") {
            fail("expected 'include FILE code HEX row NUMBER'");
        }
        if (depth_ == max_include_depth) {
            fail("includes nest too deeply; does a font include itself?");
        }
        const std::size_t first_code = number(words[Code], hexadecimal);
        const std::size_t top_row = number(words[Row], decimal);
        const Font part = FontReader(path_.parent_path() / words[File], depth_ + 1).read();
        if (first_code + part.glyphs > font_.glyphs || top_row + part.height > font_.height) {
            fail(words[File] + " does not fit at that code and row");
        }
        for (std::size_t code = 0; code < part.glyphs; ++code) {
            std::copy_n(&part.rows[code * part.height], part.height,
                        &row(first_code + code, top_row));
        }
    }

    /// The codes that a block's heading names. Its other words are labels for the reader.
    std::vector<std::size_t> claim_codes(const Words& heading) {
        std::vector<std::size_t> codes;
        for (const std::string& word : heading) {
            if (word.size() < 2 || !word.starts_with('@')) {
                continue;
            }
            const std::size_t code = number(word.substr(1), hexadecimal);
            if (code >= font_.glyphs) {
                fail(word + " is beyond the font's last glyph");
            }
            if (!drawn_.insert(code).second) {
                fail(word + " is drawn twice");
            }
            codes.push_back(code);
        }
        return codes;
    }

    void read_block(const Words& heading) {
        const std::vector<std::size_t> codes = claim_codes(heading);
        for (std::size_t y = 0; y < font_.height; ++y) {
            const Words drawings = next_line();
            if (drawings.size() != codes.size()) {
                fail("expected row " + std::to_string(y) + " of " + std::to_string(codes.size()) +
                     " glyphs");
            }
            for (std::size_t i = 0; i < codes.size(); ++i) {
                row(codes[i], y) = dots(drawings[i]);
            }
        }
    }

    char dots(const std::string& drawing) const {
        if (drawing.size() != glyph_width || drawing.find_first_not_of(".#") != std::string::npos) {
            fail("'" + drawing + "' is not eight dots, each '.' or '#'");
        }
        unsigned bits = 0;
        for (const char dot : drawing) {
            bits = (bits << 1U) | (dot == '#' ? 1U : 0U);
        }
        return static_cast<char>(bits);
    }

    char& row(std::size_t code, std::size_t y) { return font_.rows[code * font_.height + y]; }

    std::filesystem::path path_;
    std::ifstream in_;
    int depth_;
    int line_number_ = 0;
    Font font_;
    std::set<std::size_t> drawn_;
};

void make_font(const tools::Arguments& arguments) {
    tools::write_file(arguments[1], FontReader(arguments[0], 0).read().rows);
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"font IN.font OUT.bin", 2}, make_font);
}
