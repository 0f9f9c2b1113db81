#include "runtime/live/launch_files.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace bp {
namespace {

/// Nothing unless it is "N=FILE".
std::optional<DriveFile> assigned_file(Drive::Kind kind, const std::string& assignment) {
    const auto equals = assignment.find('=');
    const auto number = parse_number(assignment.substr(0, equals));
    if (equals == std::string::npos || !number) {
        return std::nullopt;
    }
    return DriveFile{kind, static_cast<int>(*number), assignment.substr(equals + 1)};
}

}  // namespace

std::vector<DriveFile> drive_files(const Launch& launch) {
    std::vector<DriveFile> files;
    for (const auto kind : {Drive::Kind::Floppy, Drive::Kind::HardDisk}) {
        for (const auto& each : kind == Drive::Kind::Floppy ? launch.disks : launch.hard_disks) {
            if (auto file = assigned_file(kind, each)) {
                files.push_back(std::move(*file));
            }
        }
    }
    if (!launch.tape.empty()) {
        files.push_back({Drive::Kind::Tape, 0, launch.tape});
    }
    return files;
}

void put_in_drive(Launch& launch, const DriveFile& file) {
    if (file.kind == Drive::Kind::Tape) {
        launch.tape = file.path;
        return;
    }
    auto& list = file.kind == Drive::Kind::Floppy ? launch.disks : launch.hard_disks;
    std::erase_if(list, [&](const std::string& each) {
        const auto given = assigned_file(file.kind, each);
        return given && given->number == file.number;
    });
    if (!file.path.empty()) {
        list.push_back(fmt::format("{}={}", file.number, file.path));
    }
}

void narrow_to(Launch& launch, const std::string& member) {
    const auto holds_it = [&](const std::string& path) {
        return member.starts_with(path.ends_with('/') ? path : path + '/');
    };
    const auto files = drive_files(launch);
    if (const auto file = std::ranges::find_if(files, holds_it, &DriveFile::path);
        file != files.end()) {
        put_in_drive(launch, {file->kind, file->number, member});
    } else if (const auto program = std::ranges::find_if(launch.programs, holds_it);
               program != launch.programs.end()) {
        *program = member;
    } else {
        launch.target = member;
    }
}

}  // namespace bp
