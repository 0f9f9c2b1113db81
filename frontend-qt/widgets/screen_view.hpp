#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/widgets/look_rate.hpp"
#include "frontend-qt/widgets/screen_keys.hpp"
#include "frontend-qt/widgets/tube.hpp"

#include <QWidget>

namespace bp::qt {

/// A machine's screen, at 4:3. It takes the keys while it has the focus, and the mouse selects
/// text. On a serial terminal the wheel, Shift+PageUp and Shift+PageDown scroll back.
class ScreenView final : public QWidget {
public:
    /// The mouse, in fractions of the picture's width and height.
    struct Pointer {
        QPointF position;
        Qt::MouseButtons buttons;
    };
    /// Columns `first` up to, but not including, `end` of one row of text.
    struct Span {
        int row;
        int first;
        int end;
        bool operator==(const Span&) const = default;
    };

    explicit ScreenView(Runner& runner);

    const TextScreen& text() const { return text_; }
    /// The selection, or all the text if there is none.
    QString selected_text() const;
    void set_marks(std::vector<Span> marks);

    void set_phosphor(const QColor& colour);
    void set_scan_lines(bool shown);
    /// The picture as it is shown, at another size.
    QImage photograph(QSize size) const;

    /// Where keys go. At first that is this screen's machine.
    void send_keys_to(std::function<void(const KeyStroke&)> receiver);
    /// While there is a receiver, the mouse does not select.
    void send_pointer_to(std::function<void(const Pointer&)> receiver);
    bool sends_pointer() const { return pointer_receiver_ != nullptr; }
    /// The guest has had an input, so its picture is worth watching closely.
    void expect_change() { look_rate_->wake(); }
    std::function<void()> on_text_changed;

    QSize sizeHint() const override { return {800, 600}; }
    QSize minimumSizeHint() const override { return {320, 240}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void watch_picture(Runner& runner);
    void show_change(const PictureChange& change, const TextScreen& text);
    void scroll_back(int lines);
    void draw_lines_back(QPainter& painter) const;
    void follow_mouse(const QMouseEvent& event);

    QRect picture_area() const;
    QRectF text_area() const;
    QRectF area_of(const Span& span) const;
    /// The gap between characters that is nearest a point.
    TextScreen::Position gap_at(QPointF point) const;
    std::vector<Span> selection() const;

    Runner& runner_;
    Tube tube_;
    TextScreen text_;
    int lines_back_ = 0;
    /// What the wheel has turned that does not yet make a line.
    int wheel_angle_ = 0;
    bool has_display_;
    std::shared_ptr<LookRate> look_rate_ = std::make_shared<LookRate>();

    ScreenKeys keys_{*this};
    std::function<void(const Pointer&)> pointer_receiver_;
    TextScreen::Position selection_start_{};
    TextScreen::Position selection_end_{};
    std::vector<Span> marks_;
};

}  // namespace bp::qt
