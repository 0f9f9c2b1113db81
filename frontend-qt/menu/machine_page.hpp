#pragma once

#include "frontend-qt/settings/settings_dialog.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/guide.hpp"

#include <QIcon>
#include <QWidget>

class QBoxLayout;
class QLabel;

namespace bp::qt {

class App;
class DriveRows;
class Tile;

/// One machine in the menu: what it is, what one click starts on it, and its disks and settings.
class MachinePage final : public QWidget {
public:
    MachinePage(App& app, CatalogueEntry entry);

    const QIcon& picture() const { return picture_; }
    /// With the files that are chosen for its drives.
    void start();

protected:
    bool event(QEvent* event) override;

private:
    QLayout* make_heading();
    void add_starts(QBoxLayout& column);
    void add_drives(QBoxLayout& column);
    QLayout* make_footer();
    /// A mistake in one of the machine's files is shown, and the rest of the page still works.
    void noting_mistakes(const std::function<void()>& action);
    /// Remembers what is on the page, and returns it.
    Launch settled_launch();
    void start(const Launch& launch);
    void edit(SettingsTab tab);
    void show_hardware();
    /// Offers the state in which the machine was last left, if there is one.
    void look_for_kept_state();

    App& app_;
    CatalogueEntry entry_;
    Launch launch_;
    Guide guide_;
    QIcon picture_;
    QStringList mistakes_;
    DriveRows* drives_ = nullptr;
    Tile* resume_ = nullptr;
    std::string kept_path_;
    QLabel* hardware_;
    QLabel* fault_;
};

}  // namespace bp::qt
