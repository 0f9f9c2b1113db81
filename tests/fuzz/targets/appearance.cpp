// How a machine looks. The input is "K" and a keyboard, "P" and a panel, "M" and a monitor, "G"
// and a gamepad's map, "W" and a guide's words, or any other byte and a picture.

#include "runtime/appearance/keyboard_layout.hpp"
#include "runtime/appearance/monitor.hpp"
#include "runtime/appearance/panel_layout.hpp"
#include "runtime/appearance/picture.hpp"
#include "runtime/guide/choices.hpp"
#include "runtime/input/gamepad_map.hpp"
#include "tests/fuzz/targets/sessions.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace bp::fuzz {
namespace {

constexpr auto machine_with_a_panel = "mits3200";

void run_appearance(ByteView input) {
    static const auto session = quiet_session(machine_with_a_panel);
    auto& machine = session->machine();
    Choices choices{input};
    const auto kind = choices.byte();
    const Companion file{"fuzz", std::string{as_text(choices.rest())}};
    if (kind == 'K') {
        const auto size = read_keyboard_layout(file, *machine.first<Keyboard>()).size();
        require(size.x > 0 && size.y > 0, "a keyboard has an area");
    } else if (kind == 'G') {
        read_gamepad_map(file, machine);
    } else if (kind == 'P') {
        const auto panel = read_panel_layout(file, machine);
        require(!panel || (panel->size.x > 0 && panel->size.y > 0), "a panel has an area");
    } else if (kind == 'W') {
        const auto guide = read_guide(file, machine.descriptor());
        const OwnersChoices choices{machine.descriptor(), session->registry()};
        Launch launch;
        for (const auto& choice : guide.choices) {
            choices.give_answer(launch.settings, choice, choice.answers.back());
        }
        require(!guide.starts.empty() &&
                    choices.differences(launch, guide).size() <= guide.choices.size() + 1,
                "a guide has a start, and says each choice once");
    } else if (kind == 'M') {
        const auto kept = read_monitor(file).monochrome.kept_after(16ms);
        require(kept >= 0 && kept < 1, "a phosphor fades");
    } else {
        const auto svg = self_contained_svg(file);
        require(svg.find("<script") == std::string::npos && svg.find("<!") == std::string::npos &&
                    svg.find("<?") == std::string::npos,
                "a picture has no script, entity or instruction");
    }
}

std::vector<Bytes> appearance_seeds() {
    const auto descriptor = builtin_descriptor(machine_with_a_panel);
    const auto seed = [&](char kind, const std::string& file) {
        return bytes_of(kind + find_companion(descriptor, file).value().text);
    };
    return {seed('K', "keyboard.toml"),
            seed('P', "panel.toml"),
            seed('S', "picture.svg"),
            seed('M', "monitor.toml"),
            seed('W', "guide.toml"),
            bytes_of("G[[players]]\nkeys = { a = 'ctrl+c', up = 'up' }\n"
                     "controls.horizontal = 'panel.switches'\n[[players]]"),
            bytes_of("S<!DOCTYPE svg [<!ENTITY e 'red'>]><svg><style>a{fill:url(#g)}</style>"
                     "<a href='x'><rect id='r' fill='&e;'/></a><use href='#r'/><script>1</script>"
                     "<image href='data:image/png;base64,iVBORw0KGgo'/></svg>")};
}

}  // namespace

Target appearance() {
    return {"appearance", run_appearance, appearance_seeds};
}

}  // namespace bp::fuzz
