#pragma once

#include "runtime/input/live_keys.hpp"

#include <functional>
#include <map>

class QKeyEvent;

namespace bp::qt {

class Runner;

/// A person's key, on its way to a guest.
struct KeyStroke : KeyEvent {
    void send_to(Runner& runner) const;
};

/// Ctrl+Shift with another key: the only chords that the app keeps from the guest.
bool is_app_chord(const QKeyEvent& event);
/// The event's Qt::Key, except that a letter of another script counts as the US key in its place.
int latin_key(const QKeyEvent& event);

/// Turns the host's key events into the guest's keys. It remembers what each physical key was
/// pressed as, and releases that, whatever has happened to Shift meanwhile.
class HostKeys {
public:
    void press(const QKeyEvent& event);
    void release(const QKeyEvent& event);
    void release_all();

    std::function<void(const KeyStroke&)> on_stroke;

private:
    void tell(KeyStroke stroke, KeyStroke::Motion motion) const;

    std::map<std::uint32_t, KeyStroke> held_;
};

}  // namespace bp::qt
