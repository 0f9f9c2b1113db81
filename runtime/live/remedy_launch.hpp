#pragma once

#include "runtime/session/launch.hpp"

// What a Remedy does to a Launch, for a front end that offers it as a button.
namespace bp {

/// For Remedy::Kind::Set. Throws Error if the launch cannot be planned.
void take_settings(Launch& launch, const Names& settings);
/// For Remedy::Kind::LeaveOut.
void leave_out(Launch& launch, const Names& subjects);
/// Those subjects as a button names them: "the ROMs". Empty if none can be left out.
std::string omissions_in_words(const Names& subjects);
/// For Remedy::Kind::ChooseFile: the paths as a person would choose among them.
Names without_shared_folder(Names paths);

}  // namespace bp
