#include "runtime/console/completion.hpp"

#include "runtime/commands/commands.hpp"
#include "runtime/console/choices.hpp"
#include "runtime/console/usage.hpp"

#include <algorithm>
#include <cctype>

namespace bp {
namespace {

/// Where each word starts. The last is the one being typed, which may be empty.
std::vector<std::size_t> starts_of_words(std::string_view line) {
    std::vector<std::size_t> starts{0};
    char quote = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (quote != 0) {
            at += c == '\\' && quote == '"' ? 1 : 0;
            quote = c == quote ? '\0' : quote;
        } else if (at == starts.back() && (c == '"' || c == '\'')) {
            quote = c;
        } else if (c == ' ' && at == starts.back()) {
            ++starts.back();
        } else if (c == ' ') {
            starts.push_back(at + 1);
        }
    }
    return starts;
}

bool is_usage_keyword(const std::string& item) {
    return item == lower_case(item);
}

bool is_expression_item(const std::string& item) {
    return item == "ADDRESS" || item == "CONDITION" || item == "EXPRESSION";
}

/// The item of a form that takes the argument of that number, or null. The last may take several.
const std::string* item_at(const Names& form, std::size_t number) {
    if (number < form.size()) {
        return &form[number];
    }
    const bool open_ended =
        !form.empty() && (form.back().ends_with("...") || form.back().starts_with("FILE") ||
                          form.back() == "CONDITION" || form.back() == "EXPRESSION");
    return open_ended ? &form.back() : nullptr;
}

/// Keeps the forms that can take a word there. A keyword is never taken for anything else.
void keep_fitting(std::vector<Names>& forms, std::size_t number, const std::string& word) {
    const auto is_that_keyword = [&](const Names& form) {
        return number < form.size() && form[number] == lower_case(word);
    };
    const bool keyword = std::ranges::any_of(forms, is_that_keyword);
    std::erase_if(forms, [&](const Names& form) {
        const auto* item = item_at(form, number);
        return keyword ? !is_that_keyword(form) : item == nullptr || is_usage_keyword(*item);
    });
}

/// Gathers what could stand at the end of a line.
class Offers {
public:
    explicit Offers(std::string_view line) : line_(line) {}

    /// Names that start at `start`, in which case does not matter.
    void add_names(std::size_t start, const Names& names) {
        const auto begun = lower_case(line_.substr(start));
        for (const auto& name : names) {
            if (lower_case(name).starts_with(begun)) {
                add(start, name, name.ends_with('.') ? "" : " ", name);
            }
        }
    }

    void add_paths(std::size_t start) {
        const bool quoted = start < line_.size() && (line_[start] == '"' || line_[start] == '\'');
        const auto closing = line_.substr(start, quoted ? 1 : 0);
        const auto begun = line_.substr(start + closing.size());
        for (const auto& path : paths_beside(begun)) {
            if (path.starts_with(begun)) {
                add(start + closing.size(), path, path.ends_with('/') ? "" : closing,
                    path.substr(begun.rfind('/') + 1));
            }
        }
    }

    Completion result() const {
        if (offers_.empty()) {
            return {std::string{line_}};
        }
        // They are in order, so what the first and the last share, all do.
        const auto first = from_utf8(offers_.begin()->first);
        const auto last = from_utf8(offers_.rbegin()->first);
        const auto shared = to_utf8({first.begin(), std::ranges::mismatch(first, last).in1});
        if (shared.size() > line_.size()) {
            return {shared};
        }
        Completion completion{std::string{line_}};
        for (const auto& [whole_line, shown] : offers_) {
            completion.choices.push_back(shown);
        }
        return completion;
    }

private:
    void add(std::size_t start, const std::string& word, std::string_view ending,
             const std::string& shown) {
        // A name that would not come back the same from a console is of no use in one.
        if (printable(word) == word && to_utf8(from_utf8(word)) == word &&
            word.find('\n') == std::string::npos) {
            offers_.emplace(fmt::format("{}{}{}", line_.substr(0, start), word, ending), shown);
        }
    }

    std::string_view line_;
    /// The line as it would be, and the word to list for that.
    std::map<std::string, std::string> offers_;
};

/// Where the name at the end of an expression starts.
std::size_t last_term_start(std::string_view line, std::size_t word_start) {
    const auto sign = line.find_last_of("+-*/%&|^~!<>=()[]{}:,\" ");
    return sign == std::string_view::npos ? word_start : std::max(word_start, sign + 1);
}

}  // namespace

Completion complete_step(Session& session, std::string_view line) {
    const auto starts = starts_of_words(line);
    const auto word = [&](std::size_t number) {
        return std::string{trim(line.substr(starts[number], starts[number + 1] - starts[number]))};
    };
    Offers offers{line};
    if (starts.size() == 1) {
        offers.add_names(starts.back(), names_of(commands()));
        return offers.result();
    }
    const auto* command = find_named(commands(), word(0));
    auto forms = forms_of_usage(command != nullptr ? command->arguments : "");
    const auto typed = starts.size() - 2;
    for (std::size_t number = 0; number < typed; ++number) {
        keep_fitting(forms, number, word(number + 1));
    }
    for (const auto& form : forms) {
        const auto* item = item_at(form, typed);
        if (item == nullptr) {
            continue;
        }
        if (is_usage_keyword(*item)) {
            offers.add_names(starts.back(), {*item});
        } else if (item->starts_with("FILE")) {
            // A file's name may have blanks, and then starts some words back.
            offers.add_paths(starts[std::min(typed, form.size() - 1) + 1]);
        } else {
            const auto start =
                is_expression_item(*item) ? last_term_start(line, starts.back()) : starts.back();
            offers.add_names(start, choices_for(session, command->name, *item, line.substr(start)));
        }
    }
    return offers.result();
}

std::string Completion::listing(std::size_t width) const {
    constexpr std::size_t most_listed = 80;
    constexpr std::size_t gap = 2;
    const auto listed = std::span{choices}.first(std::min(choices.size(), most_listed));
    std::size_t column_width = gap;
    for (const auto& choice : listed) {
        column_width = std::max(column_width, choice.size() + gap);
    }
    const auto columns = std::max<std::size_t>(1, width / column_width);
    std::string text;
    for (std::size_t i = 0; i < listed.size(); ++i) {
        const bool ends_line = (i + 1) % columns == 0 || i + 1 == listed.size();
        text += ends_line ? listed[i] + "\n" : fmt::format("{:<{}}", listed[i], column_width);
    }
    if (listed.size() < choices.size()) {
        text += fmt::format("and {} more\n", choices.size() - listed.size());
    }
    return text;
}

}  // namespace bp
