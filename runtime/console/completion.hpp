#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// What Tab does in a console.
struct Completion {
    /// The choices, in lines no longer than `width`. A long list is cut short.
    std::string listing(std::size_t width) const;

    /// What was typed, with as much more as all the choices share.
    std::string line;
    /// In order. There are none if the line has grown.
    Names choices{};
};

/// Completes the last word of `line`, which is a step up to the cursor. What may stand there is
/// read from the step's usage in the table of commands.
Completion complete_step(Session& session, std::string_view line);

}  // namespace bp
