#include "frontend-qt/emulation/speaker.hpp"

#include "frontend-qt/sound/sound_outlet.hpp"
#include "frontend-qt/sound/sound_queue.hpp"
#include "runtime/live/drive_sounds.hpp"

#include <QAudioDevice>
#include <QBasicTimer>
#include <QMediaDevices>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

namespace bp::qt {
namespace {

using SoundClock = std::chrono::steady_clock;

/// Playing silence would cost more than an idle machine costs to run.
constexpr Time long_silence = 5s;

bool is_audible(const Mixer::Sample& sample) {
    constexpr float least_step = 1.0F / INT16_MAX;
    return std::abs(sample.left) + std::abs(sample.right) >= least_step;
}

}  // namespace

/// What the window's thread, the emulation's and the card's share.
struct Speaker::Line {
    void fill(std::span<Mixer::Sample> samples, int sample_rate) {
        queue.pull(samples, sample_rate);
        const std::scoped_lock lock{drives_mutex};
        drives.add_to(samples, sample_rate);
        for (const float level = gain; auto& sample : samples) {
            sample = {sample.left * level, sample.right * level};
        }
    }

    SoundQueue queue;
    std::mutex drives_mutex;
    DriveSounds drives;
    std::atomic<float> gain = 1;
    std::atomic<bool> has_card = false;
    std::atomic<bool> drives_wanted = false;
    std::atomic<bool> playing = false;
    std::atomic<SoundClock::time_point> last_sound{};
};

/// The card's end. It tops the card up far more often than Qt would ask to be, which is what lets
/// the card's buffer be short. It lets go of the card during a long silence.
class Speaker::Player final : public QObject {
public:
    Player(std::shared_ptr<Line> line, std::unique_ptr<SoundSystem> system)
        : line_(std::move(line)), system_(std::move(system)) {}

    void play() {
        outlet_.emplace(*system_, std::bind_front(&Line::fill, line_.get()));
        outlet_->top_up();
        timer_.start(SoundOutlet::top_up_interval.count(), Qt::PreciseTimer, this);
    }

protected:
    void timerEvent(QTimerEvent* /*event*/) override {
        if (SoundClock::now() - line_->last_sound.load() < long_silence) {
            outlet_->top_up();
            return;
        }
        timer_.stop();
        outlet_.reset();
        line_->playing = false;
    }

private:
    std::shared_ptr<Line> line_;
    std::unique_ptr<SoundSystem> system_;
    std::optional<SoundOutlet> outlet_;
    QBasicTimer timer_;
};

/// The emulation's end.
class Speaker::Feed final : public Extension {
public:
    Feed(Session& session, std::shared_ptr<Line> line, Player& player)
        : session_(session), line_(std::move(line)), player_(player) {}

    void heard(std::span<const Mixer::Sample> samples) override {
        if (!listening_ || session_.pacer().speed() != 1) {
            return;
        }
        if (std::ranges::any_of(samples, is_audible)) {
            keep_playing();
        }
        if (line_->playing) {
            line_->queue.push(samples);
        }
    }

    void service() override {
        const bool listening = line_->has_card && line_->gain > 0;
        if (listening != std::exchange(listening_, listening)) {
            session_.want_audio(listening);
        }
        if (listening && line_->drives_wanted) {
            listen_to_drives();
        } else {
            drives_.reset();
        }
    }

    void state_restored(bool /*new_machine*/) override { drives_.reset(); }

private:
    void listen_to_drives() {
        if (!drives_) {
            drives_.emplace(session_.machine());
        }
        if (const auto motion = drives_->look(session_.machine().now()); motion.any()) {
            keep_playing();
            const std::scoped_lock lock{line_->drives_mutex};
            line_->drives.hear(motion);
        }
    }

    void keep_playing() {
        line_->last_sound = SoundClock::now();
        if (!line_->playing.exchange(true)) {
            QMetaObject::invokeMethod(&player_, [&player = player_] { player.play(); });
        }
    }

    Session& session_;
    std::shared_ptr<Line> line_;
    Player& player_;
    bool listening_ = false;
    std::optional<DriveWatch> drives_;
};

Speaker::Speaker(Runner& runner) : Speaker(runner, host_sound_system()) {
    const auto look = [line = line_] { line->has_card = !QMediaDevices::audioOutputs().isEmpty(); };
    QObject::connect(new QMediaDevices{&thread_}, &QMediaDevices::audioOutputsChanged, look);
    look();
}

Speaker::Speaker(Runner& runner, std::unique_ptr<SoundSystem> system)
    : line_(std::make_shared<Line>()) {
    line_->has_card = true;
    auto* player = new Player{line_, std::move(system)};
    player->moveToThread(&thread_);
    runner.session().add(std::make_unique<Feed>(runner.session(), line_, *player));
    QObject::connect(&thread_, &QThread::finished, player, &QObject::deleteLater);
    thread_.start(QThread::TimeCriticalPriority);
}

Speaker::~Speaker() {
    thread_.quit();
    thread_.wait();
}

void Speaker::set_volume(int percent) {
    const float fraction = static_cast<float>(percent) / 100;
    line_->gain = fraction * fraction;  // nearer than a straight line to how loud it seems
}

void Speaker::set_drive_sounds(bool wanted) {
    line_->drives_wanted = wanted;
}

}  // namespace bp::qt
