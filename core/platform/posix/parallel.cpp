#include "core/platform/parallel.hpp"

#include <thread>
#include <vector>

namespace bp {

void run_in_parallel(std::size_t count, const std::function<void(std::size_t)>& job) {
    std::vector<std::jthread> threads;
    threads.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        threads.emplace_back(job, index);
    }
}

}  // namespace bp
