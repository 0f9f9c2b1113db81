#include "runtime/console/choices.hpp"

#include "core/platform/home.hpp"
#include "runtime/commands/commands.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/debug/inspector.hpp"
#include "runtime/debug/signals.hpp"
#include "runtime/session/displays.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

namespace bp {
namespace {

Names step_choices(Session& /*session*/, std::string_view /*begun*/) {
    return names_of(commands());
}

Names key_choices(Session& session, std::string_view /*begun*/) {
    const auto* keyboard = session.machine().first<Keyboard>();
    if (keyboard == nullptr) {
        return {};
    }
    auto names = keyboard->key_names();
    names.insert(names.end(), {"enter", "tab", "space", "backspace", "escape"});
    return names;
}

Names control_choices(Session& session, std::string_view /*begun*/) {
    Names names;
    for (const auto& slot : session.machine().slots()) {
        for (const auto& control : slot.type.controls) {
            names.push_back(slot.name + "." + control.name);
        }
    }
    return names;
}

/// A part does not declare its indicators.
Names indicator_choices(Session& session, std::string_view /*begun*/) {
    auto names = names_of(session.machine().slots());
    for (auto& name : names) {
        name += '.';
    }
    return names;
}

Names field_choices(Session& session, std::string_view begun) {
    if (begun.find('.') == std::string_view::npos) {
        return names_of(session.machine().slots());
    }
    Names names;
    for (const auto& part : inspect(session.machine())) {
        for (const auto& field : part.fields) {
            names.push_back(part.name + "." + field.name);
        }
    }
    return names;
}

Names display_choices(Session& session, std::string_view /*begun*/) {
    return display_names(session.machine());
}

Names signal_choices(Session& session, std::string_view /*begun*/) {
    return names_of(signals_of(session.machine()));
}

Names drive_choices(Session& session, std::string_view /*begun*/) {
    Names numbers;
    for (const auto& bay : session.mounts().bays()) {
        numbers.push_back(std::to_string(bay.number));
    }
    return numbers;
}

Names processor_choices(Session& session, std::string_view /*begun*/) {
    return session.extension<Debugger>().processors();
}

Names breakpoint_choices(Session& session, std::string_view /*begun*/) {
    Names numbers;
    for (const auto& breakpoint : session.extension<Debugger>().breakpoints()) {
        numbers.push_back(std::to_string(breakpoint.number));
    }
    return numbers;
}

Names register_choices(Session& session, std::string_view /*begun*/) {
    auto names = names_of(session.extension<Debugger>().cpu().registers());
    std::ranges::transform(names, names.begin(), lower_case);
    return names;
}

Names term_choices(Session& session, std::string_view begun) {
    auto names = session.extension<Debugger>().symbols().known_names();
    std::ranges::move(register_choices(session, begun), std::back_inserter(names));
    return names;
}

struct Placeholder {
    std::string_view name;
    /// Null for nothing to offer.
    Names (*choices)(Session&, std::string_view begun);
    /// The one step for which this row holds, if it does not for all. Such rows come first.
    std::string_view step{};
};
constexpr auto placeholders = std::to_array<Placeholder>({
    {"NAME", key_choices, "key"},
    {"NAME", processor_choices, "processor"},
    {"ADDRESS", nullptr, "peek"},
    {"ADDRESS", nullptr, "poke"},
    {"VALUE", term_choices, "set"},
    {"N", drive_choices},
    {"STEP", step_choices},
    {"PART", display_choices},
    {"PART.CONTROL", control_choices},
    {"PART.INDICATOR", indicator_choices},
    {"PART[.FIELD]", field_choices},
    {"SIGNAL...", signal_choices},
    {"NUMBER", breakpoint_choices},
    {"REGISTER", register_choices},
    {"ADDRESS", term_choices},
    {"CONDITION", term_choices},
    {"EXPRESSION", term_choices},
});

}  // namespace

Names choices_for(Session& session, std::string_view step, std::string_view placeholder,
                  std::string_view begun) {
    const auto* row = std::ranges::find_if(placeholders, [&](const Placeholder& each) {
        return each.name == placeholder && (each.step.empty() || each.step == step);
    });
    return row != placeholders.end() && row->choices != nullptr ? row->choices(session, begun)
                                                                : Names{};
}

Names paths_beside(std::string_view begun) {
    namespace fs = std::filesystem;
    const std::string folder{begun.substr(0, begun.rfind('/') + 1)};
    const bool with_hidden = begun.substr(folder.size()).starts_with('.');
    Names paths;
    std::error_code failure;
    for (fs::directory_iterator entry{folder.empty() ? "." : expand_home(folder), failure};
         !failure && entry != fs::directory_iterator{}; entry.increment(failure)) {
        const auto name = entry->path().filename().string();
        if (std::error_code ignored; with_hidden || !name.starts_with('.')) {
            paths.push_back(folder + name + (entry->is_directory(ignored) ? "/" : ""));
        }
    }
    return paths;
}

}  // namespace bp
