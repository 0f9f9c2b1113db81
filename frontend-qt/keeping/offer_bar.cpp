#include "frontend-qt/keeping/offer_bar.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QPushButton>

#include <utility>

namespace bp::qt {

OfferBar::OfferBar(QMainWindow& window) : QDockWidget(&window), window_(window) {
    setObjectName("Offers");
    setFeatures(QDockWidget::NoDockWidgetFeatures);
    setTitleBarWidget(new QWidget);
    toggleViewAction()->setVisible(false);
    window.addDockWidget(Qt::TopDockWidgetArea, this);
    hide();
}

void OfferBar::offer(const QString& subject, const QString& text, std::vector<Offer> buttons) {
    std::erase_if(entries_, [&](const Entry& entry) { return entry.subject == subject; });
    buttons.push_back({"Not Now", [] {}});
    entries_.push_back({subject, text, std::move(buttons)});
    show_first();
}

void OfferBar::withdraw(const QString& subject) {
    if (std::erase_if(entries_, [&](const Entry& entry) { return entry.subject == subject; }) > 0) {
        show_first();
    }
}

void OfferBar::show_first() {
    if (isAncestorOf(QApplication::focusWidget())) {
        window_.centralWidget()->setFocus();
    }
    if (auto* shown_before = widget()) {
        shown_before->hide();
        shown_before->deleteLater();  // one of its buttons may be the caller
    }
    auto* strip = entries_.empty() ? nullptr : new QWidget;
    if (strip != nullptr) {
        const auto& entry = entries_.front();
        strip->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        auto* row = new QHBoxLayout{strip};
        row->setContentsMargins(10, 4, 10, 4);
        row->addWidget(plain_label(entry.text), 1);
        row->addWidget(new QLabel{"(Ctrl+Shift+N)"});
        for (const auto& each : entry.buttons) {
            auto* button = push_button(without_mnemonic(each.text),
                                       [this, subject = entry.subject, take = each.take] {
                                           withdraw(subject);
                                           reporting_errors(&window_, take);
                                       });
            button->setFocusPolicy(Qt::TabFocus);
            button->setAutoDefault(true);  // so that Enter presses it
            row->addWidget(button);
            if (strip->focusProxy() == nullptr) {
                strip->setFocusProxy(button);
            }
        }
    }
    setWidget(strip);
    setVisible(strip != nullptr);
}

}  // namespace bp::qt
