// `backplane survey`.

#include "runtime/survey/survey.hpp"

#include "core/platform/console.hpp"
#include "core/platform/streams.hpp"
#include "frontend-cli/subcommands.hpp"

#include <filesystem>

namespace bp::cli {
namespace {

struct SurveyOptions {
    Survey survey;
    std::string out;
    std::string limit = "30s";
    std::string patience = "2min";
    std::string part = "1/1";
    bool merge = false;
    std::string against;
};

void settle_survey(SurveyOptions& options) {
    auto& survey = options.survey;
    survey.limit = positive_duration(options.limit, "--for");
    survey.patience = positive_duration(options.patience, "--patience");
    const auto numbers = split(options.part, "/");
    const auto part = numbers.size() == 2 ? parse_number(numbers[0]).value_or(0) : 0;
    const auto parts = numbers.size() == 2 ? parse_number(numbers[1]).value_or(0) : 0;
    if (part < 1 || part > parts) {
        throw Error("--part cannot be \"{}\". Write the third of eight as 3/8.", options.part);
    }
    survey.part = static_cast<std::uint64_t>(part - 1);
    survey.parts = static_cast<std::uint64_t>(parts);
    for (const auto& path : survey.paths) {
        std::error_code ignored;
        if (!exists(std::filesystem::symlink_status(MediaPath{path}.host_path, ignored))) {
            throw Error("{}: there is no such file or folder.", path);
        }
    }
}

/// All that a row depends on, apart from the title.
std::string settings_of(const SurveyOptions& options) {
    const auto& launch = options.survey.launch;
    auto text = plain_survey_settings(BACKPLANE_VERSION, options.limit);
    for (const auto& [option, values] : {std::pair{"machine", split(launch.machine, "\n")},
                                         {"set", launch.settings},
                                         {"card", launch.cards},
                                         {"rom", launch.roms},
                                         {"plugin", launch.plugins}}) {
        for (const auto& value : values) {
            text += fmt::format(" --{} {}", option, value);
        }
    }
    return printable(text) + (launch.builtin_roms ? " --builtin-roms" : "");
}

/// A terminal has one line that changes; a log or another program gets a line for each title.
void show_progress(const Survey::Progress& progress) {
    constexpr std::size_t room_for_name = 40;
    const auto& path = progress.latest.path;
    if (output_is_terminal()) {
        const auto name = from_utf8(path.substr(path.rfind('/') + 1)).substr(0, room_for_name);
        write_output(fmt::format("\r\x1B[K{} of {}  {}{}", progress.done, progress.total,
                                 printable(to_utf8(name)),
                                 progress.done == progress.total ? "\r\x1B[K" : ""));
    } else if (!progress.resumed) {
        write_output(fmt::format("{}/{} {} {}\n", progress.done, progress.total,
                                 progress.latest.ending_name(), printable(path)));
    }
}

std::string summary_of(const SurveyResults& results) {
    std::map<SurveyRow::Ending, std::size_t> counts;
    results.for_each([&](const SurveyRow& row) { ++counts[row.ending]; });
    Names parts;
    for (const auto& [ending, count] : counts) {
        parts.push_back(
            fmt::format("{} {}", count, SurveyRow{.path = "", .ending = ending}.ending_name()));
    }
    return fmt::format("{} titles{}{}. See {}\n", results.size(), parts.empty() ? "" : ": ",
                       join(parts), (results.folder() / "index.html").string());
}

/// Returns how many there are.
std::size_t print_changes(const SurveyResults& earlier, const SurveyResults& results) {
    std::size_t count = 0;
    const auto print = [&](const std::string& path, const std::string& change) {
        write_output(printable(fmt::format("{}: {}\n", path, change)));
        ++count;
    };
    results.for_each([&](const SurveyRow& row) {
        if (const auto change = change_in(earlier.find(row.path), row); !change.empty()) {
            print(row.path, change);
        }
    });
    earlier.for_each([&](const SurveyRow& row) {
        if (!results.find(row.path)) {
            print(row.path, "it is gone");
        }
    });
    write_output(fmt::format("{} differ from {}.\n", count, earlier.folder().string()));
    return count;
}

void gather_rows(SurveyOptions& options) {
    const auto& paths = options.survey.paths;
    settle_survey(options);
    SurveyResults results{options.out, options.merge ? SurveyResults{paths.front()}.settings()
                                                     : settings_of(options)};
    if (options.merge) {
        for (const auto& path : paths) {
            results.merge(SurveyResults{path});
        }
    } else {
        options.survey.run(results, show_progress);
    }
    results.finish();
}

int run_survey(SurveyOptions& options) {
    if (options.survey.paths.empty() && options.against.empty()) {
        throw Error("Name the files or folders to survey.");
    }
    std::optional<SurveyResults> earlier;
    if (!options.against.empty()) {
        earlier.emplace(options.against);
    }
    if (!options.survey.paths.empty()) {
        gather_rows(options);
    }
    const SurveyResults results{options.out};
    write_survey_page(results, earlier ? &*earlier : nullptr);
    write_output(summary_of(results));
    return earlier && print_changes(*earlier, results) > 0 ? Mismatch : Success;
}

}  // namespace

void add_survey(CLI::App& app, int& status) {
    auto options = std::make_shared<SurveyOptions>();
    auto& survey = options->survey;
    auto* command =
        app.add_subcommand("survey", "Open every title in some folders, and report how each ends");
    command->add_option("paths", survey.paths, "Files and folders")->type_name("PATH");
    command->add_option("--out", options->out, "Where the report goes; a survey there is resumed")
        ->type_name("FOLDER")
        ->required();
    command->add_option("--for", options->limit, "Emulated time for each title, once started (30s)")
        ->type_name("DURATION");
    command->add_option("--patience", options->patience, "Host time for each title (2min)")
        ->type_name("DURATION");
    command->add_option("--jobs", survey.jobs, "Titles at a time; by default one for each core")
        ->type_name("COUNT");
    command->add_option("--part", options->part, "Only that share of the titles")->type_name("K/N");
    command->add_flag("--merge", options->merge, "The paths are surveys, to be joined into one");
    command->add_option("--against", options->against, "An earlier survey; status 1 if any differs")
        ->type_name("FOLDER");
    auto& launch = survey.launch;
    command->add_option("--machine", launch.machine, "Open every title on this machine")
        ->type_name("MACHINE");
    add_list_option(*command, "--set", launch.settings, "PART.OPTION=VALUE", "As for `run`");
    add_list_option(*command, "--card", launch.cards, "TYPE[,OPTION=VALUE...]", "As for `run`");
    add_list_option(*command, "--rom", launch.roms, "PATH|SOCKET=FILE", "As for `run`");
    command->add_flag("--builtin-roms", launch.builtin_roms, "As for `run`");
    add_plugin_option(*command, launch.plugins);
    command->callback([options, &status] { status = run_survey(*options); });
}

}  // namespace bp::cli
