#include "runtime/compare/side_run.hpp"

#include "runtime/commands/test_commands.hpp"
#include "runtime/compare/screen_tap.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/debug/profiler.hpp"
#include "runtime/debug/transcript/program_end.hpp"
#include "runtime/open/followed_start.hpp"

#include <filesystem>

namespace bp {
namespace {

constexpr Time default_program_timeout = 60s;

/// Stops the session's runs from some time on.
class Deadline final : public Extension {
public:
    explicit Deadline(Session& session) : session_(session) {}

    void set(Time span) { due_ = span < never - session_.now() ? session_.now() + span : never; }
    bool passed() const { return session_.now() > due_; }
    void service() override {
        if (passed()) {
            session_.interrupt();
        }
    }

private:
    Session& session_;
    Time due_ = never;
};

std::string in_seconds(Time span) {
    return fmt::format("{:g} s", std::chrono::duration<double>{span}.count());
}

/// These two return what the side was still waiting for, if anything.
std::string run_to_program_end(Session& session, OutputTap& tap, Time timeout) {
    const auto outcome = session.run(timeout, [&] { return tap.program_ended(); });
    return outcome == Session::Outcome::Met
               ? ""
               : fmt::format("The program had not ended after {}.", in_seconds(timeout));
}

std::string run_shared_steps(Session& session, const std::vector<Step>& steps, Time timeout,
                             std::string& printed) {
    auto& deadline = session.extension<Deadline>();
    deadline.set(timeout);
    for (const auto& step : steps) {
        try {
            const auto text = step.run(session);
            // The screen and the time are reported in any case, and are bound to differ.
            printed += step.name == "screen" || step.name == "time" ? "" : text;
        } catch (const ExpectFailed& failure) {
            if (!deadline.passed()) {
                return failure.what();
            }
        }
        if (deadline.passed()) {
            return fmt::format("It was at {} after {}.", step.origin, in_seconds(timeout));
        }
    }
    return "";
}

/// A terminal is a little behind the program that prints on it.
void let_output_arrive(Session& session) {
    constexpr Time line_delay = 20ms;
    session.run(line_delay);
}

Names programs_in(const Plan& plan, const Side& side) {
    auto files = side.launch.programs;
    if (plan.file) {
        files.insert(files.begin(), side.launch.target);
    }
    for (auto& file : files) {
        file = std::filesystem::path{file}.filename().string();
    }
    return files;
}

/// Adds what watches each aspect that is compared. Returns the tap on the ports, or null: it takes
/// arguments, so `Session::extension` cannot find it again.
PortTap* add_taps(Session& session, const Side& side, const CompareSettings& settings) {
    if (settings.aspects.contains(Aspect::Picture)) {
        session.extension<ScreenTap>();
    }
    if (settings.aspects.contains(Aspect::Sound)) {
        session.extension<SoundTap>();
    }
    for (const auto& file : side.symbols) {
        session.extension<Debugger>().symbols().load(file);
    }
    if (settings.profile) {
        // The profiler starts while the session is passing an input on, when no extension may be
        // added. So it, and the debugger that it asks for, are added now.
        switch_on<Debugger>(session);
        session.extension<OutputTap>().on_begin(
            [&profiler = session.extension<Profiler>()] { profiler.start(); });
    }
    if (!settings.aspects.contains(Aspect::Ports)) {
        return nullptr;
    }
    return &static_cast<PortTap&>(
        session.add(std::make_unique<PortTap>(session, settings.ignored_ports)));
}

}  // namespace

SideRun run_side(const Side& side, const std::vector<Step>& steps,
                 const CompareSettings& settings) {
    SideRun run{side.name};
    const auto plan = plan_for(side.launch);
    PortTap* ports = nullptr;
    const auto started = start_followed(
        plan, [&](const std::string& notice) { run.notices.push_back(notice); },
        [&](Session& session) {
            if (follows_program(steps)) {
                switch_on<ProgramEnd>(session);
            }
            ports = add_taps(session, side, settings);
        });
    auto& session = *started;
    prepare_for(steps, session);
    auto& tap = session.extension<OutputTap>();
    if (settings.profile && !tap.begun()) {
        session.extension<Profiler>().start();
    }

    std::string printed;
    const auto& timeout = settings.timeout;
    run.timed_out =
        steps.empty() ? run_to_program_end(session, tap, timeout.value_or(default_program_timeout))
                      : run_shared_steps(session, steps, timeout.value_or(never), printed);
    run.work = steps.empty() ? tap.work_until_end() : tap.work();
    if (settings.profile) {
        auto& profiler = session.extension<Profiler>();
        run.profile = profiler.result();
        profiler.stop();
    }
    if (ports != nullptr) {
        run.ports = ports->conclude(run.work.time);
    }
    let_output_arrive(session);
    if (settings.aspects.contains(Aspect::Sound)) {
        run.sound = session.extension<SoundTap>().conclude();
    }

    const auto& machine = session.machine().descriptor();
    run.title = machine.title;
    run.programs = programs_in(plan, side);
    run.screen = session.text().to_string();
    run.picture = session.picture();
    run.output = {tap.output(), BlockAlphabet{machine}, tap.began()};
    if (settings.aspects.contains(Aspect::Picture)) {
        run.shown = session.extension<ScreenTap>().conclude(run.output.text);
        run.picture = run.shown.last.picture;
    }
    for (const auto& line : split(printed, "\n")) {
        run.output.text.rows.push_back(from_utf8(line));
    }
    return run;
}

}  // namespace bp
