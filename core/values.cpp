#include "core/values.hpp"

#include "core/error.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::int64_t kilobyte = 1024;

bool is_bare_decimal(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789.") == std::string_view::npos;
}

std::string choice_spelling(std::string_view text) {
    auto spelling = lower_case(trim(text));
    std::ranges::replace(spelling, '_', '-');
    return spelling;
}

/// Boards of 256 and 512 bytes were made, so those two mean kilobytes only on a machine that has as
/// many.
void check_size_unit(const std::string& value, std::string_view usual) {
    constexpr std::int64_t smallest_board = 256;
    const auto size = parse_number(value).value_or(0);
    const bool could_be_bytes =
        size % smallest_board == 0 && size * kilobyte > parse_number(usual).value_or(0);
    if (size > 0 && size < kilobyte && !could_be_bytes) {
        throw Error("That is only {0} bytes. Did you mean \"{0}K\"? For {0} bytes, write 0x{0:X}.",
                    size);
    }
}

void check_frequency_unit(const std::string& value, std::string_view usual) {
    constexpr double most_slowing = 200;
    constexpr double kilo = 1000;
    const auto hertz = [](std::string_view text) {
        const auto clock = parse_clock(text);
        return clock ? clock->hertz() : 0;
    };
    const double in_kilohertz = hertz(value + " kHz");
    if (in_kilohertz > 0 && in_kilohertz / kilo * most_slowing < hertz(usual)) {
        const auto* unit = in_kilohertz * most_slowing / 4 < hertz(usual) ? "MHz" : "kHz";
        throw Error("That is only {0} Hz. Did you mean \"{0}{1}\"? For {0} Hz, write {0}Hz.", value,
                    unit);
    }
}

}  // namespace

const std::string* matching_choice(const Names& choices, std::string_view value) {
    const auto number = parse_number(value);
    auto found = std::ranges::find(choices, choice_spelling(value), choice_spelling);
    if (found == choices.end() && number) {
        found = std::ranges::find(choices, number, parse_number);
    }
    return found == choices.end() ? nullptr : &*found;
}

std::optional<std::string> likely_number(std::string_view text) {
    constexpr std::int64_t paragraph = 16;
    constexpr std::size_t longest_half = 4;
    const auto in_hex = [](std::string_view digits) {
        return parse_number(fmt::format("0x{}", digits));
    };
    if (parse_number(text)) {
        return std::nullopt;
    }
    if (const auto halves = split(text, ":"); halves.size() == 2) {
        const auto segment = in_hex(halves[0]);
        const auto offset = in_hex(halves[1]);
        if (segment && offset && std::max(halves[0].size(), halves[1].size()) <= longest_half) {
            return fmt::format("0x{:X}", *segment * paragraph + *offset);
        }
    }
    if (in_hex(text)) {
        return fmt::format("0x{}", text);
    }
    const auto listed = split(text, ",");
    if (!listed.empty() &&
        std::ranges::all_of(listed, [](auto& each) { return parse_number(each).has_value(); })) {
        return join(listed, " ");
    }
    return std::nullopt;
}

std::optional<std::string> likely_duration(std::string_view text) {
    constexpr Time most_seconds = 99s;
    std::string meant{text};
    std::ranges::replace(meant, ',', '.');
    if (is_bare_decimal(meant)) {
        meant += parse_duration(meant + "s").value_or(never) <= most_seconds ? "s" : "ms";
    } else if (meant.ends_with('m')) {
        meant += "in";
    }
    return parse_duration(meant) ? std::optional{meant} : std::nullopt;
}

void check_unit(const Descriptor& machine, const PartRegistry& registry,
                std::string_view assignment) {
    const auto sides = split(assignment, "=");
    const auto names = sides.size() == 2 ? split(sides[0], ".") : Names{};
    const auto* part = names.size() == 2 ? find_named(machine.parts, names[0]) : nullptr;
    if (part == nullptr || !is_bare_decimal(sides[1])) {
        return;
    }
    const auto setting = [&](std::string_view key, const std::string& otherwise) {
        const auto found = part->settings.find(key);
        return found == part->settings.end() ? otherwise : found->second.value;
    };
    const auto* type = registry.find(setting("type", ""));
    const auto* option =
        type == nullptr ? nullptr : find_named(type->options, choice_spelling(names[1]));
    if (option == nullptr) {
        return;
    }
    const auto usual = setting(option->name, option->initial);
    try {
        if (option->type == Option::Type::Frequency) {
            check_frequency_unit(sides[1], usual);
        } else if (option->type == Option::Type::Number && option->name.ends_with("size") &&
                   parse_number(usual).value_or(0) >= 4 * kilobyte) {
            check_size_unit(sides[1], usual);
        }
    } catch (const Error& error) {
        throw error.at(assignment);
    }
}

}  // namespace bp
