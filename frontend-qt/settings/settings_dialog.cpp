#include "frontend-qt/settings/settings_dialog.hpp"

#include "core/error.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/settings/hardware_page.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/docks.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/plugins/loader.hpp"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace bp::qt {
namespace {

constexpr QSize settings_dialog_size{780, 440};

class SettingsDialog final : public QDialog {
public:
    SettingsDialog(HardwareDraft& draft, SettingsTab first, QWidget& parent)
        : QDialog(&parent),
          draft_(draft),
          tabs_(new QTabWidget),
          fault_(fault_label()),
          buttons_(new QDialogButtonBox{QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                        QDialogButtonBox::RestoreDefaults}) {
        setWindowTitle(to_qt(draft_.cage.machine().title) + " Settings");
        draft_.changed = [this] { check(); };
        tabs_->addTab(make_owners_page(draft_), "&Machine");
        tabs_->addTab(make_slots_page(draft_), "&Slots");
        tabs_->addTab(make_advanced_page(draft_), "&Advanced");
        tabs_->setCurrentIndex(static_cast<int>(first));
        connect(tabs_, &QTabWidget::currentChanged, this, [this] { fill_page(); });
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons_->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
                [this] { restore_defaults(); });

        auto* column = new QVBoxLayout{this};
        column->addWidget(tabs_, 1);
        column->addWidget(fault_);
        column->addWidget(buttons_);
        resize(settings_dialog_size.boundedTo(largest_size(parent)));
        fill_page();
        check();
        (first == SettingsTab::Slots ? tabs_->currentWidget() : tabs_)->setFocus();
    }

private:
    void fill_page() {
        static_cast<HardwarePage*>(tabs_->currentWidget())->fill();
        // What was just made is last in the order of Tab, and the buttons belong after it.
        QWidget* last = previousInFocusChain();
        while (last != this && (!tabs_->isAncestorOf(last) || last->focusProxy() != nullptr ||
                                (last->focusPolicy() & Qt::TabFocus) == 0)) {
            last = last->previousInFocusChain();
        }
        for (auto* button : buttons_->buttons()) {
            setTabOrder(std::exchange(last, button), button);
        }
    }

    void check() {
        const auto fault = to_qt(draft_.cage.fault_in(draft_.launch));
        show_fault(*fault_, fault);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(fault.isEmpty());
    }

    /// Plugins stay, since the machine itself may need one.
    void restore_defaults() {
        auto plain = plain_launch(draft_.launch.target);
        plain.plugins = draft_.launch.plugins;
        take_hardware(draft_.launch, plain);
        fill_page();
        check();
    }

    HardwareDraft& draft_;
    QTabWidget* tabs_;
    QLabel* fault_;
    QDialogButtonBox* buttons_;
};

/// A plugin that has gone must not lock the user out of the place where it is removed.
void drop_faulty_plugins(Launch& launch) {
    Names sound;
    for (const auto& path : launch.plugins) {
        sound.push_back(path);
        try {
            available_parts(sound);
        } catch (const Error&) {
            sound.pop_back();
        }
    }
    launch.plugins = sound;
}

}  // namespace

bool edit_hardware(Launch& launch, QWidget& parent, SettingsTab first) {
    bool accepted = false;
    reporting_errors(&parent, [&] {
        auto edited = launch;
        drop_faulty_plugins(edited);
        HardwareDraft draft{edited, CardCage{find_descriptor(launch.target), edited.plugins}};
        accepted = SettingsDialog{draft, first, parent}.exec() == QDialog::Accepted;
        if (accepted) {
            launch = draft.launch;
        }
    });
    return accepted;
}

}  // namespace bp::qt
