// Calls that list the machines and start one.

#include "frontend-web/bindings/descriptions.hpp"
#include "frontend-web/bindings/launches.hpp"
#include "frontend-web/bindings/offers.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/open/followed_start.hpp"
#include "runtime/options/advice.hpp"
#include "runtime/options/slips.hpp"
#include "runtime/roms/library.hpp"

namespace bp::web {
namespace {

Json tell_limits(Stage& /*stage*/, const Json& /*arguments*/) {
    return {
        {"file", media_size_limit}, {"folder", Title::size_limit}, {"files", Title::most_files}};
}

/// Null if the file held original ROMs, and they were installed.
Json start_machine(Stage& stage, const Json& arguments) {
    auto launch = launch_from(arguments.at("launch"));
    launch.draw = true;
    try {
        const auto plan = plan_for(launch);
        if (arguments.value("installRoms", false) && plan.file && !plan.file->roms.empty()) {
            std::ranges::for_each(install_roms(launch.target), stage.notifier());
            return {};
        }
        stage.make_way();
        stage.put_on(start_session(plan, stage.notifier()));
    } catch (const Error& error) {
        throw refusal_to_start(error, launch);
    }
    return describe_machine(stage.session());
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
        stage.make_way();
        auto session = start_for_steps(plan, options.steps, stage.notifier());
        note_idle_options(options.launch, *session);
        run_script(*session, options.steps, [&](const std::string& text) { output += text; });
        session->finish();
        stage.put_on(std::move(session));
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
        {"start", start_machine},
        {"run", run_as_command},
    };
}

}  // namespace bp::web
