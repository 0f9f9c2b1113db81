#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// How far back a rewind key has gone once it has been held for `held` of the host's time. It
/// starts slowly, to undo a moment's mistake, and gathers speed.
Time rewound_after(Time held);

/// Goes back to `span` before `from`, or as far as the history reaches. Returns how far that is.
Time rewind_from(Session& session, Time from, Time span);

}  // namespace bp
