#include "frontend-qt/panels/keycap.hpp"

#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QPainter>

namespace bp::qt {
namespace {

/// A cap is drawn on a sheet where a letter's key is this wide.
constexpr double cap_pitch = 100;

}  // namespace

Keycap::Keycap(KeyboardLayout::Cap cap, QWidget& parent)
    : QAbstractButton(&parent), cap_(std::move(cap)) {
    const bool latches = cap_.latch != KeyboardLayout::Latch::None;
    setText(without_mnemonic(to_qt(cap_.label)));
    setFocusPolicy(Qt::TabFocus);
    setCheckable(latches);
    setEnabled(latches || cap_.key);
}

void Keycap::paintEvent(QPaintEvent* /*event*/) {
    const QRectF sheet{0, 0, cap_.size.x * cap_pitch, cap_.size.y * cap_pitch};
    const QColor colour = isChecked() ? palette().highlight().color() : QColor{cap_.colour};
    QPainter painter{this};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(width() / sheet.width(), height() / sheet.height());

    painter.setPen(hasFocus() ? QPen{palette().highlight(), 8} : QPen{colour.darker(210), 2.5});
    painter.setBrush(colour.darker(130));
    painter.drawRoundedRect(sheet.adjusted(4, 4, -4, -4), 11, 11);

    const auto top = sheet.adjusted(10, 7, -10, -16).translated(0, isDown() ? 7 : 0);
    QLinearGradient dish{top.topLeft(), top.bottomLeft()};
    dish.setColorAt(0, colour.darker(isDown() ? 120 : 104));
    dish.setColorAt(1, colour.lighter(isDown() ? 100 : 116));
    painter.setPen(Qt::NoPen);
    painter.setBrush(dish);
    painter.drawRoundedRect(top, 9, 9);

    painter.setOpacity(isEnabled() ? 1 : 0.4);
    draw_label(painter, top, ink_on(colour));
}

/// As large as fits: a lone character larger than a word.
void Keycap::draw_label(QPainter& painter, const QRectF& top, const QColor& ink) const {
    const auto label = to_qt(cap_.label);
    const auto lines = label.split('\n');
    auto lettering = font();
    lettering.setPixelSize(label.size() == 1 ? 44 : lines.constFirst().size() == 1 ? 33 : 27);
    lettering.setHintingPreference(QFont::PreferNoHinting);
    const auto natural = QFontMetricsF{lettering}.size(0, label).expandedTo({1, 1});
    const double fit = std::min(1.0, top.height() / natural.height());
    painter.translate(top.center());
    painter.scale(std::min(fit, (top.width() - 4) / natural.width()), fit);
    painter.setFont(lettering);
    painter.setPen(ink);
    painter.drawText(QRectF{}, Qt::AlignCenter | Qt::TextDontClip, label);
}

}  // namespace bp::qt
