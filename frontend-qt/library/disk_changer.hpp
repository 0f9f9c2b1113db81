#pragma once

#include "core/text.hpp"

#include <QString>

#include <functional>
#include <set>

class QMenu;

namespace bp::qt {

/// The sets that a machine's floppies belong to, for the menus of its drives. A set stays on offer
/// after its disk has been ejected.
class DiskChanger {
public:
    struct Mounted {
        std::string path;
        /// As in "Drive 0".
        QString drive;
    };

    /// Its set is found when a menu next needs it.
    void note_disk(const std::string& path);
    /// Adds an entry for each disk of the sets, and a separator. `floppies` has every drive.
    void fill(QMenu& menu, const QString& drive, const std::vector<Mounted>& floppies,
              const std::function<void(const std::string&)>& insert);

private:
    void find_sets();

    std::set<std::string> noted_;
    Names unexamined_;
    Names disks_;
};

}  // namespace bp::qt
