#pragma once

#include "runtime/snapshot/snapshot.hpp"

#include <string>
#include <vector>

namespace bp {

/// What a kept state says of itself. A menu reads this much, and not the snapshot.
struct KeptLabel {
    /// The machine's name, or `kept_key` of the title.
    std::string key{};
    std::string machine{};
    std::string machine_title{};
    /// The game or disk, as the window's title had it.
    std::string subject{};
    /// Somebody gave the machine an input, so starting it again would not bring this state back.
    bool touched = false;
    /// A small PNG of the screen, or nothing.
    Bytes picture{};

    /// As the user gave it, without its links to the host.
    Launch launch{};
    /// The drives that held something.
    std::vector<Mounts::Bay> bays{};
    /// They are down in the snapshot, and nobody will be holding them when it is resumed.
    std::vector<Key> held_keys{};
};

/// A machine as its user left it: a snapshot, and the host files that were behind its drives.
///
/// Unlike a snapshot it names host files, so it is read only from the user's own data folder.
struct KeptState {
    KeptLabel label{};
    Snapshot snapshot{};

    /// The signature and the label's length.
    static constexpr std::size_t header_size = 12;
    static constexpr std::size_t label_limit = std::size_t{1} << 20;
};

Bytes encode_kept_state(const KeptState& state);

// These throw an Error that names `path`.

KeptState decode_kept_state(ByteView file, const std::string& path);
/// How much of a file its label needs, going by its header.
std::size_t kept_label_end(ByteView header, const std::string& path);
KeptLabel decode_kept_label(ByteView start_of_file, const std::string& path);

}  // namespace bp
