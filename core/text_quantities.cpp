// Numbers, durations and frequencies as people write them.

#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace bp {
namespace {

struct Unit {
    std::string_view suffix;
    double scale;
};

/// A decimal fraction and its unit, as a whole number no greater than `limit`.
std::optional<std::int64_t> parse_quantity(std::string_view text, std::span<const Unit> units,
                                           double limit) {
    text = trim(text);
    double value = 0;
    const char* const last = text.data() + text.size();
    const auto [rest, failure] =
        std::from_chars(text.data(), last, value, std::chars_format::fixed);
    const auto unit = std::ranges::find(units, lower_case(trim({rest, last})), &Unit::suffix);
    if (failure != std::errc{} || unit == units.end() || !(value >= 0) ||
        value * unit->scale > limit) {
        return std::nullopt;
    }
    return std::llround(value * unit->scale);
}

/// Hex as assemblers and BASIC write it, as 0x hex. "ah" to "dh" are left alone, being registers.
std::string with_hex_prefix(const std::string& text) {
    const bool suffixed = text.ends_with('h') && (text.size() > 2 || text.front() <= '9');
    const auto digits = text.starts_with('$')    ? text.substr(1)
                        : text.starts_with("&h") ? text.substr(2)
                        : suffixed               ? text.substr(0, text.size() - 1)
                                                 : "";
    const bool hex =
        !digits.empty() && digits.find_first_not_of("0123456789abcdef") == std::string::npos;
    return hex ? "0x" + digits : text;
}

}  // namespace

std::optional<std::int64_t> parse_number(std::string_view text) {
    const auto lower = with_hex_prefix(lower_case(trim(text)));
    const bool hex = lower.starts_with("0x") && !lower.starts_with("0x-");
    const char* const last = lower.data() + lower.size();
    std::int64_t value = 0;
    const auto [rest, failure] =
        std::from_chars(lower.data() + (hex ? 2 : 0), last, value, hex ? 16 : 10);
    constexpr auto units = std::to_array<Unit>({{"", 1},
                                                {"k", 1 << 10},
                                                {"kb", 1 << 10},
                                                {"kib", 1 << 10},
                                                {"m", 1 << 20},
                                                {"mb", 1 << 20},
                                                {"mib", 1 << 20}});
    const auto* unit = std::ranges::find(units, trim({rest, last}), &Unit::suffix);
    if (failure != std::errc{} || unit == units.end() ||
        __builtin_mul_overflow(value, static_cast<std::int64_t>(unit->scale), &value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<Time> parse_duration(std::string_view text) {
    constexpr auto units = std::to_array<Unit>({{"ns", 1},
                                                {"us", 1e3},
                                                {"µs", 1e3},
                                                {"ms", 1e6},
                                                {"msec", 1e6},
                                                {"s", 1e9},
                                                {"sec", 1e9},
                                                {"secs", 1e9},
                                                {"second", 1e9},
                                                {"seconds", 1e9},
                                                {"min", 60e9},
                                                {"mins", 60e9},
                                                {"minute", 60e9},
                                                {"minutes", 60e9},
                                                {"h", 3600e9},
                                                {"hour", 3600e9},
                                                {"hours", 3600e9}});
    constexpr double a_year = 365 * 86400e9;
    const auto count = parse_quantity(text, units, a_year);
    return count ? std::optional{Time{*count}} : std::nullopt;
}

std::optional<Clock> parse_clock(std::string_view text) {
    constexpr auto units = std::to_array<Unit>(
        {{"", 1}, {"hz", 1}, {"k", 1e3}, {"khz", 1e3}, {"m", 1e6}, {"mhz", 1e6}});
    const auto slash = text.find('/');
    const auto hertz = parse_quantity(text.substr(0, slash), units, 1e9).value_or(0);
    const auto divisor =
        slash == std::string_view::npos ? 1 : parse_number(text.substr(slash + 1)).value_or(0);
    if (divisor < 1 || divisor > 1'000'000 || hertz < divisor) {
        return std::nullopt;
    }
    return Clock{hertz, divisor};
}

}  // namespace bp
