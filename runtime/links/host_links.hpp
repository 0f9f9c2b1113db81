#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// Plugs the host into the machine's serial, printer and telephone connectors, as the session's
/// Launch asks. Throws Error for an unknown connector, a port in use, or a file or device that will
/// not open.
void open_host_links(Session& session);

/// Throws Error if a serial port or the printer would append to that file of steps.
void spare_script(const Launch& launch, const std::string& script);

}  // namespace bp
