#pragma once

#include "runtime/session/session.hpp"

namespace bp::cli {

/// Takes steps from the user's terminal. Returns true to go back to the machine, and false to quit.
bool open_console(Session& session);

}  // namespace bp::cli
