#include "frontend-qt/menu/advice_bar.hpp"

#include "frontend-qt/machine_window.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/open/plan.hpp"

#include <QEvent>
#include <QLabel>
#include <QSettings>
#include <QToolBar>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr auto advice_key = "say-what-to-try";
constexpr auto advice_for_any_software =
    "Your keys go to the machine. Ctrl+Shift+K shows its own keyboard, and Ctrl+Shift+F fills the "
    "screen.";

class AdviceBar final : public QToolBar {
public:
    explicit AdviceBar(QMainWindow& window) : QToolBar(&window), label_(plain_label()) {
        setObjectName("Advice");
        setMovable(false);
        toggleViewAction()->setVisible(false);
        setStyleSheet(
            "QToolBar { background: #dcebfb; border: none; padding: 1px 6px }"
            "QLabel, QToolButton { color: #12304f }");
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
        const auto& machine = session.machine();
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
