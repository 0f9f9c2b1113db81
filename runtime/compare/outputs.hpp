#pragma once

#include "runtime/compare/aspects.hpp"
#include "runtime/compare/blocks.hpp"
#include "runtime/compare/consensus.hpp"
#include "runtime/compare/text_diff.hpp"

namespace bp {

/// What a side printed.
struct Output {
    PrintedText text{};
    BlockAlphabet blocks{};
    /// The machine's time when its program began.
    Time began{};
};

/// Where `one` first differs from `other`. The case of typed lines is no difference, and neither
/// are blocks where the two screens show them by other characters.
std::optional<Parting> first_text_difference(const Output& other, const Output& one);

struct OutputMarks {
    /// Whether it reads the same as the reference. One that only lacks something has no spans.
    bool same = true;
    TextSpans spans{};
};

/// The words to mark in each output. The reference has none if most sides agree with it.
std::vector<OutputMarks> marks_in(const std::vector<const Output*>& outputs,
                                  const Consensus& consensus);

}  // namespace bp
