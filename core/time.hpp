#pragma once

#include <chrono>
#include <cstdint>

namespace bp {

/// An instant on a machine's timeline, counted from power-on, or a span of it.
using Time = std::chrono::nanoseconds;
using Cycles = std::int64_t;
using namespace std::chrono_literals;

inline constexpr Time never = Time::max();

/// A frequency as an exact ratio. Cycle 0 begins at power-on, so conversions never drift.
class Clock {
public:
    /// `hertz / divisor` cycles a second, at most 1 GHz.
    explicit Clock(std::int64_t hertz, std::int64_t divisor = 1);

    /// When a cycle begins, rounded up to a nanosecond. Also the length of that many cycles.
    Time time_of(Cycles cycle) const {
        return Time{nanoseconds_.scale(cycle, cycles_.value - 1, cycles_.value)};
    }
    /// The cycle in progress at a time.
    Cycles cycle_at(Time time) const { return cycles_.scale(time.count(), 0, nanoseconds_.value); }
    /// The first cycle that begins at or after a time.
    Cycles cycle_from(Time time) const { return time <= 0ns ? 0 : cycle_at(time - 1ns) + 1; }

    Clock divided_by(std::int64_t divisor) const;
    double hertz() const;

private:
    struct Factor {
        explicit Factor(std::int64_t factor = 1);

        /// (number * value + bias) / divisor. WebAssembly has no cheap test for overflow.
        std::int64_t scale(std::int64_t number, std::int64_t bias, std::int64_t divisor) const {
            if (static_cast<std::uint64_t>(number) > largest_in_64_bits) [[unlikely]] {
                return static_cast<std::int64_t>((__int128_t{number} * value + bias) / divisor);
            }
            return (number * value + bias) / divisor;
        }

        std::int64_t value;
        /// The largest `number` that leaves room for a bias.
        std::uint64_t largest_in_64_bits;
    };

    // `cycles_` cycles last exactly `nanoseconds_`.
    Factor cycles_;
    Factor nanoseconds_;
};

}  // namespace bp
