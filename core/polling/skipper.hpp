#pragma once

#include "core/polling/loop.hpp"

#include <list>

namespace bp::polling {

/// Finds the loops in which the leading processor waits, and passes over their turns.
///
/// It does only two things to the processor: it ends runs early, which makes no difference to the
/// state, and it moves it on by turns that a Loop has recorded. The rest of it decides when that is
/// worth trying, so that a program which never waits loses about one part in a hundred.
class Skipper {
public:
    explicit Skipper(Cpu& cpu) : cpu_(cpu) {}

    /// Before the processor runs towards `last`, when nothing else is due until then. May move it
    /// on, but not as far as that. Returns the cycle at which it should stop for another look.
    Cycles look(Cycles last);

    /// While the processor is `noting_`: before each access. Returns the byte if it is one that the
    /// page tables would have given.
    std::uint8_t* note(Bus& bus, Address address, Access access);
    /// The turn that is being recorded has done something that cannot be skipped.
    void spoil() { spoiled_ = true; }
    /// The processor's counters have been replaced.
    void restart();

private:
    enum class Phase : std::uint8_t { Running, Exploring, Recording };

    struct Known {
        Loop loop;
        /// Instructions recorded, and skipped, since the loop was last forgotten.
        std::int64_t cost = 0;
        std::int64_t gain = 0;
        /// Looks in a row that skipped nothing.
        std::int64_t misses = 0;

        bool has_paid() const;
    };

    Cycles follow(Cycles last);
    Cycles explore(Cycles last);
    void choose_head();
    Cycles arrive(Cycles last);
    Cycles begin_turn(const Loop::Start& start, Cycles last);
    Cycles record(Cycles last);
    Cycles step();
    Cycles miss(Cycles last);
    Cycles drop(Cycles last);
    Cycles rest(Cycles until);
    Progress progress() const;

    Cpu& cpu_;
    Phase phase_ = Phase::Running;
    /// The one that the processor was last found in comes first.
    std::list<Known> known_;
    Cycles rest_until_ = 0;

    // Finding a loop, by the processor's count of instructions.
    std::int64_t next_exploration_ = 0;
    /// Both grow with each try that comes to nothing.
    std::int64_t pause_ = 0;
    std::int64_t penalty_ = 0;

    // Reaching its head. Each run is known by its `last`.
    Cycles run_ = 0;
    int strides_left_ = 0;
    bool passed_head_ = false;

    // Recording a turn.
    Recording recording_;
    Loop::Start start_;
    Progress began_;
    bool spoiled_ = false;
};

}  // namespace bp::polling
