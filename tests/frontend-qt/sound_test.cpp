#include "frontend-qt/sound/sound_outlet.hpp"
#include "frontend-qt/sound/sound_queue.hpp"
#include "runtime/commands/script.hpp"
#include "runtime/live/drive_sounds.hpp"
#include "runtime/open/plan.hpp"
#include "tests/frontend-qt/desktop.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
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
        // Long enough for the difference to use up the margin, were nothing done about it.
        for (std::size_t block = 0; block < 2000; ++block) {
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
        player.produce(6 * TonePlayer::block);
        for (std::size_t played = 0; played < 6 * TonePlayer::block; played += TonePlayer::block) {
            const float peak = player.play();
            if (burst > 2) {
                ASSERT_NEAR(peak, TonePlayer::amplitude, 0.01) << burst;
            }
        }
    }
}

TEST(SoundQueue, RunningDryAndOverflowingMakeNoClick) {
    TonePlayer player;
    player.produce(8 * TonePlayer::block + 3);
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

TEST(SoundQueue, CatchesUpAfterACardThatWasSlowToOpen) {
    TonePlayer player;
    player.produce(20 * TonePlayer::block);
    for (int block = 0; block < 100; ++block) {
        player.produce(TonePlayer::block);
        EXPECT_GT(player.play(), 0.2);
    }
    EXPECT_LT(player.queue.waiting(), TonePlayer::block);
}

TEST(SoundQueue, KeepsMoreInHandOnAHostThatIsOftenLate) {
    TonePlayer player;
    int broken = 0;
    for (int block = 0; block < 1000; ++block) {
        // Of every twenty blocks, three are late, and come with the fourth.
        const int place = block % 20;
        if (place < 16 || place == 19) {
            player.produce(TonePlayer::block * (place == 19 ? 4 : 1));
        }
        player.play();
        broken += block > 500 && player.queue.waiting() < 3 ? 1 : 0;
    }
    EXPECT_EQ(broken, 0);
}

TEST(SoundQueue, KeepsThePitchOnACardOfAnotherRate) {
    TonePlayer player;
    player.produce(30 * TonePlayer::block);
    std::vector<Mixer::Sample> quarter_second(11'025);
    player.queue.pull(quarter_second, 44'100);
    int cycles = 0;
    for (float before = 0; const auto& sample : quarter_second) {
        cycles += before > 0 && sample.left <= 0 ? 1 : 0;
        before = sample.left;
    }
    EXPECT_EQ(cycles, 120);
}

/// Sound cards that take a few samples whenever they are asked.
struct MockSound final : qt::SoundSystem {
    struct Device {
        QAudioFormat only_format{};
        bool stopped = false;
        bool stalled = false;
        QByteArray played{};
        std::atomic<int> writes = 0;
        int openings = 0;
    };
    struct Stream final : qt::CardStream {
        explicit Stream(Device& opened) : device(opened) {}
        bool stopped() const override { return device.stopped; }
        qsizetype room() const override { return device.stalled ? 0 : 48; }
        void write(const QByteArray& bytes) override {
            device.played = bytes;
            ++device.writes;
        }
        Device& device;
    };

    std::optional<Card> default_card(const QAudioFormat& wanted) override {
        if (chosen.isEmpty()) {
            return std::nullopt;
        }
        const auto& only = devices[chosen].only_format;
        return Card{chosen, only.isValid() ? only : wanted};
    }
    std::unique_ptr<qt::CardStream> open(const Card& card,
                                         std::chrono::microseconds /*buffer*/) override {
        auto& device = devices[card.id];
        device.stopped = device.stalled = false;
        ++device.openings;
        return std::make_unique<Stream>(device);
    }

    std::map<QByteArray, Device> devices;
    QByteArray chosen = "speakers";
};

class SoundCards : public testing::Test {
protected:
    /// How often the device was written to in that time.
    int writes_during(Time span, const MockSound::Device& device) {
        const int before = device.writes;
        for (Time spent{}; spent < span; spent += qt::SoundOutlet::top_up_interval) {
            outlet.top_up();
        }
        return device.writes - before;
    }
    template <typename Number>
    static std::array<Number, 2> first_two(const QByteArray& bytes) {
        std::array<Number, 2> numbers{};
        std::memcpy(numbers.data(), bytes.constData(), sizeof numbers);
        return numbers;
    }

    MockSound host;
    MockSound::Device& speakers = host.devices["speakers"];
    MockSound::Device& headset = host.devices["headset"];
    int rate_asked = 0;
    qt::SoundOutlet outlet{host, [this](std::span<Mixer::Sample> samples, int rate) {
                               std::ranges::fill(samples, Mixer::Sample{1, -0.5F});
                               rate_asked = rate;
                           }};
};

TEST_F(SoundCards, SoundFollowsTheDefault) {
    EXPECT_GT(writes_during(5s, speakers), 0);
    EXPECT_EQ(speakers.openings, 1);
    EXPECT_THAT(first_two<std::int16_t>(speakers.played), testing::ElementsAre(32767, -16383));
    host.chosen = "headset";
    EXPECT_GT(writes_during(250ms, headset), 0);
    EXPECT_EQ(writes_during(1s, speakers), 0);
}

TEST_F(SoundCards, SoundComesBackAfterTheOnlyCardWasUnplugged) {
    writes_during(1s, speakers);
    speakers.stopped = true;
    host.chosen.clear();
    EXPECT_EQ(writes_during(1s, speakers), 0);
    host.chosen = "headset";
    EXPECT_GT(writes_during(250ms, headset), 0);
}

TEST_F(SoundCards, AStreamThatStopsOrStallsIsOpenedAgain) {
    writes_during(1s, speakers);
    speakers.stopped = true;
    EXPECT_GT(writes_during(250ms, speakers), 0);
    speakers.stalled = true;
    EXPECT_GT(writes_during(4s, speakers), 0);
    EXPECT_EQ(speakers.openings, 3);
}

TEST_F(SoundCards, ACardGetsTheFormatThatItCanPlay) {
    speakers.only_format.setSampleRate(44'100);
    speakers.only_format.setChannelCount(1);
    speakers.only_format.setSampleFormat(QAudioFormat::Float);
    writes_during(1s, speakers);
    EXPECT_EQ(rate_asked, 44'100);
    EXPECT_THAT(first_two<float>(speakers.played), testing::ElementsAre(0.25F, 0.25F));
}

float loudest_of(DriveSounds& sounds, Time span) {
    std::vector<Mixer::Sample> samples(static_cast<std::size_t>(span * Mixer::sample_rate / 1s));
    sounds.add_to(samples, Mixer::sample_rate);
    return std::ranges::max(samples, {}, &Mixer::Sample::left).left;
}

TEST(DriveSounds, AStepIsLouderThanTheMotorAndBothDieAway) {
    DriveSounds sounds;
    EXPECT_EQ(loudest_of(sounds, 100ms), 0);
    sounds.hear({.turning = true});
    const float motor = loudest_of(sounds, 100ms);
    EXPECT_GT(motor, 0.005);
    sounds.hear({.steps = 10'000});
    EXPECT_GT(loudest_of(sounds, 100ms), 2 * motor);
    loudest_of(sounds, 1s);
    EXPECT_EQ(loudest_of(sounds, 100ms), 0);
}

TEST_F(Desktop, DriveSoundsReachTheCardAndNeitherTheMachineNorARecording) {
    const auto boot = [&](const std::string& name, bool drive_sounds) {
        qt::Runner runner{Plan{.launch = {.target = name, .scratch = true}}};
        runner.on_notice = [](const std::string& /*notice*/) {};
        auto host = std::make_unique<MockSound>();
        const auto& card = host->devices["speakers"];
        qt::Speaker speaker{runner, std::move(host)};
        speaker.set_drive_sounds(drive_sounds);
        auto& session = runner.session();
        session.pacer().set_speed(std::nullopt);
        const auto wav = folder.path(drive_sounds ? "with.wav" : "without.wav");
        run_steps(session, "record-audio " + wav + "\nexpect READY");
        session.finish();
        EXPECT_TRUE(eventually([&] { return (card.writes > 0) == drive_sounds; })) << name;
        return std::pair{run_steps(session, "hash"), contents(wav)};
    };
    for (const auto* name : {"mits3200", "tandy1000"}) {
        EXPECT_TRUE(boot(name, true) == boot(name, false)) << name;
    }
}

}  // namespace
}  // namespace bp::test
