#include "runtime/survey/walk.hpp"

#include "core/error.hpp"
#include "core/platform/host_file.hpp"
#include "media/file/media_file.hpp"
#include "media/file/names.hpp"
#include "media/title/title.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

using HostPath = std::filesystem::path;

/// Sorted, and without hidden ones. Throws std::filesystem::filesystem_error.
std::vector<HostPath> visible_entries(const HostPath& folder) {
    std::vector<HostPath> entries;
    for (const auto& entry : std::filesystem::directory_iterator{folder}) {
        if (!entry.path().filename().string().starts_with('.')) {
            entries.push_back(entry.path());
        }
    }
    std::ranges::sort(entries);
    return entries;
}

bool is_named_as_image_or_archive(const HostPath& file) {
    return is_named_as_disk(file.string()) || has_extension(file.string(), "zip 7z gz lbr cas");
}

/// By names alone: a few programs at its top, no fewer files of data, and no image or archive.
bool is_one_title(const HostPath& folder) {
    constexpr std::size_t most_programs = 12;
    constexpr std::size_t most_files = 2000;
    std::size_t programs = 0;
    std::size_t listings = 0;
    std::size_t files = 0;
    std::error_code error;
    for (std::filesystem::recursive_directory_iterator at{folder, error}, end; !error && at != end;
         at.increment(error)) {
        const auto& path = at->path();
        if (++files > most_files || is_named_as_image_or_archive(path)) {
            return false;
        }
        if (at.depth() == 0) {
            programs += is_named_as_command(path.string()) ? 1U : 0U;
            listings += is_named_as_listing(path.string()) ? 1U : 0U;
        }
    }
    return !error && programs > 0 && programs <= most_programs &&
           files >= 2 * (programs + listings);
}

class TitleWalk {
public:
    TitleWalk(std::string skipped, const std::function<void(const FoundTitle&)>& take)
        : skipped_(std::move(skipped)), take_(take) {}

    void visit(const HostPath& path) {
        std::error_code error;
        const auto status = std::filesystem::status(path, error);
        if (is_directory(status)) {
            visit_folder(path);
        } else if (is_regular_file(status) || !MediaPath{path}.member.empty()) {
            take_({path});
        } else {
            take_({path, error ? fmt::format("It cannot be read: {}.", error.message())
                               : "It is a device or a pipe."});
        }
    }

private:
    void visit_folder(const HostPath& folder) {
        const auto is_same = [&](const HostPath& other) {
            std::error_code ignored;
            return std::filesystem::equivalent(folder, other, ignored);
        };
        if (is_same(skipped_)) {
            return;
        }
        if (std::ranges::any_of(above_, is_same)) {
            take_({folder, "It is a link to a folder that it lies in."});
            return;
        }
        if (is_one_title(folder)) {
            take_({folder});
            return;
        }
        std::vector<HostPath> entries;
        try {
            entries = visible_entries(folder);
        } catch (const std::filesystem::filesystem_error& error) {
            take_({folder, fmt::format("It cannot be read: {}.", error.code().message())});
        }
        above_.push_back(folder);
        for (const auto& entry : entries) {
            visit(entry);
        }
        above_.pop_back();
    }

    HostPath skipped_;
    const std::function<void(const FoundTitle&)>& take_;
    std::vector<HostPath> above_;
};

std::uint64_t digest_of_host_file(const std::string& path) {
    constexpr std::size_t block_size = 0x10000;
    constexpr std::uint64_t most_read = 16 * mebibyte;
    const HostFile file{path, HostFile::Access::Read};
    const auto size = file.size();
    auto sum = size;
    for (std::uint64_t at = 0; at < std::min(size, most_read); at += block_size) {
        sum = digest(file.read(at, block_size), sum);
    }
    return sum;
}

}  // namespace

void walk_titles(const std::string& path, const std::string& skipped,
                 const std::function<void(const FoundTitle&)>& take) {
    const auto end = path.find_last_not_of('/');
    TitleWalk{skipped, take}.visit(end == std::string::npos ? path : path.substr(0, end + 1));
}

std::string digest_of_title(const std::string& path) {
    namespace fs = std::filesystem;
    std::uint64_t sum = 0;
    try {
        if (!fs::is_directory(path)) {
            const auto file = MediaPath{path}.host_path;
            return fs::is_regular_file(file) ? fmt::format("{:016x}", digest_of_host_file(file))
                                             : "";
        }
        // A sum, since hosts list a folder in different orders.
        for (const auto& entry : fs::recursive_directory_iterator{path}) {
            if (fs::is_regular_file(entry.symlink_status())) {
                sum += digest(as_bytes(entry.path().lexically_relative(path).string()),
                              digest_of_host_file(entry.path()));
            }
        }
    } catch (const std::runtime_error&) {
        return "";  // opening it will say why
    }
    return fmt::format("{:016x}", sum);
}

}  // namespace bp
