#pragma once

#include "core/time.hpp"

#include <deque>
#include <functional>
#include <vector>

namespace bp {

class Scheduler;

/// One pending event of a part. The machine saves its due time with the part's state.
class Timer {
public:
    /// Receives the time for which the timer was set. The timer is idle again by then.
    using Action = std::function<void(Time now)>;

    Timer(Scheduler& scheduler, std::size_t index, Action action)
        : scheduler_(scheduler), index_(index), action_(std::move(action)) {}

    /// Replaces any earlier setting. A time in the past means now.
    void set(Time due);
    void cancel() { set(never); }
    Time due() const;
    bool pending() const { return due() != never; }

private:
    friend class Scheduler;
    Scheduler& scheduler_;
    std::size_t index_;
    Action action_;
};

/// Fires timers in order of time, and of creation where times are equal.
class Scheduler {
public:
    Timer& add(Timer::Action action);

    Time now() const { return now_; }
    /// No timer is due before this.
    Time next() const { return next_; }

    /// Fires every timer that is due by `time`. Time never goes back.
    void advance(Time time) {
        if (time >= next_) {
            fire_until(time);
        }
        now_ = std::max(now_, time);
    }

    /// Zeroes `deadline` whenever a timer moves `next` earlier, which stops the running processor.
    void cut_short(Cycles& deadline) { deadline_ = &deadline; }
    /// Moves the present, for restoring a state. Every timer must then be set again.
    void restart(Time now) { now_ = now; }

private:
    friend class Timer;
    void fire_until(Time time);

    Time now_{};
    Time next_ = never;
    Cycles* deadline_ = nullptr;
    std::vector<Time> due_;
    // Few timers are pending at once, so a scan of those beats a heap. They are in no order.
    std::vector<std::size_t> pending_;
    std::deque<Timer> timers_;
};

inline Time Timer::due() const {
    return scheduler_.due_[index_];
}

}  // namespace bp
