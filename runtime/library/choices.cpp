#include "runtime/library/choices.hpp"

#include "media/file/media_file.hpp"
#include "media/file/names.hpp"
#include "media/identify/identify.hpp"
#include "media/title/title.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

std::vector<ArchiveEntry> files_of_title(const std::string& path) {
    if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
        return title_of_folder(path).files;
    }
    const auto file = read_host_media(path).file;
    return is_archive(file.bytes.view()) ? list_archive(file.bytes.view(), path, media_size_limit)
                                         : std::vector<ArchiveEntry>{};
}

}  // namespace

Names choices_in_title(const std::string& path) {
    Names images;
    Names programs;
    for (const auto& file : files_of_title(path)) {
        const auto choice = path + (path.ends_with('/') ? "" : "/") + file.name;
        if (is_image(file) || identify_file(file.bytes).disk) {
            images.push_back(choice);
        } else if (is_named_as_command(file.name) || is_named_as_listing(file.name)) {
            programs.push_back(choice);
        }
    }
    std::ranges::sort(images);
    std::ranges::sort(programs);
    images.insert(images.end(), programs.begin(), programs.end());
    return images;
}

Names choices_asked_by(const Error& refusal) {
    const auto& remedies = refusal.remedies();
    const auto found = std::ranges::find(remedies, Remedy::Kind::ChooseFile, &Remedy::kind);
    return found == remedies.end() ? Names{} : found->subjects;
}

std::string name_of_choice(const std::string& choice, const std::string& title) {
    const auto prefix = title.ends_with('/') ? title : title + '/';
    return choice.starts_with(prefix) ? choice.substr(prefix.size()) : choice;
}

}  // namespace bp
