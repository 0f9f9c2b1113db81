// Steps that read or write host files.

#include "core/files.hpp"
#include "core/output_name.hpp"
#include "media/file/media_file.hpp"
#include "media/floppy/formats/format.hpp"
#include "runtime/capture/capture.hpp"
#include "runtime/commands/commands.hpp"
#include "runtime/commands/screenshot.hpp"
#include "runtime/load/generated_disk.hpp"
#include "runtime/load/loader.hpp"
#include "runtime/snapshot/snapshot.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <filesystem>

namespace bp {
namespace {

Action insert_step(Arguments& arguments) {
    const auto drive = drive_argument(arguments);
    return [drive, path = arguments.path()](Session& session) {
        insert_from_host(session, drive.kind, drive.number, path);
        return "";
    };
}

Action eject_step(Arguments& arguments) {
    return [drive = drive_argument(arguments)](Session& session) {
        session.mounts().eject(drive.kind, drive.number);
        return "";
    };
}

/// A medium is saved in its own format, whatever the name, so that saving it never fails on that.
void tell_if_misnamed(Session& session, const std::string& path) {
    const auto promised = lower_case(std::filesystem::path{path}.extension().string());
    const auto file = read_file(path, media_size_limit);
    const auto* floppy = find_floppy_format(file);
    const bool is_wav = as_text(file).starts_with("RIFF");
    const auto is_promised = [&](const FloppyFormat* format) {
        return format->extension == promised;
    };
    if (floppy != nullptr
            ? !is_promised(floppy) && std::ranges::any_of(floppy_formats(), is_promised)
            : promised == (is_wav ? ".cas" : ".wav")) {
        session.notify(
            fmt::format("{} is in the medium's own format, and not in the one that its name "
                        "suggests. `backplane image convert` changes formats.",
                        path));
    }
}

Action save_media_step(Arguments& arguments) {
    const auto drive = drive_argument(arguments);
    return [drive, path = arguments.path()](Session& session) {
        if (std::error_code ignored; std::filesystem::exists(path, ignored)) {
            throw Error("{} exists already. Choose another name.", path);
        }
        session.mounts().save_as(drive.kind, drive.number, path);
        if (const auto saved = session.mounts().bay(drive.kind, drive.number).path; saved != path) {
            session.notify(fmt::format(
                "The medium is saved as {}, because its own format cannot hold it.", saved));
        } else if (std::error_code ignored;
                   std::filesystem::file_size(path, ignored) <= media_size_limit) {
            tell_if_misnamed(session, path);
        }
        return "";
    };
}

/// A step whose one argument is a file.
template <void (*Do)(Session&, const std::string&), auto Read = &Arguments::path>
Action file_step(Arguments& arguments) {
    return [path = (arguments.*Read)()](Session& session) {
        Do(session, path);
        return "";
    };
}

void restore_from(Session& session, const std::string& path) {
    restore_snapshot(session, read_snapshot(path));
}

void record_audio(Session& session, const std::string& path) {
    auto& recorder = session.extension<AudioRecorder>();
    recorder.finish();  // it may be writing this very file
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored) &&
                                 !std::filesystem::is_empty(path, ignored) &&
                                 !is_recorded_audio(path)) {
        throw Error("{} exists and was not made by record-audio. Choose another name.", path);
    }
    check_output_name(path, "WAV sound", ".wav");
    recorder.start(path);
}

}  // namespace

DriveName drive_argument(Arguments& arguments) {
    if (arguments.accept("tape")) {
        return {Drive::Kind::Tape, 0};
    }
    const auto kind = arguments.accept("hard-disk") ? Drive::Kind::HardDisk : Drive::Kind::Floppy;
    return {kind, static_cast<int>(arguments.number("a drive number", 0, 255))};
}

std::vector<Command> file_commands() {
    return {
        {"insert", "N|hard-disk N|tape FILE", "Put a medium in a drive", insert_step},
        {"eject", "N|hard-disk N|tape", "Take it out", eject_step},
        {"save-media", "N|hard-disk N|tape FILE", "Write it to a new file", save_media_step},
        {"load", "FILE[@ADDRESS]", "Load a program and start it", file_step<load_program>},
        {"save", "FILE", "Save a snapshot", file_step<write_snapshot>},
        {"restore", "FILE", "Go on from a snapshot", file_step<restore_from>},
        {"screenshot", "FILE.png [PART]", "Save the picture", screenshot_step},
        {"record-audio", "FILE.wav", "Record the sound from here on",
         file_step<record_audio, &Arguments::output_path>},
    };
}

}  // namespace bp
