#pragma once

#include "core/text.hpp"

// The names of files in an archive or a folder, which are paths with slashes.
namespace bp {

/// Of "GAMES/ONE.EXE": "GAMES/" (or nothing), "ONE.EXE", and in small letters "one" and "exe".
std::string folder_part(std::string_view name);
std::string leaf_part(std::string_view name);
std::string stem_part(std::string_view name);
std::string extension_part(std::string_view name);

/// `extensions` are in small letters, with blanks between them: "com exe".
bool has_extension(std::string_view name, std::string_view extensions);
/// As what a system runs from its prompt.
bool is_named_as_command(std::string_view name);
/// As a program in text, which is loaded: BASIC or Intel HEX.
bool is_named_as_listing(std::string_view name);
/// As a disk image and as nothing else, which leaves out .img: that may be a program's picture.
bool is_named_as_disk(std::string_view name);

/// For a message: the first `most_shown` names, and then "and 3 more".
std::string shortened_list(Names names, std::size_t most_shown);

}  // namespace bp
