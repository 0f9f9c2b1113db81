#pragma once

#include "runtime/open/plan.hpp"

namespace bp {

/// For a file that goes on a data disk: gathers the files that go with it, and chooses the disk and
/// its drive. The plan's system disk, if the user has one, must be in the launch. `floppy` is the
/// file's own file system, or null if it is no disk. Returns the place in words. Throws Error.
std::string plan_title(Plan& plan, const Descriptor& machine, Traits::System system,
                       const FileSystem* floppy);

/// Gives the steps the names of a program on a disk, from "GAME\START.EXE" or "START/CMD".
void name_program(OpenedProgram& program, std::string_view name);

/// Among the reasons, and as a notice if there were others.
void note_choice(Plan& plan, const ProgramChoice& choice);

}  // namespace bp
