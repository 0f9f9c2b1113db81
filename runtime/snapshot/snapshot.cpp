#include "runtime/snapshot/snapshot.hpp"

#include "core/files.hpp"
#include "core/output_name.hpp"
#include "runtime/snapshot/state_file.hpp"

namespace bp {
namespace {

constexpr StateFile snapshot_file{"BPSNAP\r\n", "snapshot", 1};
constexpr std::string_view rom_prefix = "rom/";
constexpr std::string_view state_prefix = "state/";

Error damaged_snapshot(const std::string& path, const Error& cause) {
    return Error("{} is a damaged snapshot: {}.", path, cause.what());
}

}  // namespace

Snapshot Snapshot::of(Session& session) {
    auto& machine = session.machine();
    return {"", to_toml(machine.descriptor()), machine.roms(), session.now(), machine.save()};
}

State Snapshot::to_fields() const {
    State fields{{"descriptor", SharedBytes{Bytes(descriptor.begin(), descriptor.end())}},
                 {"now", now.count()}};
    for (const auto& [socket, image] : roms) {
        fields[std::string{rom_prefix} + socket] = SharedBytes{image};
    }
    for (const auto& [name, value] : state) {
        fields[std::string{state_prefix} + name] = value;
    }
    return fields;
}

Snapshot Snapshot::from_fields(const State& fields, const std::string& path) {
    Snapshot snapshot{path, "", {}, {}, {}};
    try {
        auto reader = StateVisitor::loading_from(fields);
        reader.field("descriptor", snapshot.descriptor);
        reader.field("now", snapshot.now);
        std::int64_t machine_time = -1;
        reader.index("state/time", machine_time, never.count());
        reader.require(snapshot.now >= Time{} && snapshot.now.count() <= machine_time, "now");
        for (const auto& [name, value] : fields) {
            if (name.starts_with(rom_prefix)) {
                reader.field(name, snapshot.roms[name.substr(rom_prefix.size())]);
            } else if (name.starts_with(state_prefix)) {
                snapshot.state[name.substr(state_prefix.size())] = value;
            }
        }
    } catch (const Error& error) {
        throw damaged_snapshot(path, error);
    }
    return snapshot;
}

std::unique_ptr<Machine> Snapshot::power_on(const PartRegistry& registry) const {
    auto machine = std::make_unique<Machine>(parse_descriptor(descriptor, path), registry, roms);
    machine->cpu();  // throws if there is none
    return machine;
}

bool is_snapshot(const std::string& path) {
    return snapshot_file.recognises(path);
}

Snapshot decode_snapshot(ByteView file, const std::string& path) {
    return Snapshot::from_fields(snapshot_file.decode(file, path), path);
}

Bytes encode_snapshot(const Snapshot& snapshot) {
    return snapshot_file.encode(snapshot.to_fields());
}

Snapshot read_snapshot(const std::string& path) {
    return decode_snapshot(read_file(path, StateFile::size_limit), path);
}

void write_snapshot(Session& session, const std::string& path) {
    if (!may_replace(path, snapshot_file.signature)) {
        throw Error("{} exists and is not a snapshot. Choose another name.", path);
    }
    check_output_name(path, "a snapshot", ".snap");
    write_file(path, encode_snapshot(Snapshot::of(session)));
}

void restore_snapshot(Session& session, const Snapshot& snapshot) {
    const auto& present = session.machine().descriptor();
    std::unique_ptr<Machine> other;
    if (snapshot.descriptor != to_toml(present) || snapshot.roms != session.machine().roms()) {
        other = snapshot.power_on(session.registry());
        if (const auto& its = other->descriptor(); its.name != present.name) {
            const auto label = its.title != present.title ? &Descriptor::title : &Descriptor::name;
            throw Error("{} is a snapshot of {}, not of {}.", snapshot.path, its.*label,
                        present.*label)
                .with(Remedy::Kind::OpenInstead, {snapshot.path});
        }
    }
    try {
        if (!other) {
            session.restore(snapshot.state, snapshot.now);
            return;
        }
        other->restore(snapshot.state);
    } catch (const Error& error) {
        throw damaged_snapshot(snapshot.path, error);
    }
    session.replace(std::move(other), snapshot.now);
}

}  // namespace bp
