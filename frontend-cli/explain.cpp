// `backplane run FILE --explain`.

#include "core/platform/streams.hpp"
#include "frontend-cli/subcommands.hpp"
#include "frontend-cli/table.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/history/recording.hpp"
#include "runtime/open/facts.hpp"
#include "runtime/open/given_media.hpp"
#include "runtime/options/advice.hpp"

#include <nlohmann/json.hpp>

namespace bp::cli {
namespace {

std::string description_of_target(const Plan& plan) {
    const auto& target = plan.launch.target;
    if (plan.file) {
        return plan.file->description();
    }
    if (is_saved_state(target)) {
        return is_snapshot(target) ? "a snapshot" : "a recording";
    }
    return "a machine";
}

/// A target that is no file to open says itself what machine it is.
Names machine_names(const Plan& plan) {
    const auto& target = plan.launch.target;
    if (plan.file) {
        return names_of(plan.machines);
    }
    if (is_saved_state(target)) {
        const auto snapshot =
            is_snapshot(target) ? read_snapshot(target) : read_recording(target).start;
        return {parse_descriptor(snapshot.descriptor, target).name};
    }
    const auto machine = find_descriptor(target);
    rules_of(machine);  // throws if one is wrong
    return {machine.name};
}

std::vector<std::pair<std::string, Names>> traits_of(const Plan& plan) {
    std::vector<std::pair<std::string, Names>> found;
    if (plan.file && !plan.file->roms.empty()) {
        return {{"kind", {"rom"}}};
    }
    for (const auto& fact : plan.file ? std::span{facts()} : std::span<const Fact>{}) {
        if (auto values = fact.values_of(plan.file->traits); !values.empty()) {
            found.emplace_back(fact.name, std::move(values));
        }
    }
    return found;
}

std::string target_of(const Plan& plan) {
    return plan.file ? plan.file->source.file.name : plan.launch.target;
}

std::string explanation_in_json(const Plan& plan) {
    using Json = nlohmann::ordered_json;
    const auto machines = machine_names(plan);
    Json json{{"file", target_of(plan)},
              {"description", description_of_target(plan)},
              {"traits", Json::object()},
              {"machine", machines.size() == 1 ? Json(machines.front()) : Json()},
              {"machines", machines},
              {"into", plan.into ? Json(name_of(*plan.into)) : Json()}};
    for (const auto& [name, values] : traits_of(plan)) {
        json["traits"][name] = values;
    }
    for (const auto& [key, items] :
         {std::pair{"cards", &plan.cards}, {"settings", &plan.settings}, {"steps", &plan.steps}}) {
        json[key] = Json::array();
        for (const auto& item : *items) {
            json[key].push_back(fill_in(item.value, plan.program));
        }
    }
    json["reasons"] = Json::array();
    for (const auto& [subject, choice, why] : plan.reasons) {
        json["reasons"].push_back({{"subject", subject}, {"choice", choice}, {"why", why}});
    }
    json["obstacle"] = plan.obstacle ? Json(with_advice(*plan.obstacle)) : Json();
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string explanation_in_words(const Plan& plan) {
    auto text = fmt::format("{} is {}.\n", target_of(plan), description_of_target(plan));
    Table traits{{"Trait", "Value"}};
    for (const auto& [name, values] : traits_of(plan)) {
        traits.rows.push_back({name, join(values)});
    }
    text += traits.rows.empty() ? "" : '\n' + traits.in_columns();
    if (plan.reasons.empty()) {
        text += fmt::format("\nMachine: {}\n", join(machine_names(plan), " or "));
    }
    // Choices that have one reason share it.
    for (auto reason = plan.reasons.begin(); reason != plan.reasons.end(); ++reason) {
        const auto next = std::next(reason);
        text += fmt::format("{}  {:<12} {}\n", reason == plan.reasons.begin() ? "\n" : "",
                            reason->subject, reason->choice);
        if (next == plan.reasons.end() || next->why != reason->why) {
            text += fmt::format("  {:<12}   because {}\n", "", reason->why);
        }
    }
    return text + (plan.obstacle ? '\n' + with_advice(*plan.obstacle) + '\n' : "");
}

}  // namespace

void explain(const Plan& plan, bool json) {
    std::ranges::for_each(plan.notices, print_notice);
    write_output(json ? explanation_in_json(plan) : printable(explanation_in_words(plan)));
}

}  // namespace bp::cli
