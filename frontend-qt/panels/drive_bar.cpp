#include "frontend-qt/panels/drive_bar.hpp"

#include "frontend-qt/keeping/unsaved_media.hpp"
#include "frontend-qt/panels/blank_media.hpp"
#include "frontend-qt/panels/disk_browser.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/drops.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/library/working_disk.hpp"
#include "runtime/open/keeping.hpp"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace bp::qt {
namespace {

// Higher drives have a light only while they hold a disk, and their menus are a level down.
constexpr int floppies_always_lit = 2;
constexpr int drives_at_top_of_menu = 4;
constexpr int widest_file_name = 190;

QIcon light_icon(const QColor& colour) {
    QPixmap image{48, 48};
    image.fill(Qt::transparent);
    QPainter painter{&image};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen{colour.darker(), 3});
    painter.setBrush(colour);
    painter.drawEllipse(image.rect().adjusted(9, 9, -9, -9));
    return image;
}

QString medium_label(const DriveBar::Bay& bay) {
    return bay.loaded ? to_qt(bay.name) : "empty";
}

QString where_changes_go(const DriveBar::Bay& bay) {
    if (!bay.loaded) {
        return "Empty";
    }
    if (!bay.path.empty()) {
        return to_qt(bay.path);
    }
    return bay.has_keeper ? "The files that you save here are kept"
                          : "It has no file. Save As keeps what is written to it";
}

}  // namespace

std::vector<DriveBar::Bay> read_bays(Session& session) {
    auto& machine = session.machine();
    std::vector<DriveBar::Bay> bays;
    for (const auto& bay : session.mounts().bays()) {
        const auto& drive = drive_of(machine, bay.part);
        bays.push_back({bay.part, bay.kind, bay.number, medium_type_of(machine.slot(bay.part)),
                        bay.path, drive.medium() != nullptr, drive.busy(machine.now()),
                        medium_name(bay), bay.has_keeper, bay.unsaved, bay.behind});
    }
    std::ranges::stable_sort(bays, {}, &DriveBar::Bay::kind);
    return bays;
}

QString drive_title(Drive::Kind kind, int number) {
    if (kind == Drive::Kind::Tape) {
        return number == 0 ? "Tape" : "Tape " + QString::number(number);
    }
    return (kind == Drive::Kind::Floppy ? "Drive " : "Hard disk ") + QString::number(number);
}

DriveBar::DriveBar(Runner& runner)
    : runner_(runner),
      lit_(light_icon({0xFF, 0x38, 0x28})),
      unlit_(light_icon({0x70, 0x62, 0x60})) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout{this};
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addStretch();
    show_bays(read_bays(runner.session()));
}

void DriveBar::serve(QMenu& menu) {
    // The window stays on show in full screen, when the lights do not.
    runner_.watch(*window(), 60ms, read_bays, [this](const auto& bays) { show_bays(bays); });
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        QMenu* more = nullptr;
        for (const auto& bay : bays_) {
            const bool at_top = bay.number < drives_at_top_of_menu;
            if (!at_top && more == nullptr) {
                more = menu.addMenu("&More Drives");
            }
            const auto title = drive_title(bay.kind, bay.number) + ": " + medium_label(bay);
            fill_drive_menu(*(at_top ? menu : *more).addMenu(without_mnemonic(title)), bay);
        }
    });
}

void DriveBar::show_bays(const std::vector<Bay>& bays) {
    bays_ = bays;
    while (lights_.size() < bays.size()) {
        lights_.push_back(make_light(lights_.size()));
    }
    for (; lights_.size() > bays.size(); lights_.pop_back()) {
        lights_.back()->deleteLater();
    }
    for (std::size_t i = 0; i < bays.size(); ++i) {
        const auto& bay = bays[i];
        auto text = drive_title(bay.kind, bay.number);
        if (bay.loaded) {
            text += ": " +
                    fontMetrics().elidedText(medium_label(bay), Qt::ElideMiddle, widest_file_name) +
                    (bay.unsaved ? " (not saved)" : "");
        }
        lights_[i]->setText(without_mnemonic(text));
        lights_[i]->setToolTip("<nobr>" + where_changes_go(bay).toHtmlEscaped());
        lights_[i]->setIcon(bay.busy ? lit_ : unlit_);
        lights_[i]->setVisible(
            bay.loaded || bay.number < (bay.kind == Drive::Kind::Floppy ? floppies_always_lit : 1));
    }
}

