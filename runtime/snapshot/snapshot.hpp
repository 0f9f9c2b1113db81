#pragma once

#include "runtime/session/session.hpp"

namespace bp {

/// Everything needed to go on from one instant, in another process: the descriptor, the ROMs, and
/// the state with the media in it. It names no host file.
struct Snapshot {
    static Snapshot of(Session& session);
    /// To and from the fields of a StateFile. `path` is for messages.
    static Snapshot from_fields(const State& fields, const std::string& path);
    State to_fields() const;

    /// The snapshot's machine, before its state is restored.
    std::unique_ptr<Machine> power_on(const PartRegistry& registry) const;

    std::string path;
    std::string descriptor;
    RomImages roms;
    Time now{};
    State state;
};

bool is_snapshot(const std::string& path);
Snapshot read_snapshot(const std::string& path);
Snapshot decode_snapshot(ByteView file, const std::string& path);
Bytes encode_snapshot(const Snapshot& snapshot);
/// Refuses to replace a file that is not a snapshot.
void write_snapshot(Session& session, const std::string& path);

/// Takes on the snapshot's settings and ROMs too. Throws Error, changing nothing, if it is damaged
/// or of another machine.
void restore_snapshot(Session& session, const Snapshot& snapshot);

}  // namespace bp
