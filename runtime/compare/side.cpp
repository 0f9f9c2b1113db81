#include "runtime/compare/side.hpp"

#include "media/file/media_file.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

constexpr std::string_view side_form = "MACHINE,PART.OPTION=VALUE";

/// The machine or file, and then each setting. A comma starts a setting only if an equals sign
/// comes before the next one, so a file may be called "Hobbit, The.cmd".
Names pieces_of_side(std::string_view text) {
    Names pieces;
    for (std::size_t start = 0; start < text.size();) {
        const auto piece = text.substr(start, text.find(',', start) - start);
        start += piece.size() + 1;
        if (trim(piece).empty()) {
            continue;
        }
        if (pieces.empty() || piece.find('=') != std::string_view::npos) {
            pieces.emplace_back(piece);
        } else {
            pieces.back().append(",").append(piece);
        }
    }
    for (auto& piece : pieces) {
        piece = std::string{trim(piece)};
    }
    return pieces;
}

/// What follows a comma in a name that no file has was meant as a setting.
void check_side_target(const std::string& target) {
    const auto comma = target.find(',');
    if (std::error_code ignored; comma != std::string::npos &&
                                 !std::filesystem::exists(MediaPath{target}.host_path, ignored)) {
        throw Error(
            "There is no file \"{}\", and \"{}\" is not understood as a setting. Write it as {}.",
            target, trim(target.substr(comma + 1)), side_form);
    }
}

/// "disk0" with FILE, or "disk" with "0=FILE", as "0=FILE".
std::string drive_assignment(std::string_view number, const std::string& value) {
    return number.empty() ? value : fmt::format("{}={}", number, value);
}

void apply_side_setting(const std::string& setting, Side& side) {
    auto& launch = side.launch;
    constexpr std::string_view disk = "disk";
    constexpr std::string_view hard_disk = "hard-disk";
    const auto [key, value] = key_and_value(setting, side_form);
    if (key.find('.') != std::string::npos) {
        launch.settings.push_back(setting);
    } else if (key == "rom") {
        launch.roms.push_back(value);
    } else if (key == "tape") {
        launch.tape = value;
    } else if (key == "symbols") {
        side.symbols.push_back(value);
    } else if (key == "load") {
        launch.programs.push_back(value);
    } else if (key.starts_with(disk)) {
        launch.disks.push_back(drive_assignment(key.substr(disk.size()), value));
    } else if (key.starts_with(hard_disk)) {
        launch.hard_disks.push_back(drive_assignment(key.substr(hard_disk.size()), value));
    } else {
        throw Error(
            "\"{}\" is not a setting of a side. Give PART.OPTION, rom, disk0, hard-disk0, tape, "
            "load or symbols.",
            key);
    }
}

}  // namespace

Side Side::parse(const std::string& text, Launch shared) {
    const auto pieces = pieces_of_side(text);
    if (pieces.empty()) {
        throw Error("A side needs a machine. `backplane list` names them.");
    }
    check_side_target(pieces.front());
    shared.target = pieces.front();
    shared.scratch = true;
    shared.scripted = true;
    shared.allow_dial.clear();
    shared.answer.clear();
    Side side{text, std::move(shared)};
    for (const auto& setting : std::span{pieces}.subspan(1)) {
        apply_side_setting(setting, side);
    }
    return side;
}

void check_shared_steps(const std::vector<Step>& steps) {
    constexpr std::array<std::string_view, 5> reading{"insert", "load", "restore", "replay",
                                                      "symbols"};
    for (const auto& step : steps) {
        if (step.names_file && std::ranges::count(reading, step.name) == 0) {
            throw Error("{}: every side would write the same file. Use `backplane run` for that.",
                        step.origin);
        }
    }
}

}  // namespace bp
