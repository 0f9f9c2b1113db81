#include "runtime/catalogue/prompts.hpp"

#include <algorithm>

namespace bp {
namespace {

using Text = std::u32string_view;

/// One character of a pattern: itself, "?" for any, or a range such as "[A-P]".
struct PatternItem {
    explicit PatternItem(Text& pattern) {
        constexpr std::size_t range_size = 5;
        const bool is_range = pattern.size() >= range_size && pattern[0] == U'[' &&
                              pattern[2] == U'-' && pattern[4] == U']';
        const bool is_run = pattern[0] == U'*';
        const bool is_any = is_run || pattern[0] == U'?';
        low = is_range ? pattern[1] : is_any ? U'\0' : pattern[0];
        high = is_range ? pattern[3] : is_any ? U'\U0010FFFF' : pattern[0];
        pattern.remove_prefix(is_range ? range_size : 1);
        may_be_absent = is_run;
        repeats = is_run || pattern.starts_with(U'+');
        pattern.remove_prefix(pattern.starts_with(U'+') ? 1 : 0);
    }

    char32_t low;
    char32_t high;
    bool may_be_absent;
    bool repeats;
};

/// The longest start of `line` that the pattern matches. Every length is tried at once, so no
/// pattern takes long.
std::optional<std::size_t> match_length(Text pattern, Text line) {
    const bool whole = pattern.ends_with(U'$');
    pattern.remove_suffix(whole ? 1 : 0);
    std::vector<std::size_t> lengths{0};
    while (!pattern.empty() && !lengths.empty()) {
        const PatternItem item{pattern};
        std::vector<std::size_t> next;
        for (const auto start : lengths) {
            if (item.may_be_absent && (next.empty() || next.back() < start)) {
                next.push_back(start);
            }
            for (auto at = std::max(start, item.repeats && !next.empty() ? next.back() : 0);
                 at < line.size() && line[at] >= item.low && line[at] <= item.high &&
                 (item.repeats || at == start);) {
                next.push_back(++at);
            }
        }
        lengths = std::move(next);
    }
    if (lengths.empty() || (whole && lengths.back() != line.size())) {
        return std::nullopt;
    }
    return lengths.back();
}

/// For a pattern of two lines, whose first must be all of `before`.
std::optional<std::size_t> match_second_line(Text pattern, Text before, Text line) {
    const auto newline = pattern.find(U'\n');
    if (newline == Text::npos ||
        match_length(pattern.substr(0, newline), before) != before.size()) {
        return std::nullopt;
    }
    return match_length(pattern.substr(newline + 1), line);
}

bool any_matches(const std::vector<std::u32string>& patterns, Text line) {
    return std::ranges::any_of(
        patterns, [&](Text pattern) { return match_length(pattern, line).has_value(); });
}

}  // namespace

Prompts::Prompts() {
    static const auto machines = [] {
        std::vector<Descriptor> all;
        for (const auto& name : builtin_machines()) {
            all.push_back(builtin_descriptor(name));
        }
        return all;
    }();
    for (const auto& machine : machines) {
        add(machine);
    }
}

Prompts::Prompts(const Descriptor& machine) {
    if (machine.hint("prompts.commands").empty()) {
        *this = Prompts{};
    }
    add(machine);
}

void Prompts::add(const Descriptor& machine) {
    for (const auto& [patterns, hint] : {std::pair{&commands_, "prompts.commands"},
                                         {&doubtful_, "prompts.doubtful"},
                                         {&questions_, "prompts.questions"}}) {
        for (const auto& text : split(machine.hint(hint), ",")) {
            if (std::ranges::count(*patterns, from_utf8(text)) == 0) {
                patterns->push_back(from_utf8(text));
            }
        }
    }
}

std::size_t Prompts::length(Text before, Text line) const {
    std::size_t longest = 0;
    for (const auto& pattern : commands_) {
        const auto found = pattern.find(U'\n') == Text::npos
                               ? match_length(pattern, line)
                               : match_second_line(pattern, before, line);
        longest = std::max(longest, found.value_or(0));
    }
    return longest;
}

bool Prompts::awaits_command(Text before, Text line) const {
    const auto prompt = length(before, line);
    return prompt > 0 && prompt + 1 >= line.size();
}

bool Prompts::heads_prompt(Text line, Text next) const {
    return std::ranges::any_of(commands_, [&](Text pattern) {
        return match_second_line(pattern, line, next).has_value();
    });
}

bool Prompts::is_doubtful(Text line) const {
    return any_matches(doubtful_, line);
}

bool Prompts::is_question(Text line) const {
    return any_matches(questions_, line);
}

}  // namespace bp
