#include "frontend-qt/sound/sound_queue.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bp::qt {
namespace {

constexpr std::size_t samples_in(std::size_t milliseconds) {
    return milliseconds * SoundQueue::samples_per_millisecond;
}

/// The emulation hands over this much at a time.
constexpr std::size_t sound_block = samples_in(10);
constexpr std::size_t longest_backlog = samples_in(400);
constexpr std::size_t steering_interval = samples_in(500);
/// A longer gap is a pause, and no sign of a busy host.
constexpr std::size_t longest_hiccup = samples_in(60);
constexpr std::size_t margin_growth = samples_in(5);
constexpr std::size_t margin_shrinkage = samples_in(1) / 4;
constexpr std::size_t widest_margin = samples_in(80);
/// More than this over the margin is skipped, since playing it off would take seconds.
constexpr std::size_t most_surplus = samples_in(16);
constexpr double most_rate_change = 0.005;  // a twelfth of a semitone
constexpr float glide_decay = 0.995F;       // a time constant of 4 ms

float decayed(float level) {
    constexpr float inaudible = 1e-6F;
    return std::abs(level) < inaudible ? 0 : level * glide_decay;
}

}  // namespace

void SoundQueue::push(std::span<const Sample> samples) {
    const std::scoped_lock lock{mutex_};
    if (std::exchange(missed_, unknown) < longest_hiccup) {
        margin_ = std::min(margin_ + margin_growth, widest_margin);
    }
    waiting_.insert(waiting_.end(), samples.begin(), samples.end());
    if (waiting_.size() > longest_backlog) {
        skip(waiting_.size() - margin_ - 2 * sound_block);
    }
}

void SoundQueue::pull(std::span<Sample> output, int sample_rate) {
    const std::scoped_lock lock{mutex_};
    const double ratio = double{Mixer::sample_rate} / sample_rate;
    const auto wanted = static_cast<std::size_t>(static_cast<double>(output.size()) * ratio);
    if (!playing_) {
        resume(wanted);
    }
    for (auto& sample : output) {
        const auto played = next(ratio * speed_);
        glide_ = {decayed(glide_.left), decayed(glide_.right)};
        last_ = {played.left + glide_.left, played.right + glide_.right};
        sample = last_;
    }
    if (playing_) {
        steer(wanted);
    } else if (missed_ != unknown) {
        missed_ += wanted;
    }
}

std::size_t SoundQueue::waiting() const {
    const std::scoped_lock lock{mutex_};
    return waiting_.size();
}

void SoundQueue::resume(std::size_t wanted) {
    if (waiting_.size() >= wanted + sound_block + margin_) {
        playing_ = true;
        phase_ = 0;
        speed_ = 1;
        since_steering_ = 0;
        least_left_ = unknown;
        splice(waiting_.front());
    }
}

void SoundQueue::steer(std::size_t wanted) {
    least_left_ = std::min(least_left_, waiting_.size());
    since_steering_ += wanted;
    if (since_steering_ < steering_interval) {
        return;
    }
    since_steering_ = 0;
    auto left = std::exchange(least_left_, unknown);
    if (left > margin_ + most_surplus) {
        skip(left - margin_);
        left = margin_;
    }
    const double surplus =
        (static_cast<double>(left) - static_cast<double>(margin_)) / least_margin;
    speed_ = 1 + most_rate_change * std::clamp(surplus, -1.0, 1.0);
    margin_ = std::max(least_margin, margin_ - margin_shrinkage);
}

void SoundQueue::skip(std::size_t count) {
    waiting_.erase(waiting_.begin(), waiting_.begin() + static_cast<std::ptrdiff_t>(count));
    least_left_ = unknown;
    if (playing_) {
        splice(waiting_.front());
    }
}

SoundQueue::Sample SoundQueue::next(double rate) {
    if (playing_ && static_cast<double>(waiting_.size()) < rate + 2) {
        playing_ = false;
        missed_ = 0;
        splice({});
    }
    if (!playing_) {
        return {};
    }
    const auto from = waiting_[0];
    const auto to = waiting_[1];
    const auto phase = static_cast<float>(phase_);
    for (phase_ += rate; phase_ >= 1; phase_ -= 1) {
        waiting_.pop_front();
    }
    return {from.left + (to.left - from.left) * phase,
            from.right + (to.right - from.right) * phase};
}

void SoundQueue::splice(Sample resume_at) {
    glide_ = {last_.left - resume_at.left, last_.right - resume_at.right};
}

}  // namespace bp::qt
