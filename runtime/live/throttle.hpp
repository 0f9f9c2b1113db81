#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// Chooses the session's speed: the user's, or flat out while a disk or a tape is loading.
class Throttle final : public Extension {
public:
    /// A disk that stays busy for longer is taken to be idling with its motor on.
    static constexpr Time longest_disk_load = 60s;

    explicit Throttle(Session& session);

    void set_speed(Speed speed);
    Speed chosen_speed() const { return hurrying_ ? chosen_ : session_.pacer().speed(); }
    void set_fast_loading(bool enabled) { fast_loading_ = enabled; }
    bool hurrying() const { return hurrying_; }

    void service() override;
    void input_applied(const Input& input) override;
    void state_restored(bool new_machine) override;

private:
    bool loading();

    Session& session_;
    std::vector<Drive*> drives_;
    Speed chosen_;
    bool fast_loading_ = false;
    bool hurrying_ = false;
    int keys_down_ = 0;
    Time disks_last_idle_{};
};

}  // namespace bp
