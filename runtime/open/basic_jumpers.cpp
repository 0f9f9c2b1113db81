#include "runtime/open/basic_jumpers.hpp"

#include "core/error.hpp"
#include "media/basic/program.hpp"
#include "runtime/load/loader.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

bool is_for_level2(const BasicDialect& dialect) {
    return dialect.kind == BasicDialect::Kind::Level2 || dialect.kind == BasicDialect::Kind::Disk;
}

bool opens_level2_program(const Plan& plan) {
    if (plan.file && plan.file->traits.program) {
        const auto& program = *plan.file->traits.program;
        return program.format == Traits::Program::Format::Basic && is_for_level2(program.dialect);
    }
    return std::ranges::any_of(plan.launch.programs, [](const std::string& path) {
        // A pipe can be read only once, and the loader has yet to.
        if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
            return false;
        }
        const auto program = open_program(path);
        return is_basic_program(program) && is_for_level2(dialect_of(program.bytes));
    });
}

/// A port that reads as one letter. `origin` is the option that asked for it.
void add_jumpers(Descriptor& machine, const std::string& name, const std::string& origin,
                 const std::string& port, char letter) {
    machine.parts.push_back({name,
                             origin,
                             {{"type", {"jumpers", origin}},
                              {"at", {port + " layer 1", origin}},
                              {"value", {std::to_string(letter), origin}}}});
}

void fit_dialect_jumpers(Descriptor& machine, const Launch& launch) {
    const auto dialect = lower_case(launch.basic);
    if (dialect == "microsoft") {
        // As DIALECT_PORT and DIALECT_MARK in firmware/basic/extended/definitions.asm.
        add_jumpers(machine, "basic-dialect", "--basic", "io 0xDF", 'M');
    } else if (!dialect.empty() && dialect != "level2") {
        throw Error("--basic takes level2 or microsoft, not \"{}\".", printable(launch.basic));
    }
}

void fit_pace_jumpers(Descriptor& machine, const Plan& plan) {
    const auto pace = lower_case(plan.launch.pace);
    const std::string port{machine.hint("basic.pace")};
    if (!pace.empty() && pace != "level2" && pace != "full") {
        throw Error("--pace takes level2 or full, not \"{}\".", printable(plan.launch.pace));
    }
    if (pace == "level2" && port.empty()) {
        throw Error("The BASIC of {} has only one pace.", machine.title)
            .with(Remedy::Kind::LeaveOut, {"pace"});
    }
    const bool by_itself = pace.empty() && !port.empty() && !plan.launch.scripted;
    if (pace == "level2" || (by_itself && opens_level2_program(plan))) {
        add_jumpers(machine, "basic-pace", "--pace", port, 'P');
    }
}

}  // namespace

void fit_basic_jumpers(Descriptor& machine, const Plan& plan) {
    fit_dialect_jumpers(machine, plan.launch);
    fit_pace_jumpers(machine, plan);
}

}  // namespace bp
