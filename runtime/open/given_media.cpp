#include "runtime/open/given_media.hpp"

#include "core/error.hpp"
#include "runtime/history/recording.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <algorithm>

namespace bp {

std::map<int, std::string> by_drive(const Names& assignments, std::string_view form) {
    constexpr int last_drive = 255;
    std::map<int, std::string> files;
    for (const auto& assignment : assignments) {
        const auto [drive, path] = key_and_value(assignment, form);
        const auto number = parse_number(drive).value_or(-1);
        if (number < 0 || number > last_drive) {
            throw Error("\"{}\" is not a drive number. Write it as {}.", drive, form);
        }
        if (const auto [entry, is_new] = files.emplace(static_cast<int>(number), path); !is_new) {
            auto unused = entry->first;
            while (files.contains(unused)) {
                ++unused;
            }
            throw Error("Drive {} is given both {} and {}. Did you mean {}={}?", number,
                        entry->second, path, unused, path);
        }
    }
    return files;
}

int free_drive(const Names& assignments) {
    const auto is_taken = [&](int drive) {
        return std::ranges::any_of(assignments, [&](const std::string& assignment) {
            return parse_number(assignment.substr(0, assignment.find('='))) == drive;
        });
    };
    int drive = 0;
    while (is_taken(drive)) {
        ++drive;
    }
    return drive;
}

bool has_boot_disk(const Launch& launch) {
    return free_drive(launch.disks) > 0 || !launch.hard_disks.empty();
}

bool is_saved_state(const std::string& target) {
    return is_snapshot(target) || is_recording(target);
}

}  // namespace bp
