// Calls by which a person works the machine.

#include "frontend-web/bindings/descriptions.hpp"
#include "frontend-web/bindings/outputs.hpp"
#include "runtime/input/gamepads.hpp"
#include "runtime/input/live_keys.hpp"
#include "runtime/input/paste.hpp"

namespace bp::web {
namespace {

KeyEvent::Motion motion_in(const Json& arguments) {
    const std::string motion = arguments.at("motion");
    return motion == "down" ? KeyEvent::Motion::Down
           : motion == "up" ? KeyEvent::Motion::Up
                            : KeyEvent::Motion::Repeat;
}

Json send_key(Stage& stage, const Json& arguments) {
    const bool shift = arguments.at("shift");
    Key key;
    if (arguments.contains("name")) {
        key = Key::parse(arguments.at("name").get<std::string>());
        key.shift = shift && key.name != "shift";
    } else if (arguments.contains("character")) {
        key = Key::of(arguments.at("character").get<std::uint32_t>());
    }
    key.ctrl = arguments.at("ctrl");
    key.alt = arguments.at("alt");
    stage.session().extension<LiveKeys>().send({.key = key,
                                                .motion = motion_in(arguments),
                                                .place = arguments.at("place"),
                                                .shift = shift});
    return {};
}

/// Games read Shift and Ctrl as keys in their own right, so a cap that latches is sent too.
Json send_cap(Stage& stage, const Json& arguments) {
    auto& session = stage.session();
    const auto& caps = session.extension<ScreenKeys>().layout.caps;
    const auto& cap = caps.at(arguments.at("cap"));
    std::vector<KeyboardLayout::Latch> latches;
    for (const std::size_t latched : arguments.at("latched")) {
        latches.push_back(caps.at(latched).latch);
    }
    if (cap.key) {
        session.typist().change(keyboard_of(session.machine()), cap.key_under(latches),
                                arguments.at("down"));
    }
    return {};
}

Json release_keys(Stage& stage, const Json& /*arguments*/) {
    stage.session().extension<LiveKeys>().release_all();
    return {};
}

Json map_keys(Stage& stage, const Json& arguments) {
    stage.session().extension<LiveKeys>().set_by_position(arguments.at("byPosition"));
    return {};
}

Json paste_clipboard(Stage& stage, const Json& arguments) {
    paste_text(stage.session(), arguments.at("text").get_ref<const std::string&>());
    return {};
}

Json stop_typing(Stage& stage, const Json& /*arguments*/) {
    stage.session().typist().cancel();
    return {};
}

Json move_pad(Stage& stage, const Json& arguments) {
    stage.session().extension<Gamepads>().update(arguments.at("pad"),
                                                 {.horizontal = arguments.at("horizontal"),
                                                  .vertical = arguments.at("vertical"),
                                                  .buttons = arguments.at("buttons")});
    return {};
}

Json push_switch(Stage& stage, const Json& arguments) {
    auto& session = stage.session();
    if (const auto* panel = session.extension<Outputs>().panel()) {
        work_switch(session, panel->part, panel->switches.at(arguments.at("index")),
                    arguments.at("up"));
    }
    return {};
}

Json press_reset(Stage& stage, const Json& /*arguments*/) {
    stage.session().reset();
    return {};
}

}  // namespace

std::vector<Call> input_calls() {
    return {{"key", send_key},     {"cap", send_cap},           {"releaseKeys", release_keys},
            {"mapKeys", map_keys}, {"paste", paste_clipboard},  {"stopTyping", stop_typing},
            {"pad", move_pad},     {"pushSwitch", push_switch}, {"reset", press_reset}};
}

}  // namespace bp::web
