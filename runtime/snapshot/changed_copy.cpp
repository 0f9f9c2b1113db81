#include "runtime/snapshot/changed_copy.hpp"

#include "core/platform/folders.hpp"
#include "media/file/media_file.hpp"

#include <filesystem>

namespace bp {
namespace {

/// "games-changed", "games-changed-2" and "games-changed-changed" all come from "games".
std::string stem_before_changes(const std::filesystem::path& file) {
    constexpr std::string_view mark = "-changed";
    auto stem = file.stem().string();
    for (auto at = stem.rfind(mark); at != std::string::npos; at = stem.rfind(mark)) {
        if (stem.find_first_not_of("-0123456789", at + mark.size()) != std::string::npos) {
            break;
        }
        stem.resize(at);
    }
    return stem;
}

/// A copy has another extension only if the image's own format could not hold it.
bool may_be_format_of_copy(const std::filesystem::path& copy, const std::filesystem::path& image) {
    const auto is_tape = [](const std::filesystem::path& file) {
        const auto extension = lower_case(file.extension().string());
        return extension == ".cas" || extension == ".wav";
    };
    return is_tape(copy) == is_tape(image);
}

}  // namespace

std::optional<std::string> newer_changed_copy(const std::string& image_path) {
    const std::filesystem::path image{image_path};
    const std::filesystem::path host_file{MediaPath{image_path}.host_path};
    auto newest = stamp_of(host_file);
    if (!newest) {
        return std::nullopt;
    }
    const std::string beside = host_file.has_parent_path() ? host_file.parent_path() : ".";
    const auto folder = is_writable_folder(beside) ? beside : user_folder("changed");
    std::optional<std::string> found;
    for (const std::filesystem::path file : files_in(folder, "")) {
        const auto stem = stem_before_changes(file);
        if (stem == file.stem() || stem != stem_before_changes(image) ||
            !may_be_format_of_copy(file, image)) {
            continue;
        }
        if (const auto stamp = stamp_of(file); stamp && stamp->modified > newest->modified) {
            newest = stamp;
            found = file.string();
        }
    }
    return found;
}

}  // namespace bp
