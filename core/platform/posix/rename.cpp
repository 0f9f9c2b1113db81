#include "core/platform/host_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace bp {

bool rename_unless_taken(const std::string& from, const std::string& to) {
    // Network file systems lack the flag.
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0 ||
        (errno == EINVAL && link(from.c_str(), to.c_str()) == 0 && unlink(from.c_str()) == 0)) {
        return true;
    }
    if (errno != EEXIST) {
        throw std::system_error{errno, std::generic_category()};
    }
    return false;
}

}  // namespace bp
