#pragma once

#include "frontend-qt/widgets/host_keys.hpp"

#include <functional>

class QEvent;
class QWidget;

namespace bp::qt {

/// The keyboard's side of a machine's screen: it takes every key but the app's own.
class ScreenKeys {
public:
    explicit ScreenKeys(QWidget& screen);

    /// The screen offers each of its events here first. False if it is not about keys.
    bool handle(QEvent& event);
    /// Whoever had the keys before sees them released.
    void send_to(std::function<void(const KeyStroke&)> receiver);

    /// Shift+PageUp gives 1, and Shift+PageDown -1.
    std::function<void(int pages_back)> on_page;

private:
    void press(const QKeyEvent& event);
    void trigger_chord(const QKeyEvent& event) const;

    QWidget& screen_;
    HostKeys keys_;
};

}  // namespace bp::qt
