// How a transcript follows the screen.

#include "runtime/debug/transcript/transcript.hpp"

#include "runtime/debug/transcript/rows.hpp"

#include <algorithm>
#include <utility>

namespace bp {
namespace {

/// Longer than any of the machines takes to scroll.
constexpr Time longest_scroll = 200ms;
/// Longer than a program takes to wipe the row that its scroll has uncovered.
constexpr Time longest_wipe = 10ms;

/// Whether `row` is `source` moved up, perhaps with a last character that set off the scroll.
bool is_copy_of(const std::u32string& row, const std::u32string& source) {
    return row == source ||
           (!is_blank_row(source) && row.starts_with(without_cursor(without_end_blanks(source))));
}

/// Neither a cursor nor a block of graphics.
bool is_printing(char32_t character) {
    return character > U' ' && character <= U'~' && character != U'_';
}

/// Whether it has three different letters in a row, which no test pattern has.
bool has_word(std::u32string_view text) {
    const auto is_letter = [](char32_t c) { return (c | 0x20U) >= U'a' && (c | 0x20U) <= U'z'; };
    for (; text.size() >= 3; text.remove_prefix(1)) {
        if (std::ranges::all_of(text.substr(0, 3), is_letter) && text[0] != text[1] &&
            text[1] != text[2] && text[0] != text[2]) {
            return true;
        }
    }
    return false;
}

}  // namespace

std::u32string_view Transcript::Line::written() const {
    return std::u32string_view{text}.substr(0, written_to);
}

std::u32string Transcript::Line::shown() const {
    if (all_forgotten) {
        return {};
    }
    return text.starts_with(forgotten) ? text.substr(forgotten.size()) : text;
}

Transcript::Transcript(const Transcript& other)
    : prompts_(other.prompts_),
      settled_(other.settled_),
      line_in_row_(other.line_in_row_.size()),
      seen_(other.seen_),
      now_(other.now_),
      held_since_(other.held_since_),
      uncovered_(other.uncovered_),
      width_(other.width_),
      cursor_(other.cursor_),
      cursor_moved_(other.cursor_moved_),
      awaited_echo_(other.awaited_echo_),
      strokes_(other.strokes_),
      prompt_left_at_(other.prompt_left_at_) {
    for (auto line = other.lines_.begin(); line != other.lines_.end(); ++line) {
        const auto copy = lines_.insert(lines_.end(), *line);
        const auto is_this = [&](const auto& each) { return each && &**each == &*line; };
        for (std::size_t row = 0; row < line_in_row_.size(); ++row) {
            if (is_this(other.line_in_row_[row])) {
                line_in_row_[row] = copy;
            }
        }
        if (is_this(other.latest_)) {
            latest_ = copy;
        }
    }
}

Transcript Transcript::finished() const {
    auto copy = *this;
    for (std::size_t row = 0; held_since_ && row < seen_.size(); ++row) {
        copy.set_row(row, seen_[row]);
    }
    return copy;
}

bool Transcript::look(const TextScreen& screen, Time now) {
    now_ = now;
    if (screen.cursor && screen.cursor != cursor_) {
        cursor_ = screen.cursor;
        cursor_moved_ = true;
        ++strokes_;
    }
    const auto& rows = screen.rows;
    if (rows == seen_ && !(held_since_ && now - *held_since_ > longest_scroll)) {
        return false;
    }
    seen_ = rows;
    if (!std::ranges::equal(rows, settled_, {}, &std::u32string::size, &std::u32string::size)) {
        // A new mode, whose screen has nothing to do with the old one.
        settled_ = rows;
        line_in_row_.assign(rows.size(), std::nullopt);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            set_row(row, rows[row]);
            width_ = std::min(width_ > 0 ? width_ : rows[row].size(), rows[row].size());
        }
    }
    while (take_scroll(rows, now)) {
        held_since_.reset();
    }
    take_characters(rows, now);
    return true;
}

/// Takes in the topmost change if it is a finished scroll of some rows. Wiping a row is a scroll of
/// that one alone.
bool Transcript::take_scroll(const Rows& rows, Time now) {
    const auto top =
        static_cast<std::size_t>(std::ranges::mismatch(rows, settled_).in1 - rows.begin());
    if (top == rows.size()) {
        return false;
    }
    auto bottom = top;
    while (bottom + 1 < rows.size() && is_copy_of(rows[bottom], settled_[bottom + 1])) {
        ++bottom;
    }
    // The freed row is blank, or else the next line has begun on it.
    const bool begun_anew = bottom > top && has_new_characters(rows, bottom) &&
                            !is_copy_of(rows[bottom], settled_[bottom]);
    if (!is_blank_row(rows[bottom]) && !begun_anew) {
        return false;
    }
    if (top == bottom && is_leftover(top, now)) {
        (*line_in_row_[top])->text.clear();  // so that it is dropped
    }
    uncovered_ = begun_anew ? std::optional{Uncovered{bottom, rows[bottom], now}} : std::nullopt;
    release(top);
    for (auto row = top; row < bottom; ++row) {
        line_in_row_[row] = std::exchange(line_in_row_[row + 1], std::nullopt);
        set_row(row, rows[row]);
    }
    settled_[bottom].assign(settled_[bottom].size(), U' ');
    return true;
}

