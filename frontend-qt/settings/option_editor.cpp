#include "frontend-qt/settings/option_editor.hpp"

#include "core/values.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

namespace bp::qt {
namespace {

QWidget* make_option_editor(const Option& option, const std::string& value,
                            const std::function<void(const std::string&)>& changed) {
    if (option.type == Option::Type::Flag) {
        auto* box = new QCheckBox;
        box->setChecked(lower_case(value) == "true");
        QObject::connect(box, &QCheckBox::toggled, box,
                         [changed](bool checked) { changed(checked ? "true" : "false"); });
        return box;
    }
    if (option.type == Option::Type::Choice) {
        auto* list = new QComboBox;
        for (const auto& choice : option.choices) {
            list->addItem(to_qt(choice));
        }
        const auto* chosen = matching_choice(option.choices, value);
        if (chosen == nullptr) {
            list->addItem(to_qt(value));
        }
        list->setCurrentText(to_qt(chosen != nullptr ? *chosen : value));
        QObject::connect(list, &QComboBox::currentTextChanged, list,
                         [changed](const QString& text) { changed(text.toStdString()); });
        return list;
    }
    auto* line = new QLineEdit{to_qt(value)};
    line->setPlaceholderText(to_qt(option.initial));
    QObject::connect(line, &QLineEdit::textChanged, line,
                     [changed](const QString& text) { changed(text.trimmed().toStdString()); });
    return line;
}

}  // namespace

QWidget* add_option_row(QFormLayout& form, const QString& title, const Option& option,
                        const std::string& value,
                        const std::function<void(const std::string&)>& changed) {
    auto* editor = make_option_editor(option, value, changed);
    editor->setAccessibleName(title);
    form.addRow(without_mnemonic(title) + ":", editor);
    if (!option.help.empty()) {
        auto* help = quiet_label(to_qt(option.help));
        help->setAlignment(Qt::AlignTop);
        form.addRow("", help);
    }
    return editor;
}

QFormLayout& fresh_form(QScrollArea& area) {
    auto* page = new QWidget;
    auto* form = new QFormLayout;
    auto* column = new QVBoxLayout{page};
    column->addLayout(form);
    column->addStretch();
    area.setWidget(page);
    page->setAutoFillBackground(false);
    area.viewport()->setAutoFillBackground(false);
    return *form;
}

}  // namespace bp::qt
