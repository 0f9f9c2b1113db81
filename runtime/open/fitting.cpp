#include "runtime/open/fitting.hpp"

#include "runtime/open/given_media.hpp"

#include <algorithm>

namespace bp {

OpenRule fitted_rule(OpenRule rule, const Plan& plan, const Descriptor& machine) {
    using Setting = Descriptor::Setting;
    const auto is_given = [&](const Setting& option) {
        return std::ranges::any_of(plan.launch.settings, [&](std::string_view given) {
            return same_name(trim(given.substr(0, given.find('='))), option.value);
        });
    };
    const bool overruled = std::ranges::any_of(rule.unless_set, is_given);
    std::erase_if(rule.settings, [&](const Setting& setting) {
        const auto part = setting.value.substr(0, setting.value.find('.'));
        const bool may_be_a_cards =
            !rule.cards.empty() || !plan.cards.empty() || !plan.launch.cards.empty();
        const bool is_made = !plan.settings.empty() && plan.settings.back().value == setting.value;
        return overruled || is_made ||
               (rule.inherited && !may_be_a_cards && find_named(machine.parts, part) == nullptr);
    });
    std::erase_if(rule.steps, [&](const Setting& step) {
        return !plan.launch.default_answers && step.value.starts_with("answer ");
    });
    const bool starts_the_machine = rule.system || std::ranges::any_of(rule.steps, [](auto& step) {
                                        return step.value.starts_with("bootstrap ");
                                    });
    if (rule.into == Into::HardDisk && starts_the_machine &&
        (plan.drive > 0 || free_drive(plan.launch.disks) > 0)) {
        rule.steps.clear();
    }
    for (auto* list : {&rule.cards, &rule.settings}) {
        for (auto& each : *list) {
            each.value = fill_in(each.value, plan.program);
        }
    }
    return rule;
}

}  // namespace bp
