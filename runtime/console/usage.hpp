#pragma once

#include "core/text.hpp"

namespace bp {

/// Every way to write a step's arguments, each as a list of words. "[to] DURATION" has two. A word
/// is a keyword, or in capitals a placeholder.
///
/// In square brackets a bar parts whole phrases, and elsewhere single words; but there
/// "hard-disk N" counts as one.
std::vector<Names> forms_of_usage(std::string_view usage);

}  // namespace bp
