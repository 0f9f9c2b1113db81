#include "core/platform/console.hpp"
#include "core/platform/streams.hpp"
#include "frontend-cli/subcommands.hpp"
#include "runtime/library/choices.hpp"

namespace bp::cli {
namespace {

/// The choice whose number the user gives, or else what they have typed.
std::string ask_which(const std::string& heading, const Names& shown, const Names& choices) {
    fmt::print(stderr, "{}\n", printable(heading));
    for (std::size_t i = 0; i < shown.size(); ++i) {
        fmt::print(stderr, "  {}  {}\n", i + 1, printable(shown[i]));
    }
    fmt::print(stderr, "Which one? ");
    const std::string answer{trim(read_input_line().value_or(""))};
    const auto number = parse_number(answer).value_or(0);
    return number >= 1 && number <= std::ssize(choices)
               ? choices[static_cast<std::size_t>(number - 1)]
               : answer;
}

Plan plan_for_chosen_file(Launch launch) {
    try {
        return plan_for(launch);
    } catch (const Error& error) {
        const auto paths = choices_asked_by(error);
        if (paths.empty()) {
            throw;
        }
        const auto answer = ask_which(launch.target + " holds several files.", paths, paths);
        if (answer.empty()) {
            throw;
        }
        launch.target =
            std::ranges::count(paths, answer) > 0 ? answer : launch.target + '/' + answer;
    }
    return plan_for_chosen_file(std::move(launch));
}

}  // namespace

Plan plan_by_asking(Launch launch) {
    if (launch.scripted || !input_is_terminal()) {
        return plan_for(std::move(launch));
    }
    auto plan = plan_for_chosen_file(std::move(launch));
    if (!plan.tied()) {
        return plan;
    }
    Names targets;
    for (const auto& machine : plan.machines) {
        targets.push_back(machine.target);
    }
    const auto answer =
        ask_which(plan.launch.target + " fits several machines.", names_of(plan.machines), targets);
    return answer.empty() ? plan : plan_on(std::move(plan), answer);
}

}  // namespace bp::cli
