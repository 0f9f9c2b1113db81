#include "core/polling/skipper.hpp"

#include <algorithm>
#include <utility>

namespace bp::polling {
namespace {

constexpr std::size_t most_loops = 8;
/// In cycles. A run that is shorter is over sooner than a look at it.
constexpr Cycles shortest_run = 512;

/// How often in one run the processor is stopped on its way to the head of a loop.
constexpr int most_strides = 48;
/// A stride from outside the loop, as in an interrupt handler.
constexpr Cycles blind_stride = 256;

// The rest count instructions.
/// So a turn has fewer than this.
constexpr std::size_t exploration = 1024;
constexpr std::int64_t shortest_pause = 1 << 17;
constexpr std::int64_t longest_pause = 1 << 23;
constexpr std::int64_t most_cost = 1 << 17;
/// To record an instruction takes about as long as to run this many.
constexpr std::int64_t price_of_recording = 64;
/// After a loop that has not paid, so many times its cost pass before the next is looked for.
constexpr std::int64_t least_penalty = price_of_recording;
constexpr std::int64_t most_penalty = 256 * price_of_recording;

}  // namespace

bool Skipper::Known::has_paid() const {
    return gain > cost * price_of_recording;
}

void Skipper::restart() {
    phase_ = Phase::Running;
    cpu_.noting_ = false;
    rest_until_ = 0;
    next_exploration_ = 0;
}

Cycles Skipper::look(Cycles last) {
    switch (phase_) {
        case Phase::Exploring: return explore(last);
        case Phase::Recording: return record(last);
        case Phase::Running: break;
    }
    const auto now = cpu_.cycles_;
    return now < rest_until_ || last - now < shortest_run || cpu_.halted() ? last : follow(last);
}

/// Steers towards the head of the loop that the processor is in, or has just been taken out of.
Cycles Skipper::follow(Cycles last) {
    const auto pc = cpu_.pc();
    std::optional<Cycles> distance;
    for (auto each = known_.begin(); each != known_.end(); ++each) {
        if (distance = each->loop.distance_from(pc); distance) {
            known_.splice(known_.begin(), known_, each);
            break;
        }
    }
    if (std::exchange(run_, last) != last) {
        passed_head_ = false;
        strides_left_ = distance ? most_strides : strides_left_;
    }
    if (distance && pc == known_.front().loop.head()) {
        return arrive(last);
    }
    if (strides_left_ > 0) {
        return --strides_left_ == 0
                   ? miss(last)
                   : std::min(last, cpu_.cycles_ + distance.value_or(blind_stride));
    }
    if (distance || cpu_.instructions_ < next_exploration_ || !cpu_.posture()) {
        // A device that cuts every run short should not cost a look each time.
        rest_until_ = cpu_.cycles_ + shortest_run;
        return last;
    }
    phase_ = Phase::Exploring;
    recording_.steps.clear();
    began_ = progress();
    return step();
}

Cycles Skipper::explore(Cycles last) {
    if (recording_.steps.size() < exploration && !cpu_.halted()) {
        return step();
    }
    phase_ = Phase::Running;
    pause_ = std::clamp(pause_ * 2, shortest_pause, longest_pause);
    next_exploration_ = cpu_.instructions_ + pause_;
    choose_head();
    run_ = 0;
    return follow(last);
}

/// The head is the address that was slowest to come round, which leaves inner loops inside a turn.
void Skipper::choose_head() {
    const auto& steps = recording_.steps;
    auto by_address = steps;
    std::ranges::stable_sort(by_address, {}, &Recording::Step::pc);
    std::optional<Recording::Step> head;
    Cycles slowest = 0;
    for (auto visit = by_address.begin(); visit != by_address.end(); ++visit) {
        std::optional<Cycles> quickest;
        for (; visit + 1 != by_address.end() && visit[1].pc == visit->pc; ++visit) {
            const auto gap = visit[1].at - visit->at;
            quickest = std::min(quickest.value_or(gap), gap);
        }
        if (quickest > slowest) {
            slowest = *quickest;
            head = *visit;
        }
    }
    if (!head) {
        return;
    }
    const auto end = std::ranges::find(steps, head->at, &Recording::Step::at);
    const auto begin = std::ranges::find(steps, head->pc, &Recording::Step::pc);
    known_.push_front({Loop{head->pc}});
    known_.front().loop.add_route({begin, end}, head->at);
    if (known_.size() > most_loops) {
        known_.pop_back();
    }
}

/// The processor is at the head of the first loop.
Cycles Skipper::arrive(Cycles last) {
    auto& known = known_.front();
    auto& loop = known.loop;
    const auto posture = cpu_.posture();
    auto until = loop.holds_until(cpu_.memory_, cpu_.now());
    // A key that is down for a moment should not cost a long loop all its turns.
    if (!until && known.has_paid() && known.misses >= known.cost / price_of_recording / 4) {
        loop.forget();
        known.cost = known.gain = known.misses = 0;
        until = loop.holds_until(cpu_.memory_, cpu_.now());
    }
    if (!until || !posture) {
        return miss(last);
    }

    const auto start = loop.start_with(*posture);
    if (!loop.knows(start)) {
        // An interrupt leaves things on the stack that one whole turn will overwrite.
        return std::exchange(passed_head_, true) ? begin_turn(start, last) : cpu_.cycles_ + 1;
    }
    const auto limit = *until == never ? last : std::min(last, cpu_.clock().cycle_at(*until));
    const auto skip = loop.skip(start, cpu_.cycles_, limit, cpu_.clock());
    if (skip.made.cycles > 0) {
        cpu_.cycles_ += skip.made.cycles;
        cpu_.instructions_ += skip.made.instructions;
        cpu_.assume(skip.posture, skip.made.tally);
        known.gain += skip.made.instructions;
        known.misses = 0;
        if (known.has_paid()) {
            pause_ = penalty_ = 0;
        }
    }
    if (skip.meets_unknown) {
        return begin_turn(loop.start_with(skip.posture), last);
    }
    if (limit == last) {
        return rest(last);
    }
    // A port is about to change, and the loop may go on with its new value.
    return skip.made.cycles == 0 ? miss(last) : rest(std::min(last, limit + shortest_run));
}

Cycles Skipper::begin_turn(const Loop::Start& start, Cycles last) {
    if (last - cpu_.cycles_ <= known_.front().loop.distance_from(cpu_.pc())) {
        return rest(last);
    }
    phase_ = Phase::Recording;
    cpu_.noting_ = true;
    spoiled_ = false;
    start_ = start;
    began_ = progress();
    recording_.touches.clear();
    recording_.polls.clear();
    recording_.steps.clear();
    return step();
}

Cycles Skipper::record(Cycles last) {
    auto& known = known_.front();
    // Once the run has ended, timers have fired and the host may have done anything.
    const bool overtaken = !cpu_.noting_ || cpu_.cycles_ >= run_ || last != run_;
    spoiled_ = spoiled_ || cpu_.halted() || recording_.steps.size() >= exploration;
    if (!overtaken && !spoiled_ && cpu_.pc() != known.loop.head()) {
        return step();
    }
    phase_ = Phase::Running;
    cpu_.noting_ = false;
    known.cost += std::ssize(recording_.steps);
    if (known.cost > most_cost) {
        return drop(last);
    }
    if (overtaken && !spoiled_) {
        return follow(last);
    }
    // Bits that the next instruction would have dropped are still in the posture.
    const auto& polls = recording_.polls;
    const bool holds_unheeded_bits = !polls.empty() && polls.back().heeded != 0xFF &&
                                     polls.back().at >= recording_.steps.back().at;
    const auto end = cpu_.posture();
    if (spoiled_ || holds_unheeded_bits || !end) {
        return known.loop.has_turns() ? miss(last) : drop(last);
    }
    const auto now = progress();
    const Progress made{now.cycles - began_.cycles, now.instructions - began_.instructions,
                        now.tally - began_.tally};
    passed_head_ = true;
    return known.loop.learn(start_, recording_, made, *end) ? arrive(last) : drop(last);
}

std::uint8_t* Skipper::note(Bus& bus, Address address, Access access) {
    const bool writes = access == Access::Write;
    address &= bus.last_address();
    const bool is_memory = &bus == &cpu_.memory_;
    if (auto* cell = is_memory ? bus.cell(address, access) : nullptr) {
        recording_.touches.push_back({cell, writes});
        const auto page = address >> Bus::page_bits;
        return (writes ? bus.write_pages()[page] : bus.read_pages()[page]) != nullptr ? cell
                                                                                      : nullptr;
    }
    if (cpu_.cycles_ >= run_) {
        return nullptr;  // a timer is due, so the turn is lost, but not through its own fault
    }
    const auto heeded = &bus == &cpu_.io_ ? cpu_.heeded_bits(recording_.steps.back().pc) : 0xFFU;
    const auto quiet = writes || &bus == &cpu_.acknowledge_
                           ? std::nullopt
                           : bus.quiet_read(address, low_byte(heeded), cpu_.now());
    if (quiet) {
        recording_.polls.push_back({&bus, address, low_byte(heeded),
                                    low_byte(quiet->value & heeded), cpu_.cycles_ - began_.cycles});
    } else {
        spoil();
    }
    return nullptr;
}

/// Notes the next instruction, and lets it run alone.
Cycles Skipper::step() {
    recording_.steps.push_back({cpu_.pc(), cpu_.cycles_ - began_.cycles});
    return cpu_.cycles_ + 1;
}

/// The first loop is of no use in this run. The more it has cost, the more often that may happen.
Cycles Skipper::miss(Cycles last) {
    constexpr std::int64_t fewest_misses = 8;
    auto& known = known_.front();
    strides_left_ = 0;
    return ++known.misses > fewest_misses + known.cost / price_of_recording ? drop(last)
                                                                            : rest(last);
}

Cycles Skipper::drop(Cycles last) {
    if (const auto& known = known_.front(); !known.has_paid()) {
        penalty_ = std::clamp(penalty_ * 2, least_penalty, most_penalty);
        next_exploration_ = std::max(next_exploration_, cpu_.instructions_ + known.cost * penalty_);
    }
    known_.pop_front();
    strides_left_ = 0;
    return rest(last);
}

Cycles Skipper::rest(Cycles until) {
    rest_until_ = until;
    return until;
}

Progress Skipper::progress() const {
    return {cpu_.cycles_, cpu_.instructions_, cpu_.tally()};
}

}  // namespace bp::polling
