#pragma once

#include "core/host/audio.hpp"
#include "core/host/drive.hpp"
#include "core/machine.hpp"

#include <array>
#include <random>
#include <span>
#include <vector>

namespace bp {

/// What a machine's disk drives did between two looks.
struct DriveMotion {
    bool turning = false;
    int steps = 0;

    bool any() const { return turning || steps > 0; }
};

/// Looks at the drives, and changes nothing.
class DriveWatch {
public:
    /// Good for as long as the machine is.
    explicit DriveWatch(Machine& machine);

    DriveMotion look(Time now);

private:
    struct Watched {
        const Drive* drive;
        int cylinder;
    };
    std::vector<Watched> drives_;
};

/// The whirr of a floppy and the knock of a stepper, synthesised.
///
/// It goes by the host's time and not through the machine's mixer. So it is in no recording, and a
/// load that runs flat out is still heard, as a short one.
class DriveSounds {
public:
    /// The motor runs down unless it is heard of again soon.
    void hear(const DriveMotion& motion);
    void add_to(std::span<Mixer::Sample> samples, int sample_rate);

private:
    /// One of the notes at which the drive's frame rings.
    struct Ringing {
        double pitch;
        /// The time constant, in seconds.
        double decay;
        double strength;
        double level = 0;
        double phase = 0;
    };

    double motor(double tick);
    double stepper(double tick);

    double motor_time_left_ = 0;
    double motor_speed_ = 0;
    /// Of the disk, in turns.
    double angle_ = 0;
    double rustle_ = 0;
    std::minstd_rand noise_;

    int steps_waiting_ = 0;
    double until_next_step_ = 0;
    std::array<Ringing, 3> frame_{{{190, 0.012, 0.06}, {830, 0.005, 0.05}, {2350, 0.002, 0.03}}};
};

}  // namespace bp
