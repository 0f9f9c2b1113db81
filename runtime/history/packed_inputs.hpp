#pragma once

#include "runtime/history/input_log.hpp"

// The field "inputs" of a recording, whose format is in docs/rewind.md.
namespace bp {

inline constexpr std::size_t most_recorded_inputs = 4'000'000;

Bytes pack_inputs(const InputLog& inputs);
/// Throws an Error that holds only the cause, as a clause.
InputLog unpack_inputs(ByteView packed);

}  // namespace bp
