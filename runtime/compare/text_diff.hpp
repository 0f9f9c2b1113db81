#pragma once

#include "runtime/debug/transcript/printed_text.hpp"

namespace bp {

struct TextSpan {
    std::size_t row;
    std::size_t column;
    std::size_t length;

    auto operator<=>(const TextSpan&) const = default;
};
/// In order, and not overlapping.
using TextSpans = std::vector<TextSpan>;

/// The words of each of two texts that the other lacks, or spaces in another way.
struct TextDifferences {
    bool same() const { return in_first.empty() && in_second.empty(); }

    TextSpans in_first{};
    TextSpans in_second{};
};

/// Blank rows are no difference, and neither is a row that ends where the narrower screen had no
/// more room.
TextDifferences find_differences(const PrintedText& first, const PrintedText& second);

}  // namespace bp
