#include "frontend-qt/keeping/unsaved_media.hpp"

#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace bp::qt {

std::optional<std::string> ask_about_unsaved(QWidget* parent, const DriveBar::Bay& bay,
                                             const QString& consequence, const QString& verb) {
    const auto drive = drive_title(bay.kind, bay.number);
    QMessageBox box{QMessageBox::Warning, "Backplane",
                    QString{"%1 (%2) has changes that are in no file.\n\n%3"}.arg(
                        drive, to_qt(bay.name), consequence),
                    QMessageBox::Cancel, parent};
    box.setTextFormat(Qt::PlainText);
    auto* save = box.addButton("&Save As…", QMessageBox::AcceptRole);
    const auto* go_on = box.addButton(verb, QMessageBox::DestructiveRole);
    box.setDefaultButton(save);
    box.exec();
    if (box.clickedButton() != save) {
        return box.clickedButton() == go_on ? std::optional{std::string{}} : std::nullopt;
    }
    const QFileInfo usual{to_qt(blanks_for(bay.medium_type).front().file)};
    const auto path = choose_new_file(parent, "Save " + drive, "saved." + usual.suffix());
    return path.empty() ? std::nullopt : std::optional{path};
}

bool settle_unsaved_media(QWidget& window, Session& session) {
    session.mounts().flush();
    for (const auto& bay : read_bays(session)) {
        if (!bay.unsaved) {
            continue;
        }
        const auto path = ask_about_unsaved(&window, bay,
                                            "Unless you save it, only resuming this machine "
                                            "brings them back.",
                                            "C&lose Without Saving");
        const auto save = [&] { session.mounts().save_as(bay.kind, bay.number, *path); };
        if (!path || (!path->empty() && !reporting_errors(&window, save))) {
            return false;
        }
    }
    return true;
}

}  // namespace bp::qt
