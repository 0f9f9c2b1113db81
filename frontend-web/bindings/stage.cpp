#include "frontend-web/bindings/stage.hpp"

#include "frontend-web/bindings/outputs.hpp"
#include "runtime/history/history.hpp"
#include "runtime/live/throttle.hpp"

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

void Stage::make_way() {
    if (const auto faults = flush(); !faults.empty()) {
        throw Error("The machine that is running could not be saved. {}", join(faults, " "));
    }
}

void Stage::put_on(std::unique_ptr<Session> session) {
    session->extension<History>();
    session->extension<Throttle>();
    session->extension<Outputs>();
    if (const auto last = std::exchange(session_, std::move(session))) {
        try {
            last->finish();
        } catch (const Error& error) {
            notify(error.what());
        }
    }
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
