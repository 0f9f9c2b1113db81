#include "frontend-qt/compare_dialog.hpp"

#include "frontend-qt/compare_window.hpp"
#include "frontend-qt/remedies.hpp"
#include "frontend-qt/settings/settings_dialog.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/guide/choices.hpp"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace bp::qt {
namespace {

constexpr int fewest_sides = 2;
constexpr int most_sides = 4;

}  // namespace

CompareDialog::CompareDialog(std::function<void(const std::vector<Side>&)> start, QWidget& parent)
    : QDialog(&parent), start_(std::move(start)), program_(new QLineEdit) {
    setWindowTitle("Side by Side");
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(820);
    auto* form = new QFormLayout{this};
    form->addRow(
        plain_label("They run in step under one keyboard, and text that differs is marked. "
                    "No disk or tape file is changed."));
    for (int side = 0; side < most_sides; ++side) {
        add_row(*form);
    }

    program_->setAccessibleName("Program");
    program_->setPlaceholderText("None; or a BASIC listing or other program to load on each");
    auto* program_row = new QHBoxLayout;
    program_row->addWidget(program_);
    program_row->addWidget(push_button("Choose…", [this] {
        if (const auto path = choose_file(this, "Program"); !path.empty()) {
            program_->setText(to_qt(path));
        }
    }));
    form->addRow("Program:", program_row);

    auto* buttons = new QDialogButtonBox{QDialogButtonBox::Ok | QDialogButtonBox::Cancel};
    connect(buttons, &QDialogButtonBox::accepted, this, &CompareDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

void CompareDialog::add_row(QFormLayout& form) {
    const int index = static_cast<int>(rows_.size());
    const auto title = QString{"Side %1"}.arg(index + 1);
    auto* machine = new QComboBox;
    machine->setAccessibleName(title);
    if (index >= fewest_sides) {
        machine->addItem("None");
    }
    for (const auto& entry : catalogue()) {
        machine->addItem(to_qt(entry.descriptor.title), to_qt(entry.target));
    }
    machine->setCurrentIndex(index < fewest_sides ? index : 0);
    auto* settings = new QLineEdit;
    settings->setAccessibleName(title + " settings");
    settings->setPlaceholderText("No disk");
    settings->setToolTip(
        "This also takes rom=FILE, tape=FILE and hard-disk0=FILE, between commas.");
    auto* change = push_button("Settings…", [this, index] {
        edit_hardware(rows_.at(static_cast<std::size_t>(index)).hardware, *this);
    });
    change->setAccessibleName("Change " + title);
    rows_.push_back({machine, settings});
    const auto take_machine = [this, index, machine, change] {
        const auto target = machine->currentData().toString().toStdString();
        rows_.at(static_cast<std::size_t>(index)).hardware = {.target = target, .scratch = true};
        change->setEnabled(!target.empty());
    };
    connect(machine, &QComboBox::currentIndexChanged, this, take_machine);
    take_machine();

    auto* row = new QHBoxLayout;
    row->addWidget(machine);
    row->addWidget(settings, 1);
    row->addWidget(push_button("Disk…", [this, settings, title] {
        if (const auto path = choose_file(this, "Drive 0 of " + title); !path.empty()) {
            const auto before = settings->text().isEmpty() ? "" : settings->text() + ",";
            settings->setText(before + "disk0=" + to_qt(path));
        }
    }));
    row->addWidget(change);
    form.addRow(title + ":", row);
}

Side CompareDialog::side_of(const Row& row) const {
    auto launch = row.hardware;
    if (const auto program = program_->text().trimmed(); !program.isEmpty()) {
        launch.programs.push_back(program.toStdString());
    }
    const CardCage cage{find_descriptor(launch.target), launch.plugins};
    auto words = OwnersChoices{cage.machine(), cage.registry()}.differences(launch, cage.guide());
    words.insert(words.begin(), cage.machine().title);
    const auto typed = row.settings->text().toStdString();
    auto side = Side::parse(launch.target + "," + typed, launch);
    side.name = join(words) + "  " + typed;
    return side;
}

void CompareDialog::start(const std::vector<Side>& sides) {
    try {
        start_(sides);
        QDialog::accept();
    } catch (const SideError& error) {
        const auto again = [this, others = sides,
                            side = error.side](const Launch& changed) mutable {
            others.at(side).launch = changed;
            start(others);
        };
        const auto& side = sides.at(error.side);
        show_failure(this, error.at(trim(side.name)), {.launch = side.launch, .start = again});
    }
}

void CompareDialog::accept() {
    reporting_errors(this, [this] {
        std::vector<Side> sides;
        for (const auto& row : rows_) {
            if (!row.hardware.target.empty()) {
                sides.push_back(side_of(row));
            }
        }
        start(sides);
    });
}

}  // namespace bp::qt
