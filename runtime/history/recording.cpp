#include "runtime/history/recording.hpp"

#include "core/files.hpp"
#include "core/output_name.hpp"
#include "runtime/history/packed_inputs.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <utility>

namespace bp {
namespace {

constexpr StateFile recording_file{"BPRUN\r\n\x1A", "recording", 1};
constexpr Time longest_recording = 24h * 366;

}  // namespace

Fingerprint Fingerprint::of(const State& state) {
    Fingerprint print{.fields = {}, .hash = hash_of(state)};
    for (const auto& field : state) {
        print.fields.push_back(field.first);
    }
    return print;
}

bool Fingerprint::matches(const State& state) const {
    State known;
    for (const auto& name : fields) {
        if (const auto* field = find_field(state, name)) {
            known.emplace(name, *field);
        }
    }
    return hash_of(known) == hash;
}

bool is_recording(const std::string& path) {
    return recording_file.recognises(path);
}

RecordedRun read_recording(const std::string& path) {
    const auto fields = recording_file.decode(read_file(path, StateFile::size_limit), path);
    RecordedRun recording{Snapshot::from_fields(fields, path)};
    try {
        auto reader = StateVisitor::loading_from(fields);
        reader.field("end", recording.end);
        const auto began = recording.start.now;
        reader.require(recording.end >= began && recording.end - began < longest_recording, "end");
        if (fields.contains("hash")) {
            std::string names;
            reader.field("hashed", names);
            reader.field("hash", recording.ending.emplace().hash);
            recording.ending->fields = split(names, "\n");
        }
        SharedBytes packed;
        reader.field("inputs", packed);
        recording.inputs = unpack_inputs(packed.view());
    } catch (const Error& error) {
        throw Error("{} is a damaged recording: {}. Use another copy.", path, error.what());
    }
    return recording;
}

void write_recording(const RecordedRun& recording, const std::string& path) {
    if (!may_replace(path, recording_file.signature)) {
        throw Error("{} exists and is not a recording. Choose another name.", path);
    }
    check_output_name(path, "a recording of inputs", ".rec");
    if (recording.inputs.next_number() > most_recorded_inputs) {
        throw Error("{}: a recording holds at most {} inputs.", path, most_recorded_inputs);
    }
    auto fields = recording.start.to_fields();
    fields["end"] = recording.end.count();
    fields["inputs"] = SharedBytes{pack_inputs(recording.inputs)};
    if (const auto& ending = recording.ending) {
        const auto names = join(ending->fields, "\n");
        fields["hashed"] = SharedBytes{Bytes(names.begin(), names.end())};
        fields["hash"] = static_cast<std::int64_t>(ending->hash);
    }
    write_file(path, recording_file.encode(std::move(fields)));
}

}  // namespace bp
