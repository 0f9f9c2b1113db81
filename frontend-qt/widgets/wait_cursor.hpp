#pragma once

#include <QGuiApplication>
#include <QScopeGuard>

namespace bp::qt {

/// Shows the cursor until the result goes out of scope.
inline auto wait_cursor() {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    return qScopeGuard(QGuiApplication::restoreOverrideCursor);
}

}  // namespace bp::qt
