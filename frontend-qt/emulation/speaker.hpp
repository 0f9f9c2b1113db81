#pragma once

#include "frontend-qt/emulation/runner.hpp"

#include <QThread>

#include <memory>

namespace bp::qt {

class SoundSystem;

/// Plays a machine's sound while it runs at real speed, and its drives' at any. It feeds the card
/// from a thread of its own, so a busy window cannot starve it. With no sound card it costs
/// nothing.
class Speaker {
public:
    /// The runner must not have started, and must stop before this is destroyed.
    explicit Speaker(Runner& runner);
    Speaker(Runner& runner, std::unique_ptr<SoundSystem> system);
    Speaker(const Speaker&) = delete;
    Speaker& operator=(const Speaker&) = delete;
    ~Speaker();

    void set_volume(int percent);
    void set_drive_sounds(bool wanted);

private:
    struct Line;
    class Feed;
    class Player;

    std::shared_ptr<Line> line_;
    QThread thread_;
};

}  // namespace bp::qt
