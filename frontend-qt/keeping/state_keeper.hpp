#pragma once

#include "frontend-qt/emulation/runner.hpp"
#include "runtime/snapshot/kept_files.hpp"

#include <QTimer>

#include <chrono>
#include <future>
#include <string>

namespace bp {
class Keeping;
}

namespace bp::qt {

/// Keeps a window's machine in the user's data folder: now and then while it runs, and at the end.
/// The emulation thread only takes the state; another packs and writes it.
class StateKeeper {
public:
    /// Before the runner starts. `given` is the launch that the plan was made from. Throws Error.
    StateKeeper(Runner& runner, const Plan& plan, const Launch& given);

    /// Its `key` is for any thread, and the rest for the emulation thread.
    const Keeping& keeping() const { return keeping_; }
    /// Once the runner has stopped: keeps the state, and lets go of its file. Throws Error.
    void finish();
    /// Keeps nothing more.
    void abandon();

private:
    using Duration = std::chrono::steady_clock::duration;

    void keep_if_due(Session& session);
    void start_writing(Session& session);

    Runner& runner_;
    /// Null after `finish`.
    std::unique_ptr<KeptFile> file_;
    Keeping& keeping_;
    /// Gives the time that it took.
    std::future<Duration> writing_;
    bool told_of_failure_ = false;
    QTimer timer_;
};

}  // namespace bp::qt
