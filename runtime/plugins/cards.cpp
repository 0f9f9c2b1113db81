#include "runtime/plugins/cards.hpp"

#include "core/error.hpp"
#include "runtime/plugins/loader.hpp"
#include "runtime/plugins/slots.hpp"
#include "runtime/session/launch.hpp"

#include <set>

namespace bp {
namespace {

using PartEntry = Descriptor::PartEntry;

bool has_pin(const PartType& type, std::string_view name, Pin::Direction direction) {
    const auto* pin = find_named(type.pins, name);
    return pin != nullptr && pin->direction == direction;
}

/// A card of one part, whose pins of the usual names go to the slot.
Descriptor card_of_one_part(const PartType& type, const std::string& origin) {
    Descriptor card;
    card.name = type.name;
    card.parts.push_back({type.name, origin, {{"type", {type.name, origin}}}});
    if (has_pin(type, "irq", Pin::Direction::Out)) {
        card.wires.push_back({type.name + ".irq -> slot.irq", origin});
    }
    if (has_pin(type, "dreq", Pin::Direction::Out) && find_named(type.windows, "dack") != nullptr) {
        card.wires.push_back({type.name + ".dreq -> slot.dreq", origin});
        if (has_pin(type, "eop", Pin::Direction::In)) {
            card.wires.push_back({fmt::format("slot.eop -> {}.eop", type.name), origin});
        }
    }
    return card;
}

Descriptor read_fragment(const CardFragment& fragment) {
    auto card = parse_descriptor(fragment.toml, fragment.name + ".toml");
    card.name = fragment.name;
    return card;
}

Descriptor find_card(const PartRegistry& registry, const std::string& name,
                     const std::string& origin) {
    if (const auto* fragment = find_named(registry.fragments(), name)) {
        return read_fragment(*fragment);
    }
    if (const auto* type = registry.find(name)) {
        return card_of_one_part(*type, origin);
    }
    if (lower_case(name).ends_with(".toml")) {
        auto card = read_descriptor(descriptor_at(name));
        card.name = lower_case(join(split(card.name, " .()"), "-"));
        return card;
    }
    auto names = names_of(registry.types());
    std::ranges::copy(names_of(registry.fragments()), std::back_inserter(names));
    const std::set<std::string> sorted{names.begin(), names.end()};
    throw Error("{}: there is no such part type or card. {}", origin,
                choose_from({sorted.begin(), sorted.end()}, name))
        .with(Remedy::Kind::LoadPlugin);
}

class CardFitter {
public:
    CardFitter(Descriptor& machine, const PartRegistry& registry, Descriptor card,
               const std::string& origin)
        : machine_(machine), registry_(registry), card_(std::move(card)), origin_(origin) {
        const auto changes = std::ranges::stable_partition(
            card_.parts, [](const PartEntry& part) { return part.settings.contains("type"); });
        changes_.assign(changes.begin(), changes.end());
        card_.parts.erase(changes.begin(), changes.end());
        if (card_.parts.empty()) {
            throw Error("{}: a card needs a part, such as [parts.NAME] with a type.", origin_);
        }
    }

    /// "OPTION" is the main part's, or else the slot's; "PART.OPTION" is another part's.
    void set(const std::string& key, const std::string& value) {
        const auto dot = key.find('.');
        auto* named =
            dot == std::string::npos ? nullptr : find_named(card_.parts, key.substr(0, dot));
        if (named != nullptr) {
            named->settings[key.substr(dot + 1)] = {value, origin_};
        } else if ((key == "name" || key == "irq" || key == "dma") &&
                   find_named(type_of(main_part()).options, key) == nullptr) {
            card_.hints[key == "name" ? "given-name" : key] = {value, origin_};
        } else {
            main_part().settings[key] = {value, origin_};
        }
    }

    void fit() {
        check_slot();
        choose_name();
        for (auto& part : card_.parts) {
            place_windows(part);
            rename_references(part);
        }
        std::ranges::for_each(card_.wires, [this](const auto& wire) { connect(wire); });
        for (auto& change : changes_) {
            if (auto* part = find_named(machine_.parts, change.name)) {
                change.settings.merge(part->settings);
                part->settings = std::move(change.settings);
            }
        }
        add_sockets();
        auto parts = card_.parts;
        for (auto& part : parts) {
            part.name = full_name(part.name);
        }
        const bool first = card_.hint("drives-first") == "true";
        machine_.parts.insert(first ? machine_.parts.begin() : machine_.parts.end(), parts.begin(),
                              parts.end());
        machine_.buses.merge(card_.buses);
        if (first) {
            machine_.hints.erase("starter.format");  // that disk is for the machine's own drive 0
        }
    }

private:
    /// The one that is named as the card, or else the first.
    PartEntry& main_part() {
        auto* named = find_named(card_.parts, card_.name);
        return named != nullptr ? *named : card_.parts.front();
    }

