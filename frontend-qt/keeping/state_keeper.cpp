#include "frontend-qt/keeping/state_keeper.hpp"

#include "runtime/live/shown_display.hpp"
#include "runtime/open/keeping.hpp"

#include <QBuffer>
#include <QImage>

#include <utility>

namespace bp::qt {
namespace {

constexpr QSize kept_picture_size{256, 192};

Bytes small_png_of(const Picture& picture) {
    if (picture.pixels.empty()) {
        return {};
    }
    const QImage whole{reinterpret_cast<const uchar*>(picture.pixels.data()), picture.width,
                       picture.height, QImage::Format_RGB32};
    QBuffer png;
    whole.scaled(kept_picture_size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
        .save(&png, "PNG");
    return {png.data().begin(), png.data().end()};
}

Keeping& add_keeping(Session& session, const Plan& plan, const Launch& given) {
    return static_cast<Keeping&>(session.add(std::make_unique<Keeping>(session, plan, given)));
}

}  // namespace

StateKeeper::StateKeeper(Runner& runner, const Plan& plan, const Launch& given)
    : runner_(runner),
      file_(std::make_unique<KeptFile>(plan.kept ? plan.kept->snapshot.path : "")),
      keeping_(add_keeping(runner.session(), plan, given)) {
    timer_.callOnTimeout(
        [this] { runner_.post_input([this](Session& session) { keep_if_due(session); }); });
    timer_.start(std::chrono::seconds{1});
}

void StateKeeper::keep_if_due(Session& session) {
    if (!file_ || (writing_.valid() && writing_.wait_for(0s) != std::future_status::ready)) {
        return;
    }
    try {
        if (writing_.valid()) {
            keeping_.note_cost(writing_.get());
            told_of_failure_ = false;
        }
    } catch (const Error& error) {
        keeping_.note_failure();
        if (!std::exchange(told_of_failure_, true)) {
            session.notify(fmt::format("The machine's state cannot be kept. {}", error.what()));
        }
    }
    if (keeping_.due(Keeping::Clock::now())) {
        start_writing(session);
    }
}

void StateKeeper::start_writing(Session& session) {
    const auto begun = Keeping::Clock::now();
    const bool has_display = session.machine().first<Display>() != nullptr;
    writing_ = std::async(
        std::launch::async,
        [&file = *file_, begun](KeptState state, const Picture& picture) {
            state.label.picture = small_png_of(picture);
            file.write(state);
            return Keeping::Clock::now() - begun;
        },
        keeping_.take(begun),
        has_display ? session.extension<ShownDisplay>().picture() : Picture{});
}

void StateKeeper::finish() {
    if (!file_) {
        return;
    }
    writing_ = {};  // waits for it; this write takes its place
    start_writing(runner_.session());
    writing_.get();
    abandon();
}

void StateKeeper::abandon() {
    writing_ = {};
    file_.reset();
}

}  // namespace bp::qt
