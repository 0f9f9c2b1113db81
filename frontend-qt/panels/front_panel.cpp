#include "frontend-qt/panels/front_panel.hpp"

#include "frontend-qt/panels/front_panel_art.hpp"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace bp::qt {
namespace {

constexpr Time face_interval = 40ms;
constexpr QColor behind_panel{0x16, 0x17, 0x1A};

}  // namespace

FrontPanel::FrontPanel(Runner& runner, PanelLayout layout)
    : runner_(runner), layout_(std::move(layout)) {
    setAccessibleName("Front panel");
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    face_.glow.resize(layout_.lamps.size());
    face_.raised.resize(layout_.switches.size());

    auto meter = std::make_unique<LampMeter>(runner.session(), layout_);
    runner.watch(
        *this, face_interval, [meter = meter.get()](Session&) { return meter->take(); },
        [this](const Face& face) { show_face(face); });
    runner.session().add(std::move(meter));
}

QSize FrontPanel::sizeHint() const {
    constexpr double usual_scale = 0.8;
    constexpr QSizeF largest{800, 260};
    const auto usual = QSizeF{layout_.size.x, layout_.size.y} * usual_scale;
    return usual.scaled(usual.boundedTo(largest), Qt::KeepAspectRatio).toSize();
}

void FrontPanel::show_face(const Face& face) {
    for (std::size_t i = 0; i < face.glow.size(); ++i) {
        if (face.glow[i] != face_.glow[i]) {
            update(from_drawing().mapRect(lamp_area(layout_.lamps[i])).toAlignedRect());
        }
    }
    if (face.raised != face_.raised) {
        update();
    }
    face_ = face;
}

void FrontPanel::push(int direction) {
    const auto& lever = layout_.switches.at(chosen_);
    // A switch that goes only one way goes that way, wherever it is pushed.
    const bool one_way = lever.springs_back() && (lever.up.empty() || lever.down.empty());
    const bool up = one_way ? lever.down.empty() : direction > 0;
    held_ = up ? 1 : -1;
    update();
    runner_.post([part = layout_.part, lever, up](Session& session) {
        work_switch(session, part, lever, up);
    });
}

void FrontPanel::let_go() {
    held_ = 0;
    update();
}

int FrontPanel::tilt_of(std::size_t lever) const {
    if (!layout_.switches[lever].springs_back()) {
        return face_.raised[lever] ? 1 : -1;
    }
    return lever == chosen_ ? held_ : 0;
}

void FrontPanel::mousePressEvent(QMouseEvent* event) {
    const auto point = from_drawing().inverted().map(event->position());
    const auto distance = [&](const PanelLayout::Switch& lever) {
        return std::hypot(point.x() - lever.centre.x, point.y() - lever.centre.y);
    };
    const auto nearest = std::ranges::min_element(layout_.switches, {}, distance);
    if (nearest != layout_.switches.end() && lever_area(*nearest).contains(point)) {
        chosen_ = static_cast<std::size_t>(nearest - layout_.switches.begin());
        const int side = point.y() < nearest->centre.y ? 1 : -1;
        push(nearest->springs_back() ? side : -tilt_of(chosen_));
    }
}

void FrontPanel::keyPressEvent(QKeyEvent* event) {
    const auto levers = layout_.switches.size();
    switch (levers > 0 ? event->key() : Qt::Key_unknown) {
        case Qt::Key_Left: chosen_ = (chosen_ + levers - 1) % levers; break;
        case Qt::Key_Right: chosen_ = (chosen_ + 1) % levers; break;
        case Qt::Key_Up: push(1); break;
        case Qt::Key_Down: push(-1); break;
        case Qt::Key_Space: push(tilt_of(chosen_) > 0 ? -1 : 1); break;
        default: QWidget::keyPressEvent(event); return;
    }
    update();
}

QTransform FrontPanel::from_drawing() const {
    const QSizeF drawing{layout_.size.x, layout_.size.y};
    const double scale = std::min(width() / drawing.width(), height() / drawing.height());
    const auto margin = (QSizeF{size()} - drawing * scale) / 2;
    return QTransform::fromTranslate(margin.width(), margin.height()).scale(scale, scale);
}

void FrontPanel::draw_background() {
    background_ = QPixmap{size() * devicePixelRatio()};
    background_.setDevicePixelRatio(devicePixelRatio());
    background_.fill(behind_panel);
    QPainter painter{&background_};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(from_drawing());
    draw_panel(painter, layout_);
}

void FrontPanel::paintEvent(QPaintEvent* event) {
    if (background_.size() != size() * devicePixelRatio()) {
        draw_background();
    }
    QPainter painter{this};
    painter.drawPixmap(0, 0, background_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(from_drawing());
    const auto exposed = [&](const QRectF& area) {
        return event->region().intersects(painter.transform().mapRect(area).toAlignedRect());
    };
    for (std::size_t i = 0; const auto& lamp : layout_.lamps) {
        if (const int glow = face_.glow[i++]; glow > 0 && exposed(lamp_area(lamp))) {
            draw_glow(painter, lamp, glow / double{Face::full_glow});
        }
    }
    for (std::size_t i = 0; i < layout_.switches.size(); ++i) {
        if (exposed(lever_area(layout_.switches[i]))) {
            draw_lever(painter, layout_.switches[i], tilt_of(i));
        }
    }
    if (hasFocus() && !layout_.switches.empty()) {
        painter.setPen(QPen{palette().highlight(), 2});
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(lever_area(layout_.switches[chosen_]), 5, 5);
    }
}

}  // namespace bp::qt
