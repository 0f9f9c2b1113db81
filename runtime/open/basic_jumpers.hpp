#pragma once

#include "runtime/open/plan.hpp"

namespace bp {

/// Adds the ports that our BASIC reads whenever it starts: one for `--basic microsoft`, and one
/// that slows it to Level II's pace, for `--pace level2` or when a person opens a Level II program.
/// Throws an Error if the machine cannot do as asked.
void fit_basic_jumpers(Descriptor& machine, const Plan& plan);

}  // namespace bp
