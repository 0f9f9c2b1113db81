#pragma once

#include "runtime/open/plan.hpp"
#include "runtime/snapshot/kept_state.hpp"

namespace bp {

/// For `start_session`. It needs none of the files that the state names: a disk whose file is gone
/// or in use comes from the snapshot alone, with a notice.
Plan plan_to_resume(KeptState state);

/// For `start_session`: ties the drives to their files again, and restores the snapshot. A file
/// that has changed meanwhile is never overwritten, just as after any restore.
void resume_kept_state(Session& session, const Plan& plan);

}  // namespace bp
