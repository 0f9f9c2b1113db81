#include "frontend-qt/panels/snapshot_slots.hpp"

#include "core/platform/folders.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <QBoxLayout>
#include <QDateTime>
#include <QDir>
#include <QListWidget>
#include <QPushButton>

namespace bp::qt {
namespace {

constexpr int slot_columns = 4;
constexpr int slot_rows = 2;
constexpr QSize thumbnail_size{160, 120};
constexpr QSize slot_size{180, 176};

}  // namespace

SnapshotSlots::SnapshotSlots(Runner& runner, const ScreenView& screen, const QString& key,
                             QWidget& parent)
    : QDialog(&parent),
      runner_(runner),
      screen_(screen),
      folder_(to_qt(user_folder("snapshots")) + "/" + key),
      list_(new QListWidget) {
    setWindowTitle("Snapshots");
    setAttribute(Qt::WA_DeleteOnClose);
    list_->setViewMode(QListView::IconMode);
    list_->setMovement(QListView::Static);
    list_->setResizeMode(QListView::Adjust);
    list_->setIconSize(thumbnail_size);
    list_->setGridSize(slot_size);
    list_->setMinimumSize(slot_size.width() * slot_columns + 24,
                          slot_size.height() * slot_rows + 8);
    for (int slot = 0; slot < slot_columns * slot_rows; ++slot) {
        list_->addItem("");
        show_slot(slot);
    }

    auto* restore_button = push_button("&Restore", [this] { restore(list_->currentRow()); });
    connect(list_, &QListWidget::currentRowChanged, this,
            [this, restore_button](int slot) { restore_button->setEnabled(is_used(slot)); });
    connect(list_, &QListWidget::itemActivated, this, [this] {
        const int slot = list_->currentRow();
        is_used(slot) ? restore(slot) : save(slot);
    });
    list_->setCurrentRow(0);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(push_button("&Save Here", [this] { save(list_->currentRow()); }));
    buttons->addWidget(restore_button);
    buttons->addStretch();
    buttons->addWidget(push_button("Close", [this] { reject(); }));
    auto* column = new QVBoxLayout{this};
    column->addWidget(list_);
    column->addLayout(buttons);
    list_->setFocus();
}

QString SnapshotSlots::path_of(int slot, const QString& extension) const {
    return folder_ + "/" + QString::number(slot + 1) + extension;
}

bool SnapshotSlots::is_used(int slot) const {
    return QFileInfo::exists(path_of(slot, ".snap"));
}

void SnapshotSlots::show_slot(int slot) {
    QPixmap thumbnail{thumbnail_size};
    auto shade = palette().color(QPalette::Text);
    shade.setAlphaF(0.1F);
    thumbnail.fill(shade);
    QString saved = "Empty";
    if (is_used(slot)) {
        thumbnail.load(path_of(slot, ".png"));
        saved = QFileInfo{path_of(slot, ".snap")}.lastModified().toString("d MMM yyyy, hh:mm");
    }
    list_->item(slot)->setIcon(untinted_icon(thumbnail));
    list_->item(slot)->setText(QString{"Slot %1\n%2"}.arg(slot + 1).arg(saved));
}

void SnapshotSlots::save(int slot) {
    if (is_used(slot) &&
        !confirm(this, QString{"Replace the snapshot in slot %1?"}.arg(slot + 1), "&Replace")) {
        return;
    }
    QDir{}.mkpath(folder_);
    runner_.post([slot, path = path_of(slot, ".snap"), picture_path = path_of(slot, ".png"),
                  picture = screen_.photograph(2 * thumbnail_size)](Session& session) {
        write_snapshot(session, path.toStdString());
        picture.save(picture_path);
        session.notify(fmt::format("Saved in slot {}.", slot + 1));
    });
    accept();
}

void SnapshotSlots::restore(int slot) {
    runner_.post([path = path_of(slot, ".snap").toStdString()](Session& session) {
        restore_snapshot(session, read_snapshot(path));
    });
    accept();
}

}  // namespace bp::qt
