#pragma once

#include "core/descriptor/descriptor.hpp"
#include "core/part_type.hpp"

namespace bp {

/// Addresses at which a part answers, as a descriptor tells them. Unlike a bus's regions, they can
/// be had of a machine that cannot be built.
struct Place {
    bool overlaps(const Place& other) const;

    std::string bus;
    std::int64_t first;
    std::int64_t last;
    std::int64_t layer;
};

/// What cannot be understood is left out; building the machine reports it.
std::vector<Place> places_of(const Descriptor::PartEntry& part, const PartRegistry& registry);

/// "ports 0E-0F, 18-1F; memory C000-CBFF". A bus that is neither is left out.
std::string places_in_words(std::vector<Place> places, const Descriptor& machine);

}  // namespace bp
