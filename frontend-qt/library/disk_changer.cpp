#include "frontend-qt/library/disk_changer.hpp"

#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "frontend-qt/widgets/wait_cursor.hpp"
#include "runtime/library/disk_set.hpp"

#include <algorithm>
#include <utility>

namespace bp::qt {

void DiskChanger::note_disk(const std::string& path) {
    if (!path.empty() && noted_.insert(path).second) {
        unexamined_.push_back(path);
    }
}

void DiskChanger::find_sets() {
    for (const auto& path : std::exchange(unexamined_, {})) {
        if (std::ranges::any_of(disks_, [&](auto& disk) { return is_same_disk(disk, path); })) {
            continue;
        }
        const auto waiting = wait_cursor();
        for (const auto& disk : disk_set_of(path)) {
            if (std::ranges::count(disks_, disk) == 0) {
                disks_.push_back(disk);
            }
        }
    }
}

void DiskChanger::fill(QMenu& menu, const QString& drive, const std::vector<Mounted>& floppies,
                       const std::function<void(const std::string&)>& insert) {
    constexpr std::size_t most_at_top = 9;
    for (const auto& floppy : floppies) {
        note_disk(floppy.path);
    }
    find_sets();
    auto* list = &menu;
    if (disks_.size() > most_at_top) {
        list = menu.addMenu("&Change Disk");
        list->setStyleSheet("QMenu { menu-scrollable: 1; }");
    }
    for (const auto& disk : disks_) {
        const auto holder = std::ranges::find_if(
            floppies, [&](const Mounted& floppy) { return is_same_disk(floppy.path, disk); });
        const bool is_here = holder != floppies.end() && holder->drive == drive;
        const bool is_elsewhere = holder != floppies.end() && !is_here;
        const auto name = without_mnemonic(file_name(to_qt(disk)));
        auto* entry =
            add_action(*list, is_elsewhere ? name + " (in " + holder->drive + ")" : name, [=] {
                if (!is_here) {
                    insert(disk);
                }
            });
        entry->setCheckable(true);
        entry->setChecked(is_here);
        entry->setEnabled(!is_elsewhere);
    }
    if (!disks_.empty()) {
        menu.addSeparator();
    }
}

}  // namespace bp::qt
