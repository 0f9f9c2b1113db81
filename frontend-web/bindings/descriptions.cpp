#include "frontend-web/bindings/descriptions.hpp"

#include "frontend-web/bindings/launches.hpp"
#include "frontend-web/bindings/outputs.hpp"
#include "runtime/appearance/monitor.hpp"
#include "runtime/appearance/picture.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/session/displays.hpp"

#include <filesystem>

namespace bp::web {
namespace {

/// A mistake in a machine's own file is told, and the plain thing takes its place.
auto or_plain(const Session::Notifier& notify, const auto& own, const auto& plain) {
    try {
        return own();
    } catch (const Error& error) {
        notify(error.what());
        return plain();
    }
}

Json point_of(Point point) {
    return {{"x", point.x}, {"y", point.y}};
}

Json describe_keyboard(const KeyboardLayout& layout) {
    auto caps = Json::array();
    for (const auto& cap : layout.caps) {
        caps.push_back({{"label", cap.label},
                        {"name", cap.key ? cap.key->to_string() : ""},
                        {"latches", cap.latch != KeyboardLayout::Latch::None},
                        {"locks", cap.locks()},
                        {"corner", point_of(cap.corner)},
                        {"size", point_of(cap.size)},
                        {"colour", cap.colour}});
    }
    auto host_keys = Json::array();
    for (const auto& [host, meaning] : layout.host_keys) {
        host_keys.push_back({{"host", host}, {"meaning", meaning}});
    }
    return {{"size", point_of(layout.size())},
            {"caseColour", layout.case_colour},
            {"caps", caps},
            {"hostKeys", host_keys}};
}

Json describe_panel(const PanelLayout& layout) {
    auto lamps = Json::array();
    for (const auto& lamp : layout.lamps) {
        lamps.push_back({{"label", lamp.label}, {"centre", point_of(lamp.centre)}});
    }
    auto switches = Json::array();
    for (const auto& lever : layout.switches) {
        switches.push_back({{"control", lever.control},
                            {"bit", lever.bit},
                            {"up", lever.up},
                            {"down", lever.down},
                            {"centre", point_of(lever.centre)}});
    }
    auto lettering = Json::array();
    for (const auto& [text, height, centre] : layout.lettering) {
        lettering.push_back({{"text", text}, {"height", height}, {"centre", point_of(centre)}});
    }
    return {{"size", point_of(layout.size)},
            {"caseColour", layout.case_colour},
            {"faceColour", layout.face_colour},
            {"fullGlow", PanelFace::full_glow},
            {"lamps", lamps},
            {"switches", switches},
            {"lettering", lettering}};
}

Json describe_tube(const TubeLook& tube) {
    return {{"phosphor", tube.phosphor},
            {"glass", tube.glass},
            {"persistence", in_seconds(tube.persistence)},
            {"scanLines", tube.scan_lines},
            {"softness", tube.softness},
            {"glow", tube.glow},
            {"mask", tube.mask}};
}

KeyboardLayout keys_of(Session& session) {
    const auto& keyboard = keyboard_of(session.machine());
    return or_plain([&](const std::string& fault) { session.notify(fault); },
                    [&] { return keyboard_layout_of(session.machine().descriptor(), keyboard); },
                    [&] { return plain_layout(keyboard); });
}

/// What a link calls it.
std::string name_of_start(const Guide::Start& start) {
    switch (start.kind) {
        case Guide::Start::Kind::SwitchOn: return "";
        case Guide::Start::Kind::System: return "system";
        default: return std::filesystem::path{start.file}.stem().string();
    }
}

}  // namespace

ScreenKeys::ScreenKeys(Session& session)
    : layout(session.machine().first<Keyboard>() != nullptr ? keys_of(session) : KeyboardLayout{}) {
}

Json describe_catalogue(Stage& stage) {
    auto machines = Json::array();
    for (const auto& entry : catalogue()) {
        const auto& machine = entry.descriptor;
        const auto guide = or_plain(
            stage.notifier(), [&] { return guide_of(machine); },
            [&] { return plain_guide(machine); });
        auto starts = Json::array();
        for (const auto& start : guide.starts) {
            starts.push_back({{"name", name_of_start(start)},
                              {"sample", start.kind == Guide::Start::Kind::Sample},
                              {"title", start.title},
                              {"about", start.about},
                              {"launch", json_of(start.launch({.target = entry.target}))}});
        }
        const auto picture = or_plain(
            stage.notifier(), [&] { return picture_of(machine); }, plain_picture);
        machines.push_back({{"name", entry.target},
                            {"title", machine.title},
                            {"description", machine.description},
                            {"picture", picture},
                            {"starts", starts}});
    }
    return machines;
}

Json describe_machine(Session& session) {
    auto& machine = session.machine();
    const auto& descriptor = machine.descriptor();
    const auto monitor = or_plain([&](const std::string& fault) { session.notify(fault); },
                                  [&] { return monitor_of(descriptor); }, plain_monitor);
    const auto* panel = session.extension<Outputs>().panel();
    const auto& keys = session.extension<ScreenKeys>().layout;
    return {{"name", descriptor.name},
            {"title", descriptor.title},
            {"displays", display_names(machine)},
            {"monochrome", describe_tube(monitor.monochrome)},
            {"colour", describe_tube(monitor.colour)},
            {"keyboard", keys.caps.empty() ? Json{} : describe_keyboard(keys)},
            {"panel", panel != nullptr ? describe_panel(*panel) : Json{}}};
}

}  // namespace bp::web
