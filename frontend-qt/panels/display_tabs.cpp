#include "frontend-qt/panels/display_tabs.hpp"

#include "frontend-qt/widgets/menus.hpp"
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

void fill_tabs(QTabBar& tabs, const DisplayChoice& choice) {
    const QSignalBlocker not_the_user{tabs};
    while (tabs.count() > 0) {
        tabs.removeTab(0);
    }
    for (const auto& name : choice.names) {
        const int index = tabs.addTab(QString::fromStdString(name));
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
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::NoFocus);
    window.statusBar()->insertWidget(0, tabs);
    tabs->hide();
    QObject::connect(tabs, &QTabBar::currentChanged, tabs, [tabs, &runner](int index) {
        runner.post_input([part = tabs->tabText(index).toStdString()](Session& session) {
            session.extension<ShownDisplay>().choose(part);
        });
    });

    auto* next = add_action(menu, "Next &Display", "A", [tabs] {
        tabs->setCurrentIndex((tabs->currentIndex() + 1) % tabs->count());
    });
    next->setVisible(false);
    runner.watch(window, 100ms, display_choice_of, [tabs, next](const DisplayChoice& choice) {
        fill_tabs(*tabs, choice);
        tabs->setVisible(tabs->count() > 1);
        next->setVisible(tabs->count() > 1);
    });
}

}  // namespace bp::qt
