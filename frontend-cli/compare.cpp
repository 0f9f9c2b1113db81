#include "core/files.hpp"
#include "core/output_name.hpp"
#include "frontend-cli/subcommands.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/compare/report.hpp"
#include "runtime/debug/profile_report.hpp"
#include "runtime/options/slips.hpp"
#include "runtime/plugins/host_time.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <nlohmann/json.hpp>

namespace bp::cli {
namespace {

using Json = nlohmann::json;

struct CompareOptions {
    Names sides;
    RunOptions shared;
    std::string timeout;
    bool lockstep = false;
    Names ignored;
    Names only;
    bool profile = false;
    Names symbols;
    bool json = false;
    std::string html;
};

double in_seconds(Time time) {
    return std::chrono::duration<double>{time}.count();
}

Json json_of(const Parting& parting) {
    Json entry;
    entry["in"] = name_of(parting.aspect);
    entry["seconds"] = in_seconds(parting.moment);
    entry["detail"] = parting.detail;
    return entry;
}

Json json_of(const SideResult& side, const Comparison& comparison) {
    Json entry;
    entry["name"] = side.name;
    entry["programs"] = side.programs;
    entry["status"] = std::string{side.status()};
    entry["equal"] = side.equal();
    entry["odd"] = comparison.is_odd(side);
    entry["output"] = side.output.text.to_string();
    entry["screen"] = side.screen;
    entry["seconds"] = in_seconds(side.work.time);
    entry["cycles"] = side.work.cycles;
    entry["instructions"] = side.work.instructions;
    entry["differences"] = Json::array();
    for (const auto& [row, column, length] : side.marks) {
        Json place;
        place["line"] = row + 1;
        place["column"] = column + 1;
        place["text"] = to_utf8(side.output.text.rows[row].substr(column, length));
        entry["differences"].push_back(place);
    }
    entry["partings"] = Json::array();
    for (const auto& parting : side.partings) {
        entry["partings"].push_back(json_of(parting));
    }
    if (side.pictures) {
        entry["picture_compared_by"] = std::string{name_of(side.pictures->basis)};
    }
    if (side.profile) {
        entry["profile"] = profile_text(*side.profile);
    }
    return entry;
}

Json json_report(const Comparison& comparison) {
    Json report;
    report["equal"] = comparison.outputs_equal();
    report["compared"] = aspect_names(comparison.aspects);
    report["reference"] = comparison.consensus.reference;
    const auto* first = comparison.first_parting();
    report["first_parting"] = first != nullptr ? json_of(*first) : Json{};
    for (const auto& side : comparison.sides) {
        report["sides"].push_back(json_of(side, comparison));
    }
    return report;
}

Json json_report(const LockstepResult& result) {
    Json report;
    report["equal"] = result.differences.empty();
    report["instructions"] = result.instructions;
    report["differences"] = result.differences;
    for (const auto& side : result.sides) {
        Json entry;
        entry["name"] = side.name;
        entry["seconds"] = in_seconds(side.time);
        entry["cycles"] = side.cycles;
        entry["code"] = side.instructions;
        for (const auto& each : side.registers) {
            entry["registers"][each.name] = each.value;
        }
        entry["traffic"] = Json::array();
        for (const auto& traffic : side.traffic) {
            entry["traffic"].push_back(traffic.to_string());
        }
        report["sides"].push_back(entry);
    }
    return report;
}

template <typename Result>
void report_on(const Result& result, const CompareOptions& options) {
    if (options.json) {
        auto report = json_report(result);
        report["verdict"] = result.verdict();
        fmt::print("{}\n", report.dump(2, ' ', true, Json::error_handler_t::replace));
    } else {
        fmt::print("{}", text_report(result));
    }
    if (!options.html.empty()) {
        write_file(options.html, as_bytes(html_report(result)));
    }
}

void check_compare_options(const CompareOptions& options) {
    if (options.sides.size() < 2) {
        const auto machines = catalogue();
        throw Error("compare needs two sides or more, as in: backplane compare {} {}",
                    machines.front().descriptor.name, machines.back().descriptor.name);
    }
    if (!options.html.empty() && !may_replace(options.html, html_report_start)) {
        throw Error("{} exists and is not a report of compare. Choose another name.", options.html);
    }
    check_output_name(options.html, "a web page", ".html");
}

std::optional<Time> timeout_in(const CompareOptions& options) {
    return options.timeout.empty()
               ? std::nullopt
               : std::optional{duration_of_option(options.timeout, "--timeout")};
}

CompareSettings settings_in(const CompareOptions& options) {
    CompareSettings settings{.timeout = timeout_in(options),
                             .aspects = parse_aspects(options.only),
                             .profile = options.profile};
    for (const auto& what : split(lower_case(join(options.ignored, ",")), ",")) {
        const auto range = TrafficRange::parse(what);
        if (!range || !range->port || !settings.aspects.contains(Aspect::Ports)) {
            throw Error(
                "--ignore {} requires --lockstep. Without that, it takes only port:FIRST-LAST, "
                "when --only names ports.",
                what);
        }
        settings.ignored_ports.push_back(*range);
    }
    return settings;
}

int run_comparison(const CompareOptions& options) {
    check_compare_options(options);
    auto shared = options.shared.launch;
    mend_slips(shared);
    if (shared.time.empty()) {
        shared.time = host_time();  // once, so that the sides' clocks agree
    }
    std::vector<Side> sides;
    sides.reserve(options.sides.size());
    for (const auto& text : options.sides) {
        sides.push_back(Side::parse(text, shared));
        auto& symbols = sides.back().symbols;
        symbols.insert(symbols.begin(), options.symbols.begin(), options.symbols.end());
    }
    const auto& steps = options.shared.steps;
    if (options.lockstep) {
        const auto result = run_in_lockstep(sides, steps, options.ignored, timeout_in(options));
        report_on(result, options);
        return result.differences.empty() ? Success : Mismatch;
    }

    const auto comparison = compare_sides(sides, steps, settings_in(options));
    for (const auto& side : comparison.sides) {
        for (const auto& notice : side.notices) {
            print_notice(side.name + ": " + notice);
        }
    }
    report_on(comparison, options);
    return comparison.outputs_equal() && comparison.all_finished() ? Success : Mismatch;
}

}  // namespace

void add_compare(CLI::App& app, int& status) {
    auto options = std::make_shared<CompareOptions>();
    auto* command = app.add_subcommand(
        "compare", "Run the same program or steps on several machines, and show where they differ");
    command
        ->add_option("sides", options->sides, "Machines, with any settings: MACHINE,cpu.type=z80")
        ->required();
    add_machine_options(*command, options->shared);
    command->add_option("--timeout", options->timeout, "Emulated time after which a side gives up")
        ->type_name("DURATION");
    auto* lockstep = command->add_flag("--lockstep", options->lockstep,
                                       "Stop at the first instruction whose results differ");
    add_list_option(*command, "--ignore", options->ignored, "WHAT",
                    "A register, a flag, writes, ports, memory:FIRST-LAST or port:FIRST-LAST");
    add_list_option(*command, "--only", options->only, "WHAT,...",
                    "What to compare: text, picture, sound, ports. The default is the first three")
        ->excludes(lockstep);
    auto* profile = command->add_flag("--profile", options->profile,
                                      "Show where each side spent its time, and what code it ran");
    profile->excludes(lockstep);
    add_list_option(*command, "--symbols", options->symbols, "FILE[@BASE]",
                    "Names for the profile of every side")
        ->needs(profile);
    command->add_flag("--json", options->json, "Print JSON instead of the table");
    command->add_option("--html", options->html, "Also write the report as one web page")
        ->type_name("FILE");
    command->callback([options, &status] { status = run_comparison(*options); });
}

}  // namespace bp::cli
