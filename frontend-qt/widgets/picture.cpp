#include "frontend-qt/widgets/picture.hpp"

#include "core/error.hpp"
#include "frontend-qt/widgets/controls.hpp"

#include <QPainter>
#include <QSvgRenderer>

namespace bp::qt {

QIcon picture_icon(const std::string& svg) {
    // Enough for the largest use on a screen of three times the usual density.
    constexpr QSize sheet_size{672, 504};
    QSvgRenderer renderer{QByteArray::fromStdString(svg)};
    if (!renderer.isValid() || renderer.viewBoxF().isEmpty()) {
        throw Error("Its picture.svg has nothing that can be drawn.");
    }
    QPixmap sheet{sheet_size};
    sheet.fill(Qt::transparent);
    QRectF area{{}, renderer.viewBoxF().size().scaled(sheet_size, Qt::KeepAspectRatio)};
    area.moveCenter(QRectF{sheet.rect()}.center());
    QPainter painter{&sheet};
    renderer.render(&painter, area);
    painter.end();
    return untinted_icon(sheet);
}

}  // namespace bp::qt
