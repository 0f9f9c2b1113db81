#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "runtime/live/lamp_meter.hpp"

#include <QPixmap>
#include <QWidget>

namespace bp::qt {

/// A machine's lights and switches. Click above or below a switch to push it that way; or choose
/// one with Left and Right, and push it with Up and Down.
class FrontPanel final : public QWidget {
public:
    using Face = PanelFace;

    FrontPanel(Runner& runner, PanelLayout layout);

    const PanelLayout& panel_layout() const { return layout_; }
    const Face& face() const { return face_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint() * 0.45; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* /*event*/) override { let_go(); }
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* /*event*/) override { let_go(); }
    void focusOutEvent(QFocusEvent* /*event*/) override { let_go(); }

private:
    void show_face(const Face& face);
    /// Pushes the chosen switch: 1 is up, -1 down.
    void push(int direction);
    void let_go();
    int tilt_of(std::size_t lever) const;
    QTransform from_drawing() const;
    void draw_background();

    Runner& runner_;
    PanelLayout layout_;
    Face face_;
    std::size_t chosen_ = 0;
    /// The tilt of the chosen switch, if it is one that springs back.
    int held_ = 0;
    QPixmap background_;
};

}  // namespace bp::qt
