// Emscripten reads this before every C++ file.
#pragma once

#include <version>

// With GCC's library, the iterators of an array and of a string view are pointers, and clang-tidy
// has us say so. No compiled part of libc++ depends on which they are.
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY
#undef _LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW

// Before its version 20, libc++ reads only whole numbers.
#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 200000
#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <string>

namespace std {

inline from_chars_result from_chars(const char* first, const char* last, double& value,
                                    chars_format format = chars_format::general) {
    // strtod would also take spaces, a plus sign and hex digits.
    const string_view allowed = format == chars_format::fixed ? "-.0123456789" : "-.0123456789eE+";
    const string text{
        first, find_if(first, last, [&](char c) { return allowed.find(c) == allowed.npos; })};
    char* end = nullptr;
    errno = 0;
    const double read = strtod(text.c_str(), &end);
    if (end == text.c_str() || text.starts_with('+')) {
        return {first, errc::invalid_argument};
    }
    const char* after = first + (end - text.c_str());
    if (errno == ERANGE) {
        return {after, errc::result_out_of_range};
    }
    value = read;
    return {after, errc{}};
}

}  // namespace std
#endif
