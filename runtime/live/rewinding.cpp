#include "runtime/live/rewinding.hpp"

#include "runtime/history/history.hpp"

#include <algorithm>

namespace bp {

Time rewound_after(Time held) {
    constexpr Time tap = 100ms;
    constexpr Time slow_part = 2s;
    constexpr int slow_speed = 2;
    constexpr int fast_speed = 8;
    const auto slow = std::min(held, slow_part);
    return tap + slow * slow_speed + (held - slow) * fast_speed;
}

Time rewind_from(Session& session, Time from, Time span) {
    auto& history = session.extension<History>();
    const auto wanted = from - span;
    const auto time =
        std::clamp(wanted - wanted % Session::slice, history.earliest(), history.latest());
    if (time != session.now()) {
        history.go_to(time);
    }
    return from - time;
}

}  // namespace bp
