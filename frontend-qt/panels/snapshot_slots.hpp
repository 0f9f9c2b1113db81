#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/widgets/screen_view.hpp"

#include <QDialog>

class QListWidget;

namespace bp::qt {

/// The numbered snapshots of a machine or a title, with their pictures, in the user's data folder.
class SnapshotSlots final : public QDialog {
public:
    SnapshotSlots(Runner& runner, const ScreenView& screen, const QString& key, QWidget& parent);

private:
    QString path_of(int slot, const QString& extension) const;
    void show_slot(int slot);
    bool is_used(int slot) const;
    void save(int slot);
    void restore(int slot);

    Runner& runner_;
    const ScreenView& screen_;
    QString folder_;
    QListWidget* list_;
};

}  // namespace bp::qt
