#include "frontend-qt/menu/drive_rows.hpp"

#include "core/machine.hpp"
#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/drops.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/starter/starter_disk.hpp"
#include "runtime/live/launch_files.hpp"
#include "runtime/plugins/loader.hpp"

#include <QBoxLayout>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr int floppies_on_page = 2;
constexpr int drives_across = 2;

}  // namespace

DriveRows::DriveRows(const Descriptor& descriptor, const Launch& launch)
    : grid_(new QGridLayout{this}) {
    grid_->setContentsMargins({});
    Machine machine{descriptor, available_parts(launch.plugins)};
    const auto drives = machine.all<Drive>();
    const auto starter = descriptor.hint("starter.format");
    for (const auto kind : {Drive::Kind::Floppy, Drive::Kind::HardDisk, Drive::Kind::Tape}) {
        const bool by_card =
            kind == Drive::Kind::HardDisk && !descriptor.hint("slot.hard-disk").empty();
        const auto present = std::ranges::count(drives, kind, &Drive::kind) + (by_card ? 1 : 0);
        const int wanted = kind == Drive::Kind::Floppy ? floppies_on_page : 1;
        for (int number = 0; number < wanted && number < present; ++number) {
            const bool takes_starter =
                number == 0 && !starter.empty() && StarterFormat::named(starter).kind == kind;
            add_row(kind, number, takes_starter ? "Your BASIC disk" : "Empty", launch);
        }
    }
}

void DriveRows::add_row(Drive::Kind kind, int number, const QString& placeholder,
                        const Launch& launch) {
    const auto title = drive_title(kind, number);
    auto* field = new QWidget;
    auto* line = new QLineEdit;
    line->setAccessibleName(title);
    line->setPlaceholderText(placeholder);
    line->setClearButtonEnabled(true);
    const auto take = [line](const std::string& chosen) {
        if (!chosen.empty()) {
            line->setText(to_qt(chosen));
        }
    };
    accept_drops(*line, take);
    for (const auto& file : drive_files(launch)) {
        if (file.kind == kind && file.number == number) {
            take(file.path);
        }
    }
    auto* choose = push_button("Choose…", [=, this] { take(choose_file(this, title)); });
    choose->setAccessibleName("Choose " + title);

    auto* row = new QHBoxLayout{field};
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(line);
    row->addWidget(choose);
    const int place = static_cast<int>(rows_.size());
    const int column = 2 * (place % drives_across);
    auto* label = new QLabel{title};
    label->setIndent(column == 0 ? 0 : 8);
    grid_->addWidget(label, place / drives_across, column);
    grid_->addWidget(field, place / drives_across, column + 1);
    rows_.push_back({kind, number, line});
}

void DriveRows::put_in(Launch& launch) const {
    for (const auto& [kind, number, line] : rows_) {
        auto typed = line->text().trimmed();
        if (typed.startsWith("~/")) {
            typed.replace(0, 1, QDir::homePath());
        }
        const auto path = typed.isEmpty() ? typed : QDir::current().absoluteFilePath(typed);
        put_in_drive(launch, {kind, number, path.toStdString()});
    }
}

}  // namespace bp::qt
