#include "frontend-qt/widgets/screen_view.hpp"

#include "frontend-qt/tube/shaded_tube.hpp"
#include "runtime/live/shown_display.hpp"

#include <QClipboard>
#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace bp::qt {
namespace {

constexpr Time frame_interval = 16ms;

constexpr QSize tube_shape{4, 3};
constexpr QColor surround_colour{0x1B, 0x1B, 0x1D};
constexpr QColor selection_colour{90, 150, 255, 110};
constexpr QColor mark_colour{255, 60, 50, 110};

/// A mistake in how a machine looks does not keep it from running.
MonitorLook monitor_or_plain(Session& session) {
    try {
        return monitor_of(session.machine().descriptor());
    } catch (const Error& error) {
        session.notify(error.what());
        return plain_monitor();
    }
}

}  // namespace

/// What lies over the picture. It is a widget of its own, so that it can lie over the shaded one.
class ScreenView::Markings final : public QWidget {
public:
    explicit Markings(ScreenView& screen) : QWidget(&screen), screen_(screen) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter{this};
        screen_.draw_markings(painter);
    }

private:
    const ScreenView& screen_;
};

ScreenView::ScreenView(Runner& runner)
    : runner_(runner),
      monitor_(monitor_or_plain(runner.session())),
      markings_(new Markings{*this}),
      has_display_(runner.session().machine().first<Display>() != nullptr) {
    setAccessibleName("Screen");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    send_pointer_to({});
    send_keys_to([&runner](const KeyStroke& stroke) { stroke.send_to(runner); });
    keys_.on_page = [this](int pages) {
        scroll_back(pages * (static_cast<int>(text_.rows.size()) - 1));
    };
    if (has_display_) {
        watch_picture(runner);
    }
    set_style(PictureStyle::saved(runner.session().machine().descriptor()));
}

ScreenView::~ScreenView() = default;

void ScreenView::watch_picture(Runner& runner) {
    auto probe = [this, rate = look_rate_,
                  seen = Picture{}](Session& session) mutable -> Runner::Delivery {
        if (!rate->due()) {
            return {};
        }
        auto& display = session.extension<ShownDisplay>();
        const auto change = PictureChange::between(seen, display.picture());
        rate->saw(change.has_value());
        if (!change) {
            return {};
        }
        return [this, change, text = display.text(), on_paper = display.on_paper()] {
            monochrome_ = change->monochrome;
            on_paper_ = on_paper;
            choose_look();
            show_change(*change, text);
        };
    };
    runner.add_probe(*this, frame_interval, std::move(probe));
    runner.watch(
        *this, frame_interval,
        [](Session& session) { return session.extension<ShownDisplay>().lines_back(); },
        [this](int lines) {
            lines_back_ = lines;
            update();
        });
}

void ScreenView::show_change(const PictureChange& change, const TextScreen& text) {
    const auto changed = tube_.apply(change);
    if (shaded_) {
        shaded_->picture_changed(changed);
    } else {
        const auto area = picture_area();
        const int top = (changed.top() - 1) * area.height() / change.size.height();
        const int bottom = (changed.bottom() + 2) * area.height() / change.size.height() + 1;
        update(area.left(), area.top() + top, area.width(), bottom - top);
    }

    const bool text_changed = text.rows != text_.rows;
    text_ = text;
    if (text_changed && on_text_changed) {
        on_text_changed();
    }
}

void ScreenView::set_marks(std::vector<Span> marks) {
    if (marks != marks_) {
        marks_ = std::move(marks);
        update();
    }
}

void ScreenView::set_badge(const QString& words) {
    badge_ = words;
    update();
}

void ScreenView::set_style(const PictureStyle& style) {
    style_ = style;
    if (!style.shaded) {
        shaded_.reset();
    } else if (!shaded_ && has_display_) {
        shaded_ = std::make_unique<ShadedTube>(
            tube_.picture(), [this](const QString& reason) { give_up_shaders(reason); }, *this);
        shaded_->setGeometry(picture_area());
        shaded_->lower();
        shaded_->show();
    }
    choose_look();
    update();
}

