#include "core/platform/workers.hpp"

#include "core/error.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <list>
#include <system_error>
#include <vector>

namespace bp {
namespace {

unsigned usable_processors() {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0
               ? static_cast<unsigned>(CPU_COUNT(&allowed))
               : 1;
}

/// It leaves by `_exit`, since buffers and temporary files are the parent's to deal with.
[[noreturn]] void work_and_exit(const std::function<std::string()>& job, int pipe, pid_t parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) {
        _exit(1);
    }
    int status = 0;
    std::string answer;
    try {
        answer = job();
    } catch (const std::exception& error) {
        answer = error.what();
        status = 1;
    }
    for (std::string_view rest = answer; !rest.empty();) {
        const auto count = write(pipe, rest.data(), rest.size());
        if (count < 0 && errno != EINTR) {
            _exit(1);
        }
        rest.remove_prefix(static_cast<std::size_t>(std::max(count, ssize_t{0})));
    }
    _exit(status);
}

}  // namespace

class Workers::Pool {
public:
    using HostClock = std::chrono::steady_clock;

    Pool(unsigned count, std::chrono::nanoseconds limit)
        : count_(count > 0 ? count : usable_processors()), limit_(limit) {}
    Pool(const Pool&) = delete;
    Pool& operator=(const Pool&) = delete;
    ~Pool() {
        for (const auto& worker : running_) {
            kill(worker.process, SIGKILL);
            reap(worker);
        }
    }

    void start(const std::function<std::string()>& job, std::function<void(const Outcome&)> done) {
        wait_until_fewer_than(count_);
        std::array<int, 2> ends{};
        const auto parent = getpid();
        const auto process = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
        if (process < 0) {
            throw Error("No further process can be started: {}.",
                        std::generic_category().message(errno));
        }
        if (process == 0) {
            work_and_exit(job, ends[1], parent);
        }
        close(ends[1]);
        running_.push_back({process, ends[0], HostClock::now(), std::move(done)});
    }

    void wait_until_fewer_than(std::size_t count) {
        constexpr int look_every_ms = 100;
        while (running_.size() >= count) {
            std::vector<pollfd> pipes;
            for (const auto& worker : running_) {
                pipes.push_back({worker.pipe, POLLIN, 0});
            }
            poll(pipes.data(), pipes.size(), look_every_ms);
            auto worker = running_.begin();
            for (const auto& pipe : pipes) {
                serve(worker++, pipe.revents != 0);
            }
        }
    }

private:
    struct Worker {
        pid_t process;
        int pipe;
        HostClock::time_point started;
        std::function<void(const Outcome&)> done;
        std::string answer{};
    };

    static int reap(const Worker& worker) {
        close(worker.pipe);
        int status = 0;
        while (waitpid(worker.process, &status, 0) < 0 && errno == EINTR) {
        }
        return status;
    }

    /// False at the pipe's end.
    static bool read_more(Worker& worker) {
        std::array<char, 0x10000> block{};
        const auto count = read(worker.pipe, block.data(), block.size());
        worker.answer.append(block.data(), static_cast<std::size_t>(std::max(count, ssize_t{0})));
        return count != 0 && worker.answer.size() <= longest_answer;
    }

    void serve(std::list<Worker>::iterator place, bool readable) {
        const bool ended = readable && !read_more(*place);
        const bool late = !readable && HostClock::now() - place->started > limit_;
        if (!ended && !late) {
            return;
        }
        auto worker = std::move(*place);
        running_.erase(place);
        if (late || worker.answer.size() > longest_answer) {
            kill(worker.process, SIGKILL);
        }
        const int status = reap(worker);
        using enum Outcome::End;
        worker.done({late          ? TimedOut
                     : status == 0 ? Answered
                                   : Crashed,
                     WIFSIGNALED(status)
                         ? fmt::format("it was ended by signal {}", WTERMSIG(status))
                         : std::move(worker.answer),
                     HostClock::now() - worker.started});
    }

    std::size_t count_;
    std::chrono::nanoseconds limit_;
    std::list<Worker> running_;
};

Workers::Workers(unsigned count, std::chrono::nanoseconds limit)
    : pool_(std::make_unique<Pool>(count, limit)) {}

Workers::~Workers() = default;

void Workers::start(const std::function<std::string()>& job,
                    std::function<void(const Outcome&)> done) {
    pool_->start(job, std::move(done));
}

void Workers::finish() {
    pool_->wait_until_fewer_than(1);
}

void become_background_child() {
    constexpr int niceness = 10;
    setpriority(PRIO_PROCESS, 0, niceness);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

}  // namespace bp
