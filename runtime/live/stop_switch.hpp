#pragma once

#include "runtime/session/session.hpp"

// A front panel that can stop the machine has the control "run" and the indicator "stopped".
namespace bp {

bool is_stopped_by_switch(Machine& machine);
/// Does nothing unless the machine is stopped.
void push_run_switch(Session& session);

}  // namespace bp
