#include "runtime/session/pacer.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <charconv>
#include <thread>

namespace bp {

Speed parse_speed(std::string_view text) {
    if (lower_case(text) == "max") {
        return std::nullopt;
    }
    double factor = 0;
    const char* const last = text.data() + text.size() - (text.ends_with('x') ? 1 : 0);
    if (std::from_chars(text.data(), last, factor).ptr != last || !(factor >= 0.01) ||
        factor > 1e6) {
        throw Error(
            "\"{}\" is not a speed. Give a factor from 0.01 up, such as 1 for real speed, or max.",
            text);
    }
    return factor;
}

void Pacer::set_speed(Speed speed) {
    if (speed != speed_) {
        speed_ = speed;
        last_ = never;
    }
}

void Pacer::wait_for(Time now) {
    constexpr Time longest_step = 250ms;
    if (!speed_) {
        return;
    }
    const auto host_now = HostClock::now();
    if (now < last_ || now - last_ > longest_step || host_now - due_ > longest_step) {
        due_ = host_now;
    } else {
        due_ += std::chrono::duration_cast<Time>((now - last_) / *speed_);
        std::this_thread::sleep_until(due_);
    }
    last_ = now;
}

}  // namespace bp
