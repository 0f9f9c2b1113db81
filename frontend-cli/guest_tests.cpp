// `backplane test`.

#include "core/files.hpp"
#include "core/platform/folders.hpp"
#include "core/platform/streams.hpp"
#include "core/platform/workers.hpp"
#include "frontend-cli/junit.hpp"
#include "frontend-cli/subcommands.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/links/host_links.hpp"
#include "runtime/open/followed_start.hpp"
#include "runtime/options/advice.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace bp::cli {
namespace {

struct TestOptions {
    Names scripts;
    std::string junit;
    unsigned jobs = 0;
    std::string patience = "5min";
};

/// Reads the step `machine`, and blanks its line so that the others keep their numbers.
RunOptions take_machine_step(std::string& text, const std::string& script, std::string& origin) {
    std::size_t start = 0;
    int number = 1;
    const auto line = [&] {
        return std::string_view{text}.substr(start, text.find('\n', start) - start);
    };
    for (; start < text.size() && Arguments{line()}.empty(); ++number) {
        start = std::min(start + line().size() + 1, text.size());
    }
    origin = fmt::format("{}:{}", script, number);
    try {
        Arguments arguments{line()};
        if (!arguments.accept("machine") || arguments.empty()) {
            throw Error("A test begins with `machine` and the arguments of `backplane run`.");
        }
        Names words;
        while (!arguments.empty()) {
            words.push_back(arguments.word("an argument"));
        }
        auto options = parse_run_options(words);
        if (!options.control.empty() || !options.launch.gdb.empty()) {
            throw Error("A test cannot wait for a client, so --control and --gdb have no place.");
        }
        text.erase(start, line().size());
        return options;
    } catch (const Error& error) {
        throw error.at(origin);
    }
}

/// In a worker's process, whose folder it changes.
void run_guest_test(TestResult& result) {
    constexpr auto longest_script = 16 * mebibyte;
    auto text = decode_text(read_file(result.script, longest_script));
    if (const auto folder = std::filesystem::path{result.script}.parent_path(); !folder.empty()) {
        std::filesystem::current_path(folder);
    }
    std::string origin;
    auto options = take_machine_step(text, result.script, origin);
    std::ranges::move(parse_steps(text, result.script), std::back_inserter(options.steps));
    if (options.steps.empty()) {
        throw Error("{}: The test has no step after `machine`, so it cannot fail.", origin);
    }
    options.launch.scripted = true;
    spare_script(options.launch, std::filesystem::path{result.script}.filename());
    options.launch.scratch = !options.launch.write_back;

    const auto print = [&](const std::string& more) {
        result.output += result.output.size() < mebibyte ? more.substr(0, mebibyte) : "";
    };
    std::unique_ptr<Session> session;
    try {
        session = start_for_steps(plan_for(options.launch), options.steps,
                                  [&](const std::string& notice) { print(notice + '\n'); });
    } catch (const Error& error) {
        throw error.at(origin);
    }
    run_script(*session, options.steps, print);
    session->finish();
}

std::string answer_of_test(const std::string& script) {
    TestResult result{script};
    try {
        run_guest_test(result);
    } catch (const ExpectFailed& failure) {
        result.verdict = TestResult::Verdict::Failed;
        result.message = failure.what();
        result.screen = failure.screen();
    } catch (const std::exception& error) {
        result.verdict = TestResult::Verdict::Broken;
        result.message = with_advice(error);
    }
    return nlohmann::json{result.verdict, result.message, result.screen, result.output}.dump(
        -1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void take_outcome(TestResult& result, const Workers::Outcome& outcome,
                  const std::string& patience) {
    using enum Workers::Outcome::End;
    if (outcome.end == Answered) {
        const auto answer = nlohmann::json::parse(outcome.answer);
        result = {result.script, answer[0], answer[1], answer[2], answer[3]};
    } else if (outcome.end == TimedOut) {
        result.verdict = TestResult::Verdict::Failed;
        result.message =
            fmt::format("{}: It had not ended after {} of host time.", result.script, patience);
    } else {
        result.verdict = TestResult::Verdict::Broken;
        result.message =
            fmt::format("{}: Backplane itself failed: {}.", result.script, outcome.answer);
    }
}

void print_result(const TestResult& result) {
    constexpr std::array<std::string_view, 3> words{"pass ", "FAIL ", "ERROR"};
    auto text =
        fmt::format("{} {}\n", words.at(static_cast<std::size_t>(result.verdict)), result.script);
    if (!result.message.empty()) {
        text += "      " + result.message + '\n';
    }
    const auto screen = result.screen.substr(0, result.screen.find_last_not_of('\n') + 1);
    for (std::size_t at = 0; at < screen.size();) {
        const auto line = screen.substr(at, screen.find('\n', at) - at);
        text += "      | " + line + '\n';
        at += line.size() + 1;
    }
    write_output(printable(text));
}

/// A folder stands for its files called *.steps.
std::vector<TestResult> tests_named(const Names& paths) {
    std::vector<TestResult> tests;
    for (const auto& path : paths) {
        std::error_code ignored;
        const auto scripts =
            std::filesystem::is_directory(path, ignored) ? files_in(path, ".steps") : Names{path};
        if (scripts.empty()) {
            throw Error("{} has no file called *.steps.", path);
        }
        for (const auto& script : scripts) {
            tests.push_back({script});
        }
    }
    return tests;
}

int run_guest_tests(const TestOptions& options) {
    const auto patience = positive_duration(options.patience, "--patience");
    if (!options.junit.empty() && !may_replace(options.junit, junit_start)) {
        throw Error("{} exists and is not a report of ours. Choose another name.", options.junit);
    }
    auto results = tests_named(options.scripts);
    Workers workers{options.jobs, patience};
    for (auto& result : results) {
        workers.start([&] { return answer_of_test(result.script); },
                      [&](const Workers::Outcome& outcome) {
                          take_outcome(result, outcome, options.patience);
                          result.seconds = std::chrono::duration<double>{outcome.time}.count();
                          print_result(result);
                      });
    }
    workers.finish();
    if (!options.junit.empty()) {
        write_file(options.junit, as_bytes(junit_report(results)));
    }
    const auto count = [&](auto verdict) {
        return std::ranges::count(results, verdict, &TestResult::verdict);
    };
    using enum TestResult::Verdict;
    write_output(fmt::format("{} of {} passed.\n", count(Passed), results.size()));
    return count(Broken) > 0 ? BadInput : count(Failed) > 0 ? Mismatch : Success;
}

}  // namespace

void add_guest_tests(CLI::App& app, int& status) {
    auto options = std::make_shared<TestOptions>();
    auto* command =
        app.add_subcommand("test", "Run scripts as tests of guest programs, in parallel");
    command->add_option("scripts", options->scripts, "Scripts, or folders of *.steps")
        ->type_name("SCRIPT")
        ->required();
    command->add_option("--junit", options->junit, "Write the results as JUnit XML")
        ->type_name("FILE");
    command->add_option("--jobs", options->jobs, "Tests at a time; by default one for each core")
        ->type_name("COUNT");
    command->add_option("--patience", options->patience, "Host time for each test (5min)")
        ->type_name("DURATION");
    command->callback([options, &status] { status = run_guest_tests(*options); });
}

}  // namespace bp::cli
