#pragma once

#include "tests/support/files.hpp"

#include <fmt/core.h>

#include <cstdlib>

namespace bp::test {

/// Runs the build's tools in a folder of its own.
class ToolTest : public testing::Test {
protected:
    /// Runs a shell command, in which a tool goes by its name: "tool-font in out". Returns nothing
    /// if that succeeds, and otherwise its complaint.
    std::string run(std::string_view command) const {
        const auto line = fmt::format("cd '{}' && PATH='{}':$PATH && ({}) 2>errors", folder.path(),
                                      build_path("tools"), command);
        const bool failed =
            std::system(line.c_str()) != 0;  // NOLINT(cert-env33-c,concurrency-mt-unsafe)
        return failed ? fmt::format("failed: {}", as_text(made("errors"))) : "";
    }

    Bytes made(std::string_view name) const { return contents(folder.path(name)); }

    TempDir folder;
};

}  // namespace bp::test