/// A scroll that moves the display's start address uncovers old memory, which the program then
/// wipes. A row like the one above is no such thing: a scroll of equal rows looks like a wipe.
bool Transcript::is_leftover(std::size_t row, Time now) const {
    return uncovered_ && uncovered_->row == row && uncovered_->cells == settled_[row] &&
           now - uncovered_->at < longest_wipe && line_in_row_[row] &&
           settled_[row] != settled_[row - 1];
}

bool Transcript::is_new(const Rows& rows, std::size_t row, std::size_t column) const {
    const auto character = rows[row][column];
    const bool from_beneath = row + 1 < rows.size() && column < settled_[row + 1].size() &&
                              character == settled_[row + 1][column];
    return character != settled_[row][column] && character != U' ' && !from_beneath;
}

bool Transcript::has_new_characters(const Rows& rows, std::size_t row) const {
    for (std::size_t column = 0; column < rows[row].size(); ++column) {
        if (is_new(rows, row, column)) {
            return true;
        }
    }
    return false;
}

void Transcript::take_characters(const Rows& rows, Time now) {
    bool printed = false;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row] == settled_[row] || !has_new_characters(rows, row)) {
            continue;
        }
        auto cells = settled_[row];
        for (std::size_t column = 0; column < cells.size(); ++column) {
            cells[column] = is_new(rows, row, column) ? rows[row][column] : cells[column];
        }
        set_row(row, cells);
        printed = true;
    }
    // Nothing prints in the middle of a scroll.
    if (held_since_ && (printed || now - *held_since_ > longest_scroll)) {
        for (std::size_t row = 0; row < rows.size(); ++row) {
            set_row(row, rows[row]);
        }
    }
    held_since_ = rows == settled_ ? std::nullopt : std::optional{held_since_.value_or(now)};
}

void Transcript::set_row(std::size_t row, const std::u32string& cells) {
    settled_[row] = cells;
    if (is_blank_row(cells)) {
        release(row);
        return;
    }
    auto& line = line_in_row_[row];
    if (!line) {
        const auto beneath = std::find_if(line_in_row_.begin() + static_cast<std::ptrdiff_t>(row),
                                          line_in_row_.end(), [](auto each) { return each; });
        line =
            lines_.insert(beneath == line_in_row_.end() ? lines_.end() : **beneath,
                          Line{.text = {}, .after_blank_row = row > 0 && !line_in_row_[row - 1]});
        if (row + 1 < line_in_row_.size() && line_in_row_[row + 1]) {
            (*line_in_row_[row + 1])->after_blank_row = false;
        }
    }
    const auto text = without_end_blanks(cells);
    note_printing(*line, text);
    if (without_cursor(text) != without_cursor((*line)->text)) {
        (*line)->changed = now_;
    }
    (*line)->text = text;
}

void Transcript::note_printing(Lines::iterator line, std::u32string_view text) {
    const auto is_fresh = [&](std::size_t column) {
        return is_printing(text[column]) &&
               (column >= line->text.size() || text[column] != line->text[column]);
    };
    auto end = text.size();
    while (end > 0 && !is_fresh(end - 1)) {
        --end;
    }
    if (end == 0) {
        return;
    }
    if (latest_ != line || end < line->written_to) {
        line->covered = line->text == line->shown() ? without_cursor(line->text) : U"";
    }
    if (latest_ && latest_ != line) {
        const auto& last = **latest_;
        line->before = {last.text, last.written_to, last.stroke};
        line->above = last.before.text;
    }
    if (awaited_echo_ != 0 && (text[end - 1] | 0x20U) == (awaited_echo_ | 0x20U)) {
        line->typed = true;
        awaited_echo_ = 0;
    }
    line->written_to = end;
    line->stroke = ++strokes_;
    latest_ = line;
}

/// The row no longer shows its line. A line with only a blinking cursor on it was never printed.
void Transcript::release(std::size_t row) {
    const auto line = std::exchange(line_in_row_[row], std::nullopt);
    if (line && without_cursor((*line)->text).empty()) {
        latest_ = latest_ == line ? std::nullopt : latest_;
        lines_.erase(*line);
    }
}

void Transcript::forget() {
    for (auto& line : lines_) {
        line.forgotten = line.text;
        line.covered.clear();
    }
    if (!lines_.empty()) {
        lines_.back().forgotten = without_cursor(lines_.back().text);
    }
    leave_prompt();
}

void Transcript::forget_start_up() {
    for (std::size_t row = 0; row < seen_.size(); ++row) {
        set_row(row, seen_[row]);
    }
    held_since_.reset();
    forget();
    std::ranges::fill(line_in_row_, std::nullopt);
    lines_.remove_if([](const Line& line) { return !has_word(line.text); });
}

void Transcript::forget_latest_line() {
    // Leaving a prompt has lost `latest_`.
    const auto latest = std::ranges::max_element(lines_, {}, &Line::stroke);
    if (latest != lines_.end()) {
        latest->all_forgotten = true;
    }
}

void Transcript::leave_prompt() {
    latest_.reset();
    cursor_moved_ = false;
    prompt_left_at_ = strokes_;
}

}  // namespace bp
