// What is read from a transcript: the prompt that stands, and the text with and without prompts.

#include "runtime/debug/transcript/rows.hpp"
#include "runtime/debug/transcript/transcript.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace bp {
namespace {

Transcript::Prompt prompt_of(const std::u32string& head, std::u32string_view text,
                             const std::u32string& line_above) {
    return {(head.empty() ? head : head + U'\n') + std::u32string{text}, line_above};
}

}  // namespace

/// Each line of a prompt may have been printed over the start of an older one, and its last
/// characters may have been there already.
std::optional<std::size_t> Transcript::head_length(const Line::Earlier& before,
                                                   std::u32string_view text) const {
    constexpr std::size_t longest_coincidence = 5;
    if (text.empty()) {
        return std::nullopt;
    }
    const auto last = std::min(before.text.size(), before.written_to + longest_coincidence);
    for (auto length = std::max(before.written_to, std::size_t{1}); length <= last; ++length) {
        const auto head = std::u32string_view{before.text}.substr(0, length);
        if (prompts_.heads_prompt(head, text) && prompts_.length(head, text) == text.size()) {
            return length;
        }
    }
    return prompts_.length(U"", text) == text.size() ? std::optional{std::size_t{0}} : std::nullopt;
}

std::optional<Transcript::Prompt> Transcript::prompt() const {
    if (latest_ && !(*latest_)->all_forgotten) {
        const auto& line = **latest_;
        if (const auto head = head_length(line.before, line.written())) {
            return prompt_of(line.before.text.substr(0, *head), line.written(),
                             *head > 0 ? line.above : line.before.text);
        }
    }
    const auto found = prompt_at_cursor();
    return found ? found : prompt_at_bottom();
}

/// Something else may be printed after it, such as the time in a corner of the screen.
std::optional<Transcript::Prompt> Transcript::prompt_at_bottom() const {
    auto line = std::find_if(lines_.rbegin(), lines_.rend(),
                             [](const Line& each) { return !without_cursor(each.text).empty(); });
    if (line == lines_.rend() || line->all_forgotten || line->stroke <= prompt_left_at_) {
        return std::nullopt;
    }
    const auto text = without_cursor(line->text);
    const auto next_above = [&] {
        return line != lines_.rend() && ++line != lines_.rend() ? line->text : std::u32string{};
    };
    const auto before = next_above();
    const auto head = head_length({.text = before, .written_to = before.size()}, text);
    if (!head) {
        return std::nullopt;
    }
    return prompt_of(before.substr(0, *head), text, *head > 0 ? next_above() : before);
}

/// A prompt that is printed over its like changes nothing but where the cursor is.
std::optional<Transcript::Prompt> Transcript::prompt_at_cursor() const {
    if (!cursor_moved_ || static_cast<std::size_t>(cursor_->row) >= settled_.size()) {
        return std::nullopt;
    }
    const auto row_above = [&](int count) {
        return cursor_->row < count
                   ? std::u32string{}
                   : std::u32string{without_end_blanks(
                         settled_[static_cast<std::size_t>(cursor_->row - count)])};
    };
    const auto text = row_above(0).substr(0, static_cast<std::size_t>(cursor_->column));
    const auto head = head_length({.text = row_above(1)}, text);
    if (!head) {
        return std::nullopt;
    }
    return prompt_of(row_above(1).substr(0, *head), text, row_above(*head > 0 ? 2 : 1));
}

/// Where the display has no cursor of its own, one may be blinking after the last character.
bool Transcript::may_hold_cursor(const Line& line) const {
    return !cursor_ && (&line == &lines_.back() || (latest_ && &**latest_ == &line));
}

std::pair<std::u32string, std::optional<std::size_t>> Transcript::output_in(
    Lines::const_iterator line, bool is_head) const {
    if (is_head || head_length(line->before, line->written())) {
        const bool was_prompt = prompts_.heads_prompt(line->covered, line->written()) ||
                                head_length(line->before, line->covered);
        if (!line->covered.empty() && !was_prompt && !line->all_forgotten &&
            line->covered != line->written()) {
            return {line->covered, std::nullopt};
        }
        if (is_head || without_cursor(line->text).size() <= line->written_to) {
            return {};
        }
    }
    const auto next = std::next(line);
    if (next != lines_.end() && prompts_.heads_prompt(line->text, next->text)) {
        return {};
    }
    const auto before = line == lines_.begin() ? U"" : std::u32string_view{std::prev(line)->text};
    const auto hidden = line->text.size() - line->shown().size();
    const auto start = std::max({hidden, prompts_.length(before, line->text),
                                 prompts_.length(line->before.text, line->text)});
    const auto shown = std::u32string_view{line->text}.substr(start);
    return {std::u32string{may_hold_cursor(*line) ? without_cursor(shown) : shown}, start};
}

PrintedText Transcript::text(bool typed_at) const {
    std::set<std::uint64_t> heads;
    for (const auto& line : lines_) {
        if (head_length(line.before, line.written()).value_or(0) > 0) {
            heads.insert(line.before.stroke);
        }
    }
    std::map<const Line*, std::size_t> screen_rows;
    for (std::size_t row = 0; row < line_in_row_.size(); ++row) {
        if (const auto& line = line_in_row_[row]) {
            screen_rows[&**line] = row;
        }
    }

    PrintedText printed{.rows = {}, .width = width_};
    for (auto line = lines_.begin(); line != lines_.end(); ++line) {
        auto [shown, column] = output_in(line, heads.contains(line->stroke));
        if (shown.empty() || (typed_at && prompts_.is_doubtful(line->text))) {
            continue;
        }
        if (line->after_blank_row && !printed.rows.empty()) {
            printed.rows.emplace_back();
            printed.origins.push_back({.time = line->changed});
        }
        const auto row = screen_rows.find(&*line);
        printed.rows.push_back(std::move(shown));
        printed.origins.push_back(
            {line->changed,
             column && row != screen_rows.end() ? std::optional{row->second} : std::nullopt,
             column.value_or(0), line->typed});
    }
    return printed;
}

PrintedText Transcript::everything() const {
    PrintedText printed{.rows = {}, .width = width_};
    for (const auto& line : lines_) {
        const auto text =
            may_hold_cursor(line) ? without_cursor(line.text) : std::u32string_view{line.text};
        if (text.empty()) {
            continue;
        }
        if (line.after_blank_row && !printed.rows.empty()) {
            printed.rows.emplace_back();
        }
        printed.rows.emplace_back(text);
    }
    return printed;
}

}  // namespace bp
