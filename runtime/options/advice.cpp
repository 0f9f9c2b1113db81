#include "runtime/options/advice.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

namespace bp {
namespace {

std::string advice_on(const Remedy& remedy) {
    using enum Remedy::Kind;
    const auto& subjects = remedy.subjects;
    const auto first = subjects.empty() ? "" : subjects.front();
    switch (remedy.kind) {
        case ChooseMachine: return fmt::format("Choose one, as in --machine {}", first);
        case ChooseFile: return fmt::format("Name one, as in {}", first);
        case Set: return fmt::format("Use --set {}.", join(subjects, " --set "));
        case UseDialect: return fmt::format("To try it all the same, give --basic {}.", first);
        case Scratch: return "With --scratch the guest may write, and no file changes.";
        case Replace: return "Choose another name, or add --force to replace it.";
        case GiveSystemDisk:
            return fmt::format(
                "Give one with --disk 0=FILE, or keep one in {}. docs/system-disks.md says where "
                "to find one.",
                first);
        case LoadAtAddress:
            return fmt::format(
                "If it is raw code, name a machine and give its address: --load {}@0x100.", first);
        case UseAsRom: return fmt::format("If it is a ROM, name a socket: --rom system={}.", first);
        case MountAsDisk: return fmt::format("To make it a disk, give --disk 1={}", first);
        case MakeBlank: return "To make a blank disk, use `backplane image new`.";
        case LoadPlugin: return "If a plugin supplies it, load that with --plugin.";
        case OpenInstead: return fmt::format("Open it with: backplane run {}", first);
        case LeaveOut: return fmt::format("Leave out --{}.", join(subjects, " and --"));
    }
    return {};
}

}  // namespace

std::string with_advice(const std::exception& error) {
    std::string text = error.what();
    if (const auto* ours = dynamic_cast<const Error*>(&error)) {
        for (const auto& remedy : ours->remedies()) {
            text += ' ' + advice_on(remedy);
        }
    }
    return text;
}

}  // namespace bp
