#pragma once

#include "core/descriptor/descriptor.hpp"
#include "core/part_type.hpp"

namespace bp {

/// The CARD of "CARD[,OPTION=VALUE...]".
std::string name_of_card(const std::string& card);

/// That card as it comes, before any of its options are set. Throws Error.
Descriptor describe_card(const PartRegistry& registry, const std::string& card);

/// Adds "CARD[,OPTION=VALUE...]" to a descriptor, where its slot.* hints say. The card is a
/// plugin's fragment, a part type or a TOML file. Throws Error. The options are checked when the
/// machine is built.
void plug_in_card(Descriptor& descriptor, const PartRegistry& registry, const std::string& card,
                  const std::string& given_at = "The card");

/// The plugins' fragments that are made for the machine's kind of slot.
std::vector<Descriptor> cards_that_fit(const Descriptor& machine, const PartRegistry& registry);

}  // namespace bp
