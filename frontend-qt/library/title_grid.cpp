#include "frontend-qt/library/title_grid.hpp"

#include "frontend-qt/widgets/controls.hpp"

#include <QAbstractItemDelegate>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace bp::qt {
namespace {

/// Half of what a survey keeps, so that it is sharp at scale 2.
constexpr QSize tile_picture_size{160, 120};
constexpr int tile_margin = 6;
constexpr int tile_lines = 3;

QSize least_tile_size(const QFontMetrics& font) {
    return tile_picture_size + QSize{2 * tile_margin, 3 * tile_margin + tile_lines * font.height()};
}

QColor faded(QColor colour, float strength) {
    colour.setAlphaF(strength);
    return colour;
}

}  // namespace

class TitleGrid::Tile final : public QAbstractItemDelegate {
public:
    explicit Tile(TitleGrid& grid) : QAbstractItemDelegate(&grid), grid_(grid) {}

    QSize sizeHint(const QStyleOptionViewItem& option,
                   const QModelIndex& /*index*/) const override {
        return least_tile_size(option.fontMetrics);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const auto& entry = grid_.titles_.entry(index);
        const bool lit = option.state.testFlag(QStyle::State_Selected) && grid_.hasFocus();
        painter->save();
        paint_ground(*painter, option, lit);
        const QRect picture{option.rect.topLeft() + QPoint{tile_margin, tile_margin},
                            tile_picture_size};
        paint_picture(*painter, picture, entry, option.palette);
        paint_lines(*painter, picture, entry, option,
                    option.palette.color(lit ? QPalette::HighlightedText : QPalette::Text));
        painter->restore();
    }

private:
    static void paint_ground(QPainter& painter, const QStyleOptionViewItem& option, bool lit) {
        constexpr qreal corner = 5;
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        if (chosen || option.state.testFlag(QStyle::State_MouseOver)) {
            const auto colour = option.palette.color(QPalette::Active, QPalette::Highlight);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(lit ? colour : faded(colour, chosen ? 0.35F : 0.12F));
            painter.drawRoundedRect(option.rect, corner, corner);
        }
    }

    void paint_picture(QPainter& painter, const QRect& place, const TitleModel::Entry& entry,
                       const QPalette& palette) const {
        const auto picture =
            entry.thumbnail.isEmpty()
                ? QPixmap{}
                : grid_.thumbnails_.get(entry.thumbnail, place.size() * grid_.devicePixelRatio());
        if (!picture.isNull()) {
            painter.drawPixmap(place, picture);
            return;
        }
        const auto ink = palette.color(QPalette::Text);
        painter.fillRect(place, faded(ink, 0.1F));
        if (entry.thumbnail.isEmpty()) {
            painter.setPen(faded(ink, 0.6F));
            painter.drawText(place, Qt::AlignCenter,
                             entry.title.runnable ? "Needs a file\nor a choice" : "Cannot be run");
        }
    }

    static void paint_lines(QPainter& painter, const QRect& picture, const TitleModel::Entry& entry,
                            const QStyleOptionViewItem& option, const QColor& ink) {
        QRect line{picture.bottomLeft() + QPoint{0, tile_margin},
                   QSize{picture.width(), option.fontMetrics.height()}};
        const auto write = [&](const QString& text, Qt::TextElideMode cut) {
            painter.drawText(line, Qt::AlignLeft | Qt::TextSingleLine,
                             painter.fontMetrics().elidedText(text, cut, line.width()));
            line.translate(0, line.height());
        };
        auto bold = option.font;
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(ink);
        write(entry.name, Qt::ElideMiddle);
        painter.setFont(option.font);
        painter.setPen(faded(ink, 0.75F));
        write(entry.machine_title.section(" with ", 0, 0), Qt::ElideRight);
        write(last_run_in_words(entry.last_run), Qt::ElideRight);
    }

    TitleGrid& grid_;
};

TitleGrid::TitleGrid(TitleModel& titles) : titles_(titles) {
    setAccessibleName("Titles");
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSelectionRectVisible(false);
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
    setItemDelegate(new Tile{*this});
    setModel(&titles);
    thumbnails_.on_loaded = [this] { viewport()->update(); };
    connect(this, &QListView::doubleClicked, this, [this] { on_run(); });
}

const TitleModel::Entry* TitleGrid::chosen() const {
    return currentIndex().isValid() ? &titles_.entry(currentIndex()) : nullptr;
}

void TitleGrid::set_placeholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void TitleGrid::keyPressEvent(QKeyEvent* event) {
    if (is_enter(*event)) {
        on_run();
    } else {
        QListView::keyPressEvent(event);
    }
}

void TitleGrid::paintEvent(QPaintEvent* event) {
    constexpr int border = 40;
    executeDelayedItemsLayout();  // or Qt would paint rows that have gone
    QListView::paintEvent(event);
    if (titles_.rowCount() == 0) {
        QPainter painter{viewport()};
        painter.setPen(faded(palette().color(QPalette::Text), 0.75F));
        painter.drawText(viewport()->rect().adjusted(border, 0, -border, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    }
}

/// The columns share the width that is left over.
void TitleGrid::resizeEvent(QResizeEvent* event) {
    const auto least = least_tile_size(fontMetrics());
    const int room = viewport()->width() - tile_margin;
    const int columns = std::max(1, room / least.width());
    setGridSize({std::max(least.width(), room / columns), least.height()});
    QListView::resizeEvent(event);
}

/// Qt would move by a whole tile for each line of the wheel.
void TitleGrid::updateGeometries() {
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
}

}  // namespace bp::qt
