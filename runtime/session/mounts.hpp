#pragma once

#include "core/host/drive.hpp"
#include "core/text.hpp"
#include "runtime/session/input.hpp"

#include <functional>

namespace bp {

class Attachment;
struct MediaSource;

/// Saves what the guest writes to a medium that has no image file.
class Keeper {
public:
    virtual ~Keeper() = default;

    /// Throws Error if a write fails; call it again then.
    virtual void flush(const Medium& medium) = 0;
    /// The medium is new, or has gone to another state without the guest's doing.
    virtual void start_from(const Medium& medium) = 0;
};

/// The machine's drives, and the host file behind each.
class Mounts {
public:
    struct Bay {
        std::string part;
        Drive::Kind kind;
        int number;
        /// Empty if the drive is, or if its medium came from a snapshot.
        std::string path{};
        /// For a medium with no path: the title or folder that it was made from, or what it is.
        std::string origin{};
        /// A Keeper saves the guest's files.
        bool has_keeper = false;
        /// As of the last flush, the guest has changed the medium and nothing saves that.
        bool unsaved = false;
        /// A restore has made the medium differ from its file, so changes will go to a copy.
        bool behind = false;
    };

    /// What it needs of its owner.
    struct Owner {
        /// The present machine: a restore may put another in its place.
        std::function<Machine&()> machine;
        std::function<void(const Input&)> apply;
        std::function<void(const std::string&)> notify;
    };

    Mounts(Owner owner, bool scratch);
    Mounts(const Mounts&) = delete;
    Mounts& operator=(const Mounts&) = delete;
    ~Mounts();

    std::vector<Bay> bays() const;
    /// Throws Error if the machine has no such drive.
    Bay bay(Drive::Kind kind, int number);

    // Each of these throws Error and then changes nothing. A medium that cannot be saved stays in.
    void insert(Drive::Kind kind, int number, const std::string& path);
    /// The same, for a file that has been read.
    void insert(Drive::Kind kind, int number, MediaSource source);
    /// A disk made from loose files. Without a keeper, the user is told if the guest writes to it.
    void insert_generated(Drive::Kind kind, int number, const MediaFile& disk,
                          std::unique_ptr<Keeper> keeper = nullptr);
    /// A medium with no file behind it, whose changes are not kept.
    void insert(Drive::Kind kind, int number, const MediaFile& file);
    void eject(Drive::Kind kind, int number);
    /// Writes the medium to another file, which then stands behind it.
    void save_as(Drive::Kind kind, int number, const std::string& path);

    /// Gives a medium that came from a snapshot the origin that it had, and says whether it had
    /// changes that nothing saved.
    void recall(Drive::Kind kind, int number, const std::string& origin, bool unsaved);

    /// Writes the guest's changes to the files. Returns what failed, having told the user once.
    Names flush();
    /// Call after the machine's state was replaced, with a `flush` before it.
    void state_restored();

private:
    struct Entry;
    void find_drives();
    Entry& find(Drive::Kind kind, int number);
    const Medium* medium_in(const Entry& entry) const;
    void save(Entry& entry);
    void set_fault(Entry& entry, const std::string& fault);

    Owner owner_;
    bool scratch_;
    std::vector<Entry> entries_;
};

}  // namespace bp
