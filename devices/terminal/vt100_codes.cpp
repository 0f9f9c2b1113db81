#include "devices/terminal/codes.hpp"

#include <fmt/core.h>

namespace bp {
namespace {

constexpr int cursor_position_request = 6;

/// The numbers of "ESC [ 1 ; 2 H". One that is left out is 0.
std::vector<int> parameters_of(std::string_view sequence) {
    std::vector<int> numbers{0};
    for (const char c : sequence) {
        if (c == ';') {
            numbers.push_back(0);
        } else if (c >= '0' && c <= '9') {
            numbers.back() = std::min(numbers.back() * 10 + (c - '0'), 9999);
        }
    }
    return numbers;
}

}  // namespace

void TerminalCodes::vt100_control(char c) {
    if (c == '\v' || c == '\f') {
        grid_.line_feed();
    } else if (c == ctrl('N') || c == ctrl('O')) {
        using_g1_ = c == ctrl('N');
    }
}

bool TerminalCodes::vt100_escape() {
    switch (escape_[1]) {
        case '[': return control_sequence();
        case '(': g0_draws_lines_ = escape_.back() == '0'; return escape_.size() == 3;
        case ')': g1_draws_lines_ = escape_.back() == '0'; return escape_.size() == 3;
        case '#': return escape_.size() == 3;
        case 'E': grid_.move_to(grid_.row(), 0); [[fallthrough]];
        case 'D': grid_.line_feed(); break;
        case 'M': grid_.reverse_line_feed(); break;
        case '7':
            save_cursor();
            saved_attributes_ = attributes_;
            break;
        case '8':
            grid_.move_to(saved_row_, saved_column_);
            attributes_ = saved_attributes_;
            break;
        case 'c': reset(dialect_); break;
        default: break;
    }
    return true;
}

bool TerminalCodes::control_sequence() {
    const char command = escape_.back();
    if (escape_.size() == 2 || command < '@') {
        return false;
    }
    const auto numbers = parameters_of(escape_);
    const int count = std::max(numbers[0], 1);
    const int second = numbers.size() > 1 ? numbers[1] : 0;
    const auto extent = static_cast<Extent>(std::min(numbers[0], 2));
    const int origin = origin_mode_ ? grid_.region_top() : 0;
    switch (command) {
        case 'A': move_by(-count, 0); break;
        case 'B': move_by(count, 0); break;
        case 'C': move_by(0, count); break;
        case 'D': move_by(0, -count); break;
        case 'G': grid_.move_to(grid_.row(), count - 1); break;
        case 'H':
        case 'f': grid_.move_to(origin + count - 1, second - 1); break;
        case 'J': grid_.erase_screen(extent); break;
        case 'K': grid_.erase_line(extent); break;
        case 'L': grid_.insert_lines(count); break;
        case 'M': grid_.insert_lines(-count); break;
        case '@': grid_.insert_blanks(count); break;
        case 'P': grid_.insert_blanks(-count); break;
        case 's':
        case 'u': escape_ = {escape_code, command == 's' ? '7' : '8'}; return vt100_escape();
        case 'r':
            grid_.set_region(count - 1, (second != 0 ? second : TerminalGrid::rows) - 1);
            grid_.move_to(origin_mode_ ? grid_.region_top() : 0, 0);
            break;
        case 'c': answer_ = "\x1B[?1;2c"; break;  // a VT100 with the advanced video option
        case 'n':
            answer_ = numbers[0] == cursor_position_request
                          ? fmt::format("\x1B[{};{}R", grid_.row() - origin + 1, grid_.column() + 1)
                          : "\x1B[0n";
            break;
        default:
            for (const int number : numbers) {
                if (command == 'm') {
                    set_rendition(number);
                } else if (escape_[2] == '?' && (command == 'h' || command == 'l')) {
                    set_mode(number, command == 'h');
                }
            }
    }
    return true;
}

void TerminalCodes::set_mode(int mode, bool on) {
    enum : int {
        CursorKeys = 1,
        Ansi = 2,
        Columns132 = 3,
        Origin = 6,
        AutoWrap = 7,
        ShowCursor = 25
    };
    switch (mode) {
        case CursorKeys: application_arrows_ = on; break;
        case Ansi: dialect_ = extended_ && !on ? Dialect::Vt52 : dialect_; break;
        case Columns132: grid_.set_wide(on); break;
        case Origin:
            origin_mode_ = on;
            grid_.move_to(on ? grid_.region_top() : 0, 0);
            break;
        case AutoWrap: wrap_ = on; break;
        case ShowCursor: cursor_visible_ = on; break;
        default: break;
    }
}

void TerminalCodes::set_rendition(int rendition) {
    using enum TerminalGrid::Attribute;
    // Adding 20 turns a rendition off. A VT100 has no faint one, but 22 ends bold.
    constexpr int turn_off = 20;
    constexpr int faint = 2;
    constexpr std::array<int, 8> bits{0, Bold, Bold, 0, Underline, Blink, 0, Reverse};
    if (rendition == 0) {
        attributes_ = 0;
    } else if (rendition < 8 && rendition != faint) {
        attributes_ = low_word(attributes_ | bits.at(static_cast<std::size_t>(rendition)));
    } else if (rendition > turn_off && rendition < turn_off + 8) {
        attributes_ =
            low_word(attributes_ & ~bits.at(static_cast<std::size_t>(rendition - turn_off)));
    }
}

}  // namespace bp
