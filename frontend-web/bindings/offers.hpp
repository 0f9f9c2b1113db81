#pragma once

#include "frontend-web/bindings/stage.hpp"
#include "runtime/live/launch_files.hpp"

// An Error's remedies as buttons. src/protocol/launch.ts has the types.
namespace bp::web {

/// Each offer is the launch, changed so that it may start.
Refusal refusal_to_start(const Error& error, const Launch& launch);
/// For a file that a running machine's drive did not take.
Refusal refusal_to_insert(const Error& error, const std::string& machine, const DriveFile& file);

}  // namespace bp::web
