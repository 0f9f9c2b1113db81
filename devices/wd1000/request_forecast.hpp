#pragma once

#include "cpus/n8x300/core.hpp"

#include <vector>

namespace bp::wd1000 {

/// For each word of a program, the fewest instructions after which it can have reached a goal, such
/// as raising DRQ or INTRQ, whichever way its branches go.
///
/// The 8X300 runs behind the host. If it catches up whenever that many have passed, the host meets
/// each request at its own time, and the 8X300 never has to run ahead.
class RequestForecast {
public:
    /// No forecast is longer than this.
    static constexpr Cycles horizon = 1000;

    struct Word {
        n8x300::Instruction instruction;
        bool is_goal;
        /// For an NZT whose outcome is known: whether it jumps.
        std::optional<bool> jumps{};
    };

    /// `program` repeats through the processor's address space.
    explicit RequestForecast(const std::vector<Word>& program);

    /// At least 1: the instruction at `address` counts too.
    Cycles from(unsigned address) const { return fewest_[address % fewest_.size()]; }

private:
    Cycles through(const Word& word, unsigned next) const;
    Cycles through_table(const std::vector<Word>& program, unsigned address) const;

    std::vector<Cycles> fewest_;
};

}  // namespace bp::wd1000
