#include "frontend-qt/tube/shaded_tube.hpp"

#include "core/error.hpp"
#include "frontend-qt/tube/tube_passes.hpp"

#include <QOpenGLContext>

#include <utility>

namespace bp::qt {
namespace {

/// A little longer than a frame, so that a moving picture is drawn only for its own changes.
constexpr std::chrono::milliseconds fade_step{20};

}  // namespace

ShadedTube::ShadedTube(const QImage& picture, FailureHandler on_failure, QWidget& parent)
    : QOpenGLWidget(&parent), picture_(picture), on_failure_(std::move(on_failure)) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

ShadedTube::~ShadedTube() {
    release_passes();
}

void ShadedTube::set_look(const TubeLook& look) {
    if (look != std::exchange(look_, look)) {
        update();
    }
}

void ShadedTube::picture_changed(const QRect& part) {
    changed_ |= part;
    update();
}

void ShadedTube::initializeGL() {
    try {
        passes_ = std::make_unique<TubePasses>();
        connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &ShadedTube::release_passes);
    } catch (const Error& error) {
        fail(error.what());
    }
}

void ShadedTube::release_passes() {
    if (passes_) {
        context()->disconnect(this);
        makeCurrent();
        passes_.reset();
        doneCurrent();
    }
}

void ShadedTube::paintGL() {
    if (!passes_ || !on_failure_ || picture_.isNull()) {
        return;
    }
    try {
        const double kept = fade();
        passes_->load(picture_, std::exchange(changed_, {}));
        passes_->draw(look_, kept, defaultFramebufferObject(), {{}, size() * devicePixelRatio()});
        ++draws_;
    } catch (const Error& error) {
        fail(error.what());
    }
}

double ShadedTube::fade() {
    const auto now = HostClock::now();
    // After a rest, the old picture was still lit a frame ago.
    const Time elapsed = fading() ? now - drawn_at_ : fade_step;
    drawn_at_ = now;
    if (!changed_.isEmpty()) {
        changed_at_ = now;
    }
    if (now - changed_at_ >= look_.persistence) {
        fade_timer_.stop();
        return 0;
    }
    fade_timer_.start(fade_step.count(), Qt::PreciseTimer, this);
    return look_.kept_after(elapsed);
}

void ShadedTube::timerEvent(QTimerEvent* /*event*/) {
    // A widget that is not on show is not painted, and so would never finish fading.
    if (HostClock::now() - changed_at_ >= look_.persistence) {
        fade_timer_.stop();
    }
    update();
}

/// The first resize makes the context, and Qt only logs a failure.
void ShadedTube::resizeEvent(QResizeEvent* event) {
    QOpenGLWidget::resizeEvent(event);
    if (isVisible() && !size().isEmpty() && !isValid()) {
        fail("OpenGL did not start");
    }
}

void ShadedTube::fail(const QString& reason) {
    if (auto handler = std::exchange(on_failure_, {})) {
        QMetaObject::invokeMethod(
            parent(), [handler, reason] { handler(reason); }, Qt::QueuedConnection);
    }
}

}  // namespace bp::qt
