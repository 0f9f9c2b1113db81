// backplane image info, new and convert.

#include "frontend-cli/image_actions.hpp"
#include "media/convert/blank.hpp"
#include "media/convert/convert.hpp"
#include "media/convert/report.hpp"
#include "media/convert/target_format.hpp"
#include "media/file/media_file.hpp"
#include "media/file/owned_file.hpp"
#include "media/identify/identify.hpp"
#include "runtime/open/plan.hpp"
#include "runtime/session/session.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace bp::cli {
namespace {

std::string words_for(std::optional<ImageReport::Densities> densities) {
    constexpr std::array words{"single", "double", "mixed"};
    return densities ? words.at(static_cast<std::size_t>(*densities)) : "";
}

std::string words_for(ImageReport::BadSector::Problem problem) {
    constexpr std::array words{"CRC error in the ID", "no data", "CRC error in the data",
                               "wrong checksum"};
    return words.at(static_cast<std::size_t>(problem));
}

std::string words_for(const ImageReport::Recording& recording) {
    constexpr std::array words{"BASIC program ", "SYSTEM program ", "data"};
    return words.at(static_cast<std::size_t>(recording.content)) + recording.name;
}

nlohmann::ordered_json file_system_as_json(const ImageReport::Files& files) {
    return {{"name", files.name},
            {"kind", FileSystem::id_of(files.kind)},
            {"partition", files.partition},
            {"layout", files.layout},
            {"label", files.label},
            {"files", files.count},
            {"free_bytes", files.free_bytes}};
}

nlohmann::ordered_json json_of(const ImageReport& report, const Names& machines) {
    using Json = nlohmann::ordered_json;
    Json json{{"description", report.description},
              {"format", report.format},
              {"machines", machines},
              {"write_protected", report.write_protected},
              {"comment", report.comment},
              {"geometry", nullptr},
              {"file_system", nullptr},
              {"partitions", Json::array()},
              {"bad_sectors", Json::array()},
              {"recordings", Json::array()}};
    if (const auto& shape = report.geometry) {
        json["geometry"] = {{"cylinders", shape->cylinders},
                            {"sides", shape->sides},
                            {"sectors", shape->sectors},
                            {"sector_size", shape->sector_size},
                            {"density", words_for(shape->densities)}};
    }
    if (!report.files.empty()) {
        json["file_system"] = file_system_as_json(report.files.front());
    }
    for (const auto& files : report.files) {
        if (files.partition != 0) {
            json["partitions"].push_back(file_system_as_json(files));
        }
    }
    for (const auto& [cylinder, side, number, problem] : report.bad_sectors) {
        json["bad_sectors"].push_back({{"cylinder", cylinder},
                                       {"side", side},
                                       {"sector", number},
                                       {"problem", words_for(problem)}});
    }
    for (const auto& recording : report.recordings) {
        json["recordings"].push_back({{"baud", recording.baud},
                                      {"bytes", recording.bytes},
                                      {"content", words_for(recording)}});
    }
    return json;
}

void print_report_row(std::string_view heading, const std::string& text) {
    if (!text.empty()) {
        fmt::print("{:<16}{}\n", heading, text);
    }
}

void print_image_report(const ImageReport& report, const Names& machines) {
    print_report_row("Format", report.format + (report.write_protected ? ", write-protected" : ""));
    print_report_row("Likely machine", machines.empty() ? "none" : join(machines));
    print_report_row("Comment", report.comment);
    if (const auto& shape = report.geometry) {
        print_report_row(
            "Geometry",
            fmt::format("{} cylinders, {} {}, {} sectors of {} bytes{}", shape->cylinders,
                        shape->sides, shape->sides == 1 ? "side" : "sides", shape->sectors,
                        shape->sector_size,
                        shape->densities ? ", " + words_for(shape->densities) + " density" : ""));
    }
    for (const auto& files : report.files) {
        print_report_row(
            files.partition == 0 ? "File system" : fmt::format("Partition {}", files.partition),
            fmt::format("{}, {} {}, {} bytes free", files.name, files.count,
                        files.count == 1 ? "file" : "files", files.free_bytes));
        print_report_row("Layout", files.layout);
        print_report_row("Label", files.label);
    }
    for (const auto& [cylinder, side, number, problem] : report.bad_sectors) {
        print_report_row("Bad sector", fmt::format("track {}, side {}, sector {}: {}", cylinder,
                                                   side, number, words_for(problem)));
    }
    for (const auto& recording : report.recordings) {
        print_report_row("Recording", fmt::format("{}, {} bytes at {} baud", words_for(recording),
                                                  recording.bytes, recording.baud));
    }
}

std::string output_format(const ImageArguments& arguments, const std::string& path) {
    auto format = arguments.format.empty() ? format_of_path(path) : lower_case(arguments.format);
    if (format.empty()) {
        throw Error("{} has no extension to give its format. Add one of these, or --format: {}.",
                    path, join(writable_formats()));
    }
    return format;
}

}  // namespace

void print_image_info(const ImageArguments& arguments) {
    const auto file = read_media(arguments.image);
    const auto traits = identify_with_code(file);
    const auto report = report_on(file, traits);
    const auto machines = machines_for(file, traits);
    if (arguments.json) {
        fmt::print("{}\n", json_of(report, machines).dump(2));
        return;
    }
    fmt::print("{} is {}.\n", printable(file.name), report.description);
    print_image_report(report, machines);
}

void make_image(const ImageArguments& arguments) {
    const auto& path = arguments.image;
    write_output(path, blank_image(arguments.type, output_format(arguments, path)),
                 arguments.force);
}

void convert_to_file(const ImageArguments& arguments) {
    const auto& path = arguments.host_path;
    const auto source = read_media_source(arguments.image);
    if (std::error_code absent; std::filesystem::equivalent(source.host_path, path, absent)) {
        throw Error("{} would replace itself. Choose another name.", path);
    }
    const auto conversion = convert_image(source.file, output_format(arguments, path));
    if (!conversion.losses.empty() && !arguments.force) {
        throw Error("{} would lose {}. Choose another format, or add --force.", path,
                    join(conversion.losses, "; "));
    }
    write_output(path, conversion.bytes, arguments.force);
    for (const auto& left_out : {conversion.losses, conversion.omissions}) {
        if (!left_out.empty()) {
            print_notice(fmt::format("{} has lost {}.", path, join(left_out, "; ")));
        }
    }
}

}  // namespace bp::cli
