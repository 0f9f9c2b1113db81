#pragma once

#include "frontend-web/bindings/stage.hpp"

namespace bp::web {

// A Launch as the page holds it. That leaves out all that needs a host: plugins, links and logs.
Json json_of(const Launch& launch);
Launch launch_from(const Json& json);

}  // namespace bp::web
