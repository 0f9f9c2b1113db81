#pragma once

class QIcon;
class QListWidget;
class QString;

namespace bp::qt {

/// A column of machines, each with its picture. Its rows share out the height that it has.
QListWidget* make_machine_list();
void add_to_machine_list(QListWidget& list, const QIcon& picture, const QString& title,
                         const QString& year);

}  // namespace bp::qt
