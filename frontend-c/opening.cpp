// Making and closing a machine.

#include "frontend-c/boundary.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/debug/disk_log.hpp"
#include "runtime/history/history.hpp"
#include "runtime/open/start.hpp"
#include "runtime/options/run_options.hpp"
#include "runtime/options/slips.hpp"

#include <utility>

namespace bp::c {
namespace {

/// A caller that never takes its notices does not pay for them without end.
constexpr std::size_t most_notice_bytes = 1 << 20;

RunOptions options_from(const Names& words) {
    auto options = parse_run_options(words);
    if (!options.control.empty()) {
        throw Error("An embedded machine takes no --control. Its steps come from backplane_steps.");
    }
    return options;
}

backplane_machine* open_machine(const Names& words) {
    auto options = options_from(words);
    options.launch.scripted = true;
    const auto speed = parse_speed(options.speed.empty() ? "max" : options.speed);

    auto machine = std::make_unique<backplane_machine>();
    machine->session =
        start_session(options.launch, [&notices = machine->new_notices](const std::string& text) {
            if (notices.size() < most_notice_bytes) {
                notices += printable(text) + '\n';
            }
        });
    auto& session = *machine->session;
    session.pacer().set_speed(speed);
    note_idle_options(options.launch, session);
    // Any step may come later, and some look back.
    switch_on<History>(session);
    switch_on<DiskLog>(session);
    try {
        run_script(session, options.steps,
                   [&](const std::string& text) { machine->output += text; });
    } catch (const std::exception&) {
        session.finish();
        throw;
    }
    return machine.release();
}

}  // namespace
}  // namespace bp::c

using namespace bp;
using namespace bp::c;

backplane_machine* backplane_open(const char* target) {
    return guarded_pointer([&] { return open_machine({"--", given(target, "target")}); });
}

backplane_machine* backplane_open_arguments(const char* const* arguments, size_t count) {
    return guarded_pointer([&] {
        Names words;
        for (std::size_t i = 0; i < count; ++i) {
            words.emplace_back(
                given(given(arguments, "arguments")[i], fmt::format("arguments[{}]", i)));
        }
        return open_machine(words);
    });
}

backplane_status backplane_close(backplane_machine* machine) {
    const std::unique_ptr<backplane_machine> owned{machine};
    return guarded([&] {
        if (owned) {
            owned->session->finish();
        }
    });
}

const char* backplane_notices(backplane_machine* machine) {
    return guarded_pointer([&] {
        auto& notices = given(machine, "machine")->notices;
        notices = std::exchange(machine->new_notices, {});
        return notices.c_str();
    });
}
