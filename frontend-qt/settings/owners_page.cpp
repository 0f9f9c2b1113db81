#include "frontend-qt/settings/hardware_page.hpp"
#include "frontend-qt/settings/option_editor.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/guide/choices.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

#include <algorithm>

namespace bp::qt {
namespace {

class OwnersPage final : public HardwarePage {
public:
    explicit OwnersPage(HardwareDraft& draft) : draft_(draft), area_(scrolling()) {
        (new QVBoxLayout{this})->addWidget(area_);
    }

    void fill() override {
        auto& form = fresh_form(*area_);
        form.setVerticalSpacing(8);
        for (const auto& choice : draft_.cage.guide().choices) {
            add_choice_row(form, choice);
        }
        if (form.rowCount() == 0) {
            form.addRow(quiet_label("All of this machine's settings are under Advanced."));
        }
        form.addItem(new QSpacerItem{0, 6});
        const auto has_original = [](const auto& socket) { return !socket.known.empty(); };
        if (std::ranges::any_of(draft_.cage.machine().sockets, has_original)) {
            add_box(form, "&Use the original ROM, if it is installed", &Launch::builtin_roms,
                    false);
        }
        add_box(form, "&Give the usual answers to the questions that software asks as it starts",
                &Launch::default_answers, true);
        add_box(form, "&Leave disk and tape files unchanged when the machine writes",
                &Launch::scratch, true);
    }

private:
    OwnersChoices choices() const { return {draft_.cage.machine(), draft_.cage.registry()}; }

    void add_choice_row(QFormLayout& form, const Guide::Choice& choice) {
        constexpr int list_width = 300;
        auto* list = new QComboBox;
        list->setAccessibleName(to_qt(choice.title));
        list->setMinimumWidth(list_width);
        for (const auto& answer : choice.answers) {
            list->addItem(to_qt(answer.title));
        }
        list->setPlaceholderText("As set under Advanced");
        const auto* given = choices().answer_in(draft_.launch.settings, choice);
        list->setCurrentIndex(given != nullptr ? static_cast<int>(given - choice.answers.data())
                                               : -1);
        connect(list, &QComboBox::currentIndexChanged, this, [this, choice](int index) {
            choices().give_answer(draft_.launch.settings, choice,
                                  choice.answers.at(static_cast<std::size_t>(index)));
            draft_.changed();
        });
        auto* row = new QHBoxLayout;
        row->setSpacing(12);
        row->addWidget(list);
        row->addWidget(quiet_label(to_qt(choice.about)), 1);
        auto* title = plain_label(to_qt(choice.title) + ":");
        title->setWordWrap(false);
        title->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
        form.addRow(title, row);
    }

    /// The box is ticked while the flag has the value `ticked`.
    void add_box(QFormLayout& form, const QString& text, bool Launch::*flag, bool ticked) {
        auto* box = new QCheckBox{text};
        box->setChecked(draft_.launch.*flag == ticked);
        connect(box, &QCheckBox::toggled, this,
                [this, flag, ticked](bool checked) { draft_.launch.*flag = checked == ticked; });
        form.addRow(box);
    }

    HardwareDraft& draft_;
    QScrollArea* area_;
};

}  // namespace

HardwarePage* make_owners_page(HardwareDraft& draft) {
    return new OwnersPage{draft};
}

}  // namespace bp::qt
