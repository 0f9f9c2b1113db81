#include "frontend-qt/emulation/runner.hpp"

#include "runtime/control/control_socket.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/open/start.hpp"

#include <QEvent>
#include <QWidget>

#include <utility>

namespace bp::qt {
namespace {

using HostClock = std::chrono::steady_clock;
constexpr Time paused_look_interval = 50ms;
/// A slice takes longer than this only while gdb holds the machine.
constexpr Time longest_slice = 100ms;

Plan for_a_person(Plan plan) {
    plan.launch.draw = true;
    plan.launch.scripted = false;
    return plan;
}

// Both return false if something stopped the machine.

bool finish_slice(Session& session) {
    const auto overdue = [limit = HostClock::now() + longest_slice] {
        return HostClock::now() > limit;
    };
    const auto rest = Session::slice - session.now() % Session::slice;
    return session.run(rest, overdue) != Session::Outcome::Stopped;
}

bool leave_breakpoint(Session& session) {
    auto& debugger = session.extension<Debugger>();
    // With gdb, the breakpoints are its own to leave.
    return debugger.breakpoints().empty() || !session.launch().gdb.empty() ||
           debugger.resume(1ns).reason == Stop::Reason::TimeUp;
}

/// Tells another thread whether a widget is on show.
class VisibilityFlag final : public QObject {
public:
    VisibilityFlag(QWidget& widget, std::shared_ptr<std::atomic<bool>> visible)
        : QObject(&widget), visible_(std::move(visible)) {
        *visible_ = widget.isVisible();
        widget.installEventFilter(this);
    }
    ~VisibilityFlag() override { *visible_ = false; }

    bool eventFilter(QObject* /*widget*/, QEvent* event) override {
        if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
            *visible_ = event->type() == QEvent::Show;
        }
        return false;
    }

private:
    std::shared_ptr<std::atomic<bool>> visible_;
};

}  // namespace

struct Runner::Watch {
    QPointer<QWidget> viewer;
    Time interval{};
    Probe probe;
    HostClock::time_point due;
    std::atomic<bool> visible = false;
    std::atomic<bool> delivering = false;
};

/// Keeps the window in touch even during a long job, such as a script.
class Runner::Lookout final : public Extension {
public:
    explicit Lookout(Runner& runner) : runner_(runner) {}
    void service() override { runner_.between_slices(); }

private:
    Runner& runner_;
};

Runner::Runner(Plan plan)
    : session_(start_session(for_a_person(std::move(plan)), [this](const std::string& notice) {
          deliver([this, notice] { on_notice(notice); });
      })) {
    session_->pacer().set_speed(1);
    session_->extension<Debugger>();
    session_->add(std::make_unique<Lookout>(*this));
}

Runner::~Runner() {
    stop();
    try {
        session_->finish();
    } catch (const Error& error) {
        print_notice(error.what());
    }
}

void Runner::listen(const std::string& path, const Delivery& quit) {
    control_ = &ControlSocket::open(
        *session_, path, {paused_, [this, quit] { deliver(quit); }, [this] { return stopping(); }});
}

void Runner::start() {
    stopping_ = false;
    thread_ = std::thread{[this] { loop(); }};
}

void Runner::stop() {
    if (!thread_.joinable()) {
        return;
    }
    stopping_ = true;
    session_->interrupt();
    woken_.notify_one();
    thread_.join();
    forget_interrupt();
}

/// An interrupt that no run has taken would stop the next one.
void Runner::forget_interrupt() {
    session_->run(Time{});
}

void Runner::set_paused(bool paused) {
    paused_ = paused;
    woken_.notify_one();
}

void Runner::set_held(bool held) {
    held_ = held;
    woken_.notify_one();
}

void Runner::post(Job job) {
    enqueue(jobs_, std::move(job));
}

void Runner::post(Job job, ErrorHandler on_failure) {
    post([this, job = std::move(job), on_failure = std::move(on_failure)](Session& session) {
        try {
            job(session);
        } catch (const Error& error) {
            deliver([on_failure, error] { on_failure(error); });
        }
    });
}

void Runner::post_pausable(Job job) {
    post([this, job = std::move(job)](Session& /*session*/) {
        const bool was_paused = paused_.exchange(false);
        in_pausable_job_ = true;
        attempt(job);
        in_pausable_job_ = false;
        paused_ = paused_ || was_paused;
        forget_interrupt();
    });
}

void Runner::post_input(Job job) {
    enqueue(inputs_, std::move(job));
}

void Runner::enqueue(std::vector<Job>& queue, Job job) {
    const std::scoped_lock lock{mutex_};
    queue.push_back(std::move(job));
    woken_.notify_one();
}

void Runner::add_probe(QWidget& viewer, Time interval, Probe probe) {
    auto watch = std::make_shared<Watch>();
    watch->viewer = &viewer;
    watch->interval = interval;
    watch->probe = std::move(probe);
    new VisibilityFlag{viewer, {watch, &watch->visible}};
    post_input([this, watch](Session& /*session*/) { watches_.push_back(watch); });
}

void Runner::loop() {
    for (bool last_round = false; !last_round;) {
        last_round = stopping_;
        wait_for_work();
        run_jobs(inputs_);
        run_jobs(jobs_);
        if (control_ != nullptr) {
            attempt([this](Session& /*session*/) { control_->serve({}); });
        }
        if (!stopping_) {
            attempt([this](Session& /*session*/) { run_slice(); });
        }
    }
}

void Runner::wait_for_work() {
    std::unique_lock lock{mutex_};
    woken_.wait_for(lock, paused_look_interval, [this] {
        return !(paused_ || held_) || stopping_ || !jobs_.empty() || !inputs_.empty();
    });
}

void Runner::run_jobs(std::vector<Job>& queue) {
    std::unique_lock lock{mutex_};
    const auto jobs = std::exchange(queue, {});
    lock.unlock();
    for (const auto& job : jobs) {
        attempt(job);
    }
}

void Runner::between_slices() {
    run_jobs(inputs_);
    run_probes();
    if (stopping_ || (in_pausable_job_ && paused_)) {
        session_->interrupt();
    }
}

void Runner::attempt(const Job& job) {
    try {
        job(*session_);
    } catch (const Error& error) {
        deliver([this, error] { on_error(error); });
    } catch (const std::exception& other) {
        deliver([this, error = Error{"{}", other.what()}] { on_error(error); });
    }
}

void Runner::run_slice() {
    const bool resuming = std::exchange(was_paused_, paused_ || held_);
    if (was_paused_) {
        session_->mounts().flush();
        run_probes();
        return;
    }
    try {
        if (!(resuming ? leave_breakpoint(*session_) : finish_slice(*session_)) && !stopping_) {
            paused_ = was_paused_ = true;
        }
    } catch (const std::exception&) {
        paused_ = true;  // or the same error would come with every slice
        throw;
    }
}

void Runner::run_probes() {
    const auto now = HostClock::now();
    for (const auto& watch : watches_) {
        if (now < watch->due || !watch->visible || watch->delivering) {
            continue;
        }
        watch->due = std::max(watch->due + watch->interval, now);
        watch->delivering = true;  // stays set if the probe throws, which retires it
        auto delivery = watch->probe(*session_);
        if (!delivery) {
            watch->delivering = false;
            continue;
        }
        deliver([watch, delivery = std::move(delivery)] {
            if (watch->viewer) {
                delivery();
            }
            watch->delivering = false;
        });
    }
}

void Runner::deliver(Delivery delivery) {
    QMetaObject::invokeMethod(&mailbox_, std::move(delivery), Qt::QueuedConnection);
}

}  // namespace bp::qt
