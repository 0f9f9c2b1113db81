#pragma once

#include "core/files.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <functional>
#include <optional>

/// Declares `path`, the place of a real disk, tape, ROM or program, or skips the test. The test
/// fails if tests/outside-data.tsv does not list the name.
#define NEED_SOFTWARE(path, name) BP_NEED_FILE(path, bp::test::software_path(name))
/// The same for CPU vectors and manuals: "vectors/z80".
#define NEED_REFERENCE(path, name) BP_NEED_FILE(path, bp::test::reference_path(name))
#define BP_NEED_FILE(path, where)     \
    const std::string path = (where); \
    if (!bp::test::exists(path))      \
    GTEST_SKIP() << (path) << " is absent; ./test --gather gets it"

namespace bp::test {

/// Under $BACKPLANE_SOFTWARE, or ~/.cache/backplane/software. Never write to these.
std::string software_path(std::string_view name);
std::string software_folder();
/// There, or else under $BACKPLANE_REFERENCE, or the folder `shared` beside the checkout.
std::string reference_path(std::string_view name);
/// In the checkout: "tests/basic/programs".
std::string source_path(std::string_view name);
/// In the build folder: "bin/backplane".
std::string build_path(std::string_view name);

bool exists(const std::string& path);
Bytes contents(const std::string& path);

/// A folder that is removed with the object.
class TempDir {
public:
    TempDir();
    TempDir(const TempDir&) = delete;
    TempDir& operator=(const TempDir&) = delete;
    ~TempDir();

    std::string path(std::string_view name = {}) const;
    /// Each of these returns the new file's path.
    std::string write(std::string_view name, ByteView bytes) const;
    std::string write(std::string_view name, std::string_view text) const;
    std::string copy(const std::string& file) const;

private:
    std::string root_;
};

/// The message of the Error that `action` throws; empty if it throws none.
std::string error_of(const std::function<void()>& action);

/// Assembles Z-80 or 8080 source with pasmo. The bytes start at its lowest address.
Bytes pasmo(std::string_view source);
Bytes nasm(std::string_view source);

}  // namespace bp::test