QToolButton* DriveBar::make_light(std::size_t index) {
    auto* light = new QToolButton;
    light->setAutoRaise(true);
    light->setFocusPolicy(Qt::NoFocus);
    light->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(light, &QToolButton::clicked, this, [this, light, index] {
        QMenu menu{this};
        fill_drive_menu(menu, bays_.at(index));
        menu.exec(light->mapToGlobal(QPoint{0, -menu.sizeHint().height()}));
    });
    accept_drops(*light, [this, index](const std::string& path) { insert(bays_.at(index), path); });
    static_cast<QBoxLayout*>(layout())->insertWidget(static_cast<int>(index), light);
    return light;
}

void DriveBar::offer_disk_sets(QMenu& menu, const Bay& bay) {
    std::vector<DiskChanger::Mounted> floppies;
    for (const auto& each : bays_) {
        if (each.kind == Drive::Kind::Floppy) {
            floppies.push_back({each.path, drive_title(each.kind, each.number)});
        }
    }
    changer_.fill(menu, drive_title(bay.kind, bay.number), floppies,
                  [this, bay](const std::string& disk) { insert(bay, disk); });
}

void DriveBar::fill_drive_menu(QMenu& menu, const Bay& bay) {
    if (bay.kind == Drive::Kind::Floppy) {
        offer_disk_sets(menu, bay);
    }
    add_action(menu, "&Insert…", [this, bay] {
        const auto path = choose_file(this, "Insert in " + drive_title(bay.kind, bay.number));
        if (!path.empty()) {
            insert(bay, path);
        }
    });
    add_action(menu, "Insert a &New Blank…", [this, bay] { insert_blank(bay); });
    add_action(menu, "&Eject", [this, bay] {
        take_out_for(
            bay, [bay](Session& session) { session.mounts().eject(bay.kind, bay.number); },
            runner_.on_error);
    })->setEnabled(bay.loaded);
    if (bay.kind == Drive::Kind::Floppy) {
        add_action(menu, "&Files…", [this, bay] { browse(bay); })->setEnabled(bay.loaded);
    }
    add_action(menu, "&Save As…", [this, bay] { save_as(bay); })->setEnabled(bay.loaded);
}

void DriveBar::insert(const Bay& bay, const std::string& path) {
    take_out_for(
        bay, [=](Session& session) { insert_working_disk(session, bay.kind, bay.number, path); },
        [this, bay, path](const Error& error) { on_refused(error, bay, path); });
}

void DriveBar::take_out_for(const Bay& bay, const Runner::Job& next,
                            const Runner::ErrorHandler& on_failure) {
    const auto latest = std::ranges::find(bays_, bay.part, &Bay::part);
    const auto file = latest == bays_.end() || !latest->unsaved
                          ? std::optional{std::string{}}
                          : ask_about_unsaved(this, Bay{*latest}, "Taking it out loses them.",
                                              "&Lose the Changes");
    if (!file) {
        return;
    }
    runner_.post(
        [bay, next, path = *file](Session& session) {
            if (!path.empty()) {
                session.mounts().save_as(bay.kind, bay.number, path);
            }
            next(session);
        },
        on_failure);
}

void DriveBar::insert_blank(const Bay& bay) {
    reporting_errors(this, [&] {
        if (const auto path = make_blank_medium(this, bay.medium_type); !path.empty()) {
            insert(bay, path);
        }
    });
}

void DriveBar::browse(const Bay& bay) {
    const auto name = bay.path.empty() ? drive_title(bay.kind, bay.number).toStdString() : bay.path;
    runner_.ask(
        *this,
        [part = bay.part](Session& session) {
            const auto* medium = drive_of(session.machine(), part).medium();
            return medium != nullptr ? medium->encode().bytes : Bytes{};
        },
        [this, name](const Bytes& image) {
            reporting_errors(this, [&] {
                (new DiskBrowser{{name, SharedBytes{image}}, *this})->open();
            });
        });
}

void DriveBar::save_as(const Bay& bay) {
    const auto suggestion = bay.path.empty() ? QString{} : "Copy of " + medium_label(bay);
    const auto path =
        choose_new_file(this, "Save " + drive_title(bay.kind, bay.number), suggestion);
    if (!path.empty()) {
        runner_.post([bay, path](Session& session) {
            session.mounts().save_as(bay.kind, bay.number, path);
        });
    }
}

}  // namespace bp::qt
