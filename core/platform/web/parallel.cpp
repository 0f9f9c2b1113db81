#include "core/platform/parallel.hpp"

namespace bp {

// Threads in a browser need headers from the server.
void run_in_parallel(std::size_t count, const std::function<void(std::size_t)>& job) {
    for (std::size_t index = 0; index < count; ++index) {
        job(index);
    }
}

}  // namespace bp
