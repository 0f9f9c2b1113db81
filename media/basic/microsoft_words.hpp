#pragma once

#include "media/basic/tokenise.hpp"

namespace bp {

/// As `tokenise_basic`, for Microsoft's dialect. docs/basic-microsoft.md says how it tells keywords
/// from names; firmware/basic/extended/tokenise.asm does the same in the guest.
TokenisedLine tokenise_microsoft(std::string_view text);
/// As `list_basic`, for a line in Microsoft's dialect.
std::string list_microsoft(ByteView tokens);

}  // namespace bp
