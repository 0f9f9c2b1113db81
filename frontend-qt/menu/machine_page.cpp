#include "frontend-qt/menu/machine_page.hpp"

#include "frontend-qt/app.hpp"
#include "frontend-qt/keeping/resume_list.hpp"
#include "frontend-qt/menu/drive_rows.hpp"
#include "frontend-qt/menu/tile.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/picture.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/appearance/picture.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/guide/choices.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr int samples_across = 5;
constexpr int section_gap = 4;

/// A picture of 4:3 that takes the height that the page can spare.
class Portrait final : public QWidget {
public:
    explicit Portrait(QIcon picture) : picture_(std::move(picture)) {
        setMinimumHeight(least_height);
        setFixedWidth(least_height * 4 / 3);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setFixedWidth(std::min(height(), most_height) * 4 / 3);
    }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter{this};
        picture_.paint(&painter, rect());
    }

private:
    static constexpr int least_height = 84;
    static constexpr int most_height = 222;
    QIcon picture_;
};

}  // namespace

MachinePage::MachinePage(App& app, CatalogueEntry entry)
    : app_(app),
      entry_(std::move(entry)),
      launch_(remembered_launch(entry_.target)),
      guide_(plain_guide(entry_.descriptor)),
      picture_(picture_icon(plain_picture())),
      hardware_(quiet_label()),
      fault_(fault_label()) {
    noting_mistakes([this] { picture_ = picture_icon(picture_of(entry_.descriptor)); });
    noting_mistakes([this] { guide_ = guide_of(entry_.descriptor); });

    auto* body = new QWidget;
    auto* column = new QVBoxLayout{body};
    column->setContentsMargins({});
    column->addLayout(make_heading(), 1);
    add_starts(*column);
    add_drives(*column);

    auto* page = new QVBoxLayout{this};
    page->setContentsMargins(10, 6, 12, 10);
    page->addWidget(scrolling(body), 1);

    page->addWidget(fault_);
    page->addSpacing(section_gap);
    page->addLayout(make_footer());
    show_hardware();
}

bool MachinePage::event(QEvent* event) {
    // The menu comes to the front as a machine's window closes, a little before that is kept.
    constexpr auto closing_time = 300ms;
    if (event->type() == QEvent::Show) {
        look_for_kept_state();
    } else if (event->type() == QEvent::WindowActivate ||
               event->type() == QEvent::WindowDeactivate) {
        QTimer::singleShot(closing_time, this, [this] { look_for_kept_state(); });
    }
    return QWidget::event(event);
}

void MachinePage::look_for_kept_state() {
    const auto kept = kept_states(file_name(to_qt(entry_.descriptor.name)).toStdString(), 1);
    const bool usable = !kept.empty() && kept.front().fault.empty();
    if (usable) {
        kept_path_ = kept.front().path;
        resume_->set_about("As you left it " + when_kept(kept.front()));
    }
    resume_->setVisible(usable);
}

void MachinePage::noting_mistakes(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        mistakes_.append(error.what());
    }
}

QLayout* MachinePage::make_heading() {
    auto* words = new QVBoxLayout;
    words->addStretch();
    words->addWidget(heading_label(to_qt(entry_.descriptor.title), 1.6));
    words->addWidget(plain_label(to_qt(entry_.descriptor.description)));
    words->addStretch();
    auto* heading = new QHBoxLayout;
    heading->setSpacing(16);
    words->setSpacing(4);
    heading->addWidget(new Portrait{picture_});
    heading->addLayout(words, 1);
    return heading;
}

void MachinePage::add_starts(QBoxLayout& column) {
    using enum Guide::Start::Kind;
    auto* systems = new QHBoxLayout;
    column.addLayout(systems);
    resume_ =
        new Tile{"Resume", {}, Tile::Weight::Large, [this] { app_.resume(kept_path_, window()); }};
    systems->addWidget(resume_, 1);
    resume_->hide();
    QGridLayout* samples = nullptr;
    for (const auto& each : guide_.starts) {
        const auto weight = each.kind == SwitchOn ? Tile::Weight::Main
                            : each.kind == System ? Tile::Weight::Large
                                                  : Tile::Weight::Small;
        auto* tile = new Tile{to_qt(each.title), to_qt(each.about), weight,
                              [this, each] { start(each.launch(settled_launch())); }};
        if (each.kind != Sample) {
            systems->addWidget(tile, 1);
            continue;
        }
        if (samples == nullptr) {
            column.addSpacing(section_gap);
            column.addWidget(heading_label("Run a sample"));
            samples = new QGridLayout;
            column.addLayout(samples);
        }
        const int place = samples->count();
        samples->addWidget(tile, place / samples_across, place % samples_across);
        samples->setColumnStretch(place % samples_across, 1);
    }
}

void MachinePage::add_drives(QBoxLayout& column) {
    try {
        drives_ = new DriveRows{entry_.descriptor, launch_};
    } catch (const Error&) {
        return;  // show_hardware meets the same fault, and shows it
    }
    if (!drives_->layout()->isEmpty()) {
        column.addSpacing(section_gap);
        column.addWidget(heading_label("Or choose your own disks, and press Start"));
    }
    column.addWidget(drives_);
}

QLayout* MachinePage::make_footer() {
    auto* start_button = push_button("Sta&rt", [this] { start(); });
    start_button->setDefault(true);
    hardware_->setAccessibleName("Hardware");
    hardware_->setIndent(4);
    auto* row = new QHBoxLayout;
    row->addWidget(push_button("Se&ttings…", [this] { edit(SettingsTab::Machine); }));
    row->addWidget(push_button("&Slots…", [this] { edit(SettingsTab::Slots); }));
    row->addWidget(hardware_, 1);
    row->addWidget(start_button);
    return row;
}

Launch MachinePage::settled_launch() {
    if (drives_ != nullptr) {
        drives_->put_in(launch_);
    }
    remember_launch(launch_);
    return launch_;
}

void MachinePage::start() {
    start(settled_launch());
}

void MachinePage::start(const Launch& launch) {
    note_last_machine(entry_.target);
    app_.try_to_start({.launch = launch}, window());
}

void MachinePage::edit(SettingsTab tab) {
    if (edit_hardware(launch_, *this, tab)) {
        settled_launch();
        show_hardware();
    }
}

void MachinePage::show_hardware() {
    auto faults = mistakes_;
    try {
        const CardCage cage{entry_.descriptor, launch_.plugins};
        auto words = OwnersChoices{cage.machine(), cage.registry()}.differences(launch_, guide_);
        if (launch_.scratch) {
            words.emplace_back("Changes are not saved");
        }
        hardware_->setText(to_qt(join(words, "  ·  ")));
        // A descriptor that could not be read has no parts, and its mistake for a description.
        if (!entry_.descriptor.parts.empty()) {
            faults.append(to_qt(cage.fault_in(launch_)));
        }
    } catch (const Error& error) {
        faults.append(error.what());
    }
    show_fault(*fault_, faults.join('\n').trimmed());
}

}  // namespace bp::qt
