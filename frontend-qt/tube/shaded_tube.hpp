#pragma once

#include "runtime/appearance/monitor.hpp"

#include <QBasicTimer>
#include <QImage>
#include <QOpenGLWidget>

#include <chrono>
#include <functional>
#include <memory>

namespace bp::qt {

class TubePasses;

/// A picture as the shaders show it, filling this widget. It is drawn when it changes and while
/// the phosphor fades, and not otherwise.
class ShadedTube final : public QOpenGLWidget {
public:
    using FailureHandler = std::function<void(const QString& reason)>;

    /// `picture` must outlive this. `on_failure` is called once at most, from the event loop.
    ShadedTube(const QImage& picture, FailureHandler on_failure, QWidget& parent);
    ~ShadedTube() override;

    void set_look(const TubeLook& look);
    void picture_changed(const QRect& part);
    /// How often the shaders have run.
    int draws() const { return draws_; }
    bool fading() const { return fade_timer_.isActive(); }

protected:
    void initializeGL() override;
    void paintGL() override;
    void resizeEvent(QResizeEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    using HostClock = std::chrono::steady_clock;

    /// The share of the last draw's light that is left. Arranges the next draw, if one is needed.
    double fade();
    void release_passes();
    void fail(const QString& reason);

    const QImage& picture_;
    FailureHandler on_failure_;
    TubeLook look_;
    std::unique_ptr<TubePasses> passes_;
    QRect changed_;
    HostClock::time_point changed_at_;
    HostClock::time_point drawn_at_;
    QBasicTimer fade_timer_;
    int draws_ = 0;
};

}  // namespace bp::qt
