#include "runtime/guide/card_cage.hpp"

#include "core/error.hpp"
#include "core/machine_builder.hpp"
#include "core/platform/folders.hpp"
#include "core/platform/shared_library.hpp"
#include "core/values.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/part_entry.hpp"
#include "runtime/guide/places.hpp"
#include "runtime/plugins/cards.hpp"
#include "runtime/plugins/loader.hpp"
#include "runtime/plugins/slots.hpp"

#include <algorithm>

namespace bp {
namespace {

std::optional<Descriptor> card_if_known(const PartRegistry& registry, const std::string& card) {
    try {
        return describe_card(registry, card);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// Plugs the card in, and returns where it answers. Nowhere, if it does not go in.
std::vector<Place> places_after_plugging(Descriptor& machine, const PartRegistry& registry,
                                         const std::string& card) {
    const auto before = names_of(machine.parts);
    std::vector<Place> places;
    try {
        plug_in_card(machine, registry, card);
    } catch (const Error&) {
        return places;
    }
    for (const auto& part : machine.parts) {
        if (std::ranges::count(before, part.name) == 0) {
            std::ranges::copy(places_of(part, registry), std::back_inserter(places));
        }
    }
    return places;
}

/// "0x2F8" for "io 0x2F8", since an address alone stays on the window's usual bus.
std::string without_usual_bus(const std::string& place, const WindowType& window) {
    const auto words = split(place, " ");
    const auto usual = window.at.empty() ? "io" : window.at.substr(0, window.at.find(' '));
    return words.size() == 2 && words.front() == usual ? words.back() : place;
}

/// Those of one part of a card. `prefix` is empty for the main part.
void add_part_jumpers(std::vector<CardCage::Jumper>& jumpers, const Descriptor::PartEntry& part,
                      const PartType& type, const std::string& prefix) {
    const auto add = [&](const std::string& key, const std::string& title, Option option) {
        const auto whose = prefix.empty() ? title : part.name + " " + title;
        jumpers.push_back({prefix + key, in_plain_words(whose), std::move(option), {}});
    };
    for (const auto& window : type.windows) {
        const bool first = &window == &type.windows.front();
        const auto place = written_place(part, type, window);
        // A comma would end the jumper's value, and DMA is chosen by its channel.
        if (place.find(',') == std::string::npos && window.name != "dack") {
            add(first ? "at" : "at." + window.name, first ? "address" : window.name + " address",
                Option::text("at", without_usual_bus(place, window), window.help));
        }
    }
    for (auto option : type.options) {
        // An option that the card itself sets is part of its circuit, and no jumper.
        if (is_users_option(option) && !part.settings.contains(option.name)) {
            const auto name = option.name;
            add(name, name, std::move(option));
        }
    }
}

}  // namespace

CardCage::CardCage(Descriptor machine, const Names& plugins)
    : machine_(std::move(machine)),
      guide_(guide_or_plain(machine_)),
      registry_(available_parts(plugins)) {
    std::ranges::copy_if(guide_.cards, std::back_inserter(on_offer_),
                         [&](const auto& each) { return knows(each.card); });
    if (guide_.cards.empty()) {
        for (const auto& card : cards_that_fit(machine_, registry_)) {
            on_offer_.push_back(describe(card.name));
        }
    }
    for (const auto& path : files_in(user_folder("plugins"), SharedLibrary::extension())) {
        offer_plugin(path);
    }
    for (const auto& path : plugins) {
        offer_plugin(path);
    }
}

void CardCage::offer_plugin(const std::string& path) {
    Plugin plugin{};
    try {
        plugin = load_plugin(path);
    } catch (const Error&) {
        return;  // starting any machine tells of it
    }
    auto names = names_of(plugin.types);
    for (const auto& fragment : plugin.fragments) {
        const auto card = card_if_known(registry_, fragment.name);
        if (!card) {
            continue;
        }
        for (const auto& part : card->parts) {
            if (const auto* type = type_of_entry(part, registry_)) {
                std::erase(names, type->name);
            }
        }
        const auto fits = card->hint("fits");
        const auto slots = machine_.hint("slot.kind");
        if (fits.empty() || slots.empty() || same_name(fits, slots)) {
            names.push_back(fragment.name);
        }
    }
    for (const auto& name : names) {
        if (std::ranges::none_of(on_offer_,
                                 [&](auto& card) { return name_of_card(card.card) == name; })) {
            on_offer_.push_back(describe(name));
        }
    }
}

bool CardCage::knows(const std::string& card) const {
    return card_if_known(registry_, card).has_value();
}

Guide::Card CardCage::describe(const std::string& card) const {
    if (const auto* known = guide_.card_for(card)) {
        return *known;
    }
    const auto name = name_of_card(card);
    const auto* fragment = registry_.find_fragment(name);
    const auto* type = registry_.find(name);
    const auto summary = fragment != nullptr ? fragment->summary
                         : type != nullptr   ? type->summary
                                             : "";
    return {name, summary, name};
}

std::string CardCage::places_of(const std::string& card) const {
    auto machine = machine_;
    return places_in_words(places_after_plugging(machine, registry_, card), machine_);
}

std::string CardCage::places_of(const Guide::Board& board) const {
    std::vector<Place> places;
    for (const auto& name : board.parts) {
        if (const auto* part = find_named(machine_.parts, name)) {
            std::ranges::copy(bp::places_of(*part, registry_), std::back_inserter(places));
        }
    }
    // A board's memory is as large as its settings make it.
    std::erase_if(places, [](const Place& place) { return place.bus == "memory"; });
    return places_in_words(places, machine_);
}

std::vector<CardCage::Jumper> CardCage::jumpers_of(const std::string& card) const {
    std::vector<Jumper> jumpers;
    const auto described = card_if_known(registry_, card);
    if (!described) {
        return jumpers;
    }
    const auto* main = find_named(described->parts, described->name);
    for (const auto& part : described->parts) {
        if (const auto* type = type_of_entry(part, registry_)) {
            main = main != nullptr ? main : &part;
            add_part_jumpers(jumpers, part, *type, &part == main ? "" : part.name + ".");
        }
    }
    const auto add_line = [&](const char* key, std::string_view pin, const char* hint,
                              const char* title) {
        const SlotLines lines{machine_, hint};
        const bool wired = std::ranges::any_of(
            described->wires, [&](const auto& wire) { return wire.value.ends_with(pin); });
        if (!wired || lines.pin.empty() || std::ranges::count(jumpers, key, &Jumper::key) > 0) {
            return;
        }
        Names choices{described->hint(key).empty() ? "usual" : described->hint(key)};
        for (auto line = lines.first; line <= lines.last; ++line) {
            if (std::to_string(line) != choices.front()) {
                choices.push_back(std::to_string(line));
            }
        }
        jumpers.push_back({key, title, Option::choice(key, choices, ""), {}});
    };
    add_line("irq", "slot.irq", "slot.interrupts", "Interrupt");
    add_line("dma", "slot.dreq", "slot.dma-requests", "DMA channel");

    for (auto& jumper : jumpers) {
        jumper.value = jumper.option.initial;
        for (const auto& piece : split(card, ",")) {
            if (piece.starts_with(jumper.key + "=")) {
                jumper.value = piece.substr(jumper.key.size() + 1);
            }
        }
    }
    return jumpers;
}

std::string CardCage::with_jumper(const std::string& card, const Jumper& jumper,
                                  const std::string& value) {
    auto pieces = split(card, ",");
    std::erase_if(pieces, [&](const auto& piece) { return piece.starts_with(jumper.key + "="); });
    if (const auto plain = join(split(value, ","), " ");
        !plain.empty() && plain != jumper.option.initial) {
        pieces.push_back(jumper.key + "=" + plain);
    }
    return join(pieces, ",");
}

std::string CardCage::fault_in(const Launch& launch) const {
    try {
        auto machine = machine_;
        for (const auto& card : launch.cards) {
            plug_in_card(machine, registry_, card);
        }
        for (const auto& setting : launch.settings) {
            check_unit(machine, registry_, setting);
            machine.set(setting, "The setting");
        }
        add_part_sockets(machine, registry_);
        Machine{std::move(machine), registry_}.cpu();
        return {};
    } catch (const Error& error) {
        const auto clash = clash_in(launch);
        return clash.empty() ? error.what() : clash;
    }
}

std::string CardCage::clash_in(const Launch& launch) const {
    std::vector<std::pair<std::string, Place>> taken;
    for (const auto& part : machine_.parts) {
        const auto board = std::ranges::find_if(guide_.boards, [&](const Guide::Board& each) {
            return std::ranges::count(each.parts, part.name) > 0;
        });
        for (const auto& place : bp::places_of(part, registry_)) {
            taken.emplace_back(board != guide_.boards.end() ? board->title : "", place);
        }
    }
    auto machine = machine_;
    for (const auto& card : launch.cards) {
        const auto title = describe(card).title;
        const auto places = places_after_plugging(machine, registry_, card);
        for (const auto& place : places) {
            const auto other = std::ranges::find_if(
                taken, [&](const auto& each) { return each.second.overlaps(place); });
            if (other != taken.end()) {
                auto shared = place;
                shared.first = shared.last = std::max(place.first, other->second.first);
                return fmt::format(
                    "“{}” clashes with {}: both use {}. Give the card another address, or remove "
                    "it.",
                    title, other->first.empty() ? "the machine itself" : "“" + other->first + "”",
                    places_in_words({shared}, machine_));
            }
        }
        for (const auto& place : places) {
            taken.emplace_back(title, place);
        }
    }
    return {};
}

std::string hardware_fault(const Launch& launch) {
    if (launch.settings.empty() && launch.cards.empty() && launch.plugins.empty()) {
        return {};
    }
    try {
        return CardCage{find_descriptor(launch.target), launch.plugins}.fault_in(launch);
    } catch (const Error& error) {
        return error.what();
    }
}

void leave_out_boot_cards(Launch& launch) {
    if (launch.cards.empty()) {
        return;
    }
    const auto registry = available_parts();
    std::erase_if(launch.cards, [&](const std::string& card) {
        const auto described = card_if_known(registry, card);
        return described && described->hint("drives-first") == "true";
    });
}

}  // namespace bp
