#include "frontend-qt/menu_window.hpp"

#include "frontend-qt/app.hpp"
#include "frontend-qt/common_menus.hpp"
#include "frontend-qt/keeping/resume_list.hpp"
#include "frontend-qt/library/library_view.hpp"
#include "frontend-qt/menu/advice_bar.hpp"
#include "frontend-qt/menu/machine_list.hpp"
#include "frontend-qt/menu/machine_page.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/settings/theme.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/docks.hpp"
#include "frontend-qt/widgets/drops.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabWidget>

namespace bp::qt {
namespace {

constexpr QSize menu_window_size{1000, 580};

}  // namespace

MenuWindow::MenuWindow(App& app)
    : app_(app),
      tabs_(new QTabWidget),
      machines_(make_machine_list()),
      pages_(new QStackedWidget),
      recent_(new QListWidget) {
    tabs_->setDocumentMode(true);
    tabs_->setCornerWidget(make_buttons());
    setCentralWidget(tabs_);
    add_pages();
    add_menus();
    accept_drops(*this, [this](const std::string& path) { app_.open(path, *this); });
    resize(menu_window_size.boundedTo(largest_size(*this)));
    machines_->setFocus();
}

void MenuWindow::add_pages() {
    tabs_->addTab(make_machines_page(), "&Machines");
    tabs_->addTab(new LibraryView{app_}, "&Library");
    tabs_->addTab(make_recent_page(), "Re&cent");
}

QWidget* MenuWindow::make_machines_page() {
    connect(machines_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    connect(machines_, &QListWidget::itemDoubleClicked, this, [this] { start_machine(); });

    const auto last = last_machine();
    for (auto& entry : catalogue()) {
        const auto title = to_qt(entry.descriptor.title);
        const auto year = to_qt(entry.descriptor.hint("year"));
        const bool chosen = machines_->count() == 0 || entry.target == last;
        auto* page = new MachinePage{app_, std::move(entry)};
        pages_->addWidget(page);
        add_to_machine_list(*machines_, page->picture(), title, year);
        if (chosen) {
            machines_->setCurrentRow(machines_->count() - 1);
        }
    }
    auto* page = new QWidget;
    auto* row = new QHBoxLayout{page};
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(machines_);
    row->addWidget(pages_, 1);
    return page;
}

QWidget* MenuWindow::make_recent_page() {
    list_recent_files();
    recent_->setAccessibleName("Recent files");
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setSpacing(2);
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(recent_, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        app_.open(item->data(Qt::UserRole).toString().toStdString(), *this);
    });
    auto* page = new QWidget;
    auto* column = new QVBoxLayout{page};
    auto* kept = new ResumeList{app_};
    column->addWidget(kept, 2);
    // Qt would bring the keyboard to the first button, where Enter forgets instead of resuming.
    connect(tabs_, &QTabWidget::currentChanged, kept, [this, kept] {
        if (kept->isAncestorOf(focusWidget())) {
            kept->setFocus();
        }
    });
    column->addWidget(heading_label("Files that you have opened"));
    column->addWidget(recent_, 1);
    return page;
}

void MenuWindow::list_recent_files() {
    const int row = recent_->currentRow();
    recent_->clear();
    listed_files_ = recent_files();
    for (const auto& path : listed_files_) {
        const auto folder = path.section('/', 0, -2);
        auto* item = new QListWidgetItem{file_name(path) + "  —  " + folder, recent_};
        item->setData(Qt::UserRole, path);
    }
    recent_->setCurrentRow(row);
    if (recent_->count() == 0) {
        recent_->addItem("None yet. Drop a disk, tape, program, zip or ROM on this window.");
        recent_->item(0)->setFlags(Qt::NoItemFlags);
    }
}

QWidget* MenuWindow::make_buttons() {
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout{buttons};
    row->setContentsMargins(0, 0, 9, 2);
    row->addWidget(push_button("&Open File…", [this] { app_.choose_and_open(*this); }));
    row->addWidget(push_button("Side &by Side…", [this] { app_.choose_and_compare(*this); }));
    return buttons;
}

void MenuWindow::add_menus() {
    auto& file = *menuBar()->addMenu("&File");
    add_open_entries(file, app_, *this);
    file.addSeparator();
    add_action(file, "&Quit", "Q", QApplication::closeAllWindows);
    auto& view = *menuBar()->addMenu("&View");
    add_theme_menu(view);
    add_advice_toggle(view);
    add_help_entries(*menuBar()->addMenu("&Help"), *this);
}

void MenuWindow::start_machine() {
    static_cast<MachinePage*>(pages_->currentWidget())->start();
}

void MenuWindow::changeEvent(QEvent* event) {
    // Making the same list again would spoil a double click that brought the window to the front.
    if (event->type() == QEvent::ActivationChange && recent_files() != listed_files_) {
        list_recent_files();
    }
    QMainWindow::changeEvent(event);
}

void MenuWindow::keyPressEvent(QKeyEvent* event) {
    if (enter_presses_button(*event, *this)) {
        return;
    }
    if (is_enter(*event) && machines_->isVisible()) {
        start_machine();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

}  // namespace bp::qt
