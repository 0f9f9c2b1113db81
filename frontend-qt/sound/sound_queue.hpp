#pragma once

#include "core/host/audio.hpp"

#include <deque>
#include <limits>
#include <mutex>
#include <span>

namespace bp::qt {

/// Carries samples from the emulation to the sound card, whose clocks never quite agree.
///
/// It plays a fraction of a percent faster or slower, so that at its emptiest it still has a small
/// margin in hand. The margin grows on a host that is too busy for it. When it runs dry or falls
/// behind, it glides from the level that it was at, so that there is no click.
class SoundQueue {
public:
    using Sample = Mixer::Sample;
    static constexpr std::size_t samples_per_millisecond = Mixer::sample_rate / 1000;

    void push(std::span<const Sample> samples);
    /// Always fills `output`, which is to be played at `sample_rate`.
    void pull(std::span<Sample> output, int sample_rate = Mixer::sample_rate);
    std::size_t waiting() const;

private:
    static constexpr std::size_t least_margin = 5 * samples_per_millisecond;
    static constexpr std::size_t unknown = std::numeric_limits<std::size_t>::max();

    void resume(std::size_t wanted);
    void steer(std::size_t wanted);
    void skip(std::size_t count);
    Sample next(double rate);
    void splice(Sample resume_at);

    mutable std::mutex mutex_;
    std::deque<Sample> waiting_;
    bool playing_ = false;
    double phase_ = 0;  ///< between the first two samples
    double speed_ = 1;
    std::size_t margin_ = least_margin;
    /// Samples that were asked for since the speed was last set, and the fewest that were left.
    std::size_t since_steering_ = 0;
    std::size_t least_left_ = unknown;
    /// Samples that were asked for since it ran dry, until more come.
    std::size_t missed_ = unknown;
    Sample last_;
    Sample glide_;  ///< added to the output, and dying away
};

}  // namespace bp::qt
