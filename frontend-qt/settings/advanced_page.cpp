#include "frontend-qt/settings/hardware_page.hpp"
#include "frontend-qt/settings/option_editor.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/guide/part_entry.hpp"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>

#include <algorithm>

namespace bp::qt {
namespace {

class AdvancedPage final : public HardwarePage {
public:
    explicit AdvancedPage(HardwareDraft& draft)
        : draft_(draft), parts_(new QListWidget), area_(scrolling()), others_(new QLineEdit) {
        parts_->setAccessibleName("Parts");
        for (const auto& part : draft_.cage.machine().parts) {
            if (!options_of(part).empty()) {
                parts_->insertItem(part.name == "cpu" ? 0 : parts_->count(), to_qt(part.name));
            }
        }
        parts_->setCurrentRow(0);
        connect(parts_, &QListWidget::currentRowChanged, this, [this] { show_part(); });
        others_->setAccessibleName("Others");
        others_->setPlaceholderText("PART.OPTION=VALUE, separated by semicolons: cpu.type=z80");
        connect(others_, &QLineEdit::textEdited, this, [this] { take_others(); });

        auto* body = new QHBoxLayout;
        body->addWidget(parts_, 1);
        body->addWidget(area_, 3);
        auto* others_row = new QFormLayout;
        others_row->addRow("O&thers:", others_);
        auto* column = new QVBoxLayout{this};
        column->addLayout(body, 1);
        column->addLayout(others_row);
    }

    void fill() override {
        others_given_.clear();
        std::ranges::copy_if(draft_.launch.settings, std::back_inserter(others_given_),
                             [this](const std::string& setting) { return !has_row(setting); });
        others_->setText(to_qt(join(others_given_, "; ")));
        show_part();
    }

private:
    const PartType* type_of(const Descriptor::PartEntry& part) const {
        return type_of_entry(part, draft_.cage.registry());
    }

    /// Each with the machine's own value as its initial one.
    std::vector<Option> options_of(const Descriptor::PartEntry& part) const {
        std::vector<Option> options;
        if (const auto* type = type_of(part)) {
            std::ranges::copy_if(type->options, std::back_inserter(options), is_users_option);
        }
        for (auto& option : options) {
            option.initial = written_or(part, option.name, option.initial);
        }
        return options;
    }

    bool has_row(const std::string& setting) const {
        const auto words = split(setting.substr(0, setting.find('=')), ".");
        const auto* part =
            words.size() == 2 ? find_named(draft_.cage.machine().parts, words[0]) : nullptr;
        const auto options = part != nullptr ? options_of(*part) : std::vector<Option>{};
        return !options.empty() && find_named(options, words[1]) != nullptr;
    }

    void show_part() {
        auto& form = fresh_form(*area_);
        if (parts_->currentItem() == nullptr) {
            return;
        }
        const auto& part =
            *find_named(draft_.cage.machine().parts, parts_->currentItem()->text().toStdString());
        form.addRow(heading_label(to_qt(type_of(part)->summary)));
        QWidget* previous = parts_;
        for (const auto& option : options_of(part)) {
            auto* editor = add_row(form, part.name + "." + option.name, option);
            setTabOrder(std::exchange(previous, editor), editor);
        }
    }

    QWidget* add_row(QFormLayout& form, const std::string& key, const Option& option) {
        const auto is_its = [key](const std::string& setting) {
            return same_name(trim(setting.substr(0, setting.find('='))), key);
        };
        auto value = option.initial;
        for (const auto& setting : draft_.launch.settings) {
            if (is_its(setting)) {
                value = setting.substr(setting.find('=') + 1);
            }
        }
        const auto take = [this, key, is_its, usual = option.initial](const std::string& given) {
            std::erase_if(draft_.launch.settings, is_its);
            if (!given.empty() && lower_case(given) != lower_case(usual)) {
                draft_.launch.settings.push_back(key + "=" + given);
            }
            draft_.changed();
        };
        auto* editor = add_option_row(form, to_qt(option.name), option, value, take);
        editor->setObjectName(to_qt(key));
        return editor;
    }

    void take_others() {
        auto& settings = draft_.launch.settings;
        for (const auto& before : others_given_) {
            std::erase(settings, before);
        }
        others_given_ = split(others_->text().toStdString(), ";");
        settings.insert(settings.end(), others_given_.begin(), others_given_.end());
        draft_.changed();
    }

    HardwareDraft& draft_;
    QListWidget* parts_;
    QScrollArea* area_;
    /// For what has no row: a part's type, count or address.
    QLineEdit* others_;
    Names others_given_;
};

}  // namespace

HardwarePage* make_advanced_page(HardwareDraft& draft) {
    return new AdvancedPage{draft};
}

}  // namespace bp::qt
