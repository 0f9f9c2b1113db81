#include "core/time.hpp"

#include <algorithm>
#include <numeric>

namespace bp {

Clock::Factor::Factor(std::int64_t factor)
    : value(factor),
      largest_in_64_bits(
          static_cast<std::uint64_t>(never.count() / 2 / std::max<std::int64_t>(factor, 1))) {}

Clock::Clock(std::int64_t hertz, std::int64_t divisor) {
    const auto nanoseconds = divisor * Time{1s}.count();
    const auto common = std::gcd(hertz, nanoseconds);
    cycles_ = Factor{hertz / common};
    nanoseconds_ = Factor{nanoseconds / common};
}

Clock Clock::divided_by(std::int64_t divisor) const {
    Clock slower = *this;
    const auto common = std::gcd(cycles_.value, divisor);
    slower.cycles_ = Factor{cycles_.value / common};
    slower.nanoseconds_ = Factor{nanoseconds_.value * (divisor / common)};
    return slower;
}

double Clock::hertz() const {
    return 1e9 * static_cast<double>(cycles_.value) / static_cast<double>(nanoseconds_.value);
}

}  // namespace bp
