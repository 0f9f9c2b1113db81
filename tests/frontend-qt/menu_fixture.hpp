#pragma once

#include "frontend-qt/menu_window.hpp"
#include "tests/frontend-qt/desktop.hpp"

#include <QListWidget>

namespace bp::test {

/// The app with its menu open.
class AtTheMenu : public Desktop {
protected:
    AtTheMenu() { app->show_menu(); }

    /// Quits, does `meanwhile`, and starts again.
    void reopen(const std::function<void()>& meanwhile = [] {}) {
        app = nullptr;
        QCoreApplication::processEvents();  // which writes the settings
        meanwhile();
        app = std::make_unique<qt::App>();
        app->show_menu();
    }

    /// A row that was just added to a page is shown by the next event.
    template <typename T>
    static T& named(const QString& accessible_name) {
        QCoreApplication::processEvents();
        return Desktop::named<T>(accessible_name);
    }
    static QListWidgetItem& pick(const QString& list_name, const QString& text) {
        auto& list = named<QListWidget>(list_name);
        list.setCurrentItem(list.findItems(text, Qt::MatchContains).value(0));
        return present(list.currentItem(), text);
    }
    /// Opens a dialog with that button, and does `action` in it.
    static void under(const QString& button, const std::function<void()>& action) {
        in_next_dialog(action);
        click(button);
    }
};

}  // namespace bp::test