    const PartType& type_of(const PartEntry& part) const {
        const auto& [name, origin] = part.settings.at("type");
        const auto* type = registry_.find(name);
        if (type == nullptr) {
            throw Error("{}: {} has the unknown type \"{}\". {}", origin, part.name, name,
                        choose_from(names_of(registry_.types()), name))
                .with(Remedy::Kind::LoadPlugin);
        }
        return *type;
    }

    void check_slot() const {
        const auto fits = card_.hint("fits");
        const auto slots = machine_.hint("slot.kind");
        if (!fits.empty() && !slots.empty() && !same_name(fits, slots)) {
            throw Error("{}: the card fits slots of the kind {}, and those of {} are {}.", origin_,
                        fits, machine_.name, slots);
        }
    }

    void choose_name() {
        const auto is_taken = [&] {
            return std::ranges::any_of(card_.parts, [&](const PartEntry& part) {
                return find_named(machine_.parts, full_name(part.name)) != nullptr;
            });
        };
        const auto given = card_.hint("given-name");
        name_ = given.empty() ? card_.name : given;
        if (!is_part_name(name_) || (!given.empty() && is_taken())) {
            throw Error("{}: give a name of a-z, 0-9, - and _ that no other part has.", origin_);
        }
        for (int number = 2; is_taken(); ++number) {
            name_ = fmt::format("{}-{}", card_.name, number);
        }
    }

    /// A name that is none of the card's is one of the machine's parts.
    std::string full_name(const std::string& name) const {
        for (const auto& part : card_.parts) {
            const bool counted = part.settings.contains("count") && name.starts_with(part.name) &&
                                 parse_number(name.substr(part.name.size()));
            if (same_name(part.name, name) || counted) {
                return same_name(part.name, card_.name) ? name_ + name.substr(part.name.size())
                                                        : name_ + '-' + name;
            }
        }
        return name;
    }

    void rename_references(PartEntry& part) const {
        for (const auto& option : type_of(part).options) {
            const auto given = part.settings.find(option.name);
            // A plugin has no option of parts, so it names its serial port in text.
            if (option.type == Option::Type::Text && given != part.settings.end() &&
                !same_name(given->second.value, part.name)) {
                given->second.value = full_name(given->second.value);
            }
            if (option.type != Option::Type::Parts) {
                continue;
            }
            const auto before = given == part.settings.end() ? option.initial : given->second.value;
            auto names = split(before, ", ");
            for (auto& name : names) {
                // A part's own name here is meant as the machine's part of that name.
                name = same_name(name, part.name) ? name : full_name(name);
            }
            if (names != split(before, ", ")) {
                part.settings[option.name] = {join(names), part.origin};
            }
        }
    }

    void place_windows(PartEntry& part) {
        const auto& type = type_of(part);
        for (const auto& window : type.windows) {
            const bool first = &window == &type.windows.front();
            const auto key = "at." + window.name;
            auto given = part.settings.extract(first && part.settings.contains("at") ? "at" : key);
            auto setting = given ? given.mapped() : Descriptor::Setting{window.at, part.origin};
            if (window.name == "dack" && setting.value.starts_with("dma ")) {
                const auto channel = card_.hints.try_emplace(
                    "dma", Descriptor::Setting{setting.value.substr(4), origin_});
                setting.value = "dma " + channel.first->second.value;
            }
            Names places;
            for (const auto& place : split(setting.value, ",")) {
                // An address alone is on the window's usual bus.
                const auto usual = window.at.empty() ? "io" : split(window.at, " ").front();
                const bool alone = place.find(' ') == std::string::npos;
                places.push_back(
                    place_on_slot(machine_, alone ? join({usual, place}, " ") : place));
            }
            if (places.empty() && first) {
                throw Error("{}: {} has no address of its own. Give one, as in {},at=0x58", origin_,
                            type.name, card_.name);
            }
            part.settings[key] = {join(places), setting.origin};
        }
    }

