#include "frontend-qt/library/library_view.hpp"

#include "frontend-qt/app.hpp"
#include "frontend-qt/library/title_grid.hpp"
#include "frontend-qt/library/title_launch.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "frontend-qt/widgets/wait_cursor.hpp"
#include "runtime/library/choices.hpp"

#include <QAbstractItemView>
#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QFrame>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QProgressBar>
#include <QPushButton>
#include <QTabBar>

namespace bp::qt {
namespace {

QString titles_in_words(int count) {
    return QLocale{}.toString(count) + (count == 1 ? " title" : " titles");
}

/// One line, which gives way when the window is narrow.
QLabel* yielding_label() {
    auto* label = plain_label();
    label->setWordWrap(false);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

}  // namespace

LibraryView::LibraryView(App& app, const QString& program)
    : app_(app),
      library_(program.isEmpty() ? QCoreApplication::applicationDirPath() + "/backplane" : program),
      grid_(new TitleGrid{library_.titles()}) {
    auto* column = new QVBoxLayout{this};
    column->addLayout(make_search_row());
    column->addWidget(make_notice_row());
    column->addWidget(grid_, 1);
    column->addWidget(about_ = yielding_label());
    column->addLayout(make_button_row());
    setFocusProxy(search_);
    setTabOrder(search_, grid_);

    grid_->on_run = [this] { run_chosen(); };
    grid_->on_typed = [this](const QString& text) {
        search_->setFocus();
        search_->insert(text);
    };
    grid_->thumbnails().on_failed = [this](const QString& file) { library_.mend_thumbnail(file); };
    connect(grid_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this] { show_chosen(); });
    connect(&library_.titles(), &TitleModel::layoutChanged, this, [this] { show_titles(); });
    library_.on_change = [this] { show_library(); };
    library_.look_again();
}

LibraryView::~LibraryView() {
    grid_->selectionModel()->disconnect(this);
    delete grid_;  // before its model
}

QLayout* LibraryView::make_search_row() {
    search_ = new QLineEdit;
    search_->setAccessibleName("Search");
    search_->setPlaceholderText("Search");
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, this, [this] { search(); });

    machine_ = new QComboBox;
    machine_->setAccessibleName("Show");
    machine_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    machine_->setMinimumContentsLength(14);
    machine_->addItem("All machines");
    for (const auto& [name, title] : library_.machine_titles()) {
        machine_->addItem(title, to_qt(name));
    }
    machine_->addItem("Files that cannot be run");
    machine_->view()->setMinimumWidth(machine_->view()->sizeHintForColumn(0));

    order_ = new QComboBox;
    order_->setAccessibleName("Order");
    order_->addItems({"By name", "Last run first", "By machine"});

    auto* row = new QHBoxLayout;
    row->addWidget(search_, 1);
    for (auto* box : {machine_, order_}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] { search(); });
        row->addWidget(box);
    }
    row->addWidget(push_button("&Add Folder…", [this] { add_folder(); }));
    row->addWidget(folders_ = new QPushButton{"Fol&ders"});
    auto* menu = new QMenu{folders_};
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fill_folder_menu(*menu); });
    folders_->setMenu(menu);
    return row;
}

QWidget* LibraryView::make_notice_row() {
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    notice_ = plain_label();
    notice_->setAccessibleName("Notice");
    remove_gone_ = push_button("Remove It", [this] { library_.remove_folder(gone_folder()); });
    auto* row = new QHBoxLayout{frame};
    row->addWidget(notice_, 1);
    row->addWidget(remove_gone_);
    row->addWidget(push_button("Look Again", [this] { library_.look_again(); }));
    row->addWidget(push_button("Dismiss", [this] { library_.dismiss_notices(); }));
    return notice_row_ = frame;
}

QLayout* LibraryView::make_button_row() {
    constexpr int progress_width = 110;
    progress_ = new QProgressBar;
    progress_->setAccessibleName("Progress");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(progress_width);
    title_buttons_ = {push_button("Choose &Program…", [this] { choose_program(); }),
                      push_button("Se&ttings…", [this] { edit_settings(); }),
                      push_button("&Run", [this] { run_chosen(); })};
    auto* row = new QHBoxLayout;
    row->addWidget(progress_);
    row->addWidget(count_ = yielding_label(), 1);
    for (auto* button : title_buttons_) {
        row->addWidget(button);
    }
    return row;
}

void LibraryView::fill_folder_menu(QMenu& menu) {
    menu.clear();
    add_action(menu, "&Look Again\tF5", [this] { library_.look_again(); });
    menu.addSeparator();
    for (const auto& folder : library_.folders()) {
        add_action(menu, "Remove " + without_mnemonic(to_qt(folder)) + " from the Library",
                   [this, folder] { library_.remove_folder(folder); });
    }
}

std::string LibraryView::gone_folder() const {
    const auto& notices = library_.notices();
    return notices.size() == 1 ? notices.front().gone_folder : "";
}

