#pragma once

#include <string_view>

namespace bp {

// What a file's name may have besides letters and digits. The TRS-80's systems allow nothing more.
inline constexpr std::string_view dos_name_signs = "!#$%&'()-@^_`{}~";
inline constexpr std::string_view cpm_name_signs = "!#$%&'()+-@^{}~";
inline constexpr std::string_view dos_or_cpm_name_signs = "!#$%&'()+-@^_`{}~";

}  // namespace bp
