#include "frontend-web/bindings/stage.hpp"

#include "frontend-web/bindings/outputs.hpp"
#include "runtime/capture/capture.hpp"
#include "runtime/history/history.hpp"
#include "runtime/live/shown_display.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/open/keeping.hpp"
#include "runtime/open/resume.hpp"
#include "runtime/open/start.hpp"

#include <optional>
#include <utility>

namespace bp::web {

Session& Stage::session() {
    if (!session_) {
        throw Error("No machine has been started.");
    }
    return *session_;
}

Names Stage::flush() {
    return session_ ? session_->mounts().flush() : Names{};
}

void Stage::replace(const Plan& plan, const Launch& given, const Starter& start) {
    if (plan.obstacle) {
        throw Error{*plan.obstacle};
    }
    // The present machine must end first, since it holds the locks of disks that the next may want.
    std::optional<KeptState> before;
    if (session_) {
        session_->finish();
        before = keeping_->take(Keeping::Clock::now());
        session_.reset();
    }
    try {
        put_on(start(), plan, given);
    } catch (...) {
        if (before) {
            const auto again = plan_to_resume(std::move(*before));
            put_on(start_session(again, notifier()), again, {});
        }
        throw;
    }
    kept_file_.reset();
}

void Stage::put_on(std::unique_ptr<Session> session, const Plan& plan, const Launch& given) {
    session->extension<History>();
    session->extension<Throttle>();
    session->extension<Outputs>();
    keeping_ =
        &static_cast<Keeping&>(session->add(std::make_unique<Keeping>(*session, plan, given)));
    session_ = std::move(session);
}

void Stage::keep_place(bool only_if_due) {
    const auto now = Keeping::Clock::now();
    if (!session_ || (only_if_due && !keeping_->due(now))) {
        return;
    }
    auto state = keeping_->take(now);
    if (session_->machine().first<Display>() != nullptr) {
        auto picture = encode_png(session_->extension<ShownDisplay>().picture());
        state.label.picture = picture.size() < KeptState::label_limit / 2 ? picture : Bytes{};
    }
    if (!kept_file_) {
        kept_file_ = std::make_unique<KeptFile>();
    }
    kept_file_->write(state);
    keeping_->note_cost(Keeping::Clock::now() - now);
}

void Stage::keep_place_in(const std::string& path) {
    kept_file_ = std::make_unique<KeptFile>(path);
}

void Stage::notify(const std::string& notice) {
    constexpr std::size_t most_notices = 100;
    if (notices_.size() < most_notices) {
        notices_.push_back(notice);
    }
}

Session::Notifier Stage::notifier() {
    return [this](const std::string& notice) { notify(notice); };
}

Names Stage::take_notices() {
    return std::exchange(notices_, {});
}

}  // namespace bp::web
