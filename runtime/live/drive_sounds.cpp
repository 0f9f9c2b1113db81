#include "runtime/live/drive_sounds.hpp"

#include "devices/floppy_drive/floppy_drive.hpp"
#include "devices/hard_drive/hard_drive.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace bp {
namespace {

// Times are in seconds.
constexpr double motor_run_on = 0.15;
constexpr double motor_inertia = 0.08;
constexpr double disk_turns_a_second = 5;
constexpr double hums_a_turn = 22;
constexpr double step_interval = 0.006;
constexpr int most_steps_waiting = 40;
constexpr double inaudible_level = 1e-5;

double sine_of_turns(double turns) {
    return std::sin(2 * std::numbers::pi * turns);
}

int cylinder_under_head(const Drive& drive, Time now) {
    if (const auto* floppy = dynamic_cast<const FloppyDrive*>(&drive)) {
        return floppy->cylinder();
    }
    if (const auto* hard = dynamic_cast<const HardDrive*>(&drive)) {
        return hard->cylinder();
    }
    const auto* part = dynamic_cast<const Part*>(&drive);
    return part != nullptr ? static_cast<int>(part->indicator("track", now).value_or(0)) : 0;
}

}  // namespace

DriveWatch::DriveWatch(Machine& machine) {
    for (const auto* drive : machine.all<Drive>()) {
        if (drive->kind() != Drive::Kind::Tape) {
            drives_.push_back({drive, cylinder_under_head(*drive, machine.now())});
        }
    }
}

DriveMotion DriveWatch::look(Time now) {
    DriveMotion motion;
    for (auto& [drive, cylinder] : drives_) {
        const int before = std::exchange(cylinder, cylinder_under_head(*drive, now));
        motion.steps += std::abs(cylinder - before);
        if (drive->kind() == Drive::Kind::Floppy && drive->medium() != nullptr &&
            drive->busy(now)) {
            motion.turning = true;
        }
    }
    return motion;
}

void DriveSounds::hear(const DriveMotion& motion) {
    if (motion.turning) {
        motor_time_left_ = motor_run_on;
    }
    steps_waiting_ = std::min(steps_waiting_ + motion.steps, most_steps_waiting);
}

void DriveSounds::add_to(std::span<Mixer::Sample> samples, int sample_rate) {
    const double tick = 1.0 / sample_rate;
    for (auto& sample : samples) {
        const auto level = static_cast<float>(motor(tick) + stepper(tick));
        sample.left += level;
        sample.right += level;
    }
}

/// The motor hums, and the disk rustles in its jacket, more so at one place in each turn.
double DriveSounds::motor(double tick) {
    constexpr double hum_level = 0.008;
    constexpr double rustle_level = 0.05;
    constexpr double rustle_smoothing = 0.0002;
    const bool driven = motor_time_left_ > 0;
    if (!driven && motor_speed_ * rustle_level < inaudible_level) {
        return 0;
    }
    motor_time_left_ = std::max(0.0, motor_time_left_ - tick);
    motor_speed_ += ((driven ? 1 : 0) - motor_speed_) * tick / motor_inertia;
    angle_ = std::fmod(angle_ + motor_speed_ * disk_turns_a_second * tick, 1);
    const double hiss = std::uniform_real_distribution{-1.0, 1.0}(noise_);
    rustle_ += (hiss - rustle_) * tick / (rustle_smoothing + tick);
    return motor_speed_ * (hum_level * sine_of_turns(hums_a_turn * angle_) +
                           rustle_level * rustle_ * (0.7 + 0.3 * sine_of_turns(angle_)));
}

double DriveSounds::stepper(double tick) {
    until_next_step_ = std::max(0.0, until_next_step_ - tick);
    if (steps_waiting_ > 0 && until_next_step_ == 0) {
        --steps_waiting_;
        until_next_step_ = step_interval;
        for (auto& note : frame_) {
            note.level = note.strength;
            note.phase = 0;
        }
    }
    double sum = 0;
    for (auto& note : frame_) {
        if (note.level > inaudible_level) {
            sum += note.level * sine_of_turns(note.phase);
            note.phase += note.pitch * tick;
            note.level *= 1 - tick / note.decay;
        }
    }
    return sum;
}

}  // namespace bp
