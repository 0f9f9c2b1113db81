#include "frontend-qt/menu/advice_bar.hpp"

#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/panels/game_controls.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/open/plan.hpp"

#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QSettings>
#include <QToolBar>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr auto advice_key = "say-what-to-try";
constexpr auto advice_for_any_software =
    "Your keys go to the machine. Ctrl+Shift+K shows its own keyboard, and Ctrl+Shift+F fills the "
    "screen.";
constexpr auto advice_for_games =
    "If a game ignores the arrows, try Machine > Arrows. Ctrl+Shift+K shows the machine's own "
    "keyboard.";

class AdviceBar final : public QToolBar {
public:
    explicit AdviceBar(QMainWindow& window) : QToolBar(&window), label_(plain_label()) {
        setObjectName("Advice");
        setMovable(false);
        toggleViewAction()->setVisible(false);
        label_->setIndent(6);
        label_->setAccessibleName("What to try");
        label_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        addWidget(label_);
        connect(addAction("Hide"), &QAction::triggered, this, &QWidget::hide);
        window.addToolBar(this);
        window.installEventFilter(this);
    }

    void say(const QString& advice) {
        label_->setText(advice);
        fit_text();
    }

protected:
    bool eventFilter(QObject* /*window*/, QEvent* event) override {
        if (event->type() == QEvent::WindowStateChange && window()->isFullScreen()) {
            hide();
        }
        return false;
    }
    void paintEvent(QPaintEvent* /*event*/) override {
        auto tint = palette().color(QPalette::Active, QPalette::Highlight);
        tint.setAlphaF(0.25F);
        QPainter{this}.fillRect(rect(), tint);
    }
    void resizeEvent(QResizeEvent* event) override {
        QToolBar::resizeEvent(event);
        fit_text();
    }

private:
    /// A tool bar does not ask how high its text is when wrapped.
    void fit_text() {
        const QRect room{0, 0, width() - fontMetrics().horizontalAdvance("Hide") * 3, 0};
        const auto needed = fontMetrics().boundingRect(room, Qt::TextWordWrap, label_->text());
        label_->setFixedHeight(std::clamp(needed.height(), 0, 3 * fontMetrics().lineSpacing()));
    }

    QLabel* label_;
};

}  // namespace

void add_advice_bar(MachineWindow& window, const Plan& plan) {
    if (!QSettings{}.value(advice_key, true).toBool()) {
        return;
    }
    auto* bar = new AdviceBar{window};
    const auto advice = [launch = plan.launch, opened = plan.file != nullptr](Session& session) {
        auto& machine = session.machine();
        if (opened && has_choice_of_arrows(machine)) {
            return std::string{advice_for_games};
        }
        // A snapshot has no folders, and may be in the middle of anything.
        return opened || machine.descriptor().folders.empty()
                   ? std::string{}
                   : guide_or_plain(machine.descriptor()).advice_for(launch, machine);
    };
    window.runner().ask(*bar, advice, [bar](const std::string& text) {
        bar->say(text.empty() ? QString{advice_for_any_software} : to_qt(text));
    });
}

void add_advice_toggle(QMenu& menu) {
    add_toggle(menu, "&Say What to Try in a New Window", advice_key, true, [](bool /*on*/) {});
}

}  // namespace bp::qt
