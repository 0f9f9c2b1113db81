#include "runtime/library/disk_set.hpp"

#include "core/error.hpp"
#include "core/platform/folders.hpp"
#include "media/file/media_file.hpp"
#include "media/identify/identify.hpp"
#include "media/title/title.hpp"
#include "runtime/library/working_disk.hpp"

#include <algorithm>
#include <filesystem>
#include <functional>

namespace bp {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

/// In small letters, and without what an Attachment adds to the name of a copy.
std::string stem_before_changes(const std::string& file) {
    const auto stem = stem_part(file);
    return stem.substr(0, stem.find("-changed"));
}

bool is_changed_copy(const std::string& file) {
    return stem_before_changes(file) != stem_part(file);
}

/// What the names of a set share: "quest" of "QUEST2", and "quest (" of "Quest (Disk 2 of
/// 3)(Data)". Nothing if the name has no number or letter that could tell disks apart.
std::optional<std::string> name_of_set(const std::string& file) {
    constexpr std::string_view separators = " _-.#";
    constexpr std::size_t longest_number = 2;  // more is a version or a year
    const auto stem = stem_before_changes(file);
    const auto is_letter = [&](std::size_t at) {
        return at < stem.size() && stem[at] >= 'a' && stem[at] <= 'z';
    };
    for (const std::string_view word : {"disk", "disc", "side"}) {
        if (const auto at = stem.rfind(word); at != std::string::npos) {
            const auto mark = stem.find_first_not_of(separators, at + word.size());
            if (mark != std::string::npos &&
                (decimal_digits.find(stem[mark]) != std::string::npos ||
                 (is_letter(mark) && !is_letter(mark + 1)))) {
                return stem.substr(0, at);
            }
        }
    }
    const auto number = stem.find_last_not_of(decimal_digits) + 1;
    if (number < stem.size() && stem.size() - number <= longest_number) {
        return stem.substr(0, number);
    }
    if (!stem.empty() && is_letter(stem.size() - 1) && !is_letter(stem.size() - 2)) {
        return stem.substr(0, stem.size() - 1);
    }
    return std::nullopt;
}

Names disks_in_archive(const std::string& path) {
    const auto file = read_host_media(path).file;
    Names disks;
    if (is_archive(file.bytes.view())) {
        for (const auto& entry : list_archive(file.bytes.view(), path, media_size_limit)) {
            const auto kind = identify_file(entry.bytes).kind;
            if (kind == Traits::Kind::Floppy || kind == Traits::Kind::MitsDisk) {
                disks.push_back(path + '/' + entry.name);
            }
        }
    }
    return disks;
}

Names disks_beside(const std::filesystem::path& file) {
    const auto set = name_of_set(file);
    const auto belongs = [&](const std::string& other) {
        // A copy may be in another format.
        return (extension_part(other) == extension_part(file.string()) || is_changed_copy(other)) &&
               (set ? name_of_set(other) == set
                    : stem_before_changes(other) == stem_before_changes(file));
    };
    auto files = files_in(file.parent_path(), "");
    std::erase_if(files, std::not_fn(belongs));
    return files;
}

/// With its numbers at one width, so that disk 10 sorts after disk 9.
std::string in_counting_order(const std::string& name) {
    std::string key;
    for (std::size_t at = 0; at < name.size();) {
        const auto end = std::min(name.find_first_not_of(decimal_digits, at), name.size());
        key += end > at ? fmt::format("{:0>8}", name.substr(at, end - at)) : name.substr(at, 1);
        at = std::max(end, at + 1);
    }
    return lower_case(key);
}

MediaPath place_of_original(const std::string& disk) {
    std::error_code ignored;
    return MediaPath{std::filesystem::absolute(original_of_disk(disk), ignored).lexically_normal()};
}

}  // namespace

Names disk_set_of(const std::string& disk) {
    Names disks;
    try {
        const auto file = place_of_original(disk).host_path;
        disks = disks_in_archive(file);
        if (disks.size() < 2) {
            disks = disks_beside(file);
        }
    } catch (const Error&) {
        return {};
    }
    std::ranges::sort(disks, {}, in_counting_order);
    for (const auto& copy : all_working_disks()) {
        const auto is_its_original = [&](const std::string& each) {
            return is_same_disk(each, original_of_disk(copy));
        };
        if (is_changed_copy(copy) && std::ranges::any_of(disks, is_its_original)) {
            disks.push_back(copy);
        }
    }
    return disks.size() < 2 ? Names{} : disks;
}

bool is_same_disk(const std::string& one, const std::string& other) {
    if (one.empty() || other.empty() || is_changed_copy(one) != is_changed_copy(other) ||
        (is_changed_copy(one) && leaf_part(one) != leaf_part(other))) {
        return false;
    }
    const auto first = place_of_original(one);
    const auto second = place_of_original(other);
    return first.host_path == second.host_path &&
           (first.member == second.member || first.member.empty() || second.member.empty());
}

}  // namespace bp
