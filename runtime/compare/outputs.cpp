#include "runtime/compare/outputs.hpp"

#include <algorithm>

namespace bp {
namespace {

PrintedText comparable_text(const Output& output, const Output& other, bool without_blocks) {
    auto text = output.text;
    for (std::size_t row = 0; row < text.rows.size(); ++row) {
        const bool typed = row < text.origins.size() && text.origins[row].typed;
        for (auto& character : text.rows[row]) {
            if (typed && character >= U'a' && character <= U'z') {
                character -= U'a' - U'A';
            }
            if (without_blocks &&
                (output.blocks.may_be_block(character) || other.blocks.may_be_block(character))) {
                character = U' ';
            }
        }
    }
    return text;
}

/// When the first marked row was printed. What the steps print comes after all else.
Time first_marked_moment(const Output& output, const TextSpans& spans) {
    const auto& origins = output.text.origins;
    if (spans.empty()) {
        return never;
    }
    return origins.empty()
               ? Time{}
               : std::max(
                     origins[std::min(spans.front().row, origins.size() - 1)].time - output.began,
                     Time{});
}

std::string first_marked_word(const Output& output, const TextSpans& spans) {
    if (spans.empty()) {
        return "nothing";
    }
    const auto& [row, column, length] = spans.front();
    return fmt::format("\"{}\" in line {}", to_utf8(output.text.rows[row].substr(column, length)),
                       row + 1);
}

TextDifferences compare_outputs(const Output& first, const Output& second) {
    const bool without_blocks =
        first.blocks != second.blocks && (first.blocks.any_block_in(first.text.rows) ||
                                          second.blocks.any_block_in(second.text.rows));
    return find_differences(comparable_text(first, second, without_blocks),
                            comparable_text(second, first, without_blocks));
}

}  // namespace

std::optional<Parting> first_text_difference(const Output& other, const Output& one) {
    const auto found = compare_outputs(other, one);
    if (found.same()) {
        return std::nullopt;
    }
    return Parting{Aspect::Text,
                   std::min(first_marked_moment(one, found.in_second),
                            first_marked_moment(other, found.in_first)),
                   first_marked_word(one, found.in_second) + " against " +
                       first_marked_word(other, found.in_first)};
}

std::vector<OutputMarks> marks_in(const std::vector<const Output*>& outputs,
                                  const Consensus& consensus) {
    std::vector<OutputMarks> marks(outputs.size());
    TextSpans of_reference;
    for (std::size_t side = 0; side < outputs.size(); ++side) {
        if (side != consensus.reference) {
            const auto found = compare_outputs(*outputs[consensus.reference], *outputs[side]);
            of_reference.insert(of_reference.end(), found.in_first.begin(), found.in_first.end());
            marks[side] = {found.same(), found.in_second};
        }
    }
    std::ranges::sort(of_reference);
    // A word is cut at blocks against one side, and whole against another.
    for (auto& spans = marks[consensus.reference].spans; const auto& span : of_reference) {
        const bool overlaps = !spans.empty() && spans.back().row == span.row &&
                              spans.back().column + spans.back().length > span.column;
        if (!consensus.has_majority && !overlaps) {
            spans.push_back(span);
        }
    }
    return marks;
}

}  // namespace bp
