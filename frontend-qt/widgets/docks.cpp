#include "frontend-qt/widgets/docks.hpp"

#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/screen_room.hpp"

#include <QApplication>
#include <QLayout>
#include <QLineEdit>
#include <QMainWindow>
#include <QScreen>

#include <algorithm>

namespace bp::qt {

void show_panel(QMainWindow& window, QDockWidget& dock, bool shown) {
    const auto centre = window.centralWidget()->size();
    dock.setVisible(shown);
    dock.raise();
    window.layout()->activate();
    if (!window.isMaximized() && !window.isFullScreen()) {
        const auto wanted = window.size() + centre - window.centralWidget()->size();
        window.resize(wanted.boundedTo(largest_size(window)));
    }
    if (shown) {
        make_room_for_screen(window);
    }
}

QSize largest_size(const QWidget& window) {
    constexpr QSize frame{10, 50};
    return window.screen()->availableSize() - frame;
}

QDockWidget* add_panel(QMainWindow& window, QMenu& menu, const QString& title, const QString& key,
                       QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget{QString{title}.remove('&'), &window};
    dock->setObjectName(dock->windowTitle());
    dock->setWidget(content);
    window.addDockWidget(area, dock, Qt::Vertical);
    dock->hide();

    auto* entry = add_action(menu, title, key, [&window, dock, content] {
        const bool shown = dock->isHidden();
        show_panel(window, *dock, shown);
        // A panel that is there to be typed in takes the keys; the others leave them to the guest.
        if (qobject_cast<QLineEdit*>(content->focusProxy()) != nullptr) {
            (shown ? content : window.centralWidget())->setFocus();
        }
    });
    entry->setCheckable(true);
    QObject::connect(&menu, &QMenu::aboutToShow, entry,
                     [entry, dock] { entry->setChecked(!dock->isHidden()); });
    return dock;
}

void focus_next_panel(QMainWindow& window) {
    std::vector<QWidget*> stops{window.centralWidget()};
    for (const auto* dock : window.findChildren<QDockWidget*>()) {
        if (dock->isVisible()) {
            stops.push_back(dock->widget());
        }
    }
    const auto current = std::ranges::find_if(
        stops, [](const QWidget* stop) { return stop->isAncestorOf(QApplication::focusWidget()); });
    auto* next = stops.end() - current > 1 ? *(current + 1) : stops.front();
    next->parentWidget()->raise();
    next->activateWindow();
    next->setFocus(Qt::TabFocusReason);
}

}  // namespace bp::qt
