// The numbers here are the drawing.

#include "frontend-qt/panels/front_panel_art.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QPainter>

namespace bp::qt {
namespace {

constexpr double lamp_radius = 6.5;
constexpr double halo_radius = 14;

QPointF qt_point(Point point) {
    return {point.x, point.y};
}

void letter(QPainter& painter, QPointF centre, const QString& text, double height = 12) {
    auto font = painter.font();
    font.setPixelSize(qRound(height));
    font.setBold(true);
    painter.setFont(font);
    painter.drawText(QRectF{centre, QSizeF{}}, Qt::AlignCenter | Qt::TextDontClip, text);
}

void disc(QPainter& painter, QPointF centre, double radius, const QColor& middle,
          const QColor& rim) {
    QRadialGradient shading{centre, radius, centre - QPointF{radius, radius} / 3};
    shading.setColorAt(0, middle);
    shading.setColorAt(1, rim);
    painter.setPen(Qt::NoPen);
    painter.setBrush(shading);
    painter.drawEllipse(centre, radius, radius);
}

void draw_case(QPainter& painter, const PanelLayout& layout) {
    const QRectF whole{{}, qt_point(layout.size)};
    const QColor face{layout.face_colour};
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor{layout.case_colour});
    painter.drawRoundedRect(whole, 8, 8);
    QLinearGradient sheen{whole.topLeft(), whole.bottomLeft()};
    sheen.setColorAt(0, face.lighter(125));
    sheen.setColorAt(1, face.darker(125));
    painter.setBrush(sheen);
    painter.setPen(QPen{QColor{0xB4, 0xB6, 0xB9}, 2});
    painter.drawRoundedRect(whole.adjusted(7, 7, -7, -7), 3, 3);
}

QString lever_label(std::string_view control) {
    return to_qt(control).toUpper().replace('-', ' ');
}

void draw_lettering(QPainter& painter, const PanelLayout& layout) {
    painter.setPen(ink_on(QColor{layout.face_colour}));
    for (const auto& [text, height, centre] : layout.lettering) {
        letter(painter, qt_point(centre), to_qt(text), height);
    }
    for (const auto& lamp : layout.lamps) {
        letter(painter, qt_point(lamp.centre) - QPointF{0, 18}, to_qt(lamp.label));
    }
    for (const auto& lever : layout.switches) {
        letter(painter, qt_point(lever.centre) - QPointF{0, 23}, lever_label(lever.up));
        letter(painter, qt_point(lever.centre) + QPointF{0, 23}, lever_label(lever.down));
    }
}

}  // namespace

QRectF lever_area(const PanelLayout::Switch& lever) {
    const QPointF reach = lever.springs_back() ? QPointF{56, 33} : QPointF{20, 23};
    return {qt_point(lever.centre) - reach, qt_point(lever.centre) + reach};
}

QRectF lamp_area(const PanelLayout::Lamp& lamp) {
    constexpr QPointF reach{halo_radius, halo_radius};
    return {qt_point(lamp.centre) - reach, qt_point(lamp.centre) + reach};
}

void draw_panel(QPainter& painter, const PanelLayout& layout) {
    draw_case(painter, layout);
    draw_lettering(painter, layout);
    for (const auto& lamp : layout.lamps) {
        const auto centre = qt_point(lamp.centre);
        disc(painter, centre, lamp_radius + 1.5, Qt::black, Qt::black);
        disc(painter, centre, lamp_radius, QColor{0x70, 0x24, 0x20}, QColor{0x30, 0x08, 0x08});
    }
    for (const auto& lever : layout.switches) {
        const auto centre = qt_point(lever.centre);
        disc(painter, centre, 9, QColor{0xE0, 0xE0, 0xE0}, QColor{0x60, 0x62, 0x66});
        disc(painter, centre, 5.5, QColor{0x10, 0x10, 0x10}, QColor{0x40, 0x40, 0x40});
    }
}

void draw_glow(QPainter& painter, const PanelLayout::Lamp& lamp, double glow) {
    const auto centre = qt_point(lamp.centre);
    painter.setOpacity(glow);
    disc(painter, centre, halo_radius, QColor{0xFF, 0x30, 0x20, 170}, QColor{0xFF, 0, 0, 0});
    disc(painter, centre, lamp_radius, QColor{0xFF, 0xD0, 0xA8}, QColor{0xFF, 0x20, 0x10});
    painter.setOpacity(1);
}

void draw_lever(QPainter& painter, const PanelLayout::Switch& lever, int tilt) {
    const auto pivot = qt_point(lever.centre);
    const auto tip = pivot - QPointF{0, tilt * 13.0};
    painter.setPen(QPen{QColor{0xB8, 0xBA, 0xBE}, 6, Qt::SolidLine, Qt::RoundCap});
    painter.drawLine(pivot, tip);
    disc(painter, tip, 5.5, Qt::white, QColor{0x8A, 0x8C, 0x90});
}

}  // namespace bp::qt
