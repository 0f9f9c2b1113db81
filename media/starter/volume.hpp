#pragma once

#include <cstdint>
#include <string_view>

/// The built-in BASIC's file system, as firmware/basic/common/definitions.asm has it.
/// docs/basic-disks.md gives the bytes.
namespace bp::starter {

inline constexpr std::string_view signature = "Backplane FS 1";
inline constexpr std::size_t block_size = 512;
inline constexpr std::size_t directory_blocks = 4;
inline constexpr std::size_t name_size = 12;
/// A file is a program as it lies in memory from this address.
inline constexpr std::uint16_t program_address = 0x43E9;
inline constexpr std::size_t longest_program = 0xA000;

}  // namespace bp::starter
