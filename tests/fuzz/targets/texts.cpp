// Steps and descriptors. The input is "S" and a script, "C" and a step to complete, or any other
// byte and a descriptor.

#include "machines/builtin_parts.hpp"
#include "media/identify/identify.hpp"
#include "runtime/catalogue/prompts.hpp"
#include "runtime/commands/commands.hpp"
#include "runtime/console/completion.hpp"
#include "runtime/open/rules.hpp"
#include "tests/fuzz/targets/sessions.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace bp::fuzz {
namespace {

/// A script may rightly ask for hours.
class Watchdog final : public Extension {
public:
    explicit Watchdog(Session& /*session*/) {}
    void service() override {
        constexpr int most_slices = 8;
        if (++slices_ > most_slices) {
            throw Error("the script is too long");
        }
    }

private:
    int slices_ = 0;
};

void run_script(std::string_view text) {
    constexpr std::size_t most_steps = 8;
    auto steps = parse_steps(text, "script");
    // These would touch the host's files, or wait in its time.
    std::erase_if(steps, [](const Step& step) { return step.names_file || step.name == "speed"; });
    steps.resize(std::min(steps.size(), most_steps));
    const auto session = quiet_session("mits3200");
    session->extension<Watchdog>();
    prepare_for(steps, *session);
    for (const auto& step : steps) {
        try {
            step.run(*session);
        } catch (const ExpectFailed&) {
            return;
        }
    }
}

void run_descriptor(std::string_view text) {
    static const auto registry = builtin_parts();
    const auto descriptor = parse_descriptor(text, "/nowhere/fuzz.toml");
    to_toml(descriptor, TomlExtent::Whole);
    const MediaFile file{"fuzz.bas", SharedBytes{bytes_of("10 OUT 14,128")}};
    placing_rule(rules_of(descriptor), file, identify_with_code(file));
    Prompts{descriptor}.length(U"READY", U">RUN");
    Machine machine{descriptor, registry, {}};
    machine.cpu();
    machine.run_until(200us);
    machine.save();
}

void run_completion(std::string_view text) {
    static const auto session = quiet_session("mits3200");
    require(complete_step(*session, text).line.size() >= text.size(), "completion loses nothing");
}

void run_text(ByteView input) {
    Choices choices{input};
    const auto kind = choices.byte();
    const auto run = kind == 'S' ? run_script : kind == 'C' ? run_completion : run_descriptor;
    run(as_text(choices.rest()));
}

std::vector<Bytes> text_seeds() {
    std::vector<Bytes> seeds{
        bytes_of("Swait 1ms # on\r\npoke 0x100 1 2\npeek 256 2\nregs\nhash\nexpect 'x' within 1ms"),
        bytes_of("Sbreak 0x10 if a==1&&[hl]>2\nwatch read port 8 2\nprint (pc+3)*2\nstep 2\n"
                 "back\ndelete all\nset a 5\nrewind 1us"),
        bytes_of("Sdisassemble pc 3\ndump 0 20\ninspect cpu\noperate panel.sense 3\neject 0\n"
                 "insert hard-disk 0 \"a\\x41\"\nspeed 2.5"),
        bytes_of("Cwatch read port 8 if [hl]+p"),
        bytes_of("Cexpect \"a \\\" b\" w"),
        bytes_of("Dextends = \"mits3200\"\n[parts.cpu]\ntype = \"z80\"\nclock = \"8 MHz / 2\"\n"),
    };
    for (const auto& name : builtin_machines()) {
        seeds.push_back(bytes_of('D' + to_toml(builtin_descriptor(name), TomlExtent::Whole)));
    }
    return seeds;
}

}  // namespace

Target texts() {
    return {"texts", run_text, text_seeds};
}

}  // namespace bp::fuzz
