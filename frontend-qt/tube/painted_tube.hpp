#pragma once

#include "core/host/display.hpp"
#include "runtime/appearance/monitor.hpp"

#include <QColor>
#include <QImage>

class QPainter;

namespace bp::qt {

/// The rows of a picture that differ from the picture before.
struct PictureChange {
    /// Nothing if the two are alike. Otherwise `seen` is brought up to date.
    static std::optional<PictureChange> between(Picture& seen, const Picture& latest);

    QSize size;
    bool monochrome;
    int top;
    QImage rows;
};

/// A picture as it is shown without the shaders. Each dot is enlarged a whole number of times and
/// only the remainder is smoothed, so dots are sharp and of even width at any size.
class PaintedTube {
public:
    /// Returns the part of the picture that changed, in its own pixels.
    QRect apply(const PictureChange& change);
    const QImage& picture() const { return picture_; }

    /// Of a look it shows the phosphor, and whether there are scan lines. True if either changed.
    bool set_look(const TubeLook& look);

    void paint(QPainter& painter, const QRect& target);

private:
    void enlarge(const QRect& area);

    QImage picture_;
    QColor phosphor_ = Qt::white;
    bool scan_lines_ = false;

    QImage enlarged_;
    QRect stale_;
};

}  // namespace bp::qt
