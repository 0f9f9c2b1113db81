#include "runtime/live/throttle.hpp"

namespace bp {

Throttle::Throttle(Session& session)
    : session_(session), drives_(session.machine().all<Drive>()), disks_last_idle_(session.now()) {}

void Throttle::set_speed(Speed speed) {
    hurrying_ = false;
    session_.pacer().set_speed(speed);
}

void Throttle::service() {
    // Flat out, the guest would repeat a held key hundreds of times.
    const bool hurry = fast_loading_ && loading() && keys_down_ == 0;
    if (hurry == hurrying_) {
        return;
    }
    if (hurry) {
        chosen_ = session_.pacer().speed();
    }
    session_.pacer().set_speed(hurry ? std::nullopt : chosen_);
    hurrying_ = hurry;
}

bool Throttle::loading() {
    bool disk = false;
    bool tape = false;
    for (const auto* drive : drives_) {
        if (drive->medium() != nullptr && drive->busy(session_.machine().now())) {
            (drive->kind() == Drive::Kind::Tape ? tape : disk) = true;
        }
    }
    if (!disk) {
        disks_last_idle_ = session_.now();
    }
    return tape || (disk && session_.now() - disks_last_idle_ < longest_disk_load);
}

void Throttle::input_applied(const Input& input) {
    if (const auto* change = std::get_if<input::KeyChange>(&input)) {
        keys_down_ = std::max(0, keys_down_ + (change->down ? 1 : -1));
    }
}

void Throttle::state_restored(bool /*new_machine*/) {
    drives_ = session_.machine().all<Drive>();
    keys_down_ = 0;
    disks_last_idle_ = session_.now();
}

}  // namespace bp
