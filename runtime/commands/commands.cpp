#include "runtime/commands/commands.hpp"

#include "core/synonyms.hpp"
#include "core/values.hpp"
#include "runtime/commands/measuring_commands.hpp"
#include "runtime/commands/test_commands.hpp"

namespace bp {
namespace {

/// Other programs' words for our steps.
constexpr auto step_synonyms = std::to_array<Synonym>(
    {{"sleep", "wait"},   {"delay", "wait"},      {"pause", "wait"},      {"send", "type"},
     {"press", "key"},    {"mount", "insert"},    {"attach", "insert"},   {"unmount", "eject"},
     {"detach", "eject"}, {"snapshot", "save"},   {"registers", "regs"},  {"run", "continue"},
     {"go", "continue"},  {"c", "continue"},      {"b", "break"},         {"s", "step"},
     {"n", "next"},       {"p", "print"},         {"x", "dump"},          {"examine", "peek"},
     {"deposit", "poke"}, {"wait-for", "expect"}, {"breakpoint", "break"}});

const Command& step_called(const std::string& word) {
    const auto names = names_of(commands());
    if (const auto* name = matching_choice(names, word)) {
        return *find_named(commands(), *name);
    }
    const auto given = lower_case(word);
    if (given == "quit" || given == "exit") {
        throw Error("There is no step \"{}\". A run ends after its last step.", word);
    }
    throw Error("There is no step \"{}\". {}", word,
                choose_from(names, synonym_among(step_synonyms, given, names).value_or(given)));
}

Action help_step(Arguments& arguments) {
    return [text = help_on_steps(arguments.empty() ? "" : arguments.word("a step"))](
               Session& /*session*/) { return text; };
}

std::vector<Command> all_commands() {
    std::vector<Command> table;
    for (const auto& group : {
             guest_commands(),
             test_commands(),
             file_commands(),
             history_commands(),
             debug_commands(),
             profile_commands(),
             probe_commands(),
             view_commands(),
         }) {
        table.insert(table.end(), group.begin(), group.end());
    }
    table.push_back({"help", "[STEP]", "List the steps, or show one", help_step});
    return table;
}

/// What may be wrong with a step whose arguments were not understood.
std::string_view hint_on_step(const Command& command, const Arguments& arguments) {
    if (arguments.next_is_quoted()) {
        return "";
    }
    const auto text = Arguments{arguments}.rest();
    if (command.arguments.starts_with('"') && text.find(' ') != std::string::npos) {
        return " Text with blanks goes in double quotes.";
    }
    return text.find(';') != std::string::npos ? " Each step has a line, or an -e, of its own."
                                               : "";
}

Step parse_step(Arguments& arguments, const std::string& origin) {
    const auto& command = step_called(arguments.word("a name"));
    const auto given = arguments;
    try {
        auto action = command.parse(arguments);
        if (!arguments.empty()) {
            throw Error("\"{}\" is one thing too many.", arguments.rest());
        }
        return {std::string{command.name}, origin, std::move(action), arguments.took_path(),
                command.debugs};
    } catch (const Error& error) {
        throw Error("{}{} Write it as: {} {}", error.what(), hint_on_step(command, given),
                    command.name, command.arguments);
    }
}

}  // namespace

const std::vector<Command>& commands() {
    static const auto table = all_commands();
    return table;
}

std::string help_on_steps(const std::string& name) {
    std::string text;
    for (const auto& command : name.empty() ? commands() : std::vector{step_called(name)}) {
        const auto usage = fmt::format("{} {}", command.name, command.arguments);
        text += fmt::format("{:<34} {}\n", usage, command.help);
    }
    return text;
}

std::string Step::run(Session& session) const {
    try {
        return action(session);
    } catch (const Error& error) {
        throw error.at(origin);
    } catch (const ExpectFailed& failure) {
        throw ExpectFailed{fmt::format("{}: {}", origin, failure.what()), failure.screen()};
    }
}

void prepare_for(const std::vector<Step>& steps, Session& session) {
    for (const auto& step : steps) {
        if (const auto prepare = find_named(commands(), step.name)->prepare) {
            prepare(session);
        }
    }
}

std::vector<Step> parse_steps(std::string_view text, const std::string& file) {
    const auto script = file.empty() ? std::string{text} : decode_text(as_bytes(text));
    std::vector<Step> steps;
    int number = 0;
    for (std::string_view rest = script; !rest.empty();) {
        const auto line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        ++number;
        const auto origin = file.empty() ? fmt::format("step '{:.60}'", trim(line))
                                         : fmt::format("{}:{}", file, number);
        try {
            if (Arguments arguments{line}; !arguments.empty()) {
                steps.push_back(parse_step(arguments, origin));
            }
        } catch (const Error& error) {
            throw error.at(origin);
        }
    }
    return steps;
}

}  // namespace bp
