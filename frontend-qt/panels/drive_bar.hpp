#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/library/disk_changer.hpp"
#include "media/convert/blank_choice.hpp"

#include <QWidget>

class QMenu;
class QToolButton;

namespace bp::qt {

/// "Drive 0", "Hard disk 1", "Tape".
QString drive_title(Drive::Kind kind, int number);

/// A light and a menu for each drive. A medium can be dropped on its light.
class DriveBar final : public QWidget {
public:
    struct Bay {
        std::string part;
        Drive::Kind kind;
        int number;
        MediumType medium_type;
        std::string path;
        bool loaded;
        bool busy;
        /// What to call the medium, with or without a file.
        std::string name{};
        // As in Mounts::Bay.
        bool has_keeper = false;
        bool unsaved = false;
        bool behind = false;
        bool operator==(const Bay&) const = default;
    };

    explicit DriveBar(Runner& runner);

    const std::vector<Bay>& bays() const { return bays_; }
    /// Fills a menu with a submenu for each drive, whenever it opens.
    void serve(QMenu& menu);
    void insert(const Bay& bay, const std::string& path);

    /// Offers the set of a disk that is in no drive, because its files were copied to another.
    void offer_set_of(const std::string& disk) { changer_.note_disk(disk); }

    /// Called when a drive will not take a file.
    std::function<void(const Error&, const Bay&, const std::string& path)> on_refused;

private:
    void show_bays(const std::vector<Bay>& bays);
    void offer_disk_sets(QMenu& menu, const Bay& bay);
    QToolButton* make_light(std::size_t index);
    void fill_drive_menu(QMenu& menu, const Bay& bay);
    /// Asks first if the medium has changes that are in no file.
    void take_out_for(const Bay& bay, const Runner::Job& next,
                      const Runner::ErrorHandler& on_failure);
    void insert_blank(const Bay& bay);
    void browse(const Bay& bay);
    void save_as(const Bay& bay);

    Runner& runner_;
    std::vector<Bay> bays_;
    std::vector<QToolButton*> lights_;
    DiskChanger changer_;
    QIcon lit_;
    QIcon unlit_;
};

/// Floppies, then hard disks, then tapes.
std::vector<DriveBar::Bay> read_bays(Session& session);

}  // namespace bp::qt
