// What posix/host_file.cpp needs, and Emscripten's files in memory lack.

#include "core/platform/host_file.hpp"

#include <sys/file.h>

#include <cerrno>
#include <filesystem>

/// In host_calls.js.
extern "C" bool backplane_lock(int descriptor);

// Emscripten's grants every lock.
extern "C" int flock(int fd, int /*operation*/) {
    if (backplane_lock(fd)) {
        return 0;
    }
    errno = EWOULDBLOCK;
    return -1;
}

namespace bp {

// Nobody else has these files, so nothing can come between the two calls.
bool rename_unless_taken(const std::string& from, const std::string& to) {
    if (std::filesystem::exists(to)) {
        return false;
    }
    std::filesystem::rename(from, to);
    return true;
}

}  // namespace bp
