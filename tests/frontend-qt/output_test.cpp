// What lies between the emulation and the user's eyes and ears.

#include "frontend-qt/emulation/sound_queue.hpp"
#include "frontend-qt/widgets/look_rate.hpp"
#include "frontend-qt/widgets/tube.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/open/start.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <cmath>
#include <numbers>

namespace bp::test {
namespace {

/// Plays a tone through a SoundQueue, 10 ms at a time, and notes the worst of what comes out.
struct TonePlayer {
    static constexpr std::size_t block = Mixer::sample_rate / 100;
    static constexpr float amplitude = 0.5F;
    static constexpr float turn_per_sample = 2 * std::numbers::pi_v<float> / 100;
    static constexpr float steepest_slope = amplitude * turn_per_sample;

    void produce(std::size_t count) {
        std::vector<Mixer::Sample> samples(count);
        for (auto& sample : samples) {
            sample.left =
                amplitude * std::cos(turn_per_sample * static_cast<float>(produced++ % 100));
        }
        queue.push(samples);
    }
    /// Returns the peak.
    float play() {
        std::vector<Mixer::Sample> samples(block);
        queue.pull(samples);
        float peak = 0;
        for (const auto& sample : samples) {
            largest_step = std::max(largest_step, std::abs(sample.left - last));
            peak = std::max(peak, sample.left);
            last = sample.left;
        }
        return peak;
    }

    qt::SoundQueue queue;
    int produced = 0;
    float last = 0;
    float largest_step = 0;
};

TEST(SoundQueue, NeverBreaksAToneWhenTheClocksDisagree) {
    for (const auto per_block : {TonePlayer::block - 1, TonePlayer::block + 1}) {
        TonePlayer player;
        // Long enough for the difference to use up the cushion, were nothing done about it.
        for (std::size_t block = 0; block < qt::SoundQueue::cushion + 200; ++block) {
            player.produce(per_block);
            const float peak = player.play();
            if (block > 20) {
                ASSERT_NEAR(peak, TonePlayer::amplitude, 0.01) << block;
            }
        }
        EXPECT_LT(player.largest_step, 1.2 * TonePlayer::steepest_slope);
    }
}

TEST(SoundQueue, NeverBreaksAToneWhenTheCardTakesItsWholeBufferAtOnce) {
    TonePlayer player;
    for (int burst = 0; burst < 200; ++burst) {
        player.produce(qt::SoundQueue::card_buffer);
        for (std::size_t played = 0; played < qt::SoundQueue::card_buffer;
             played += TonePlayer::block) {
            const float peak = player.play();
            if (burst > 2) {
                ASSERT_NEAR(peak, TonePlayer::amplitude, 0.01) << burst;
            }
        }
    }
}

TEST(SoundQueue, RunningDryAndOverflowingMakeNoClick) {
    TonePlayer player;
    player.produce(qt::SoundQueue::cushion + 3);
    for (int block = 0; block < 30; ++block) {
        player.play();
    }
    EXPECT_EQ(player.play(), 0);
    for (int burst = 0; burst < 2; ++burst) {
        player.produce(Mixer::sample_rate + 37);
        EXPECT_GT(player.play(), 0.2);
    }
    EXPECT_LT(player.largest_step, 1.2 * TonePlayer::steepest_slope);
}

TEST(PictureChange, HoldsOnlyTheRowsThatChanged) {
    Picture seen;
    Picture latest{4, 10, std::vector<std::uint32_t>(40, 0xFF000000)};
    EXPECT_EQ(qt::PictureChange::between(seen, latest).value().rows.height(), 10);
    EXPECT_FALSE(qt::PictureChange::between(seen, latest));

    latest.pixels[3 * 4] = latest.pixels[5 * 4 + 3] = 0xFFFFFFFF;
    const auto change = qt::PictureChange::between(seen, latest).value();
    EXPECT_EQ(change.top, 3);
    EXPECT_EQ(change.rows.height(), 3);
    EXPECT_FALSE(qt::PictureChange::between(seen, latest));
}

TEST(LookRate, LooksAtEveryFrameOfAMovingPictureAndFewOfABlinkingOne) {
    const auto looks_in_400_frames = [](int frames_per_change) {
        qt::LookRate rate;
        int looks = 0;
        int seen = 0;
        for (int frame = 0; frame < 400; ++frame) {
            if (rate.due()) {
                ++looks;
                const int picture = frame / frames_per_change;
                rate.saw(picture != seen);
                seen = picture;
            }
        }
        return looks;
    };
    EXPECT_EQ(looks_in_400_frames(1), 400);
    EXPECT_EQ(looks_in_400_frames(4), 400);
    EXPECT_LT(looks_in_400_frames(8), 120);
}

TEST(Throttle, HurriesOnlyWhileADiskIsBusyAndNoKeyIsHeld) {
    const TempDir folder;
    // This system leaves the head loaded for good.
    const auto started = start_session(
        {.target = "mits3200", .disks = {"0=" + folder.write("echo.dsk", mits_echo_disk())}});
    auto& session = *started;
    constexpr double chosen = 1000;
    auto& throttle = session.extension<Throttle>();
    throttle.set_speed(chosen);
    throttle.set_fast_loading(true);
    session.run(5s);
    EXPECT_EQ(session.pacer().speed(), std::nullopt);

    session.apply(input::KeyChange{Key::of('a'), true});
    session.run(Session::slice);
    EXPECT_EQ(session.pacer().speed(), chosen);
    session.apply(input::KeyChange{Key::of('a'), false});
    session.run(Session::slice);
    EXPECT_EQ(session.pacer().speed(), std::nullopt);

    session.run(Throttle::longest_disk_load);
    EXPECT_EQ(session.pacer().speed(), chosen);
}

}  // namespace
}  // namespace bp::test
