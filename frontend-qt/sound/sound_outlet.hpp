#pragma once

#include "core/host/audio.hpp"
#include "frontend-qt/sound/sound_system.hpp"

#include <functional>
#include <span>

namespace bp::qt {

/// Keeps the default sound card fed, whichever that is. It opens a stream afresh when the default
/// changes, and when the one that it has stops or stalls.
class SoundOutlet {
public:
    /// Fills the samples, which are to be played at that rate.
    using Source = std::function<void(std::span<Mixer::Sample>, int sample_rate)>;

    static constexpr std::chrono::milliseconds top_up_interval{4};
    static constexpr std::chrono::milliseconds card_buffer{24};

    SoundOutlet(SoundSystem& system, Source source);

    /// Call at each `top_up_interval`.
    void top_up();

private:
    void follow_default();

    SoundSystem& system_;
    Source source_;
    std::optional<SoundSystem::Card> card_;
    std::unique_ptr<CardStream> stream_;
    std::chrono::milliseconds until_next_look_{};
    std::chrono::milliseconds without_room_{};
};

}  // namespace bp::qt
