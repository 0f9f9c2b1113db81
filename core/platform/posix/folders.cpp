#include "core/platform/folders.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>

namespace bp {

std::string user_folder(std::string_view name) {
    const auto variable = [](const char* key) {
        const char* value = std::getenv(key);
        return std::filesystem::path{value != nullptr ? value : ""};
    };
    // A relative path is ignored, so that plugins are never taken from the current folder.
    for (const auto& data : {variable("XDG_DATA_HOME"), variable("HOME") / ".local/share"}) {
        if (data.is_absolute()) {
            return data / "backplane" / name;
        }
    }
    return {};
}

Names files_in(const std::string& folder, std::string_view extension) {
    Names paths;
    std::error_code missing;
    for (const auto& entry : std::filesystem::directory_iterator{folder, missing}) {
        const auto name = lower_case(entry.path().filename().string());
        if (name.ends_with(extension) && !name.starts_with('.')) {
            paths.push_back(entry.path());
        }
    }
    std::ranges::sort(paths);
    return paths;
}

}  // namespace bp
