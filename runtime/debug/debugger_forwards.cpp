// How the debugger runs the machine and stops it.

#include "runtime/debug/debugger.hpp"

#include <utility>

namespace bp {
namespace {

constexpr std::size_t most_departures = 4096;
/// A board that is idle runs its processor only when asked, so a step of that one asks this often.
constexpr Time follower_stride = 50us;

}  // namespace

Stop Debugger::run_to(Goal goal, Time limit) {
    const auto start = here();
    const bool following = !leads(start.cpu());
    goal_ = std::move(goal);
    stop_.reset();
    if (following) {
        follower_passes_ = start.time();
        stop_ = step_through_kept_moments();
    }
    if (!stop_) {
        lead_passes_ = lead_->now();
        departures_.insert(session_.machine().now());
        if (departures_.size() > most_departures) {
            departures_.erase(departures_.begin());
        }
        attach();
        const bool was_quiet = std::exchange(quiet_, true);
        const auto stride = following && goal_ ? follower_stride : limit;
        auto outcome = Session::Outcome::Elapsed;
        for (auto left = limit; left > 0ns && outcome == Session::Outcome::Elapsed;
             left -= stride) {
            outcome = session_.run(std::min(left, stride));
        }
        quiet_ = was_quiet;
        stop_ =
            stop_.value_or(Stop{outcome == Session::Outcome::Elapsed ? Stop::Reason::TimeUp
                                                                     : Stop::Reason::Interrupted});
    }
    goal_ = {};
    attach();
    return arrive(*stop_);
}

std::optional<Stop> Debugger::step_through_kept_moments() {
    if (kept_.empty() || &kept_.front().cpu() != &cpu()) {
        return std::nullopt;
    }
    for (kept_.pop_front(); !kept_.empty(); kept_.pop_front()) {
        if (const auto stop = test(kept_.front())) {
            return stop;
        }
    }
    return std::nullopt;
}

Stop Debugger::arrive(const Stop& stop) {
    stop_ = stop;
    stopped_at_ = session_.machine().now();
    if (stop.reason != Stop::Reason::Watchpoint) {
        lead_passes_ = lead_->now();
    }
    return stop;
}

bool Debugger::before_instruction(Cpu& cpu) {
    const Moment moment{cpu};
    if (!leads(cpu)) {
        follow(moment);
    } else if (stopping_) {
        return false;
    } else if (const auto stop = moment.time() == lead_passes_ ? std::nullopt : test(moment)) {
        hit(*stop, cpu);
        lead_passes_ = moment.time();
        return false;
    } else {
        latest_instruction_ = moment.pc();
    }
    if (trace_ && trace_->processor() == cpu.name()) {
        trace_->add(moment, symbols_[cpu.name()]);
    }
    return true;
}

void Debugger::follow(const Moment& moment) {
    if (!stopping_ && moment.time() != follower_passes_) {
        if (const auto stop = test(moment)) {
            hit(*stop, moment.cpu());
            // The host's own look at the machine runs this processor too, outside any run.
            session_.interrupt();
        }
    }
    if (stopping_ && moment.cpu().name() == selected_) {
        kept_.push_back(moment.kept_for(moment.cpu()));
    }
}

std::optional<Stop> Debugger::test(const Moment& moment) {
    for (auto& point : breakpoints_) {
        if (const auto transfer = point.on_board
                                      ? point.stopping_transfer(moment, symbols_[point.processor])
                                      : std::nullopt) {
            ++point.hits;
            return Stop::at(point, *transfer);
        }
        if (point.first == moment.pc() && point.stops(moment, symbols_[point.processor])) {
            ++point.hits;
            return Stop{Stop::Reason::Breakpoint, point.number};
        }
    }
    if (goal_ && moment.cpu().name() == selected_ && goal_(moment)) {
        return Stop{Stop::Reason::Arrived};
    }
    return std::nullopt;
}

void Debugger::accessed(const Bus& bus, Access access, Address address, std::uint8_t value,
                        Time /*now*/) {
    for (auto& point : breakpoints_) {
        if (!stopping_ &&
            point.stops(*lead_, bus, access, address, value, symbols_[point.processor])) {
            ++point.hits;
            hit({Stop::Reason::Watchpoint, point.number,
                 Stop::BusAccess{latest_instruction_, access, address, value}},
                *lead_);
        }
    }
}

void Debugger::hit(const Stop& stop, const Cpu& cpu) {
    stop_ = stop;
    stopping_ = true;
    selected_ = cpu.name();
    kept_.clear();
    session_.machine().stop();
}

void Debugger::service() {
    auto& machine = session_.machine();
    if (observes_follower_) {
        machine.catch_up();
    }
    if (stopping_) {
        stopping_ = false;
        stopped_at_ = machine.now();
        if (!quiet_) {
            session_.notify(describe(*stop_));
        }
    } else if (machine.now() != stopped_at_) {
        stop_.reset();
        kept_.clear();
    }
}

/// The host's own write is no reason to stop.
void Debugger::input_applied(const Input& input) {
    if (stopping_ && stop_->access && leads(cpu()) && std::holds_alternative<input::Poke>(input)) {
        --std::ranges::find(breakpoints_, stop_->breakpoint, &Breakpoint::number)->hits;
        stopping_ = false;
        stop_.reset();
    }
}

}  // namespace bp
