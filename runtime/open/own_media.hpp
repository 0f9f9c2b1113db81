#pragma once

#include "core/error.hpp"
#include "runtime/open/plan.hpp"

// Somewhere to save on a machine whose BASIC is in ROM and has no starter disk.
namespace bp {

/// For a front end with a person at it; a script gets the bare machine. The deck gets the user's
/// own tape, and a machine that was given nothing to run boots our system and its BASIC. The hints
/// `starter.tape` and `starter.command` say whether and how. Any other plan stays as it is.
void give_somewhere_to_save(Plan& plan);

/// Whether a drive holds our system's disk, or the machine's own starter disk or tape.
bool came_with_machine(const Mounts::Bay& bay, const std::string& machine);
/// Empty if the machine has none, or the user no data folder.
std::string own_tape_path(const Descriptor& machine);
/// For `start_session`. If the tape is in use, the deck gets a copy with no file, and a notice.
void mount_own_tape(Session& session);
/// Tells that the machine has only a copy of the user's own "tape" or "BASIC disk", and why.
std::string not_kept_notice(std::string_view medium, const Error& cause);

}  // namespace bp
