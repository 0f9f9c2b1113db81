// Steps that set breakpoints, and move by instructions in either direction.

#include "runtime/commands/commands.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/debug/rest.hpp"
#include "runtime/history/history.hpp"

namespace bp {
namespace {

constexpr std::int64_t most_instructions = 1'000'000'000;

/// A person can press Ctrl-C, but a script must end by itself.
Time default_limit(const Session& session) {
    return session.launch().scripted ? 60s : never;
}

Action adding(Breakpoint point, Expression address, Arguments& arguments) {
    if (arguments.accept("if")) {
        point.condition = expression_argument(arguments);
    }
    return [point, address = std::move(address)](Session& session) {
        auto& debugger = session.extension<Debugger>();
        auto placed = point;
        placed.first = debugger.evaluate(address);
        return debugger.describe(debugger.add(placed)) + "\n";
    };
}

Action break_step(Arguments& arguments) {
    return adding({}, Expression{arguments.word("an address")}, arguments);
}

Action watch_step(Arguments& arguments) {
    Breakpoint point{.on = Breakpoint::On::Write};
    if (arguments.accept("read")) {
        point.on = Breakpoint::On::Read;
    } else if (arguments.accept("access")) {
        point.on = Breakpoint::On::ReadOrWrite;
    } else {
        arguments.accept("write");
    }
    point.port = arguments.accept("port");
    Expression address{arguments.word("an address")};
    if (auto ahead = arguments; !ahead.empty() && !ahead.accept("if")) {
        point.count = static_cast<Address>(arguments.number("a count", 1, 1 << 24));
    }
    return adding(point, std::move(address), arguments);
}

Action delete_step(Arguments& arguments) {
    const bool all = arguments.accept("all");
    const auto number = all ? 0 : arguments.number("a breakpoint's number", 1, INT32_MAX);
    return [all, number](Session& session) {
        auto& debugger = session.extension<Debugger>();
        if (!all) {
            debugger.remove(static_cast<int>(number));
        }
        while (all && !debugger.breakpoints().empty()) {
            debugger.remove(debugger.breakpoints().back().number);
        }
        return "";
    };
}

Action breakpoints_step(Arguments& /*arguments*/) {
    return [](Session& session) {
        auto& debugger = session.extension<Debugger>();
        std::string text;
        for (const auto& point : debugger.breakpoints()) {
            text += fmt::format("{}; hits: {}\n", debugger.describe(point), point.hits);
        }
        return text;
    };
}

/// A step that moves the machine, and prints where it then stands. It fails if its time runs out,
/// unless `may_time_out` allows that of the machine as it is then.
Action moving(std::function<Stop(Debugger&, Time limit)> move,
              bool (*may_time_out)(const Cpu&) = nullptr) {
    return [move = std::move(move), may_time_out](Session& session) {
        auto& debugger = session.extension<Debugger>();
        const auto stop = move(debugger, default_limit(session));
        if (stop.reason == Stop::Reason::TimeUp &&
            (may_time_out == nullptr || !may_time_out(session.machine().cpu()))) {
            throw step_failure(session,
                               fmt::format("It gave up at {}.", seconds_text(session.now())));
        }
        return debugger.describe(stop) + "\n";
    };
}

std::int64_t instruction_count(Arguments& arguments) {
    return arguments.empty() ? 1 : arguments.number("a count", 1, most_instructions);
}

Action step_step(Arguments& arguments) {
    return moving([count = instruction_count(arguments)](Debugger& debugger, Time limit) {
        return debugger.step(count, limit);
    });
}

Action next_step(Arguments& /*arguments*/) {
    return moving(&Debugger::step_over);
}

Action finish_step(Arguments& /*arguments*/) {
    return moving(&Debugger::step_out);
}

Action continue_step(Arguments& arguments) {
    if (arguments.empty()) {
        return moving(&Debugger::resume,
                      [](const Cpu& cpu) { return !cpu.halted() || !has_come_to_rest(cpu); });
    }
    const auto span = arguments.duration();
    return moving([span](Debugger& debugger, Time /*limit*/) { return debugger.resume(span); },
                  [](const Cpu& /*cpu*/) { return true; });
}

Action back_step(Arguments& arguments) {
    return moving([count = instruction_count(arguments)](Debugger& debugger, Time /*limit*/) {
        return debugger.step_back(count);
    });
}

Action continue_back_step(Arguments& /*arguments*/) {
    return moving([](Debugger& debugger, Time /*limit*/) { return debugger.resume_back(); });
}

Action last_write_step(Arguments& arguments) {
    return moving([address = expression_argument(arguments)](Debugger& debugger, Time /*limit*/) {
        return debugger.back_to_write(debugger.evaluate(address));
    });
}

Action set_step(Arguments& arguments) {
    const auto name = lower_case(arguments.word("a register"));
    return [name, value = expression_argument(arguments)](Session& session) {
        auto& debugger = session.extension<Debugger>();
        debugger.set_register(name, debugger.evaluate(value));
        return "";
    };
}

Action processor_step(Arguments& arguments) {
    return [name = arguments.empty() ? "" : arguments.word("a processor")](Session& session) {
        auto& debugger = session.extension<Debugger>();
        if (!name.empty()) {
            debugger.select(name);
            return std::string{};
        }
        std::string text;
        for (const auto& each : debugger.processors()) {
            text += fmt::format("{} {}\n", each == debugger.cpu().name() ? '>' : ' ', each);
        }
        return printable(text);
    };
}

Action symbols_step(Arguments& arguments) {
    return [path = arguments.path()](Session& session) {
        session.extension<Debugger>().symbols().load(path);
        return "";
    };
}

Action trace_step(Arguments& arguments) {
    return [path = arguments.accept("off") ? "" : arguments.output_path()](Session& session) {
        auto& debugger = session.extension<Debugger>();
        if (path.empty()) {
            debugger.stop_trace();
        } else {
            debugger.start_trace(path);
        }
        return "";
    };
}

}  // namespace

Expression expression_argument(Arguments& arguments) {
    if (Arguments{arguments}.rest().starts_with('"')) {
        return Expression{arguments.word("an expression")};
    }
    const auto rest = arguments.rest();
    return Expression{std::string_view{rest}.substr(0, rest.find('#'))};
}

std::vector<Command> debug_commands() {
    std::vector<Command> group{
        {"break", "ADDRESS [if CONDITION]", "Stop before the instruction there", break_step},
        {"watch", "[read|access] [port] ADDRESS [COUNT] [if CONDITION]",
         "Stop after a write, or a read", watch_step},
        {"breakpoints", "", "List the breakpoints and watchpoints", breakpoints_step},
        {"delete", "NUMBER|all", "Remove one of them, or all", delete_step},
        {"step", "[COUNT]", "Run one instruction, or that many", step_step},
        {"next", "", "Step, but run through a call", next_step},
        {"finish", "", "Run until this routine returns", finish_step},
        {"continue", "[DURATION]", "Run to a breakpoint, for at most that long", continue_step},
        {"back", "[COUNT]", "Undo one instruction, or that many", back_step, switch_on<History>},
        {"continue-back", "", "Go back to a breakpoint", continue_back_step, switch_on<History>},
        {"last-write", "ADDRESS", "Go back to the instruction that last wrote there",
         last_write_step, switch_on<History>},
        {"set", "REGISTER VALUE", "Change a register", set_step},
        {"processor", "[NAME]", "Choose the processor to debug, or list them", processor_step},
        {"symbols", "FILE[@BASE]", "Load names from an assembler or a linker", symbols_step},
        {"trace", "FILE|off", "Write each instruction to a file", trace_step},
    };
    for (auto& command : group) {
        command.debugs = true;
    }
    return group;
}

}  // namespace bp
