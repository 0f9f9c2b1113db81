#include "frontend-cli/terminal/step_console.hpp"

#include "core/platform/line_editor.hpp"
#include "core/platform/signals.hpp"
#include "core/platform/streams.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/console/completion.hpp"
#include "runtime/console/step_history.hpp"
#include "runtime/options/advice.hpp"

namespace bp::cli {
namespace {

LineEditor::Completer completer_of(Session& session) {
    return [&session](const std::string& text, std::size_t width) -> LineEditor::Completed {
        try {
            const auto completion = complete_step(session, text);
            return {completion.line, completion.listing(width)};
        } catch (const std::runtime_error& error) {
            return {text, printable(error.what()) + "\n"};
        }
    };
}

}  // namespace

bool open_console(Session& session) {
    session.mounts().flush();
    write_output("The machine is paused. Give a step, help, quit, or an empty line to go on.\n");
    LineEditor editor{"backplane> ", completer_of(session)};
    for (const auto& step : remembered_steps()) {
        editor.remember(step);
    }
    while (true) {
        const auto line = editor.read().value_or("quit");
        if (const auto word = lower_case(trim(line));
            word.empty() || word == "quit" || word == "exit") {
            return word.empty();
        }
        editor.remember(line);
        remember_step(line);
        try {
            run_at_console(session, line, [](const std::string& text) { write_output(text); });
        } catch (const std::runtime_error& error) {
            write_output(printable(with_advice(error)) + "\n");
        }
        session.mounts().flush();
        if (StopSignals::forget_interrupt()) {
            session.run(Time{});  // takes the interrupt, if no step has
        }
        if (StopSignals::caught() != StopSignal::None) {
            return false;
        }
    }
}

}  // namespace bp::cli
