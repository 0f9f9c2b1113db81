// Calls that list the machines, and start or resume one.

#include "frontend-web/bindings/descriptions.hpp"
#include "frontend-web/bindings/launches.hpp"
#include "frontend-web/bindings/offers.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/open/followed_start.hpp"
#include "runtime/open/own_media.hpp"
#include "runtime/open/resume.hpp"
#include "runtime/options/advice.hpp"
#include "runtime/options/run_options.hpp"
#include "runtime/options/slips.hpp"
#include "runtime/roms/library.hpp"

namespace bp::web {
namespace {

Json tell_limits(Stage& /*stage*/, const Json& /*arguments*/) {
    return {
        {"file", media_size_limit}, {"folder", Title::size_limit}, {"files", Title::most_files}};
}

Json list_places(Stage& /*stage*/, const Json& arguments) {
    using std::chrono::milliseconds;
    auto places = Json::array();
    for (const auto& [path, kept_at, label, fault] : kept_states({}, arguments.at("most"))) {
        if (fault.empty()) {
            places.push_back(
                {{"path", path},
                 {"title", label.machine_title},
                 {"subject", label.subject},
                 {"picture", label.picture},
                 {"modified", duration_cast<milliseconds>(kept_at.time_since_epoch()).count()}});
        }
    }
    return places;
}

Json keep_place(Stage& stage, const Json& arguments) {
    stage.keep_place(arguments.at("onlyIfDue"));
    return {};
}

std::string advice_on(const Launch& launch, const Machine& machine) {
    try {
        return guide_of(machine.descriptor()).advice_for(launch, machine);
    } catch (const Error& error) {
        return error.what();
    }
}

/// The target may also be a kept state. Null if it held original ROMs, and they were installed.
Json start_machine(Stage& stage, const Json& arguments) {
    auto launch = launch_from(arguments.at("launch"));
    launch.draw = true;
    const bool resuming = launch.target.starts_with(kept_states_folder() + '/');
    stage.flush();  // the plan may read a disk that is in use now
    try {
        auto plan = resuming ? plan_to_resume(read_kept_state(launch.target)) : plan_for(launch);
        if (!resuming && arguments.at("installRoms") && plan.file && !plan.file->roms.empty()) {
            std::ranges::for_each(install_roms(launch.target), stage.notifier());
            return {};
        }
        give_somewhere_to_save(plan);
        stage.replace(plan, launch, [&] { return start_session(plan, stage.notifier()); });
    } catch (const Error& error) {
        throw refusal_to_start(error, launch);
    }
    auto machine = describe_machine(stage.session());
    if (resuming) {
        stage.keep_place_in(launch.target);
    } else if (is_builtin_machine(launch.target)) {
        machine["advice"] = advice_on(launch, stage.session().machine());
    }
    return machine;
}

/// As `backplane run` does. The machine stays, for a person to go on with.
Json run_as_command(Stage& stage, const Json& arguments) {
    std::string output;
    try {
        auto options = parse_run_options(arguments.at("words").get<Names>());
        for (const auto& text : arguments.at("steps").get<Names>()) {
            std::ranges::move(parse_steps(text), std::back_inserter(options.steps));
        }
        options.launch.scripted = true;
        const auto plan = plan_for(options.launch);
        stage.replace(plan, options.launch, [&] {
            auto session = start_for_steps(plan, options.steps, stage.notifier());
            note_idle_options(options.launch, *session);
            run_script(*session, options.steps, [&](const std::string& text) { output += text; });
            session->finish();
            return session;
        });
    } catch (const ExpectFailed& failure) {
        throw Refusal{fmt::format("{}\n{}", failure.what(), failure.screen())};
    } catch (const Error& error) {
        throw Refusal{with_advice(error)};
    }
    return {{"output", output}, {"machine", describe_machine(stage.session())}};
}

}  // namespace

std::vector<Call> starting_calls() {
    return {
        {"machines", [](Stage& stage, const Json&) { return describe_catalogue(stage); }},
        {"limits", tell_limits},
        {"places", list_places},
        {"keepPlace", keep_place},
        {"start", start_machine},
        {"run", run_as_command},
    };
}

}  // namespace bp::web
