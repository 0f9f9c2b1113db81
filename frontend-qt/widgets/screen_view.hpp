#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/tube/painted_tube.hpp"
#include "frontend-qt/tube/picture_style.hpp"
#include "frontend-qt/widgets/look_rate.hpp"
#include "frontend-qt/widgets/screen_keys.hpp"

#include <QWidget>

namespace bp::qt {

class ShadedTube;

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

    /// It starts in the style that is saved for the machine.
    explicit ScreenView(Runner& runner);
    ~ScreenView() override;

    const TextScreen& text() const { return text_; }
    /// The selection, or all the text if there is none.
    QString selected_text() const;
    void set_marks(std::vector<Span> marks);

    /// Words for the top right corner; empty for none.
    void set_badge(const QString& words);

    /// If the shaders fail, the style is no longer `shaded`, and the runner has a notice.
    const PictureStyle& picture_style() const { return style_; }
    void set_style(const PictureStyle& style);
    /// The picture as it is shown without the shaders, at another size.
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
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    class Markings;

    void choose_look();
    void give_up_shaders(const QString& reason);
    void watch_picture(Runner& runner);
    void show_change(const PictureChange& change, const TextScreen& text);
    void scroll_back(int lines);
    void draw_markings(QPainter& painter) const;
    void draw_badge(QPainter& painter, const QString& words) const;
    void follow_mouse(const QMouseEvent& event);

    QRect picture_area() const;
    QRectF text_area() const;
    QRectF area_of(const Span& span) const;
    /// The gap between characters that is nearest a point.
    TextScreen::Position gap_at(QPointF point) const;
    std::vector<Span> selection() const;

    Runner& runner_;
    MonitorLook monitor_;
    PictureStyle style_;
    bool monochrome_ = false;
    bool on_paper_ = false;
    PaintedTube tube_;
    /// Covers the picture while the style is `shaded`.
    std::unique_ptr<ShadedTube> shaded_;
    QWidget* markings_;
    QString badge_;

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
