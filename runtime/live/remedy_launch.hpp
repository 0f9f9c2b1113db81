#pragma once

#include "runtime/session/launch.hpp"

// What a Remedy does to a Launch, for a front end that offers it as a button.
namespace bp {

/// For Remedy::Kind::Set. Throws Error if the launch cannot be planned.
void take_settings(Launch& launch, const Names& settings);
/// Those subjects as a button names them, after "Start with": "80 Tracks".
std::string settings_in_words(const Names& settings);
/// If only the user knows a setting's value, the remedy has its form in place of it, in capitals:
/// "CYLINDERSxHEADS". Otherwise this is empty.
std::string form_to_fill_in(const std::string& setting);
/// For Remedy::Kind::UseDialect, after "Start with": "Microsoft BASIC".
std::string dialect_in_words(const std::string& dialect);
/// For Remedy::Kind::LeaveOut.
void leave_out(Launch& launch, const Names& subjects);
/// Those subjects as a button names them: "the ROMs". Empty if none can be left out.
std::string omissions_in_words(const Names& subjects);
/// For Remedy::Kind::ChooseFile: the paths as a person would choose among them.
Names without_shared_folder(Names paths);

}  // namespace bp
