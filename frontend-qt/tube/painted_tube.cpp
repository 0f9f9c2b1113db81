#include "frontend-qt/tube/painted_tube.hpp"

#include <QPainter>

#include <cmath>
#include <cstring>

namespace bp::qt {
namespace {

constexpr QColor scan_line_shade{0, 0, 0, 130};

int whole_factor(int from, double to) {
    return std::max(1, static_cast<int>(std::ceil(to / from)));
}

}  // namespace

std::optional<PictureChange> PictureChange::between(Picture& seen, const Picture& latest) {
    const auto row_bytes = static_cast<std::size_t>(latest.width) * sizeof(std::uint32_t);
    const auto row = [](auto& picture, int y) { return picture.pixels.data() + y * picture.width; };
    const auto same = [&](int y) {
        return std::memcmp(row(seen, y), row(latest, y), row_bytes) == 0;
    };
    int top = 0;
    int bottom = latest.height;
    if (seen.width != latest.width || seen.height != latest.height ||
        seen.monochrome != latest.monochrome) {
        seen = latest;
    } else {
        while (top < bottom && same(top)) {
            ++top;
        }
        while (top < bottom && same(bottom - 1)) {
            --bottom;
        }
    }
    if (top == bottom) {
        return std::nullopt;
    }
    QImage rows{latest.width, bottom - top, QImage::Format_RGB32};
    const auto bytes = static_cast<std::size_t>(rows.sizeInBytes());
    std::memcpy(rows.bits(), row(latest, top), bytes);
    std::memcpy(row(seen, top), row(latest, top), bytes);
    return PictureChange{{latest.width, latest.height}, latest.monochrome, top, rows};
}

QRect PaintedTube::apply(const PictureChange& change) {
    if (picture_.size() != change.size) {
        picture_ = QImage{change.size, QImage::Format_RGB32};
        enlarged_ = {};
    }
    QPainter{&picture_}.drawImage(0, change.top, change.rows);
    const auto changed = change.rows.rect().translated(0, change.top);
    stale_ |= changed;
    return changed;
}

bool PaintedTube::set_look(const TubeLook& look) {
    const QColor phosphor{look.phosphor};
    const bool scan_lines = look.scan_lines > 0;
    if (phosphor == phosphor_ && scan_lines == scan_lines_) {
        return false;
    }
    phosphor_ = phosphor;
    scan_lines_ = scan_lines;
    stale_ = picture_.rect();
    return true;
}

void PaintedTube::paint(QPainter& painter, const QRect& target) {
    if (picture_.isNull()) {
        return;
    }
    const auto dots = QSizeF{target.size()} * painter.device()->devicePixelRatio();
    const QSize size{picture_.width() * whole_factor(picture_.width(), dots.width()),
                     picture_.height() * whole_factor(picture_.height(), dots.height())};
    if (enlarged_.size() != size) {
        enlarged_ = QImage{size, QImage::Format_RGB32};
        stale_ = picture_.rect();
    }
    if (!stale_.isEmpty()) {
        enlarge(stale_);
        stale_ = {};
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(target, enlarged_);
}

void PaintedTube::enlarge(const QRect& area) {
    auto rows = picture_.copy(area);
    if (phosphor_ != Qt::white) {
        QPainter tinter{&rows};
        tinter.setCompositionMode(QPainter::CompositionMode_Multiply);
        tinter.fillRect(rows.rect(), phosphor_);
    }
    const int line_height = enlarged_.height() / picture_.height();
    const QRect target{0, area.top() * line_height, enlarged_.width(), area.height() * line_height};
    QPainter painter{&enlarged_};
    painter.drawImage(target, rows);
    if (!scan_lines_ || line_height < 2) {
        return;
    }
    const int gap = std::max(1, line_height / 3);
    for (int y = target.top(); y <= target.bottom(); y += line_height) {
        painter.fillRect(0, y + line_height - gap, target.width(), gap, scan_line_shade);
    }
}

}  // namespace bp::qt
