#include "runtime/catalogue/hints.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"

#include <set>

namespace bp {
namespace {

/// docs/descriptors.md says what each means.
Names known_hints(const Descriptor& machine) {
    Names names{"year",
                "system",
                "system-disk",
                "system-hard-disk",
                "data-disk",
                "reset",
                "basic.pace",
                "load.after",
                "messages.missing-call",
                "load.questions",
                "blocks",
                "prompts.commands",
                "prompts.doubtful",
                "prompts.questions",
                "starter.format",
                "starter.contents",
                "starter.command",
                "starter.tape",
                "slot.interrupt",
                "slot.interrupts",
                "slot.kind",
                "slot.dma-requests",
                "slot.dma-done",
                "slot.hard-disk"};
    for (const auto& [bus, bits] : machine.buses) {
        names.insert(names.end(), {"slot." + bus, "slot." + bus + "-end"});
    }
    return names;
}

}  // namespace

Names check_hints(const Descriptor& machine) {
    constexpr std::ptrdiff_t longest_slip = 2;
    const auto names = known_hints(machine);
    const std::set<std::string, NameOrder> known{names.begin(), names.end()};
    Names notices;
    for (const auto& [key, hint] : machine.hints) {
        // A link's name is known only once the machine is built.
        if (known.contains(key) || key.starts_with("remote.")) {
            continue;
        }
        const auto complaint = fmt::format("{}: there is no hint \"{}\". {}", hint.origin, key,
                                           choose_from(names, key));
        const auto meant = likely_meaning(key, names);
        if (meant && std::abs(std::ssize(*meant) - std::ssize(key)) <= longest_slip) {
            throw Error("{}", complaint);
        }
        notices.push_back(complaint);
    }
    return notices;
}

}  // namespace bp