void LibraryView::show_library() {
    constexpr qsizetype most_notices = 3;
    QStringList notices;
    for (const auto& notice : library_.notices()) {
        notices.append(notice.text);
    }
    notice_->setText(notices.mid(0, most_notices).join('\n'));
    notice_row_->setVisible(!notices.isEmpty());
    remove_gone_->setVisible(!gone_folder().empty());
    folders_->setEnabled(!library_.folders().empty());

    const auto& progress = library_.progress();
    progress_->setVisible(progress.has_value());
    if (progress) {
        progress_->setMaximum(progress->total);
        progress_->setValue(progress->done);
    }
    if (!library_.is_busy()) {
        grid_->thumbnails().forget_failures();
    }
    show_titles();
}

void LibraryView::show_titles() {
    const auto& titles = library_.titles();
    const int all = titles.title_count();
    const int shown = titles.rowCount();
    if (const auto& progress = library_.progress()) {
        const auto counts = QString{": %1 of %2"}.arg(progress->done).arg(progress->total);
        count_->setText("Looking through " + file_name(progress->folder) +
                        (progress->total > 0 ? counts : "…"));
    } else if (shows_refused()) {
        count_->setText(QLocale{}.toString(shown) + (shown == 1 ? " file" : " files"));
    } else {
        count_->setText((shown == all ? "" : QLocale{}.toString(shown) + " of ") +
                        titles_in_words(all));
    }
    grid_->set_placeholder(
        library_.folders().empty()
            ? "Add a folder of disks, tapes, programs or zips.\nEach title is tried in the "
              "background, and appears here with its picture."
        : all > 0 || shows_refused() ? "Nothing matches."
        : library_.is_busy()         ? "Looking for titles…"
                                     : "No titles were found in the library's folders.");
    if (grid_->chosen() == nullptr && !library_.progress()) {
        grid_->setCurrentIndex(titles.index(0));
    }
    show_chosen();
}

void LibraryView::show_chosen() {
    const auto* entry = grid_->chosen();
    for (auto* button : title_buttons_) {
        button->setEnabled(entry != nullptr);
    }
    if (entry == nullptr) {
        about_->clear();
        return;
    }
    const auto& title = entry->title;
    const auto choice = memory_of_title(title.path).choice;
    const auto text =
        to_qt(name_of_choice(title.path, entry->folder) + ": " +
              (choice.empty() ? title.about : "runs " + name_of_choice(choice, title.path)));
    about_->setText(fontMetrics().elidedText(text, Qt::ElideRight, grid_->width()));
    about_->setToolTip("<p>" + text.toHtmlEscaped());
}

bool LibraryView::shows_refused() const {
    return machine_->currentIndex() == machine_->count() - 1;
}

void LibraryView::search() {
    auto& titles = library_.titles();
    titles.set_query({.text = search_->text(),
                      .machine = machine_->currentData().toString().toStdString(),
                      .refused = shows_refused(),
                      .order = static_cast<TitleModel::Order>(order_->currentIndex())});
    grid_->setCurrentIndex(titles.index(0));
    grid_->scrollToTop();
}

void LibraryView::add_folder() {
    if (const auto folder = choose_folder(this, "Add a Folder to the Library"); !folder.empty()) {
        reporting_errors(this, [&] { library_.add_folder(folder); });
        search_->setFocus();
    }
}

void LibraryView::run_chosen() {
    if (const auto* entry = grid_->chosen()) {
        app_.open(path_to_run(entry->title.path), *this);
        library_.titles().recall();
    }
}

void LibraryView::choose_program() {
    const auto title = grid_->chosen()->title.path;
    reporting_errors(this, [&] {
        const auto choices = [&] {
            const auto waiting = wait_cursor();
            return choices_in_title(title);
        }();
        if (choices.size() < 2) {
            show_information(this, file_name(to_qt(title)) + " has nothing else to choose.");
        } else if (const auto choice = choose_in_title(title, choices, this)) {
            app_.open(*choice, *this);
        }
    });
    library_.titles().recall();
}

void LibraryView::edit_settings() {
    const auto title = grid_->chosen()->title.path;
    reporting_errors(this, [&] { edit_title_settings(title, *this); });
    library_.titles().recall();
}

bool LibraryView::event(QEvent* event) {
    if (event->type() == QEvent::WindowActivate || event->type() == QEvent::Show) {
        library_.titles().recall();
    }
    // The focus stays with one who is going along the tabs with the arrow keys.
    if (event->type() == QEvent::Show && !event->spontaneous() &&
        qobject_cast<QTabBar*>(window()->focusWidget()) == nullptr) {
        search_->setFocus();
    }
    return QWidget::event(event);
}

void LibraryView::keyPressEvent(QKeyEvent* event) {
    if (enter_presses_button(*event, *this)) {
        return;
    }
    if (is_enter(*event)) {
        run_chosen();
    } else if (event->key() == Qt::Key_Down && search_->hasFocus()) {
        grid_->setFocus();
    } else if (event->key() == Qt::Key_Escape || event->matches(QKeySequence::Find)) {
        search_->clear();
        search_->setFocus();
    } else if (event->key() == Qt::Key_F5) {
        library_.look_again();
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace bp::qt
