#include "frontend-qt/machine_page.hpp"

#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/settings_dialog.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/drops.hpp"
#include "frontend-qt/widgets/picture.hpp"
#include "media/starter/starter_disk.hpp"
#include "runtime/plugins/loader.hpp"

#include <QCheckBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>
#include "runtime/appearance/picture.hpp"
#include "runtime/live/launch_files.hpp"

namespace bp::qt {
namespace {

constexpr QSize portrait_size{224, 168};
/// Other drives are filled from the running machine's Media menu.
constexpr int floppies_on_page = 2;

std::string path_in(const Launch& launch, Drive::Kind kind, int number) {
    for (const auto& file : drive_files(launch)) {
        if (file.kind == kind && file.number == number) {
            return file.path;
        }
    }
    return {};
}

}  // namespace

MachinePage::MachinePage(CatalogueEntry entry)
    : entry_(std::move(entry)),
      scratch_(new QCheckBox{"&Leave the files unchanged when the machine writes"}),
      original_roms_(new QCheckBox{"&Use the original ROM, if it is installed"}) {
    const auto remembered = remembered_launch(entry_.target);
    settings_ = remembered.settings;
    scratch_->setChecked(remembered.scratch);
    original_roms_->setChecked(!remembered.builtin_roms);

    auto* column = new QVBoxLayout{this};
    column->setContentsMargins({});
    column->addLayout(make_heading());
    auto* form = new QFormLayout;
    column->addLayout(form);
    column->addStretch();
    try {
        add_drive_rows(*form, remembered);
    } catch (const Error& error) {
        form->addRow(plain_label(error.what()));
    }
    form->addRow("", scratch_);
    form->addRow("", original_roms_);
    const auto has_original = [](const auto& socket) { return !socket.known.empty(); };
    form->setRowVisible(original_roms_,
                        std::ranges::any_of(entry_.descriptor.sockets, has_original));
}

QLayout* MachinePage::make_heading() {
    auto description = to_qt(entry_.descriptor.description);
    try {
        picture_ = picture_icon(picture_of(entry_.descriptor));
    } catch (const Error& error) {
        picture_ = picture_icon(plain_picture());
        description += "\n\n" + to_qt(error.what());
    }
    auto* portrait = new QLabel;
    portrait->setPixmap(picture_.pixmap(portrait_size));
    auto* title = plain_label(to_qt(entry_.descriptor.title));
    auto font = title->font();
    font.setPointSizeF(font.pointSizeF() * 1.5);
    font.setBold(true);
    title->setFont(font);

    auto* words = new QVBoxLayout;
    words->addStretch();
    words->addWidget(title);
    words->addWidget(plain_label(description));
    words->addStretch();
    auto* heading = new QHBoxLayout;
    heading->addWidget(portrait);
    heading->addLayout(words, 1);
    return heading;
}

void MachinePage::add_drive_rows(QFormLayout& form, const Launch& remembered) {
    Machine machine{entry_.descriptor, available_parts()};
    const auto drives = machine.all<Drive>();
    for (const auto kind : {Drive::Kind::Floppy, Drive::Kind::HardDisk, Drive::Kind::Tape}) {
        const auto present = std::ranges::count(drives, kind, &Drive::kind);
        const int wanted = kind == Drive::Kind::Floppy ? floppies_on_page : 1;
        for (int number = 0; number < wanted && number < present; ++number) {
            add_drive_row(form, kind, number, path_in(remembered, kind, number));
        }
    }
}

void MachinePage::add_drive_row(QFormLayout& form, Drive::Kind kind, int number,
                                const std::string& path) {
    const auto title = drive_title(kind, number);
    auto* line = new QLineEdit{to_qt(path)};
    line->setAccessibleName(title);
    const auto starter = entry_.descriptor.hint("starter.format");
    const bool takes_starter =
        number == 0 && !starter.empty() && StarterFormat::named(starter).kind == kind;
    line->setPlaceholderText(takes_starter ? "Your BASIC starter disk" : "Empty");
    line->setClearButtonEnabled(true);
    const auto take = [line](const std::string& chosen) {
        if (!chosen.empty()) {
            line->setText(to_qt(chosen));
        }
    };
    accept_drops(*line, take);

    auto* row = new QHBoxLayout;
    row->addWidget(line);
    row->addWidget(push_button("Choose…", [=, this] { take(choose_file(this, title)); }));
    form.addRow(title + ":", row);
    rows_.push_back({kind, number, line});
}

Launch MachinePage::launch() const {
    Launch launch{.target = entry_.target,
                  .settings = settings_,
                  .builtin_roms = !original_roms_->isChecked(),
                  .scratch = scratch_->isChecked()};
    for (const auto& [kind, number, line] : rows_) {
        auto typed = line->text().trimmed();
        if (typed.isEmpty()) {
            continue;
        }
        if (typed.startsWith("~/")) {
            typed.replace(0, 1, QDir::homePath());
        }
        put_in_drive(launch, {kind, number, QDir::current().absoluteFilePath(typed).toStdString()});
    }
    return launch;
}

void MachinePage::edit_settings() {
    reporting_errors(this, [this] {
        SettingsDialog dialog{entry_.descriptor, settings_, *this};
        if (dialog.exec() == QDialog::Accepted) {
            settings_ = dialog.settings();
            remember_launch(launch());
        }
    });
}

}  // namespace bp::qt
