#include "runtime/console/step_history.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/platform/folders.hpp"

#include <filesystem>

namespace bp {
namespace {

// Together these keep the file within what is read of it.
constexpr std::size_t most_remembered_steps = 500;
constexpr std::size_t longest_remembered_step = 2000;

/// Empty if the user has no data folder.
std::string step_history_path() {
    return user_folder("console/history.txt");
}

}  // namespace

Names remembered_steps() {
    try {
        return split(printable(decode_text(read_file(step_history_path(), mebibyte))), "\n");
    } catch (const Error&) {
        return {};
    }
}

void remember_step(const std::string& line) {
    const std::string step{trim(line)};
    if (step.empty() || step.size() > longest_remembered_step || step_history_path().empty()) {
        return;
    }
    // Read afresh, for the sake of other consoles that are open.
    auto steps = remembered_steps();
    std::erase(steps, step);
    steps.push_back(step);
    if (steps.size() > most_remembered_steps) {
        steps.erase(steps.begin(), steps.end() - most_remembered_steps);
    }
    try {
        std::error_code ignored;
        std::filesystem::create_directories(user_folder("console"), ignored);
        write_file(step_history_path(), as_bytes(join(steps, "\n") + "\n"));
    } catch (const Error&) {
        return;
    }
}

}  // namespace bp
