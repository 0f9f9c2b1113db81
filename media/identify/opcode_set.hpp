#pragma once

#include <cstdint>
#include <string_view>

namespace bp {

/// `opcodes` has a byte for each: "\xC2\xC3".
inline bool is_among(std::uint8_t opcode, std::string_view opcodes) {
    return opcodes.find(static_cast<char>(opcode)) != std::string_view::npos;
}

}  // namespace bp
