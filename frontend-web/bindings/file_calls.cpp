// Calls that read and write files: media, snapshots, recordings and screenshots.

#include "core/files.hpp"
#include "frontend-web/bindings/descriptions.hpp"
#include "frontend-web/bindings/offers.hpp"
#include "media/convert/blank.hpp"
#include "media/convert/target_format.hpp"
#include "media/file/media_file.hpp"
#include "media/file/owned_file.hpp"
#include "runtime/capture/capture.hpp"
#include "runtime/history/recorder.hpp"
#include "runtime/live/medium_type.hpp"
#include "runtime/live/shown_display.hpp"
#include "runtime/load/generated_disk.hpp"
#include "runtime/snapshot/snapshot.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

namespace bp::web {
namespace {

Mounts::Bay bay_in(Session& session, const Json& arguments) {
    const std::string part = arguments.at("drive");
    const auto bays = session.mounts().bays();
    const auto bay = std::ranges::find(bays, part, &Mounts::Bay::part);
    if (bay == bays.end()) {
        throw Error("This machine has no drive named {}.", part);
    }
    return *bay;
}

Json insert_medium(Stage& stage, const Json& arguments) {
    const auto bay = bay_in(stage.session(), arguments);
    const std::string path = arguments.at("path");
    try {
        insert_from_host(stage.session(), bay.kind, bay.number, path);
    } catch (const Error& error) {
        throw refusal_to_insert(error, stage.session().machine().descriptor().name,
                                {bay.kind, bay.number, path});
    }
    return {};
}

Json eject_medium(Stage& stage, const Json& arguments) {
    const auto bay = bay_in(stage.session(), arguments);
    stage.session().mounts().eject(bay.kind, bay.number);
    return {};
}

Json list_blanks(Stage& stage, const Json& arguments) {
    auto& session = stage.session();
    const auto types = blank_types();
    const auto& drive = session.machine().slot(bay_in(session, arguments).part);
    auto blanks = Json::array();
    for (const auto& blank : blanks_for(medium_type_of(drive))) {
        const auto* type = find_named(types, blank.type);
        blanks.push_back({{"label", type != nullptr ? type->description : blank.file},
                          {"type", blank.type},
                          {"file", blank.file}});
    }
    return blanks;
}

Json write_blank(Stage& /*stage*/, const Json& arguments) {
    const std::string path = arguments.at("path");
    const std::string type = arguments.at("type");
    write_output(path, blank_image(type, format_of_path(path)), false);
    return {};
}

/// Gives the extension of its format, if that is no longer the one that it came in.
Json copy_medium(Stage& stage, const Json& arguments) {
    auto& session = stage.session();
    const auto* medium = drive_of(session.machine(), bay_in(session, arguments).part).medium();
    if (medium == nullptr) {
        throw Error("The drive is empty.");
    }
    const auto image = medium->encode();
    write_file(arguments.at("path"), image.bytes);
    return image.new_extension;
}

Json flush_media(Stage& stage, const Json& /*arguments*/) {
    stage.flush();  // a failure is a notice
    return {};
}

Json digest_folder(Stage& /*stage*/, const Json& arguments) {
    const std::string folder = arguments.at("path");
    std::map<std::string, std::uint64_t> hashes;
    for (const auto& entry : std::filesystem::recursive_directory_iterator{folder}) {
        if (entry.is_regular_file()) {
            hashes[entry.path()] = digest(read_file(entry.path(), media_size_limit));
        }
    }
    std::uint64_t all = 0;
    for (const auto& [path, hash] : hashes) {
        all = digest(as_bytes(path), all + hash);
    }
    return fmt::format("{:016x}", all);
}

Json save_state(Stage& stage, const Json& arguments) {
    write_snapshot(stage.session(), arguments.at("path"));
    return {};
}

Json restore_state(Stage& stage, const Json& arguments) {
    const std::string path = arguments.at("path");
    try {
        restore_snapshot(stage.session(), read_snapshot(path));
    } catch (const Error& error) {
        throw refusal_to_start(error, {});
    }
    return describe_machine(stage.session());
}

Json start_recording(Stage& stage, const Json& arguments) {
    stage.session().extension<Recorder>().start(arguments.at("path"));
    return {};
}

Json stop_recording(Stage& stage, const Json& /*arguments*/) {
    stage.session().extension<Recorder>().finish();
    return {};
}

Json save_picture(Stage& stage, const Json& arguments) {
    write_file(arguments.at("path"),
               encode_png(stage.session().extension<ShownDisplay>().picture()));
    return {};
}

}  // namespace

std::vector<Call> file_calls() {
    return {{"insert", insert_medium},    {"eject", eject_medium},
            {"copyMedium", copy_medium},  {"flush", flush_media},
            {"snapshot", save_state},     {"restore", restore_state},
            {"record", start_recording},  {"stopRecording", stop_recording},
            {"screenshot", save_picture}, {"digest", digest_folder},
            {"blanks", list_blanks},      {"makeBlank", write_blank}};
}

}  // namespace bp::web