void ScreenView::choose_look() {
    const auto look = on_paper_ ? TubeLook{} : style_.applied_to(monitor_, monochrome_);
    if (tube_.set_look(look)) {
        update();
    }
    if (shaded_) {
        shaded_->set_look(look);
    }
}

void ScreenView::give_up_shaders(const QString& reason) {
    set_style({.phosphor = style_.phosphor});
    runner_.on_notice(fmt::format(
        "The picture is plain, because this computer's graphics cannot draw the glowing tube ({}).",
        reason.toStdString()));
}

void ScreenView::resizeEvent(QResizeEvent* /*event*/) {
    markings_->setGeometry(rect());
    if (shaded_) {
        shaded_->setGeometry(picture_area());
    }
}

QImage ScreenView::photograph(QSize size) const {
    QImage image{picture_area().size(), QImage::Format_RGB32};
    image.fill(Qt::black);
    {
        QPainter painter{&image};
        PaintedTube{tube_}.paint(painter, image.rect());
    }
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

void ScreenView::send_keys_to(std::function<void(const KeyStroke&)> receiver) {
    keys_.send_to([this, receiver = std::move(receiver)](const KeyStroke& stroke) {
        look_rate_->wake();
        if (stroke.key.character != 0 && selection_start_ != selection_end_) {
            selection_end_ = selection_start_;
            update();
        }
        receiver(stroke);
    });
}

void ScreenView::send_pointer_to(std::function<void(const Pointer&)> receiver) {
    pointer_receiver_ = std::move(receiver);
    setCursor(pointer_receiver_ ? Qt::CrossCursor : Qt::IBeamCursor);
}

bool ScreenView::event(QEvent* event) {
    if (keys_.handle(*event)) {
        return true;
    }
    switch (event->type()) {
        case QEvent::MouseButtonPress:
        case QEvent::MouseButtonDblClick:
        case QEvent::MouseButtonRelease:
        case QEvent::MouseMove: follow_mouse(*static_cast<QMouseEvent*>(event)); return true;
        default: return QWidget::event(event);
    }
}

void ScreenView::wheelEvent(QWheelEvent* event) {
    constexpr int angle_per_line = QWheelEvent::DefaultDeltasPerStep / 3;
    wheel_angle_ += event->angleDelta().y();
    scroll_back(wheel_angle_ / angle_per_line);
    wheel_angle_ %= angle_per_line;
}

void ScreenView::scroll_back(int lines) {
    if (!has_display_ || lines == 0) {
        return;
    }
    selection_end_ = selection_start_;
    update();
    runner_.post_input([lines, rate = look_rate_](Session& session) {
        session.extension<ShownDisplay>().scroll(lines);
        rate->wake();
    });
}

void ScreenView::draw_badge(QPainter& painter, const QString& words) const {
    constexpr QMargins padding{6, 2, 6, 2};
    auto badge = painter.fontMetrics().boundingRect(words).marginsAdded(padding);
    badge.moveTopRight(picture_area().topRight());
    painter.fillRect(badge, palette().highlight());
    painter.setPen(palette().highlightedText().color());
    painter.drawText(badge, Qt::AlignCenter, words);
}

void ScreenView::follow_mouse(const QMouseEvent& event) {
    if (pointer_receiver_) {
        const auto area = picture_area();
        const auto offset = event.position() - area.topLeft();
        pointer_receiver_(
            {{offset.x() / area.width(), offset.y() / area.height()}, event.buttons()});
        return;
    }
    if (event.buttons().testFlag(Qt::LeftButton) && !text_.rows.empty()) {
        selection_end_ = gap_at(event.position());
        if (event.type() != QEvent::MouseMove) {
            selection_start_ = selection_end_;
        }
        update();
    }
    auto* clipboard = QGuiApplication::clipboard();
    if (event.type() == QEvent::MouseButtonRelease && !selection().empty() &&
        clipboard->supportsSelection()) {
        clipboard->setText(selected_text(), QClipboard::Selection);
    }
}

void ScreenView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter{this};
    // Full screen is for the picture alone. In a window, a dark one needs an edge.
    painter.fillRect(rect(), window()->isFullScreen() ? QColor{Qt::black} : surround_colour);
    painter.fillRect(picture_area(), Qt::black);
    if (!has_display_) {
        painter.setPen(Qt::gray);
        painter.drawText(rect(), Qt::AlignCenter, "This machine has no screen.");
    }
    if (!shaded_) {
        tube_.paint(painter, picture_area());
    }
}

