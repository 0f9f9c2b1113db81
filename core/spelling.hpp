#pragma once

#include "core/text.hpp"

namespace bp {

/// The name that the user most likely meant: one that differs from `given` only in case, by a
/// slip or two of the fingers, or by going on after it. Nothing if none is close.
std::optional<std::string> likely_meaning(std::string_view given, const Names& names);

/// `Did you mean "A"? `, or nothing.
std::string did_you_mean(const std::optional<std::string>& meant);
/// "Choose from: a, b." for the end of an error message.
std::string choose_from(const Names& names);
/// The same, after `Did you mean "a"?` if one of them is close to what was given.
std::string choose_from(const Names& names, std::string_view given);

}  // namespace bp
