#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// What a placeholder in a step's usage, such as PART.CONTROL, may stand for on this machine. A
/// choice that ends in a point has more to follow. `begun` is what has been typed of it.
Names choices_for(Session& session, std::string_view step, std::string_view placeholder,
                  std::string_view begun);

/// The paths in the folder that `begun` is in, written as it is, and a folder's with a slash at
/// the end. Hidden ones are left out until their point is typed.
Names paths_beside(std::string_view begun);

}  // namespace bp
