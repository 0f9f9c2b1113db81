#include "core/platform/host_file.hpp"

#include "core/error.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

namespace bp {
namespace {

int file_descriptor(std::intptr_t handle) {
    return static_cast<int>(handle);
}

[[noreturn]] void file_call_failed(const std::string& name, std::string_view action) {
    throw Error("{}: cannot {} it: {}.", name, action, std::generic_category().message(errno));
}

/// Repeats a read or a write that a signal cut short before it moved anything.
template <typename Call>
std::size_t bytes_moved(const std::string& name, std::string_view action, Call call) {
    while (true) {
        if (const auto count = call(); count >= 0) {
            return static_cast<std::size_t>(count);
        }
        if (errno != EINTR) {
            file_call_failed(name, action);
        }
    }
}

FileStamp stamp_from(const struct stat& status) {
    constexpr std::uint64_t nanoseconds = 1'000'000'000;
    // Unsigned, so that an absurd date wraps around.
    const auto modified = static_cast<std::uint64_t>(status.st_mtim.tv_sec) * nanoseconds +
                          static_cast<std::uint64_t>(status.st_mtim.tv_nsec);
    return {status.st_dev, status.st_ino, static_cast<std::uint64_t>(status.st_size),
            static_cast<std::int64_t>(modified)};
}

int open_host_file(const std::string& path, HostFile::Access access) {
    using enum HostFile::Access;
    const int mode = access == Read ? O_RDONLY : (access == Update ? O_RDWR : O_WRONLY);
    const int descriptor = open(path.c_str(), mode | O_CLOEXEC);
    if (descriptor >= 0) {
        return descriptor;
    }
    if (access == Read) {
        throw Error("{}: cannot open it: {}. Check the path.", path,
                    std::generic_category().message(errno));
    }
    file_call_failed(path, "write");
}

}  // namespace

HostFile::HostFile(const std::string& path, Access access)
    : HostFile(open_host_file(path, access), path) {
    if (struct stat status{};
        fstat(file_descriptor(handle_), &status) == 0 && S_ISDIR(status.st_mode)) {
        throw Error("{} is a folder. Name a file.", path);
    }
}

HostFile HostFile::create(const std::string& path, std::string shown_as) {
    const int descriptor = open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        file_call_failed(shown_as, "write");
    }
    return {descriptor, std::move(shown_as)};
}

HostFile& HostFile::operator=(HostFile&& other) noexcept {
    std::swap(handle_, other.handle_);
    std::swap(name_, other.name_);
    return *this;
}

HostFile::~HostFile() {
    if (handle_ != closed) {
        close(file_descriptor(handle_));
    }
}

bool HostFile::is_regular() const {
    struct stat status {};
    return fstat(file_descriptor(handle_), &status) == 0 && S_ISREG(status.st_mode);
}

FileStamp HostFile::stamp() const {
    struct stat status {};
    if (fstat(file_descriptor(handle_), &status) != 0) {
        file_call_failed(name_, "read");
    }
    return stamp_from(status);
}

std::size_t HostFile::read_into(std::uint64_t offset, std::span<std::uint8_t> bytes) const {
    std::size_t done = 0;
    while (done < bytes.size()) {
        const auto count = bytes_moved(name_, "read", [&] {
            return pread(file_descriptor(handle_), &bytes[done], bytes.size() - done,
                         static_cast<off_t>(offset + done));
        });
        if (count == 0) {
            break;
        }
        done += count;
    }
    return done;
}

std::size_t HostFile::read_next(std::span<std::uint8_t> bytes) {
    return bytes_moved(name_, "read", [&] {
        return ::read(file_descriptor(handle_), bytes.data(), bytes.size());
    });
}

void HostFile::write(std::uint64_t offset, ByteView bytes) {
    for (std::size_t done = 0; done < bytes.size();) {
        done += bytes_moved(name_, "write", [&] {
            return pwrite(file_descriptor(handle_), &bytes[done], bytes.size() - done,
                          static_cast<off_t>(offset + done));
        });
    }
}

void HostFile::write_next(ByteView bytes) {
    while (!bytes.empty()) {
        bytes = bytes.subspan(bytes_moved(name_, "write", [&] {
            return ::write(file_descriptor(handle_), bytes.data(), bytes.size());
        }));
    }
}

void HostFile::resize(std::uint64_t size) {
    bytes_moved(name_, "write",
                [&] { return ftruncate(file_descriptor(handle_), static_cast<off_t>(size)); });
}

void HostFile::sync() {
    bytes_moved(name_, "write", [&] { return fdatasync(file_descriptor(handle_)); });
    // Linux caches a long file in large pieces, each of which a small write would make dirty. So
    // drop them, and have it read no further ahead.
    if (constexpr std::uint64_t long_file = 4 << 20; size() > long_file) {
        posix_fadvise(file_descriptor(handle_), 0, 0, POSIX_FADV_DONTNEED);
        posix_fadvise(file_descriptor(handle_), 0, 0, POSIX_FADV_RANDOM);
    }
}

HostFile::Lock HostFile::try_lock() {
    if (flock(file_descriptor(handle_), LOCK_EX | LOCK_NB) == 0) {
        return Lock::Taken;
    }
    return errno == EWOULDBLOCK ? Lock::Refused : Lock::Unsupported;
}

void HostFile::take_permissions_of(const std::string& path) {
    if (struct stat model{}; stat(path.c_str(), &model) == 0) {
        std::ignore = fchown(file_descriptor(handle_), model.st_uid, model.st_gid);
        fchmod(file_descriptor(handle_), model.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
}

std::optional<FileStamp> stamp_of(const std::string& path) {
    struct stat status {};
    return stat(path.c_str(), &status) == 0 ? std::optional{stamp_from(status)} : std::nullopt;
}

bool is_writable_file(const std::string& path) {
    constexpr mode_t anyone_writes = S_IWUSR | S_IWGRP | S_IWOTH;
    struct stat status {};
    return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
           (status.st_mode & anyone_writes) != 0 &&
           faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
}

bool is_writable_folder(const std::string& folder) {
    return faccessat(AT_FDCWD, folder.empty() ? "." : folder.c_str(), W_OK | X_OK, AT_EACCESS) == 0;
}

bool may_rename_over(const std::string& path) {
    std::error_code ignored;
    const auto folder = std::filesystem::canonical(path, ignored).parent_path();
    struct stat file {};
    struct stat parent {};
    if (stat(path.c_str(), &file) != 0 || stat(folder.c_str(), &parent) != 0 ||
        !is_writable_folder(folder)) {
        return false;
    }
    // In a sticky folder, such as /tmp, nobody replaces another's file.
    const auto user = geteuid();
    return (parent.st_mode & S_ISVTX) == 0 || user == 0 || user == file.st_uid ||
           user == parent.st_uid;
}

std::uint64_t unique_thread_number() {
    return static_cast<std::uint64_t>(gettid());
}

}  // namespace bp
