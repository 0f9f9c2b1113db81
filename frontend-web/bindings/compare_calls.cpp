// The call behind the page that runs machines side by side.

#include "frontend-web/bindings/stage.hpp"
#include "runtime/compare/report.hpp"
#include "runtime/plugins/host_time.hpp"

namespace bp::web {
namespace {

/// As `backplane compare MACHINE... --load PROGRAM --html` does.
Json compare_machines(Stage& /*stage*/, const Json& arguments) {
    Launch shared;
    shared.programs = {arguments.at("program").get<std::string>()};
    shared.time = host_time();
    std::vector<Side> sides;
    for (const auto& machine : arguments.at("machines").get<Names>()) {
        sides.push_back(Side::parse(machine, shared));
    }
    const auto comparison = compare_sides(sides, {});
    auto likenesses = Json::array();
    for (const auto& side : comparison.sides) {
        likenesses.push_back(likeness_of(side, comparison));
    }
    return {{"verdict", comparison.verdict()},
            {"likenesses", likenesses},
            {"report", html_report(comparison)}};
}

}  // namespace

std::vector<Call> compare_calls() {
    return {{"compare", compare_machines}};
}

}  // namespace bp::web
