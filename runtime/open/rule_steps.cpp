#include "runtime/open/rule_steps.hpp"

#include "core/resources.hpp"
#include "media/tape/tape.hpp"
#include "runtime/commands/commands.hpp"
#include "runtime/load/machine_code.hpp"
#include "runtime/open/questions.hpp"

#include <map>
#include <utility>

namespace bp {
namespace {

/// Those of the ordinary steps that a rule may use.
const Names guest_steps{"wait", "expect", "type", "key", "operate", "poke", "reset"};
const Names rule_only_steps{"wait-firmware", "wait-prompt", "wait-tape", "wait-disk", "start",
                            "fail",          "jump",        "bootstrap", "answer",    "reply"};
const Names step_conditions{"if-line", "unless-line", "if-screen"};

/// Nothing if the next step is to follow. Otherwise the steps end, with a failure or an empty text.
using Ending = std::optional<std::string>;
using RuleStep = std::function<Ending(Session&)>;

Ending wait_for_basic(Session& session) {
    if (session.launch().disks.empty() && wait_for_firmware(session)) {
        return std::nullopt;
    }
    return "the machine did not start in its built-in BASIC, so nothing was loaded";
}

/// Until every drive of that kind has been still for a while, since a loader may stop and start
/// it.
RuleStep wait_for_rest(Drive::Kind kind, Time longest_pause, Time limit) {
    return [=](Session& session) -> Ending {
        std::vector<const Drive*> drives;
        for (const auto& bay : session.mounts().bays()) {
            if (bay.kind == kind) {
                drives.push_back(&drive_of(session.machine(), bay.part));
            }
        }
        auto last_moved = session.now();
        session.run(limit, [&] {
            if (std::ranges::any_of(drives,
                                    [&](const Drive* each) { return each->busy(session.now()); })) {
                last_moved = session.now();
            }
            return session.now() - last_moved > longest_pause;
        });
        return std::nullopt;
    };
}

RuleStep ordinary_step(const std::string& text) {
    return [step = parse_steps(text).front()](Session& session) -> Ending {
        try {
            step.run(session);
            return std::nullopt;
        } catch (const ExpectFailed&) {
            return "the screen did not show what starting it needs";
        }
    };
}

RuleStep start_step(const OpenedProgram& program) {
    return [entry = program.entry, listing = program.listing](Session& session) -> Ending {
        if (listing) {
            load_program(session, *listing);
            return "";
        }
        if (!entry) {
            return "it does not say where it starts";
        }
        enter_level2_code(session, *entry);
        return "";
    };
}

RuleStep bootstrap_step(Arguments& arguments) {
    const auto name = arguments.word("a built-in file");
    const auto bytes = resource(name);
    return [name, bytes, address = arguments.address()](Session& session) -> Ending {
        start_code(session, {{{address, {bytes.begin(), bytes.end()}}}, address}, name);
        return std::nullopt;
    };
}

RuleStep answer_step(Arguments& arguments) {
    const auto question = arguments.word("the question");
    return [question, reply = arguments.word("the answer")](Session& session) -> Ending {
        return answer_question(session, question, reply) ? Ending{} : "";
    };
}

RuleStep wait_prompt_step(Arguments& arguments) {
    std::map<std::string, std::string> replies;
    while (!arguments.empty()) {
        const auto question = arguments.word("a question");
        replies[question] = arguments.word("its answer");
    }
    return [replies](Session& session) {
        return wait_for_prompt(session, replies) ? Ending{} : "no prompt came at which to start it";
    };
}

RuleStep parse_unconditional(const std::string& name, Arguments& arguments,
                             const OpenedProgram& program) {
    if (std::ranges::count(guest_steps, name) > 0) {
        return ordinary_step(name + ' ' + (arguments.empty() ? "" : arguments.rest()));
    }
    if (name == "fail") {
        return [why = arguments.word("what went wrong")](Session&) -> Ending { return why; };
    }
    if (name == "jump") {
        return [address = arguments.address()](Session& session) -> Ending {
            session.apply(input::Jump{address});
            return std::nullopt;
        };
    }
    if (name == "bootstrap" || name == "answer" || name == "reply") {
        return name == "bootstrap" ? bootstrap_step(arguments) : answer_step(arguments);
    }
    if (same_name(name, "wait-prompt")) {
        return wait_prompt_step(arguments);
    }
    const ByName<RuleStep> plain{
        {"wait-firmware", wait_for_basic},
        {"wait-tape", wait_for_rest(Drive::Kind::Tape, 1s, Tape::max_length)},
        {"wait-disk", wait_for_rest(Drive::Kind::Floppy, 250ms, 2min)},
        {"start", start_step(program)}};
    if (const auto found = plain.find(name); found != plain.end()) {
        return found->second;
    }
    auto choices = guest_steps;
    choices.insert(choices.end(), rule_only_steps.begin(), rule_only_steps.end());
    choices.insert(choices.end(), step_conditions.begin(), step_conditions.end());
    throw Error("A rule has no step \"{}\". {}", name, choose_from(choices, name));
}

bool condition_holds(Session& session, const std::string& condition, const std::string& text) {
    if (same_name(condition, "if-screen")) {
        return session.text().contains(from_utf8(text));
    }
    const auto lines = screen_lines(session);
    const bool starts = !lines.empty() && lines.back().starts_with(text);
    return starts == same_name(condition, "if-line");
}

RuleStep parse_rule_step(const Descriptor::Setting& step, const OpenedProgram& program) {
    try {
        const auto text = fill_in(step.value, program);
        if (text.find_first_of("\n\r") != std::string::npos) {
            throw Error(R"(A step is one line. Write Enter as \r, in a string in single quotes.)");
        }
        Arguments arguments{text};
        auto name = lower_case(arguments.word("a step"));
        std::string condition;
        std::string sought;
        if (std::ranges::any_of(step_conditions,
                                [&](auto& each) { return same_name(each, name); })) {
            sought = arguments.word("the text to look for");
            condition = std::exchange(name, lower_case(arguments.word("a step")));
        }
        const auto action = parse_unconditional(name, arguments, program);
        if (!arguments.empty()) {
            throw Error("\"{}\" is one thing too many.", arguments.rest());
        }
        return [=](Session& session) {
            return condition.empty() || condition_holds(session, condition, sought)
                       ? action(session)
                       : Ending{};
        };
    } catch (const Error& error) {
        throw error.at(step.origin);
    }
}

}  // namespace

std::string fill_in(const std::string& step, const OpenedProgram& program) {
    // A name may come from a tape, so it must not be able to end the string that it is put in.
    const auto escaped = [](const std::string& text) {
        std::string result;
        for (const char letter : text) {
            result +=
                letter == '"' || letter == '\\' ? std::string{'\\', letter} : std::string{letter};
        }
        return result;
    };
    const auto hex = [](Address number) { return fmt::format("0x{:X}", number); };
    const std::map<std::string_view, std::string> values{
        {"{name}", program.name},
        {"{drive}", program.drive},
        {"{drive-number}", program.drive.empty() ? "" : std::to_string(program.drive[0] - 'A')},
        {"{file}", program.file},
        {"{folder}", program.folder},
        {"{entry}", hex(program.entry.value_or(program.first))},
        {"{first}", hex(program.first)},
        {"{size}", hex(program.size)},
        {"{loader-page}", hex(program.loader_page)},
        {"{loader-size}", hex(program.loader_size)},
        {"{tape-start}", std::to_string(program.tape_start)}};
    std::string filled;
    for (std::string_view rest = step; !rest.empty();) {
        const auto value =
            rest.starts_with('{') ? values.find(rest.substr(0, rest.find('}') + 1)) : values.end();
        if (value != values.end()) {
            filled += escaped(value->second);
            rest.remove_prefix(value->first.size());
        } else {
            filled += rest.front();
            rest.remove_prefix(1);
        }
    }
    return filled;
}

void check_rule_step(const Descriptor::Setting& step) {
    parse_rule_step(step, {"NAME", "B"});
}

std::string run_rule_steps(Session& session, const std::vector<Descriptor::Setting>& steps,
                           const OpenedProgram& program) {
    for (const auto& step : steps) {
        if (const auto ending = parse_rule_step(step, program)(session)) {
            return *ending;
        }
    }
    return {};
}

}  // namespace bp