void ScreenView::draw_markings(QPainter& painter) const {
    for (const auto& span : marks_) {
        painter.fillRect(area_of(span), mark_colour);
    }
    for (const auto& span : selection()) {
        painter.fillRect(area_of(span), selection_colour);
    }
    if (!badge_.isEmpty()) {
        draw_badge(painter, badge_);
    } else if (lines_back_ > 0) {
        draw_badge(painter,
                   QString{lines_back_ == 1 ? "%1 line back" : "%1 lines back"}.arg(lines_back_));
    }
}

QRect ScreenView::picture_area() const {
    const auto fitted = tube_shape.scaled(size(), Qt::KeepAspectRatio);
    return {QPoint{(width() - fitted.width()) / 2, (height() - fitted.height()) / 2}, fitted};
}

QRectF ScreenView::text_area() const {
    const QRectF picture = picture_area();
    const auto& area = text_.area;
    return {picture.left() + area.left * picture.width(),
            picture.top() + area.top * picture.height(), area.width * picture.width(),
            area.height * picture.height()};
}

QRectF ScreenView::area_of(const Span& span) const {
    if (span.row >= std::ssize(text_.rows)) {
        return {};
    }
    const auto area = text_area();
    const auto columns = text_.rows[static_cast<std::size_t>(span.row)].size();
    const double cell_width = area.width() / static_cast<double>(columns);
    const double cell_height = area.height() / static_cast<double>(text_.rows.size());
    return {area.left() + span.first * cell_width, area.top() + span.row * cell_height,
            (span.end - span.first) * cell_width, cell_height};
}

TextScreen::Position ScreenView::gap_at(QPointF point) const {
    const auto area = text_area();
    const int rows = static_cast<int>(text_.rows.size());
    const int row =
        std::clamp(static_cast<int>((point.y() - area.top()) / area.height() * rows), 0, rows - 1);
    const int columns = static_cast<int>(text_.rows[static_cast<std::size_t>(row)].size());
    return {row,
            std::clamp(qRound((point.x() - area.left()) / area.width() * columns), 0, columns)};
}

std::vector<ScreenView::Span> ScreenView::selection() const {
    const auto [from, to] = std::minmax(selection_start_, selection_end_, [](auto a, auto b) {
        return std::pair{a.row, a.column} < std::pair{b.row, b.column};
    });
    std::vector<Span> spans;
    for (int row = from.row; from != to && row <= to.row && row < std::ssize(text_.rows); ++row) {
        const int columns = static_cast<int>(text_.rows[static_cast<std::size_t>(row)].size());
        spans.push_back({row, row == from.row ? std::min(from.column, columns) : 0,
                         row == to.row ? std::min(to.column, columns) : columns});
    }
    return spans;
}

QString ScreenView::selected_text() const {
    TextScreen chosen;
    for (const auto& [row, first, end] : selection()) {
        const auto& cells = text_.rows[static_cast<std::size_t>(row)];
        chosen.rows.emplace_back(cells.begin() + first, cells.begin() + end);
    }
    auto lines = (chosen.rows.empty() ? text_ : chosen).to_string();
    lines.erase(lines.find_last_not_of('\n') + 1);
    return QString::fromStdString(lines);
}

}  // namespace bp::qt
