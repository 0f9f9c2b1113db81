#include "runtime/live/stop_switch.hpp"

namespace bp {
namespace {

/// Empty if there is none.
std::string part_that_has_stopped(Machine& machine) {
    for (const auto& slot : machine.slots()) {
        if (find_named(slot.type.controls, "run") != nullptr &&
            slot.part->indicator("stopped", machine.now()).value_or(0) != 0) {
            return slot.name;
        }
    }
    return {};
}

}  // namespace

bool is_stopped_by_switch(Machine& machine) {
    return !part_that_has_stopped(machine).empty();
}

void push_run_switch(Session& session) {
    if (const auto part = part_that_has_stopped(session.machine()); !part.empty()) {
        session.apply(input::Operate{part, "run", 1});
        session.apply(input::Operate{part, "run", 0});
    }
}

}  // namespace bp
