#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// Lets go of the keys that the person holds, and queues as much of the text as the keyboard can
/// type. A notice tells what was replaced or left out. Throws Error if the machine has no keyboard,
/// or the text is more than 1 MB.
void paste_text(Session& session, std::string_view utf8);

}  // namespace bp
