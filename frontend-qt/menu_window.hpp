#pragma once

#include <QMainWindow>

class QListWidget;
class QStackedWidget;
class QTabWidget;

namespace bp::qt {

class App;

/// The first window: the machines of the catalogue, and what was run lately.
class MenuWindow final : public QMainWindow {
public:
    explicit MenuWindow(App& app);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void add_pages();
    QWidget* make_machines_page();
    QWidget* make_recent_page();
    QWidget* make_buttons();
    void list_recent_files();
    void add_menus();
    void start_machine();

    App& app_;
    QTabWidget* tabs_;
    QListWidget* machines_;
    QStackedWidget* pages_;
    QListWidget* recent_;
    QStringList listed_files_;
};

}  // namespace bp::qt
