#include "runtime/guide/places.hpp"

#include "runtime/guide/part_entry.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace bp {
namespace {

/// From "BUS FIRST[-LAST] [layer N]".
std::optional<Place> place_from(const std::string& text, Address size) {
    constexpr std::int64_t highest_address = 0xFFFFFF;
    const auto words = split(text, " ");
    const auto ends = words.size() < 2 ? Names{} : split(words[1], "-");
    const auto first = ends.empty() ? -1 : parse_number(ends.front()).value_or(-1);
    if (first < 0 || first > highest_address) {
        return std::nullopt;
    }
    const auto last = ends.size() > 1 ? parse_number(ends.back()).value_or(first)
                                      : first + std::max<Address>(size, 1) - 1;
    return Place{words[0], first, std::clamp(last, first, highest_address),
                 words.size() > 3 ? parse_number(words[3]).value_or(0) : 0};
}

}  // namespace

bool Place::overlaps(const Place& other) const {
    return same_name(bus, other.bus) && layer == other.layer && first <= other.last &&
           other.first <= last;
}

std::vector<Place> places_of(const Descriptor::PartEntry& part, const PartRegistry& registry) {
    std::vector<Place> places;
    const auto* type = type_of_entry(part, registry);
    if (type == nullptr || written_or(part, "enabled") == "false") {
        return places;
    }
    for (const auto& window : type->windows) {
        for (const auto& text : split(written_place(part, *type, window), ",")) {
            if (const auto place = place_from(text, window.size)) {
                places.push_back(*place);
            }
        }
    }
    return places;
}

std::string places_in_words(std::vector<Place> places, const Descriptor& machine) {
    std::ranges::sort(places, {}, &Place::first);
    Names groups;
    for (const auto& [bus, noun] :
         {std::pair{"io", "port"}, {"memory", "memory"}, {"dma", "DMA channel"}}) {
        const std::string kind = bus;
        std::vector<Place> runs;
        for (const auto& place : places) {
            if (place.bus != kind && place.bus != machine.hint("slot." + kind)) {
                continue;
            }
            if (!runs.empty() && place.first <= runs.back().last + 1) {
                runs.back().last = std::max(runs.back().last, place.last);
            } else {
                runs.push_back(place);
            }
        }
        Names ranges;
        for (const auto& run : runs) {
            const int digits = kind == "dma" ? 1 : 2;
            ranges.push_back(run.first == run.last
                                 ? fmt::format("{:0{}X}", run.first, digits)
                                 : fmt::format("{:02X}-{:02X}", run.first, run.last));
        }
        if (!runs.empty()) {
            const bool ports = kind == "io" && runs.front().first != runs.back().last;
            groups.push_back(fmt::format("{}{} {}", noun, ports ? "s" : "", join(ranges)));
        }
    }
    return join(groups, "; ");
}

}  // namespace bp
