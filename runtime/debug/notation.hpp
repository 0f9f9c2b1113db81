#pragma once

#include "runtime/debug/expression.hpp"

#include <string>
#include <string_view>

// A processor's addresses and flags, written as its manual has them.
namespace bp {

class Cpu;

/// As `address_text`, but "F000:E05B" on an 8086, in the segment that its jumps are listed in.
std::string code_address_text(const Cpu& cpu, const Registers& registers, Address address);
/// "S=0 Z=1 AC=0 P=1 CY=0"; empty for a processor with no register of flags.
std::string flags_text(std::string_view architecture, const Registers& registers);

}  // namespace bp
