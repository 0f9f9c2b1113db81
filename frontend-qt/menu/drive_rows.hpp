#pragma once

#include "core/descriptor/descriptor.hpp"
#include "core/host/drive.hpp"
#include "runtime/session/launch.hpp"

#include <QWidget>

class QGridLayout;
class QLineEdit;

namespace bp::qt {

/// The files for a machine's first drives. Its others are filled from its Media menu.
class DriveRows final : public QWidget {
public:
    /// Starts with the launch's media. Throws Error if the machine is faulty.
    DriveRows(const Descriptor& descriptor, const Launch& launch);

    void put_in(Launch& launch) const;

private:
    struct Row {
        Drive::Kind kind;
        int number;
        QLineEdit* path;
    };

    void add_row(Drive::Kind kind, int number, const QString& placeholder, const Launch& launch);

    QGridLayout* grid_;
    std::vector<Row> rows_;
};

}  // namespace bp::qt
