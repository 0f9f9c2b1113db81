#include "runtime/session/displays.hpp"

#include "core/spelling.hpp"
#include "core/values.hpp"

#include <algorithm>

namespace bp {
namespace {

std::vector<Display*> caught_up_displays(Machine& machine) {
    auto displays = machine.all<Display>();
    if (displays.empty()) {
        throw Error("{} has no screen.", machine.descriptor().title);
    }
    machine.catch_up();
    return displays;
}

}  // namespace

Names display_names(Machine& machine) {
    Names names;
    for (const auto& slot : machine.slots()) {
        if (dynamic_cast<const Display*>(slot.part.get()) != nullptr) {
            names.push_back(slot.name);
        }
    }
    return names;
}

std::string display_name(Machine& machine, std::string_view part) {
    const auto displays = caught_up_displays(machine);
    const auto names = display_names(machine);
    if (part.empty()) {
        const auto index = std::ranges::find(displays, machine.first<Display>()) - displays.begin();
        return names[static_cast<std::size_t>(index)];
    }
    if (const auto* name = matching_choice(names, part)) {
        return *name;
    }
    throw Error("{} has no display \"{}\". {}", machine.descriptor().title, part,
                choose_from(names, part));
}

Display& display_of(Machine& machine, std::string_view part) {
    return dynamic_cast<Display&>(machine.part(display_name(machine, part)));
}

std::string text_of_displays(Machine& machine) {
    Names texts;
    for (const auto* display : caught_up_displays(machine)) {
        auto text = display->text().to_string();
        if (text.find_first_not_of('\n') != std::string::npos &&
            std::ranges::find(texts, text) == texts.end()) {
            texts.push_back(std::move(text));
        }
    }
    return texts.empty() ? display_of(machine).text().to_string() : join(texts, "");
}

bool some_display_shows(Machine& machine, std::u32string_view text) {
    return std::ranges::any_of(caught_up_displays(machine), [&](const Display* display) {
        return display->text().contains(text);
    });
}

}  // namespace bp
