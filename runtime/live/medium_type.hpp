#pragma once

#include "media/convert/blank_choice.hpp"

namespace bp {

struct Slot;

/// What a part that is a Drive takes.
MediumType medium_type_of(const Slot& drive);

}  // namespace bp
