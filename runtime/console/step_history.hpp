#pragma once

#include "core/text.hpp"

/// The steps that the user has given at any console, which last from one run to the next. They are
/// a convenience, so a file that cannot be read or written is passed over.
namespace bp {

/// The latest 500, oldest first, each once.
Names remembered_steps();
void remember_step(const std::string& line);

}  // namespace bp
