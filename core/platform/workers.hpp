#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace bp {

/// Runs jobs in processes of their own, so that one's crash or hang harms no other. A job starts as
/// a copy of this process, which must therefore have only one thread. None outlives it.
class Workers {
public:
    static constexpr std::size_t longest_answer = std::size_t{16} << 20;

    struct Outcome {
        enum class End : std::uint8_t { Answered, Crashed, TimedOut };

        End end = End::Answered;
        /// What the job returned; or how it crashed, as a clause.
        std::string answer{};
        std::chrono::nanoseconds time{};
    };

    /// `count` at a time; 0 is one for each processor. A job is killed after `limit` of host time.
    Workers(unsigned count, std::chrono::nanoseconds limit);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    /// Kills those that still run.
    ~Workers();

    /// Waits for a free place first. `done` is called in this process, from a later `start` or
    /// from `finish`, and must not call either. Throws Error if the host gives no process.
    void start(const std::function<std::string()>& job, std::function<void(const Outcome&)> done);
    /// Waits for them all.
    void finish();

private:
    class Pool;
    std::unique_ptr<Pool> pool_;
};

/// For a new process, before it turns into another program: it yields the processors to others, and
/// is killed when the thread that started it ends.
void become_background_child();

}  // namespace bp
