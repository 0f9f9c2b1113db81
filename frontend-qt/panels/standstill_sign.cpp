#include "frontend-qt/panels/standstill_sign.hpp"

#include "runtime/live/stop_switch.hpp"

#include <QEvent>

#include <utility>

namespace bp::qt {

StandstillSign::StandstillSign(QWidget& screen, Runner& runner) : QPushButton(&screen) {
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::PointingHandCursor);
    setStyleSheet(
        "background: #303438; color: #f4f4f0; border: 1px solid #80868c; border-radius: 6px; "
        "padding: 6px 14px");
    hide();
    screen.installEventFilter(this);
    screen.window()->installEventFilter(this);
    connect(this, &QPushButton::clicked, this, [&runner] {
        runner.set_paused(false);
        runner.post(push_run_switch);
    });
    runner.watch(
        screen, 200ms,
        [&runner](Session& session) {
            return std::pair{runner.paused(), is_stopped_by_switch(session.machine())};
        },
        [this](std::pair<bool, bool> why) {
            paused_ = why.first;
            stopped_ = why.second;
            show_reason();
        });
}

bool StandstillSign::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::WindowStateChange) {
        show_reason();
    }
    return false;
}

void StandstillSign::show_reason() {
    constexpr int margin = 12;
    const bool says_paused = paused_ && window()->isFullScreen();
    setText(says_paused ? "Paused. Click here, or press Ctrl+Shift+P."
                        : "Stopped. Click here, or push RUN on the front panel.");
    adjustSize();
    move((parentWidget()->width() - width()) / 2, margin);
    setVisible(says_paused || stopped_);
    raise();
}

}  // namespace bp::qt
