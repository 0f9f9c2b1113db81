#include "frontend-qt/panels/disk_browser.hpp"

#include "core/error.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/file/owned_file.hpp"
#include "runtime/debug/listing.hpp"

#include <QBoxLayout>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr std::size_t most_previewed_bytes = 0x10000;

/// Text if it is text, up to any end mark, and otherwise a hex dump.
std::string preview_of(ByteView file) {
    constexpr std::uint8_t end_of_text = 0x1A;
    file = file.first(std::min(file.size(), most_previewed_bytes));
    const ByteView text{file.begin(), std::ranges::find(file, end_of_text)};
    const auto odd_bytes = std::ranges::count_if(
        text, [](std::uint8_t byte) { return std::isprint(byte) == 0 && std::isspace(byte) == 0; });
    constexpr int bytes_per_odd_one = 50;
    const bool is_text = !text.empty() && odd_bytes * bytes_per_odd_one <= std::ssize(text);
    return is_text ? printable(decode_text(text)) : hex_dump(file, 0);
}

QString summary_of(const FileSystem& disk, std::size_t files) {
    const auto label = disk.label().empty() ? "" : " “" + disk.label() + "”";
    return to_qt(fmt::format("{} disk{}: {} file{}, {}K free", disk.name(), label, files,
                             files == 1 ? "" : "s", disk.free_bytes() / 1024));
}

}  // namespace

DiskBrowser::DiskBrowser(const MediaFile& image, QWidget& parent)
    : QDialog(&parent),
      disk_(FileSystem::open(image)),
      files_(disk_->files()),
      list_(new QTreeWidget{this}),
      preview_(text_pane("Contents")) {
    setWindowTitle("Files on " + file_name(to_qt(image.name)));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(940, 520);

    auto* save = push_button("&Save Selected Files…", [this] { save_selected(); });
    save->setEnabled(!files_.empty());
    auto* body = new QHBoxLayout;
    body->addWidget(list_, 2);
    body->addWidget(preview_, 5);
    auto* foot = new QHBoxLayout;
    auto* column = new QVBoxLayout{this};
    column->addLayout(body);
    column->addLayout(foot);
    foot->addWidget(save);
    foot->addWidget(plain_label(summary_of(*disk_, files_.size())), 1);
    foot->addWidget(push_button("Close", [this] { reject(); }));
    list_files();
}

void DiskBrowser::list_files() {
    list_->setAccessibleName("Files");
    list_->setHeaderLabels({"Name", "Bytes"});
    list_->setRootIsDecorated(false);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    for (const auto& file : files_) {
        auto* item = new QTreeWidgetItem{list_, {to_qt(file.name), QString::number(file.size)}};
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        if (file.hidden) {
            item->setForeground(0, palette().placeholderText());
        }
    }
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr) {
            preview(files_.at(static_cast<std::size_t>(list_->indexOfTopLevelItem(item))));
        }
    });
    list_->setCurrentItem(list_->topLevelItem(0));
}

void DiskBrowser::preview(const GuestFile& file) {
    try {
        preview_->setPlainText(to_qt(preview_of(disk_->read(file))));
    } catch (const Error& error) {
        preview_->setPlainText(error.what());
    }
}

void DiskBrowser::save_selected() {
    const auto folder = choose_folder(this, "Save the Files In");
    if (folder.empty()) {
        return;
    }
    reporting_errors(this, [&] {
        for (auto* item : list_->selectedItems()) {
            const auto& file =
                files_.at(static_cast<std::size_t>(list_->indexOfTopLevelItem(item)));
            const QFileInfo target{to_qt(folder + "/" + file.host_name)};
            if (!target.exists() ||
                confirm(this, target.filePath() + " exists already.", "&Replace")) {
                QDir{}.mkpath(target.path());
                write_output(target.filePath().toStdString(), disk_->read(file), true);
            }
        }
    });
}

}  // namespace bp::qt
