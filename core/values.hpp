#pragma once

#include "core/descriptor/descriptor.hpp"
#include "core/part_type.hpp"

namespace bp {

// The values that people give to options and steps, and what they meant by one that is wrong.

/// The one of `choices` that `value` spells: in either case, with _ for -, or as the same number.
const std::string* matching_choice(const Names& choices, std::string_view value);

/// For text that is no number: the number that was likely meant, such as 0x3C00 for 3C00.
std::optional<std::string> likely_number(std::string_view text);
/// The same for a duration: 5s for 5.
std::optional<std::string> likely_duration(std::string_view text);

/// Throws Error if "PART.OPTION=VALUE" gives a size or a frequency that is valid, but whose unit
/// has plainly been left off, as in ram.size=32 and cpu.clock=4. Other mistakes are not looked for.
void check_unit(const Descriptor& machine, const PartRegistry& registry,
                std::string_view assignment);

}  // namespace bp
