#include "core/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace bp {
namespace {

/// How many letters must be added, dropped, changed or swapped with their neighbour.
std::size_t slips_between(std::string_view one, std::string_view other) {
    std::vector<std::size_t> row(other.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    auto above = row;
    for (std::size_t i = 1; i <= one.size(); ++i) {
        const auto two_above = above;
        above = row;
        row[0] = i;
        for (std::size_t j = 1; j <= other.size(); ++j) {
            const auto changed = above[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, changed});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1]) {
                row[j] = std::min(row[j], two_above[j - 2] + 1);
            }
        }
    }
    return row.back();
}

}  // namespace

std::optional<std::string> likely_meaning(std::string_view given, const Names& names) {
    constexpr std::size_t longest_name = 64;
    constexpr std::size_t letters_per_slip = 3;
    if (given.empty() || given.size() > longest_name) {
        return std::nullopt;
    }
    const auto word = lower_case(given);
    const auto most = std::clamp<std::size_t>(word.size() / letters_per_slip, 1, 3);
    std::optional<std::string> best;
    auto fewest = most + 1;
    for (const auto& name : names) {
        const auto candidate = lower_case(name.substr(0, 2 * longest_name));
        auto slips = slips_between(word, candidate);
        if (word.size() >= letters_per_slip && candidate.starts_with(word)) {
            slips = std::min(slips, most);
        }
        if (slips < fewest && slips < word.size()) {
            fewest = slips;
            best = name;
        }
    }
    return best;
}

std::string did_you_mean(const std::optional<std::string>& meant) {
    return meant ? fmt::format("Did you mean \"{}\"? ", *meant) : "";
}

std::string choose_from(const Names& names) {
    return names.empty() ? "There are none." : "Choose from: " + join(names) + ".";
}

std::string choose_from(const Names& names, std::string_view given) {
    return did_you_mean(likely_meaning(given, names)) + choose_from(names);
}

}  // namespace bp
