#include "frontend-qt/widgets/screen_room.hpp"

#include "frontend-qt/widgets/docks.hpp"

#include <QDockWidget>
#include <QEvent>
#include <QLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QStatusBar>
#include <QStyle>

#include <algorithm>

namespace bp::qt {
namespace {

// Heights of the screen.
constexpr int roomy_screen = 500;
constexpr int cramped_screen = 440;

QList<QDockWidget*> panels_in(const QMainWindow& window, Qt::DockWidgetArea area) {
    auto docks = window.findChildren<QDockWidget*>();
    docks.removeIf([&](QDockWidget* dock) {
        return dock->isHidden() || dock->isFloating() || window.dockWidgetArea(dock) != area;
    });
    return docks;
}

/// The least that the panels need, one above another.
QSize least_column(const QList<QDockWidget*>& docks, int gap) {
    QSize least{0, 0};
    for (const auto* dock : docks) {
        const auto own = dock->layout()->minimumSize();
        least = {std::max(least.width(), own.width()), least.height() + own.height() + gap};
    }
    return least;
}

void put_beside(QMainWindow& window, const QList<QDockWidget*>& docks, int width) {
    for (auto* dock : docks) {
        window.addDockWidget(Qt::RightDockWidgetArea, dock, Qt::Vertical);
    }
    if (!window.isMaximized() && !window.isFullScreen()) {
        window.resize(largest_size(window));
    }
    window.resizeDocks({docks.front()}, {width}, Qt::Horizontal);
}

class FirstShowing final : public QObject {
public:
    explicit FirstShowing(QMainWindow& window) : QObject(&window), window_(window) {
        window.installEventFilter(this);
    }

    bool eventFilter(QObject* /*window*/, QEvent* event) override {
        if (event->type() == QEvent::Show) {
            window_.removeEventFilter(this);
            make_room_for_screen(window_);
        }
        return false;
    }

private:
    QMainWindow& window_;
};

}  // namespace

void make_room_when_shown(QMainWindow& window) {
    new FirstShowing{window};
}

void make_room_for_screen(QMainWindow& window) {
    const auto below = panels_in(window, Qt::BottomDockWidgetArea);
    const int gap = window.style()->pixelMetric(QStyle::PM_DockWidgetSeparatorExtent);
    const int bars =
        window.menuBar()->sizeHint().height() + window.statusBar()->sizeHint().height();
    const auto room = largest_size(window) - QSize{gap, bars};
    int usual = 0;
    for (const auto* dock : below) {
        usual += dock->sizeHint().height() + gap;
    }
    if (below.isEmpty() || room.height() - usual >= roomy_screen) {
        return;
    }

    const int least = least_column(below, gap).height();
    const int screen_above = room.height() - least;
    const auto column = least_column(below + panels_in(window, Qt::RightDockWidgetArea), gap);
    const int column_width = std::max(column.width(), room.width() - room.height() * 4 / 3);
    const int screen_beside = (room.width() - column_width) * 3 / 4;
    if (screen_above < cramped_screen && screen_beside > screen_above &&
        column.height() <= room.height()) {
        // These panels are wide and low, so a narrow column would make them tiny.
        const int wished = std::min(below.front()->sizeHint().width(), room.width() / 2);
        put_beside(window, below, std::max(column_width, wished));
        return;
    }

    // What the screen can spare is shared by how much each panel has to give up.
    const int spare = std::max(0, screen_above - roomy_screen);
    QList<int> heights;
    for (const auto* dock : below) {
        const int own = dock->layout()->minimumSize().height();
        heights << own + (dock->sizeHint().height() - own) * spare / std::max(1, usual - least);
    }
    window.resizeDocks(below, heights, Qt::Vertical);
}

}  // namespace bp::qt
