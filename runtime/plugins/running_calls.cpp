// What a plugin calls while its part runs.

#include "runtime/plugins/serving.hpp"

namespace bp::plugins {
namespace {

void write_log(bp_part* part, bp_log_level level, const char* message) {
    static_assert(static_cast<LogLevel>(BP_WARNING) == LogLevel::Warning);
    const auto known = std::min(static_cast<LogLevel>(level), LogLevel::Warning);
    serve(part, "log", [&] { part->log.write(known, "{}", text_from(message)); });
}

void note_failure(bp_part* part, const char* message) {
    serve(part, "fail", [&] { part->fail(text_from(message)); });
}

/// The host would take a longer wait for a damaged machine, and has to keep all the sound up to a
/// step that lies ahead.
Time near_time_from(const bp_part& part, bp_time time) {
    if (part.strict && Time{time} > part.scheduler.now() + 1min) {
        throw Error("{} ns is more than a minute away", time);
    }
    return Time{time};
}

void window_enable(bp_window* handle, int enabled) {
    work_on(handle, "window_enable", [&](Window& window) { window.enable(enabled != 0); });
}

void window_move(bp_window* handle, std::uint32_t address) {
    work_on(handle, "window_move", [&](Window& window) { window.move_to(address); });
}

void window_show(bp_window* handle, std::uint8_t* memory) {
    work_on(handle, "window_show", [&](Window& window) {
        window.show({memory, memory != nullptr ? window.size() : 0});
    });
}

void window_wait(bp_window* handle, bp_time ready) {
    work_on(handle, "window_wait",
            [&](Window& window) { window.wait_until(near_time_from(handle->owner, ready)); });
}

std::uint32_t input_get(bp_input* handle) {
    return look_at(handle, "input_get", [](const InputPin& pin) { return pin.value(); });
}

void output_set(bp_output* handle, std::uint32_t value, bp_time now) {
    work_on(handle, "output_set", [&](OutputPin& pin) { pin.put(value, Time{now}); });
}

void timer_set(bp_timer* handle, bp_time due) {
    work_on(handle, "timer_set", [&](Timer& timer) { timer.set(Time{due}); });
}

void audio_set(bp_audio* handle, float level, bp_time when) {
    work_on(handle, "audio_set", [&](AudioChannel& channel) {
        channel.set(level, near_time_from(handle->owner, when));
    });
}

}  // namespace

void add_running_calls(bp_host& host) {
    host.log = write_log;
    host.fail = note_failure;
    host.window_enable = window_enable;
    host.window_move = window_move;
    host.window_show = window_show;
    host.window_wait = window_wait;
    host.input_get = input_get;
    host.output_set = output_set;
    host.timer_set = timer_set;
    host.audio_set = audio_set;
}

}  // namespace bp::plugins
