#include "runtime/console/usage.hpp"

#include <algorithm>

namespace bp {
namespace {

/// How much of `usage` is its first part: a phrase in brackets, or a word with its alternatives.
std::size_t first_part_length(std::string_view usage) {
    int depth = 0;
    for (std::size_t at = 0; at < usage.size(); ++at) {
        depth += usage[at] == '[' ? 1 : usage[at] == ']' ? -1 : 0;
        if (usage[at] == ' ' && depth == 0 && !usage.substr(0, at).ends_with("hard-disk")) {
            return at;
        }
    }
    return usage.size();
}

std::vector<Names> forms_of_part(std::string_view part) {
    std::vector<Names> forms;
    if (!part.starts_with('[')) {
        for (const auto& alternative : split(part, "|")) {
            forms.push_back(split(alternative, " "));
        }
        return forms;
    }
    forms.emplace_back();
    for (const auto& alternative : split(part.substr(1, part.size() - 2), "|")) {
        std::ranges::move(forms_of_usage(alternative), std::back_inserter(forms));
    }
    return forms;
}

}  // namespace

std::vector<Names> forms_of_usage(std::string_view usage) {
    usage = trim(usage);
    if (usage.empty()) {
        return {Names{}};
    }
    const auto length = first_part_length(usage);
    const auto endings = forms_of_usage(usage.substr(length));
    std::vector<Names> forms;
    for (const auto& beginning : forms_of_part(usage.substr(0, length))) {
        for (const auto& ending : endings) {
            auto& form = forms.emplace_back(beginning);
            form.insert(form.end(), ending.begin(), ending.end());
        }
    }
    return forms;
}

}  // namespace bp
