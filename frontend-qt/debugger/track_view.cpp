#include "frontend-qt/debugger/chip_diagram.hpp"
#include "frontend-qt/debugger/table.hpp"
#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/panels/drive_bar.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/debug/disk_log.hpp"
#include "runtime/debug/disk_view.hpp"
#include "runtime/history/history.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QPainter>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace bp::qt {
namespace {

constexpr std::size_t most_commands_shown = 200;
constexpr QColor oxide_colour{0x4A, 0x34, 0x26};
constexpr QColor sound_sector_colour{0x8F, 0xC8, 0xF0};
constexpr QColor flawed_sector_colour{0xFF, 0x70, 0x60};
constexpr QColor head_colour{0xFF, 0xC8, 0x00};

/// A track as a ring, clockwise from the index at the top, with a mark where the head is.
class TrackRing final : public QWidget {
public:
    TrackRing() { setMinimumSize(160, 160); }

    void show_track(const TrackUnderHead& track) {
        track_ = track;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter{this};
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF{rect()}.center());
        const double scale = std::min(width(), height()) / (2 * disk_radius);
        painter.scale(scale, scale);
        painter.setPen(Qt::NoPen);
        painter.setBrush(track_.loaded ? oxide_colour : QColor{Qt::gray});
        painter.drawEllipse({}, disk_radius, disk_radius);

        write(painter, {}, caption(), Qt::white, 13);
        for (const auto& sector : track_.sectors) {
            draw_sector(painter, sector);
        }
        if (track_.loaded) {
            painter.setPen(QPen{Qt::white, 2});
            painter.drawLine(place(0, disk_radius - 6), place(0, disk_radius));
            painter.setPen(QPen{head_colour, 3, Qt::SolidLine, Qt::RoundCap});
            painter.drawLine(place(track_.angle, ring_radius - ring_width),
                             place(track_.angle, disk_radius - 2));
        }
    }

private:
    static constexpr double disk_radius = 100;
    static constexpr double ring_radius = 82;
    static constexpr double ring_width = 20;

    static QPointF place(double turn, double radius) {
        return QTransform{}.rotate(360 * turn).map(QPointF{0, -radius});
    }

    static void write(QPainter& painter, QPointF centre, const QString& text, QColor colour,
                      int size) {
        auto font = painter.font();
        font.setPixelSize(size);
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(QRectF{centre, QSizeF{}}, Qt::AlignCenter | Qt::TextDontClip, text);
    }

    static void draw_sector(QPainter& painter, const TrackUnderHead::Sector& sector) {
        constexpr double arc_units_per_turn = 360 * 16;
        constexpr double top_of_circle = 0.25;
        constexpr double least_gap = 0.003;
        const auto colour = sector.flaw.empty() ? sound_sector_colour : flawed_sector_colour;
        painter.setPen(QPen{colour, ring_width, Qt::SolidLine, Qt::FlatCap});
        painter.drawArc(QRectF{-ring_radius, -ring_radius, 2 * ring_radius, 2 * ring_radius},
                        qRound((top_of_circle - sector.start) * arc_units_per_turn),
                        qRound((sector.start - sector.end + least_gap) * arc_units_per_turn));
        write(painter, place((sector.start + sector.end) / 2, ring_radius),
              QString::number(sector.number), Qt::black, 9);
    }

    QString caption() const {
        if (!track_.loaded) {
            return "No disk";
        }
        return QString{"Cylinder %1\nHead %2"}.arg(track_.cylinder).arg(track_.head);
    }

    TrackUnderHead track_;
};

Table::Rows sector_rows(const TrackUnderHead& track) {
    Table::Rows rows;
    for (const auto& sector : track.sectors) {
        rows.push_back({fmt::format("{}/{}/{}", sector.cylinder, sector.head, sector.number),
                        std::to_string(sector.data.size()), sector.marks,
                        sector.flaw.empty() ? sector.encoding : sector.flaw});
    }
    return rows;
}

std::string latest_commands(Session& session) {
    const auto& entries = session.extension<DiskLog>().entries();
    Names lines;
    for (auto i = entries.size() - std::min(entries.size(), most_commands_shown);
         i < entries.size(); ++i) {
        const auto& [time, controller, text] = entries[i];
        lines.push_back(fmt::format("{} {}: {}", seconds_text(time), controller, text));
    }
    return join(lines, "\n");
}

/// Tells the emulation thread, through `chosen`, which drive's part is picked.
QComboBox* make_drive_list(Runner& runner, const std::shared_ptr<std::string>& chosen) {
    auto* drives = new QComboBox;
    drives->setAccessibleName("Drive");
    QObject::connect(drives, &QComboBox::currentIndexChanged, drives, [&runner, drives, chosen] {
        runner.post_input([chosen, part = drives->currentData().toString()](Session&) {
            *chosen = part.toStdString();
        });
    });
    for (const auto& bay : read_bays(runner.session())) {
        if (bay.kind == Drive::Kind::Tape) {
            continue;
        }
        drives->addItem(drive_title(bay.kind, bay.number), to_qt(bay.part));
        if (bay.loaded && bay.number == 0) {
            drives->setCurrentIndex(drives->count() - 1);
        }
    }
    return drives;
}

}  // namespace

QWidget* make_disk_view(Runner& runner) {
    const auto chosen = std::make_shared<std::string>();
    auto* drives = make_drive_list(runner, chosen);
    auto* ring = new TrackRing;
    auto* sectors = new Table{"Sectors", {"ID", "Bytes", "Marks", "State"}};
    auto* chips = new ChipDiagram;
    auto* commands = text_pane("Controller commands");

    auto* view = new QWidget;
    auto* grid = new QGridLayout{view};
    grid->addWidget(drives, 0, 0);
    grid->addWidget(ring, 1, 0);
    grid->addWidget(sectors, 0, 1, 2, 1);
    grid->addWidget(chips, 2, 0, 1, 2);
    grid->addWidget(commands, 3, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    grid->setRowStretch(1, 1);
    grid->setRowStretch(3, 1);
    view->setFocusProxy(drives);

    runner.add_probe(*view, debugger_interval, [=](Session& session) -> Runner::Delivery {
        auto& machine = session.machine();
        const bool present = find_named(machine.slots(), *chosen) != nullptr;
        const auto track = present ? track_under_head(machine, *chosen) : std::nullopt;
        return [ring, sectors, chips, track = track.value_or(TrackUnderHead{})] {
            chips->show_chips(track.chips);
            ring->show_track(track);
            sectors->show_rows(sector_rows(track));
        };
    });
    runner.watch(*commands, debugger_interval, latest_commands,
                 [commands](const std::string& text) {
                     commands->setPlainText(to_qt(text));
                     commands->verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
                 });
    return view;
}

}  // namespace bp::qt
