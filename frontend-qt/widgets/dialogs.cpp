#include "frontend-qt/widgets/dialogs.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QDateTime>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace bp::qt {
namespace {

constexpr auto last_folder_key = "folder";
constexpr QSize item_dialog_size{480, 220};

QMessageBox* message_box(QWidget* parent, QMessageBox::Icon icon, const QString& text) {
    auto* box = new QMessageBox{icon, "Backplane", text, QMessageBox::Ok, parent};
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

std::string chosen_path(QFileDialog& dialog) {
    QSettings settings;
    dialog.setDirectory(settings.value(last_folder_key, QDir::currentPath()).toString());
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const auto path = dialog.selectedFiles().constFirst();
    settings.setValue(last_folder_key, QFileInfo{path}.absolutePath());
    return path.toStdString();
}

}  // namespace

void show_error(QWidget* parent, const std::string& message, const std::vector<Offer>& offers) {
    auto* box = message_box(parent, QMessageBox::Warning, to_qt(message));
    if (!offers.empty()) {
        box->setStandardButtons(QMessageBox::Cancel);
        box->setDefaultButton(QMessageBox::Cancel);
    }
    // With no other window, the app would quit between this one and whatever an offer opens.
    const auto alive = parent == nullptr ? std::make_shared<QEventLoopLocker>() : nullptr;
    QObject* receiver = parent != nullptr ? static_cast<QObject*>(parent) : qApp;
    for (const auto& offer : offers) {
        const auto take = [parent, alive, offer] { reporting_errors(parent, offer.take); };
        QObject::connect(box->addButton(without_mnemonic(offer.text), QMessageBox::AcceptRole),
                         &QPushButton::clicked, box, [receiver, take] {
                             QMetaObject::invokeMethod(receiver, take, Qt::QueuedConnection);
                         });
    }
    box->open();
}

void show_information(QWidget* parent, const QString& message) {
    message_box(parent, QMessageBox::Information, message)->open();
}

bool reporting_errors(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        show_error(parent, error.what());
        return false;
    }
}

bool confirm(QWidget* parent, const QString& question, const QString& verb) {
    QMessageBox box{QMessageBox::Warning, "Backplane", question, QMessageBox::Cancel, parent};
    box.setTextFormat(Qt::PlainText);
    const auto* go_on = box.addButton(verb, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == go_on;
}

std::optional<std::size_t> choose_item(QWidget* parent, const QString& question,
                                       const QStringList& choices, int first) {
    QDialog dialog{parent};
    auto* list = new QListWidget;
    list->addItems(choices);
    list->setCurrentRow(first);
    auto* buttons = new QDialogButtonBox{QDialogButtonBox::Ok | QDialogButtonBox::Cancel};
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    auto* column = new QVBoxLayout{&dialog};
    column->addWidget(plain_label(question));
    column->addWidget(list);
    column->addWidget(buttons);
    dialog.resize(item_dialog_size);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(list->currentRow());
}

std::string choose_folder(QWidget* parent, const QString& title) {
    QFileDialog dialog{parent, title};
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return chosen_path(dialog);
}

std::string choose_file(QWidget* parent, const QString& title) {
    QFileDialog dialog{parent, title};
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosen_path(dialog);
}

std::string choose_new_file(QWidget* parent, const QString& title, const QString& suggestion) {
    QFileDialog dialog{parent, title};
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo{suggestion}.suffix());
    dialog.selectFile(suggestion);
    return chosen_path(dialog);
}

QString dated_name(const QString& stem, const QString& extension) {
    return stem + QDateTime::currentDateTime().toString("-yyyyMMdd-hhmmss") + extension;
}

}  // namespace bp::qt
