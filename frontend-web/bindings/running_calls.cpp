// Calls that move a machine through time, and look at it.

#include "frontend-web/bindings/outputs.hpp"
#include "frontend-web/bindings/stage.hpp"
#include "runtime/history/recorder.hpp"
#include "runtime/live/shown_display.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/open/keeping.hpp"

#include <algorithm>

namespace bp::web {
namespace {

/// A worker cannot sleep, so the session's own pacer stays flat out and the worker keeps the time.
Json advance_machine(Stage& stage, const Json& arguments) {
    using HostClock = std::chrono::steady_clock;
    auto& session = stage.session();
    auto& throttle = session.extension<Throttle>();
    auto& outputs = session.extension<Outputs>();
    throttle.set_fast_loading(arguments.at("fastLoading"));
    const bool hurrying = throttle.hurrying();
    const bool flat_out = arguments.at("span").is_null();
    outputs.listen(arguments.at("listen").get<bool>() && !hurrying);

    const auto limit = HostClock::now() + time_from(arguments.at("budget"));
    const auto began = session.now();
    session.run(flat_out || hurrying ? never : time_from(arguments.at("span")),
                [&] { return throttle.hurrying() != hurrying || HostClock::now() > limit; });
    return {{"ran", in_seconds(session.now() - began)},
            {"hurried", hurrying},
            {"sound", place_of(outputs.take_sound())}};
}

Json describe_drives(Session& session) {
    constexpr std::array kinds{"floppy", "hard-disk", "tape"};
    auto bays = session.mounts().bays();
    std::ranges::stable_sort(bays, {}, &Mounts::Bay::kind);
    auto drives = Json::array();
    for (const auto& bay : bays) {
        const auto& drive = drive_of(session.machine(), bay.part);
        drives.push_back({{"part", bay.part},
                          {"kind", kinds.at(static_cast<std::size_t>(bay.kind))},
                          {"number", bay.number},
                          {"path", bay.path},
                          {"medium", medium_name(bay)},
                          {"unsaved", bay.unsaved},
                          {"loaded", drive.medium() != nullptr},
                          {"busy", drive.busy(session.machine().now())}});
    }
    return drives;
}

Json look_at_machine(Stage& stage, const Json& /*arguments*/) {
    auto& session = stage.session();
    auto& outputs = session.extension<Outputs>();
    const auto& history = session.extension<History>();
    Json sight{{"now", in_seconds(session.now())},
               {"earliest", in_seconds(history.earliest())},
               {"latest", in_seconds(history.latest())},
               {"typing", session.typist().busy()},
               {"recording", session.extension<Recorder>().recording()},
               {"drives", describe_drives(session)}};
    if (session.machine().first<Display>() != nullptr) {
        sight["display"] = session.extension<ShownDisplay>().name();
    }
    if (const auto* picture = outputs.take_picture()) {
        sight["picture"] = {{"width", picture->width},
                            {"height", picture->height},
                            {"monochrome", picture->monochrome},
                            {"pixels", place_of(picture->pixels)}};
    }
    if (outputs.panel() != nullptr) {
        const auto face = outputs.take_face();
        sight["face"] = {{"glow", face.glow}, {"raised", face.raised}};
    }
    return sight;
}

Json redraw_screen(Stage& stage, const Json& /*arguments*/) {
    stage.session().extension<Outputs>().forget_picture();
    return {};
}

Json read_screen(Stage& stage, const Json& /*arguments*/) {
    auto& session = stage.session();
    return session.machine().first<Display>() != nullptr
               ? session.extension<ShownDisplay>().text().to_string()
               : "";
}

Json show_display(Stage& stage, const Json& arguments) {
    stage.session().extension<ShownDisplay>().choose(arguments.at("name"));
    return {};
}

Json rewind_machine(Stage& stage, const Json& arguments) {
    auto& history = stage.session().extension<History>();
    history.go_to(std::clamp(time_from(arguments.at("to")), history.earliest(), history.latest()));
    return {};
}

}  // namespace

std::vector<Call> running_calls() {
    return {{"advance", advance_machine},  {"look", look_at_machine},
            {"redraw", redraw_screen},     {"text", read_screen},
            {"showDisplay", show_display}, {"rewind", rewind_machine}};
}

}  // namespace bp::web
