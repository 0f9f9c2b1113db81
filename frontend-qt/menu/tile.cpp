#include "frontend-qt/menu/tile.hpp"

#include "frontend-qt/widgets/text.hpp"

#include <QPainter>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr QMargins tile_padding{11, 7, 8, 7};
constexpr double tile_radius = 7;

QColor blended(const QColor& ground, const QColor& ink, float share) {
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(ground.redF(), ink.redF()), mix(ground.greenF(), ink.greenF()),
                            mix(ground.blueF(), ink.blueF()));
}

}  // namespace

Tile::Tile(const QString& title, const QString& about, Weight weight,
           const std::function<void()>& action)
    : title_(title), weight_(weight) {
    setText(without_mnemonic(title));
    set_about(about);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::clicked, this, action);
}

void Tile::set_about(const QString& about) {
    setAccessibleDescription(about);
    setToolTip(about.isEmpty() ? about : "<qt>" + about.toHtmlEscaped());
    update();
}

QFont Tile::title_font() const {
    auto large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * (weight_ == Weight::Small ? 1 : 1.25));
    return large;
}

QFont Tile::about_font() const {
    auto small = font();
    small.setPointSizeF(small.pointSizeF() * (weight_ == Weight::Small ? 0.9 : 1));
    return small;
}

QSize Tile::sizeHint() const {
    constexpr int characters_across = 14;
    constexpr int lines_of_about = 2;
    const QSize words{fontMetrics().averageCharWidth() * characters_across,
                      QFontMetrics{title_font()}.height() +
                          lines_of_about * QFontMetrics{about_font()}.lineSpacing()};
    return words.grownBy(tile_padding);
}

QSize Tile::minimumSizeHint() const {
    return {sizeHint().width() * 2 / 3, sizeHint().height()};
}

void Tile::paintEvent(QPaintEvent* /*event*/) {
    const bool main = weight_ == Weight::Main;
    const auto accent = palette().color(QPalette::Active, QPalette::Highlight);
    const auto ink =
        palette().color(QPalette::Active, main ? QPalette::HighlightedText : QPalette::Text);
    const auto rest = main ? accent : palette().color(QPalette::Base);
    const float pressure = isDown() ? 0.24F : underMouse() ? 0.12F : 0;
    const auto ground = blended(rest, main ? ink : accent, pressure);

    QPainter painter{this};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(ground);
    painter.setPen(main || underMouse() ? accent : blended(ground, ink, 0.22F));
    painter.drawRoundedRect(QRectF{rect()}.adjusted(0.5, 0.5, -0.5, -0.5), tile_radius,
                            tile_radius);
    if (hasFocus()) {
        const double inset = main ? 3 : 1;
        painter.setPen(QPen{main ? ink : accent, 2});
        painter.drawRoundedRect(QRectF{rect()}.adjusted(inset, inset, -inset, -inset),
                                tile_radius - inset, tile_radius - inset);
    }

    // The two are centred together, so that a short text leaves no hole.
    const auto area = rect().marginsRemoved(tile_padding);
    const QFontMetrics title_metrics{title_font()};
    const auto about = accessibleDescription();
    auto below = area.adjusted(0, title_metrics.height(), 0, 0);
    const int needed =
        about.isEmpty()
            ? 0
            : QFontMetrics{about_font()}.boundingRect(below, Qt::TextWordWrap, about).height();
    const bool centred = weight_ != Weight::Small || about.isEmpty();
    const int slack = centred ? std::max(0, below.height() - needed) / 2 : 0;
    below.setTop(below.top() + slack);
    painter.setPen(ink);
    painter.setFont(title_font());
    painter.drawText(area.adjusted(0, slack, 0, 0), Qt::AlignTop,
                     title_metrics.elidedText(title_, Qt::ElideRight, area.width()));
    painter.setPen(blended(ground, ink, main ? 0.95F : 0.72F));
    painter.setFont(about_font());
    painter.drawText(below, Qt::TextWordWrap, about);
}

}  // namespace bp::qt
