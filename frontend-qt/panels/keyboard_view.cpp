#include "frontend-qt/panels/keyboard_view.hpp"

#include "frontend-qt/panels/keycap.hpp"
#include "frontend-qt/widgets/host_keys.hpp"

#include <QPainter>

#include <algorithm>

namespace bp::qt {
namespace {

using Latch = KeyboardLayout::Latch;

constexpr double keyboard_rim = 0.25;
// In pixels.
constexpr double usual_key_pitch = 38;
constexpr double least_key_pitch = 17;

QRectF case_around(Point keys) {
    return {-keyboard_rim, -keyboard_rim, keys.x + 2 * keyboard_rim, keys.y + 2 * keyboard_rim};
}

}  // namespace

KeyboardView::KeyboardView(Runner& runner, const KeyboardLayout& layout)
    : runner_(runner), case_(case_around(layout.size())), case_colour_(layout.case_colour) {
    setAccessibleName("Keyboard");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    for (const auto& cap : layout.caps) {
        auto* button = caps_.emplace_back(new Keycap{cap, *this});
        connect(button, &Keycap::pressed, this, [this, button] { press(button->cap()); });
        connect(button, &Keycap::released, this, [this, button] { release(button->cap()); });
    }
    setFocusProxy(caps_.front());
}

QSize KeyboardView::sizeHint() const {
    return (case_.size() * usual_key_pitch).toSize();
}

QSize KeyboardView::minimumSizeHint() const {
    return (case_.size() * least_key_pitch).toSize();
}

QTransform KeyboardView::from_layout() const {
    const double pitch = std::min(width() / case_.width(), height() / case_.height());
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(pitch, pitch)
        .translate(-case_.center().x(), -case_.center().y());
}

void KeyboardView::resizeEvent(QResizeEvent* /*event*/) {
    const auto transform = from_layout();
    for (auto* button : caps_) {
        const auto& cap = button->cap();
        const auto area =
            transform.mapRect(QRectF{cap.corner.x, cap.corner.y, cap.size.x, cap.size.y});
        button->setGeometry(
            {area.topLeft().toPoint(), area.bottomRight().toPoint() - QPoint{1, 1}});
    }
}

void KeyboardView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter{this};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(from_layout());
    painter.setPen(Qt::NoPen);
    painter.setBrush(case_colour_);
    painter.drawRoundedRect(case_, keyboard_rim, keyboard_rim);
}

void KeyboardView::press(const KeyboardLayout::Cap& cap) {
    // Games read Shift and Ctrl as keys in their own right, so a latch is sent too.
    std::vector<Latch> latches;
    for (const auto* button : caps_) {
        if (button->isChecked() && cap.latch == Latch::None) {
            latches.push_back(button->cap().latch);
        }
    }
    if (cap.key) {
        held_ = cap.key_under(latches);
        KeyStroke{{*held_, KeyStroke::Motion::Down}}.send_to(runner_);
    }
}

void KeyboardView::release(const KeyboardLayout::Cap& cap) {
    if (const auto key = std::exchange(held_, std::nullopt)) {
        KeyStroke{{*key, KeyStroke::Motion::Up}}.send_to(runner_);
    }
    for (auto* button : caps_) {
        if (cap.latch == Latch::None && !button->cap().locks()) {
            button->setChecked(false);
        }
    }
}

}  // namespace bp::qt
