#include "frontend-qt/widgets/screen_keys.hpp"

#include <QAction>
#include <QKeyEvent>
#include <QWidget>

#include <utility>

namespace bp::qt {

ScreenKeys::ScreenKeys(QWidget& screen) : screen_(screen) {
    screen.setFocusPolicy(Qt::StrongFocus);
}

bool ScreenKeys::handle(QEvent& event) {
    switch (event.type()) {
        case QEvent::ShortcutOverride:
            // Accepting a key keeps it from the menus.
            event.setAccepted(!is_app_chord(static_cast<QKeyEvent&>(event)));
            return true;
        case QEvent::KeyPress: press(static_cast<QKeyEvent&>(event)); return true;
        case QEvent::KeyRelease: keys_.release(static_cast<QKeyEvent&>(event)); return true;
        case QEvent::FocusOut: keys_.release_all(); return true;
        default: return false;
    }
}

void ScreenKeys::send_to(std::function<void(const KeyStroke&)> receiver) {
    keys_.release_all();
    keys_.on_stroke = std::move(receiver);
}

/// Shift+PageUp and Shift+PageDown both scroll and go to the guest. They never do two things: a
/// terminal has no such keys, and no other screen scrolls.
void ScreenKeys::press(const QKeyEvent& event) {
    const bool up = event.key() == Qt::Key_PageUp;
    if ((up || event.key() == Qt::Key_PageDown) && event.modifiers().testFlag(Qt::ShiftModifier)) {
        on_page(up ? 1 : -1);
    }
    if (is_app_chord(event)) {
        trigger_chord(event);
    } else {
        keys_.press(event);
    }
}

/// Qt finds no shortcut for a layout that has no Latin letters, and the key arrives here.
void ScreenKeys::trigger_chord(const QKeyEvent& event) const {
    const QKeySequence chord{
        QKeyCombination{event.modifiers(), static_cast<Qt::Key>(latin_key(event))}};
    for (auto* action : screen_.window()->findChildren<QAction*>()) {
        if (action->shortcut() == chord && (action->autoRepeat() || !event.isAutoRepeat())) {
            action->trigger();
            return;
        }
    }
}

}  // namespace bp::qt
