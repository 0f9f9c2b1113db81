#include "frontend-qt/panels/display_tabs.hpp"

#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/live/shown_display.hpp"
#include "runtime/session/displays.hpp"

#include <QMainWindow>
#include <QStatusBar>
#include <QTabBar>

namespace bp::qt {
namespace {

struct DisplayChoice {
    Names names;
    std::string shown;
    bool operator==(const DisplayChoice&) const = default;
};

DisplayChoice display_choice_of(Session& session) {
    const auto names = display_names(session.machine());
    return {names, names.empty() ? "" : session.extension<ShownDisplay>().name()};
}

void fill_tabs(QTabBar& tabs, const DisplayChoice& choice, const Guide& guide) {
    const QSignalBlocker not_the_user{tabs};
    while (tabs.count() > 0) {
        tabs.removeTab(0);
    }
    for (const auto& name : choice.names) {
        const auto* card = guide.card_for(name);
        const int index = tabs.addTab(
            without_mnemonic(to_qt(card != nullptr ? card->title : in_plain_words(name))));
        tabs.setTabData(index, to_qt(name));
        if (name == choice.shown) {
            tabs.setCurrentIndex(index);
        }
    }
}

}  // namespace

void add_display_tabs(QMainWindow& window, QMenu& menu, Runner& runner) {
    auto* tabs = new QTabBar;
    tabs->setAccessibleName("Displays");
    tabs->setShape(QTabBar::RoundedSouth);
    tabs->setDrawBase(false);
    tabs->setStyleSheet(
        "QTabBar::tab { padding: 3px 9px; border-radius: 4px }"
        "QTabBar::tab:selected { background: palette(highlight); color: palette(highlighted-text) "
        "}");
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::NoFocus);
    window.statusBar()->insertWidget(0, tabs);
    tabs->hide();
    QObject::connect(tabs, &QTabBar::currentChanged, tabs, [tabs, &runner](int index) {
        runner.post_input([part = tabs->tabData(index).toString().toStdString()](Session& session) {
            session.extension<ShownDisplay>().choose(part);
        });
    });

    auto* next = add_action(menu, "Next &Display", "A", [tabs] {
        tabs->setCurrentIndex((tabs->currentIndex() + 1) % tabs->count());
    });
    next->setVisible(false);
    const auto guide = guide_or_plain(runner.session().machine().descriptor());
    runner.watch(window, 100ms, display_choice_of, [=](const DisplayChoice& choice) {
        fill_tabs(*tabs, choice, guide);
        tabs->setVisible(tabs->count() > 1);
        next->setVisible(tabs->count() > 1);
    });
}

}  // namespace bp::qt