    std::string numbered_line(std::string_view key, std::string_view hint,
                              std::string_view what) const {
        const SlotLines lines{machine_, hint};
        const auto number = parse_number(card_.hint(key)).value_or(-1);
        if (lines.has(number)) {
            return lines.line(number);
        }
        if (lines.pin.empty()) {
            throw Error("{}: the slots of {} have no numbered {}.", origin_, machine_.name, what);
        }
        throw Error("{}: the slots of {} have {} {} to {}. Give one with {}=N.", origin_,
                    machine_.name, what, lines.first, lines.last, key);
    }

    /// Empty if the wire is to be left out.
    std::string slot_pin(const std::string& pin, const std::string& origin) const {
        if (pin == "irq") {
            const auto given = card_.hint("irq");
            if (parse_number(given)) {
                return numbered_line("irq", "slot.interrupts", "interrupt lines");
            }
            return given.empty() ? machine_.hint("slot.interrupt") : given == "none" ? "" : given;
        }
        if (pin == "dreq") {
            return numbered_line("dma", "slot.dma-requests", "DMA channels");
        }
        if (pin == "eop") {
            return machine_.hint("slot.dma-done");
        }
        throw Error("{}: a slot has no pin \"{}\". {}", origin, pin,
                    choose_from({"irq", "dreq", "eop"}, pin));
    }

    void connect(const Descriptor::Setting& wire) {
        const auto arrow = wire.value.find("->");
        Names ends;
        for (const auto& side : {wire.value.substr(0, arrow),
                                 arrow == std::string::npos ? "" : wire.value.substr(arrow + 2)}) {
            const std::string end{trim(side)};
            const std::string inverted = end.starts_with('!') ? "!" : "";
            const auto dot = end.find('.');
            if (dot == std::string::npos) {
                machine_.wires.push_back(wire);  // the builder says what is wrong with it
                return;
            }
            const auto part = end.substr(inverted.size(), dot - inverted.size());
            const auto pin = part == "slot" && find_named(card_.parts, part) == nullptr
                                 ? slot_pin(end.substr(dot + 1), wire.origin)
                                 : full_name(part) + end.substr(dot);
            if (pin.empty()) {
                return;
            }
            ends.push_back(inverted + pin);
        }
        machine_.wires.push_back({join(ends, " -> "), wire.origin});
    }

    void add_sockets() {
        for (const auto& socket : card_.sockets) {
            if (find_named(machine_.sockets, socket.name) != nullptr) {
                throw Error("{}: {} already has a ROM socket called \"{}\".", origin_,
                            machine_.name, socket.name);
            }
            machine_.sockets.push_back(socket);
        }
    }

    Descriptor& machine_;
    const PartRegistry& registry_;
    Descriptor card_;
    const std::string& origin_;
    /// The card's entries that have no type, and so change the machine's parts.
    std::vector<PartEntry> changes_;
    std::string name_;
};

}  // namespace

std::string name_of_card(const std::string& card) {
    return std::string{trim(card.substr(0, card.find(',')))};
}

Descriptor describe_card(const PartRegistry& registry, const std::string& card) {
    return find_card(registry, name_of_card(card), card);
}

void plug_in_card(Descriptor& descriptor, const PartRegistry& registry, const std::string& card,
                  const std::string& given_at) {
    const auto origin = given_at + ' ' + card;
    const auto pieces = split(card, ",");
    const auto name = pieces.empty() ? "" : pieces.front();
    CardFitter fitter{descriptor, registry, find_card(registry, name, origin), origin};
    for (const auto& piece : std::span{pieces}.subspan(1)) {
        const auto [key, value] = key_and_value(piece, "TYPE[,OPTION=VALUE...]");
        fitter.set(std::string{trim(key)}, std::string{trim(value)});
    }
    fitter.fit();
}

std::vector<Descriptor> cards_that_fit(const Descriptor& machine, const PartRegistry& registry) {
    std::vector<Descriptor> cards;
    const auto slots = machine.hint("slot.kind");
    for (const auto& fragment : registry.fragments()) {
        if (auto card = read_fragment(fragment);
            !slots.empty() && same_name(card.hint("fits"), slots)) {
            cards.push_back(std::move(card));
        }
    }
    return cards;
}

}  // namespace bp
