#include "runtime/open/rules.hpp"

#include "core/error.hpp"
#include "core/machine.hpp"
#include "runtime/open/facts.hpp"
#include "runtime/open/rule_steps.hpp"
#include "runtime/plugins/cards.hpp"

#include <set>

namespace bp {
namespace {

using Setting = Descriptor::Setting;
using Values = std::vector<Setting>;

/// In the order of Into, and of Traits::System.
const Names into_words{"floppy", "hard-disk", "tape", "memory", "data-disk"};
const Names system_words{"CP/M", "DOS", "TRSDOS"};

bool same_word(std::string_view one, std::string_view other) {
    return same_name(lower_case(one), lower_case(other));
}

std::size_t choice_of(const Setting& given, std::string_view key, const Names& choices) {
    const auto found = std::ranges::find_if(
        choices, [&](const std::string& choice) { return same_word(choice, given.value); });
    if (found == choices.end()) {
        throw Error("{}: {} cannot be \"{}\". {}", given.origin, key, given.value,
                    choose_from(choices, given.value));
    }
    return static_cast<std::size_t>(found - choices.begin());
}

std::int64_t number_of(const Setting& given, std::string_view key, std::int64_t most) {
    const auto number = parse_number(given.value).value_or(-1);
    if (number < 0 || number > most) {
        throw Error("{}: {} cannot be \"{}\". Give a number from 0 to {}.", given.origin, key,
                    given.value, most);
    }
    return number;
}

/// "256" or "1-255".
std::optional<std::pair<std::int64_t, std::int64_t>> parse_range(std::string_view text) {
    const auto dash = text.find('-');
    const auto low = parse_number(trim(text.substr(0, dash)));
    const auto high =
        dash == std::string_view::npos ? low : parse_number(trim(text.substr(dash + 1)));
    return low && high && *low <= *high ? std::optional{std::pair{*low, *high}} : std::nullopt;
}

bool value_matches(const Fact& fact, const std::string& wanted, const std::string& value) {
    if (fact.type == Fact::Type::Word) {
        return same_word(wanted, value);
    }
    const auto one = parse_range(wanted);
    const auto other = parse_range(value);
    return one && other && one->first <= other->second && other->first <= one->second;
}

/// "A and B" wants both.
OpenRule::Test fact_test(const Fact& fact, const std::string& key, const Setting& given) {
    auto wanted = split(given.value, " ");
    std::erase(wanted, "and");
    for (const auto& each : wanted.empty() ? Names{""} : wanted) {
        if (!fact.choices.empty()) {
            choice_of({each, given.origin}, key, fact.choices);
        } else if (fact.type != Fact::Type::Word && !parse_range(each)) {
            throw Error(R"({}: {} cannot be "{}". Give a number, or a range such as "1-255".)",
                        given.origin, key, given.value);
        }
    }
    return [&fact, wanted](const MediaFile& /*file*/, const Traits& traits) {
        const auto values = fact.values_of(traits);
        return std::ranges::all_of(wanted, [&](const std::string& one) {
            return std::ranges::any_of(
                values, [&](const std::string& value) { return value_matches(fact, one, value); });
        });
    };
}

/// Text, or "0x" and pairs of hex digits; then perhaps " at OFFSET".
OpenRule::Test signature_test(const Setting& given) {
    constexpr std::string_view at = " at ";
    std::string text = given.value;
    std::size_t offset = 0;
    if (const auto place = text.rfind(at); place != std::string::npos) {
        if (const auto number = parse_number(text.substr(place + at.size())); number >= 0) {
            offset = static_cast<std::size_t>(number.value_or(0));
            text.resize(place);
        }
    }
    std::string bytes = text.starts_with("0x") ? "" : text;
    for (std::size_t digit = 2; text.starts_with("0x") && digit < text.size(); digit += 2) {
        const auto byte = parse_number("0x" + text.substr(digit, 2));
        if (!byte || digit + 1 == text.size()) {
            bytes.clear();
            break;
        }
        bytes += static_cast<char>(*byte);
    }
    if (bytes.empty()) {
        throw Error(
            R"({}: give a signature as text or as pairs of hex digits: "MINE", "0xC31A at 4".)",
            given.origin);
    }
    return [bytes, offset](const MediaFile& file, const Traits& /*traits*/) {
        const auto content = as_text(file.bytes.view());
        return content.substr(std::min(offset, content.size())).starts_with(bytes);
    };
}

OpenRule::Test extension_test(const Setting& given) {
    const auto ending = lower_case(given.value.starts_with('.') ? given.value : "." + given.value);
    return [ending](const MediaFile& file, const Traits& /*traits*/) {
        return lower_case(file.name).ends_with(ending);
    };
}

OpenRule::Test text_test(const Setting& given) {
    return [text = given.value](const MediaFile& /*file*/, const Traits& traits) {
        return traits.text.find(text) != std::string::npos;
    };
}

Names rule_keys() {
    Names keys{"into", "rank", "system", "system-disk", "address", "skip", "cards", "set", "steps"};
    for (const auto& fact : facts()) {
        keys.push_back(fmt::format("when.{}", fact.name));
    }
    keys.insert(keys.end(),
                {"when.signature", "when.extension", "when.text", "socket", "unless-set"});
    return keys;
}

void add_condition(OpenRule& rule, const std::string& key, const Values& values) {
    const auto trait = key.substr(key.find('.') + 1);
    std::vector<OpenRule::Test> choices;
    Names words;
    for (const auto& value : values) {
        const auto* fact = find_named(facts(), trait);
        choices.push_back(fact != nullptr        ? fact_test(*fact, key, value)
                          : trait == "signature" ? signature_test(value)
                          : trait == "text"      ? text_test(value)
                                                 : extension_test(value));
        words.push_back(value.value);
    }
    rule.has_signature = rule.has_signature || trait == "signature";
    rule.conditions.push_back(fmt::format("{} is {}", trait, join(words, " or ")));
    rule.tests.emplace_back([choices](const MediaFile& file, const Traits& traits) {
        return std::ranges::any_of(choices, [&](const auto& test) { return test(file, traits); });
    });
}

void add_single(OpenRule& rule, const std::string& key, const Values& values) {
    constexpr std::int64_t highest_rank = 100;
    constexpr std::int64_t highest_address = 0xFFFFFF;
    if (values.size() != 1) {
        throw Error("{}: {} takes one value.", values.empty() ? rule.origin : values[0].origin,
                    key);
    }
    const auto& value = values.front();
    if (key == "into") {
        rule.into = static_cast<Into>(choice_of(value, key, into_words));
    } else if (same_name(key, "system-disk")) {
        rule.system_disk = value.value;
    } else if (key == "system") {
        rule.system = static_cast<Traits::System>(choice_of(value, key, system_words));
    } else if (key == "socket") {
        rule.socket = value.value;
    } else if (key == "rank") {
        rule.rank = static_cast<int>(number_of(value, key, highest_rank));
    } else if (key == "address") {
        rule.address = static_cast<std::uint32_t>(number_of(value, key, highest_address));
    } else {
        rule.skip = static_cast<std::size_t>(number_of(value, key, highest_address));
    }
}

void check_whole(const OpenRule& rule, const Descriptor::Rule& written) {
    const auto require = [&](bool holds, std::string_view complaint) {
        if (!holds) {
            throw Error("{}: {}", rule.origin, complaint);
        }
    };
    require(!rule.tests.empty(), R"(say which files the rule is for, as in when.kind = "floppy".)");
    require(rule.into || !rule.socket.empty() || !rule.cards.empty() || !rule.settings.empty() ||
                !rule.steps.empty(),
            "the rule does nothing. Give it `into`, `cards`, `set` or `steps`.");
    require(rule.into || !written.values.contains("rank"), "`rank` goes with `into`.");
    require(rule.system || rule.into != Into::DataDisk,
            R"(`system` and into = "data-disk" go together.)");
    require(!rule.system || (rule.into && rule.into != Into::Tape && rule.into != Into::Memory),
            R"(`system` goes with into = "data-disk", "floppy" or "hard-disk".)");
    require(rule.system || rule.system_disk.empty(), "`system-disk` goes with `system`.");
    require(!rule.address || rule.into == Into::Memory, R"(`address` goes with into = "memory".)");
    require(rule.address || rule.skip == 0, "`skip` goes with `address`.");
}

/// A rule that a card brings always fits that card.
OpenRule checked(const Descriptor::Rule& written, const std::string& card = {}) {
    OpenRule rule{written.origin, written.inherited};
    const auto keys = rule_keys();
    const std::set<std::string, NameOrder> known{keys.begin(), keys.end()};
    for (const auto& [key, values] : written.values) {
        if (!known.contains(key)) {
            throw Error("{}: a rule has no \"{}\". {}",
                        values.empty() ? rule.origin : values[0].origin, key,
                        choose_from(keys, key));
        }
        if (key.starts_with("when.")) {
            add_condition(rule, key, values);
        } else if (key == "cards") {
            rule.cards = values;
        } else if (key == "set") {
            rule.settings = values;
        } else if (same_name(key, "unless-set")) {
            rule.unless_set = values;
        } else if (key == "steps") {
            rule.steps = values;
        } else {
            add_single(rule, key, values);
        }
    }
    if (!card.empty()) {
        rule.cards.push_back({card, rule.origin});
    }
    check_whole(rule, written);
    std::ranges::for_each(rule.steps, check_rule_step);
    return rule;
}

}  // namespace

std::string_view name_of(Into into) {
    return into_words.at(static_cast<std::size_t>(into));
}

bool OpenRule::matches(const MediaFile& file, const Traits& traits) const {
    return std::ranges::all_of(tests, [&](const Test& test) { return test(file, traits); });
}

OpenRules rules_of(const Descriptor& machine) {
    OpenRules rules;
    for (const auto& written : machine.opens) {
        rules.push_back(checked(written));
    }
    return rules;
}

OpenRules rules_of(const Descriptor& machine, const PartRegistry& registry, Names& faults) {
    auto rules = rules_of(machine);
    // A variant of a machine has its slots, but is not to tie with it over a card's files.
    const bool is_variant = machine.folders.size() > 1;
    for (const auto& card : cards_that_fit(machine, registry)) {
        for (const auto& written : card.opens) {
            try {
                rules.push_back(checked(written, card.name));
                rules.back().inherited = is_variant;
            } catch (const Error& error) {
                const auto fault =
                    fmt::format("A rule of the card {} is left out. {}", card.name, error.what());
                if (std::ranges::count(faults, fault) == 0) {
                    faults.push_back(fault);
                }
            }
        }
    }
    return rules;
}

void check_rules(const Descriptor& machine, const PartRegistry& registry) {
    const bool is_users = !machine.folders.empty() && !machine.folders.front().built_in;
    for (const auto& rule : rules_of(machine)) {
        if (!is_users || rule.inherited || (rule.cards.empty() && rule.settings.empty())) {
            continue;
        }
        auto changed = machine;
        for (const auto& [card, origin] : rule.cards) {
            if (find_named(changed.parts, name_of_card(card)) == nullptr) {
                plug_in_card(changed, registry, fill_in(card, {.size = 1}), origin + ':');
            }
        }
        for (const auto& [setting, origin] : rule.settings) {
            changed.set(fill_in(setting, {.size = 1}), origin + ':');
        }
        const Machine built{std::move(changed), registry};
    }
}

const OpenRule* placing_rule(const OpenRules& rules, const MediaFile& file, const Traits& traits) {
    // A machine's own rule goes before one that it inherits.
    const auto order = [](const OpenRule& rule) {
        return std::pair{!rule.inherited, rule.strength()};
    };
    const OpenRule* best = nullptr;
    for (const auto& rule : rules) {
        if (rule.into && (best == nullptr || order(rule) > order(*best)) &&
            rule.matches(file, traits)) {
            best = &rule;
        }
    }
    return best;
}

}  // namespace bp
