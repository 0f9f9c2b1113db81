#include "frontend-qt/panels/rewind_control.hpp"

#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/screen_view.hpp"
#include "runtime/live/rewinding.hpp"

#include <QBasicTimer>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QMainWindow>
#include <QStatusBar>
#include <QToolButton>

#include <chrono>
#include <memory>
#include <optional>
#include <utility>

namespace bp::qt {
namespace {

constexpr int rewind_step_in_milliseconds = 33;

class RewindControl final : public QObject {
public:
    RewindControl(Runner& runner, ScreenView& screen)
        : QObject(&screen), runner_(runner), screen_(screen) {
        screen.installEventFilter(this);
    }

    void press() {
        if (!timer_.isActive()) {
            origin_ = std::make_shared<std::optional<Time>>();
            runner_.set_held(true);
            held_for_.start();
            timer_.start(rewind_step_in_milliseconds, this);
            step();
        }
    }

    void let_go() {
        if (timer_.isActive()) {
            timer_.stop();
            runner_.set_held(false);
            screen_.set_badge({});
        }
    }

    bool eventFilter(QObject* /*screen*/, QEvent* event) override {
        if (event->type() == QEvent::FocusOut) {
            let_go();
        }
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key == nullptr || key->key() != Qt::Key_Backspace ||
            !(timer_.isActive() || key->modifiers() == (Qt::ControlModifier | Qt::ShiftModifier))) {
            return false;
        }
        if (event->type() == QEvent::KeyPress) {
            press();
        } else if (event->type() == QEvent::KeyRelease && !key->isAutoRepeat()) {
            // The guest may have had this key before Ctrl and Shift went down.
            let_go();
            return false;
        }
        // Accepting a ShortcutOverride keeps the key from the menu's entry.
        event->accept();
        return true;
    }

protected:
    void timerEvent(QTimerEvent* /*event*/) override { step(); }

private:
    /// A slow host takes fewer steps, and longer ones.
    void step() {
        if (std::exchange(stepping_, true)) {
            return;
        }
        const auto span = rewound_after(std::chrono::milliseconds{held_for_.elapsed()});
        runner_.ask(
            *this,
            [origin = origin_, span](Session& session) {
                *origin = origin->value_or(session.now());
                return rewind_from(session, **origin, span);
            },
            [this](Time back) { arrived(back); });
    }

    void arrived(Time back) {
        stepping_ = false;
        screen_.expect_change();
        if (timer_.isActive()) {
            const double seconds = std::chrono::duration<double>{back}.count();
            screen_.set_badge(QString{"◀◀ %1 s back"}.arg(seconds, 0, 'f', 1));
        }
    }

    Runner& runner_;
    ScreenView& screen_;
    QBasicTimer timer_;
    QElapsedTimer held_for_;
    /// The machine's time when the key went down. It belongs to the emulation thread.
    std::shared_ptr<std::optional<Time>> origin_;
    bool stepping_ = false;
};

}  // namespace

void add_rewind(QMainWindow& window, QMenu& menu, Runner& runner, ScreenView& screen) {
    auto* control = new RewindControl{runner, screen};
    auto* entry = add_action(menu, "Re&wind", "Backspace", [&runner] {
        runner.post([](Session& session) { rewind_from(session, session.now(), 5s); });
    });
    entry->setAutoRepeat(false);

    auto* button = new QToolButton;
    button->setText("◀◀");
    button->setAccessibleName("Rewind");
    button->setToolTip("Hold to rewind (Ctrl+Shift+Backspace)");
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    QObject::connect(button, &QToolButton::pressed, control, &RewindControl::press);
    QObject::connect(button, &QToolButton::released, control, &RewindControl::let_go);
    window.statusBar()->addPermanentWidget(button);
}

}  // namespace bp::qt
