#include "frontend-web/bindings/launches.hpp"

namespace bp::web {
namespace {

void visit_fields(auto& launch, const auto& visit) {
    visit("target", launch.target);
    visit("machine", launch.machine);
    visit("settings", launch.settings);
    visit("roms", launch.roms);
    visit("builtinRoms", launch.builtin_roms);
    visit("disks", launch.disks);
    visit("hardDisks", launch.hard_disks);
    visit("tape", launch.tape);
    visit("programs", launch.programs);
    visit("cards", launch.cards);
    visit("basic", launch.basic);
    visit("pace", launch.pace);
    visit("system", launch.system);
    visit("scratch", launch.scratch);
    visit("defaultAnswers", launch.default_answers);
}

}  // namespace

Json json_of(const Launch& launch) {
    Json json;
    visit_fields(launch, [&](const char* name, const auto& field) { json[name] = field; });
    return json;
}

Launch launch_from(const Json& json) {
    Launch launch;
    visit_fields(launch, [&](const char* name, auto& field) {
        if (json.contains(name)) {
            json.at(name).get_to(field);
        }
    });
    return launch;
}

}  // namespace bp::web
