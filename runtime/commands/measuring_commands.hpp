#pragma once

#include "runtime/commands/commands.hpp"

namespace bp {

// The groups of steps that measure a run.
std::vector<Command> profile_commands();
std::vector<Command> probe_commands();

}  // namespace bp
