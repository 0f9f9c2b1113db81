#pragma once

#include "core/error.hpp"
#include "runtime/session/session.hpp"

#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <mutex>
#include <thread>

class QWidget;

namespace bp {
class ControlSocket;
struct Plan;
}  // namespace bp

namespace bp::qt {

/// A session on a thread of its own.
///
/// Widgets never touch the session while it runs. They hand over functions that take it, which run
/// on that thread between slices and so must not touch a widget. Results come back as values.
class Runner {
public:
    using Job = std::function<void(Session&)>;
    /// Runs on the window's thread.
    using ErrorHandler = std::function<void(const Error&)>;
    /// Made on the emulation thread, to be run on the window's.
    using Delivery = std::function<void()>;
    /// Looks at the session. Returns an empty Delivery if there is nothing new to show.
    using Probe = std::function<Delivery(Session&)>;

    /// Throws Error.
    explicit Runner(Plan plan);
    Runner(const Runner&) = delete;
    Runner& operator=(const Runner&) = delete;
    ~Runner();

    /// Opens a control socket, before `start`. A client can ask for `quit`. Throws Error.
    void listen(const std::string& path, const Delivery& quit);

    void start();
    /// Cuts the current run short, finishes the jobs that are waiting, and ends the thread.
    void stop();
    bool stopping() const { return stopping_; }
    /// Only before `start` or after `stop`.
    Session& session() { return *session_; }

    /// A breakpoint pauses it too.
    bool paused() const { return paused_; }
    void set_paused(bool paused);
    /// Keeps the machine from running, as during a rewind, without its counting as paused.
    void set_held(bool held);

    /// An Error that the job throws goes to `on_error`.
    void post(Job job);
    void post(Job job, ErrorHandler on_failure);
    /// For a job that may run the machine for long. It runs even while paused, and Pause ends it.
    void post_pausable(Job job);
    /// For a job that does not run the machine, such as a key. It need not wait for a long one.
    void post_input(Job job);

    /// Calls `answer(question(session))`, unless `asker` is gone by then.
    template <typename Question, typename Answer>
    void ask(QObject& asker, Question question, Answer answer) {
        post([this, alive = QPointer{&asker}, question, answer](Session& session) {
            deliver([alive, answer, value = question(session)] {
                if (alive) {
                    answer(value);
                }
            });
        });
    }

    /// Calls `show(look(session))` whenever that value changes, while `viewer` is visible.
    template <typename Look, typename Show>
    void watch(QWidget& viewer, Time interval, Look look, Show show) {
        std::optional<std::invoke_result_t<Look&, Session&>> last;
        add_probe(viewer, interval, [look, show, last](Session& session) mutable -> Delivery {
            auto value = look(session);
            if (value == last) {
                return {};
            }
            last = value;
            return [show, value = std::move(value)] { show(value); };
        });
    }
    /// `interval` is host time. A probe waits for its last delivery, so a slow window skips frames.
    void add_probe(QWidget& viewer, Time interval, Probe probe);

    // Both are called on the window's thread.
    ErrorHandler on_error;
    std::function<void(const std::string&)> on_notice;

private:
    struct Watch;
    class Lookout;

    void loop();
    void wait_for_work();
    void enqueue(std::vector<Job>& queue, Job job);
    void run_jobs(std::vector<Job>& queue);
    void between_slices();
    void forget_interrupt();
    void attempt(const Job& job);
    void run_slice();
    void run_probes();
    void deliver(Delivery delivery);

    QObject mailbox_;
    std::unique_ptr<Session> session_;
    std::vector<std::shared_ptr<Watch>> watches_;
    ControlSocket* control_ = nullptr;
    bool in_pausable_job_ = false;
    bool was_paused_ = false;

    std::mutex mutex_;
    std::condition_variable woken_;
    std::vector<Job> jobs_;
    std::vector<Job> inputs_;
    std::atomic<bool> paused_ = false;
    std::atomic<bool> held_ = false;
    std::atomic<bool> stopping_ = false;
    std::thread thread_;
};

}  // namespace bp::qt
