#include "runtime/open/basic_pace.hpp"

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

}  // namespace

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
        const std::string origin = "--pace";
        machine.parts.push_back({"basic-pace",
                                 origin,
                                 {{"type", {"jumpers", origin}},
                                  {"at", {port + " layer 1", origin}},
                                  {"value", {std::to_string('P'), origin}}}});
    }
}

}  // namespace bp
