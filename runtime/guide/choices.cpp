#include "runtime/guide/choices.hpp"

#include "core/values.hpp"
#include "runtime/guide/part_entry.hpp"
#include "runtime/plugins/cards.hpp"

#include <algorithm>

namespace bp {
namespace {

std::string setting_key(const std::string& setting) {
    return std::string{trim(setting.substr(0, setting.find('=')))};
}

std::string setting_value(const std::string& setting) {
    return std::string{trim(setting.substr(setting.find('=') + 1))};
}

void erase_settings_of(const Guide::Choice& choice, Names& settings) {
    for (const auto& answer : choice.answers) {
        for (const auto& setting : answer.settings) {
            std::erase_if(settings, [&](const std::string& given) {
                return same_name(setting_key(given), setting_key(setting));
            });
        }
    }
}

}  // namespace

bool OwnersChoices::holds(const std::string& setting, const Names& settings) const {
    const auto key = setting_key(setting);
    const auto is = [&](const std::string& value) {
        return matching_choice({value}, setting_value(setting)) != nullptr;
    };
    const auto given = std::find_if(settings.rbegin(), settings.rend(), [&](const auto& each) {
        return same_name(setting_key(each), key);
    });
    if (given != settings.rend()) {
        return is(setting_value(*given));
    }
    const auto* part = find_named(machine_.parts, key.substr(0, key.find('.')));
    if (part == nullptr) {
        return false;
    }
    const auto name = key.substr(key.find('.') + 1);
    if (const auto written = part->settings.find(name); written != part->settings.end()) {
        return is(written->second.value);
    }
    if (name == "enabled" || name == "count") {
        return is(name == "count" ? "1" : "true");
    }
    const auto* type = type_of_entry(*part, registry_);
    const auto* option = type != nullptr ? find_named(type->options, name) : nullptr;
    return option != nullptr && is(option->initial);
}

const Guide::Choice::Answer* OwnersChoices::answer_in(const Names& settings,
                                                      const Guide::Choice& choice) const {
    const auto found = std::ranges::find_if(choice.answers, [&](const auto& answer) {
        return std::ranges::all_of(answer.settings,
                                   [&](const auto& setting) { return holds(setting, settings); });
    });
    return found != choice.answers.end() ? &*found : nullptr;
}

void OwnersChoices::give_answer(Names& settings, const Guide::Choice& choice,
                                const Guide::Choice::Answer& answer) const {
    erase_settings_of(choice, settings);
    for (const auto& setting : answer.settings) {
        if (!holds(setting, {})) {
            settings.push_back(setting);
        }
    }
}

Names OwnersChoices::differences(const Launch& launch, const Guide& guide) const {
    Names words;
    auto unexplained = launch.settings;
    for (const auto& choice : guide.choices) {
        if (const auto* answer = answer_in(launch.settings, choice)) {
            erase_settings_of(choice, unexplained);
            if (answer != answer_in({}, choice)) {
                words.push_back(choice.title + ": " + answer->title);
            }
        }
    }
    for (const auto& card : launch.cards) {
        const auto* known = guide.card_for(card);
        words.push_back(known != nullptr ? known->title : name_of_card(card));
    }
    if (!unexplained.empty()) {
        words.emplace_back("Advanced settings");
    }
    return words;
}

}  // namespace bp
