#include "core/scheduler.hpp"

#include <algorithm>
#include <utility>

namespace bp {

void Timer::set(Time due) {
    due = std::max(due, scheduler_.now_);
    const bool was_pending = std::exchange(scheduler_.due_[index_], due) != never;
    if (due != never && !was_pending) {
        scheduler_.pending_.push_back(index_);
    } else if (due == never && was_pending) {
        std::erase(scheduler_.pending_, index_);
    }
    if (due < scheduler_.next_) {
        scheduler_.next_ = due;
        if (scheduler_.deadline_ != nullptr) {
            *scheduler_.deadline_ = 0;
        }
    }
}

Timer& Scheduler::add(Timer::Action action) {
    due_.push_back(never);
    return timers_.emplace_back(*this, timers_.size(), std::move(action));
}

void Scheduler::fire_until(Time time) {
    while (true) {
        const auto first = std::ranges::min_element(pending_, {}, [this](std::size_t index) {
            return std::pair{due_[index], index};
        });
        next_ = first == pending_.end() ? never : due_[*first];
        if (next_ > time || next_ == never) {
            return;
        }
        now_ = next_;
        const auto index = std::exchange(*first, pending_.back());
        pending_.pop_back();
        due_[index] = never;
        timers_[index].action_(now_);
    }
}

}  // namespace bp
