#pragma once

#include "runtime/snapshot/kept_state.hpp"

#include <chrono>
#include <limits>
#include <memory>

// The kept states in the user's data folder. Each run has a file of its own, so neither a fresh
// start nor a second window can overwrite one.
namespace bp {

class OwnedFile;

std::string kept_states_folder();
/// A name for all that belongs to a title: "prince.zip-1f0c93aa". It is one part of a path.
std::string kept_key(const std::string& title_path);

struct KeptEntry {
    std::string path;
    std::chrono::system_clock::time_point kept_at{};
    KeptLabel label{};
    /// Why the label cannot be read; usually empty.
    std::string fault{};
};

/// The newest first, of one key or of all. Those of machines that are still running are left out.
std::vector<KeptEntry> kept_states(const std::string& key = {},
                                   std::size_t most = std::numeric_limits<std::size_t>::max());
// Both throw Error, also if the state's machine is running.
KeptState read_kept_state(const std::string& path);
void forget_kept_state(const std::string& path);

/// The file in which one run's state is kept. It is locked while this object lasts.
class KeptFile {
public:
    /// With no path, the first `write` makes a new file. Throws Error if the file is in use.
    explicit KeptFile(const std::string& resumed_path = {});
    KeptFile(const KeptFile&) = delete;
    KeptFile& operator=(const KeptFile&) = delete;
    ~KeptFile();

    /// A kill leaves the old state or the new. It needs no session, so any thread may call it.
    /// A new file takes the place of its key's states that nobody had touched. Throws Error.
    void write(const KeptState& state);

private:
    std::unique_ptr<OwnedFile> file_;
};

}  // namespace bp
