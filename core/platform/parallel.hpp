#pragma once

#include <cstddef>
#include <functional>

namespace bp {

/// Calls `job` with each number below `count`, and returns when all have. They run at once if the
/// host has threads, so none may wait for another, or throw.
void run_in_parallel(std::size_t count, const std::function<void(std::size_t)>& job);

}  // namespace bp
