#include "frontend-qt/keeping/resume_list.hpp"

#include "frontend-qt/app.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <QBoxLayout>
#include <QDateTime>
#include <QDir>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>
#include <chrono>
#include <utility>

namespace bp::qt {
namespace {

constexpr QSize resume_picture_size{80, 60};
constexpr std::size_t most_states_listed = 100;
constexpr std::chrono::milliseconds time_for_closing{200};

QIcon kept_picture(const KeptLabel& label) {
    QPixmap picture;
    if (!picture.loadFromData(label.picture.data(), static_cast<uint>(label.picture.size()),
                              "PNG")) {
        picture = QPixmap{resume_picture_size};
        picture.fill(Qt::darkGray);
    }
    return untinted_icon(picture);
}

QString kept_caption(const KeptEntry& entry) {
    const auto& label = entry.label;
    if (!entry.fault.empty()) {
        return to_qt(label.key) + "\nKept " + when_kept(entry) + ", but it cannot be read";
    }
    return to_qt(label.subject.empty() ? label.machine_title
                                       : label.subject + " — " + label.machine_title) +
           "\nLeft " + when_kept(entry);
}

}  // namespace

QString when_kept(const KeptEntry& entry) {
    const auto when =
        QDateTime::fromSecsSinceEpoch(std::chrono::system_clock::to_time_t(entry.kept_at));
    const auto days = when.date().daysTo(QDate::currentDate());
    const auto day = days == 0   ? QString{"today"}
                     : days == 1 ? QString{"yesterday"}
                                 : "on " + when.toString("d MMM yyyy");
    return day + " at " + when.toString("hh:mm");
}

ResumeList::ResumeList(App& app) : app_(app), list_(new QListWidget) {
    list_->setAccessibleName("Kept machines");
    list_->setIconSize(resume_picture_size);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setMinimumHeight(resume_picture_size.height() + 8);
    connect(list_, &QListWidget::itemDoubleClicked, this, [this] { resume(); });
    setFocusProxy(list_);

    auto* heading = heading_label("&Where you left off");
    heading->setBuddy(list_);
    auto* top = new QHBoxLayout;
    top->addWidget(heading, 1);
    top->addWidget(push_button("Forget…", [this] { forget(); }));
    top->addWidget(push_button("Res&ume", [this] { resume(); }));
    auto* column = new QVBoxLayout{this};
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(list_);

    soon_.setSingleShot(true);
    soon_.setInterval(time_for_closing);
    soon_.callOnTimeout([this] { refresh(); });
    connect(&folder_, &QFileSystemWatcher::directoryChanged, this, [this] { soon_.start(); });
    refresh();
}

void ResumeList::refresh() {
    if (const auto folder = to_qt(kept_states_folder());
        !folder.isEmpty() && folder_.directories().isEmpty() && QDir{}.mkpath(folder)) {
        folder_.addPath(folder);
    }
    const auto entries = kept_states({}, most_states_listed);
    // To show a widget that has no parent yet would make a window of it.
    if (entries.empty() || parentWidget() != nullptr) {
        setVisible(!entries.empty());
    }
    QStringList listed;
    for (const auto& entry : entries) {
        listed.append(to_qt(entry.path) +
                      QString::number(entry.kept_at.time_since_epoch().count()));
    }
    if (std::exchange(listed_, listed) == listed) {
        return;
    }
    list_->clear();
    for (const auto& entry : entries) {
        auto* item = new QListWidgetItem{kept_picture(entry.label), kept_caption(entry), list_};
        item->setData(Qt::UserRole, to_qt(entry.path));
    }
    list_->setCurrentRow(0);
}

void ResumeList::resume() {
    if (const auto* item = list_->currentItem()) {
        app_.resume(item->data(Qt::UserRole).toString().toStdString(), window());
        soon_.start();
    }
}

void ResumeList::forget() {
    const auto* item = list_->currentItem();
    if (item == nullptr) {
        return;
    }
    const auto path = item->data(Qt::UserRole).toString().toStdString();
    if (confirm(window(),
                "Forget " + item->text().section('\n', 0, 0) +
                    " as you left it?\n\nWhat was in its memory is then lost. Your files stay.",
                "&Forget")) {
        reporting_errors(window(), [&] { forget_kept_state(path); });
        refresh();
    }
}

void ResumeList::keyPressEvent(QKeyEvent* event) {
    if (enter_presses_button(*event, *this)) {
        return;
    }
    if (is_enter(*event)) {
        resume();
    } else if (event->key() == Qt::Key_Delete) {
        forget();
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool ResumeList::event(QEvent* event) {
    // Nothing in the folder changes when another Backplane is killed, or resumes a state.
    if (event->type() == QEvent::WindowActivate || event->type() == QEvent::WindowDeactivate) {
        soon_.start();
    }
    return QWidget::event(event);
}

}  // namespace bp::qt
