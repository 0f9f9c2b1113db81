#include "runtime/session/mounts.hpp"

#include "core/machine.hpp"
#include "media/file/attachment.hpp"
#include "media/file/owned_file.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

namespace bp {
namespace {

std::string_view noun_for(Drive::Kind kind) {
    constexpr std::array<std::string_view, 3> nouns{"floppy drive", "hard disk", "tape deck"};
    return nouns.at(static_cast<std::size_t>(kind));
}

}  // namespace

struct Mounts::Entry : Bay {
    std::unique_ptr<Attachment> attachment{};
    std::unique_ptr<Keeper> keeper{};
    std::string fault{};
    /// For a medium with no file: its revision when it came, and whether to tell of a change.
    std::uint64_t first_revision = 0;
    bool tells_of_change = false;
};

Mounts::Mounts(Owner owner, bool scratch) : owner_(std::move(owner)), scratch_(scratch) {
    find_drives();
}

/// Lists the machine's drives. One that was there before keeps its file.
void Mounts::find_drives() {
    auto before = std::exchange(entries_, std::vector<Entry>{});
    std::map<Drive::Kind, int> counts;
    for (auto& slot : owner_.machine().slots()) {
        if (const auto* drive = dynamic_cast<const Drive*>(slot.part.get())) {
            const auto known = std::ranges::find(before, slot.name, &Entry::part);
            entries_.push_back(known != before.end() ? std::move(*known)
                                                     : Entry{{slot.name, drive->kind(), 0}});
            entries_.back().number = counts[drive->kind()]++;
        }
    }
}

Mounts::~Mounts() = default;

std::vector<Mounts::Bay> Mounts::bays() const {
    return {entries_.begin(), entries_.end()};
}

Mounts::Bay Mounts::bay(Drive::Kind kind, int number) {
    return find(kind, number);
}

Mounts::Entry& Mounts::find(Drive::Kind kind, int number) {
    Names numbers;
    for (auto& entry : entries_) {
        if (entry.kind == kind && entry.number == number) {
            return entry;
        }
        if (entry.kind == kind) {
            numbers.push_back(std::to_string(entry.number));
        }
    }
    throw Error("{} has no {} {}. {}", owner_.machine().descriptor().title, noun_for(kind), number,
                choose_from(numbers));
}

const Medium* Mounts::medium_in(const Entry& entry) const {
    return drive_of(owner_.machine(), entry.part).medium();
}

void Mounts::insert(Drive::Kind kind, int number, const std::string& path) {
    auto& entry = find(kind, number);
    if (std::error_code ignored; std::filesystem::equivalent(entry.path, path, ignored)) {
        eject(kind, number);  // or its own lock would refuse it
    }
    insert(kind, number, read_media_source(path));
    entry.path = path;
}

void Mounts::insert(Drive::Kind kind, int number, MediaSource source) {
    auto& entry = find(kind, number);
    auto attachment = std::make_unique<Attachment>(std::move(source), scratch_);
    insert(kind, number, attachment->file());
    entry.path = attachment->file().name;
    entry.origin.clear();
    entry.attachment = std::move(attachment);
    if (const auto notice = entry.attachment->mounted(*medium_in(entry))) {
        owner_.notify(*notice);
    }
}

void Mounts::insert(Drive::Kind kind, int number, const MediaFile& file) {
    auto& entry = find(kind, number);
    save(entry);
    owner_.apply(input::Insert{entry.part, file});
    entry = {{.part = entry.part, .kind = kind, .number = number, .origin = file.name}};
    entry.first_revision = medium_in(entry)->revision();
}

void Mounts::insert_generated(Drive::Kind kind, int number, const MediaFile& disk,
                              std::unique_ptr<Keeper> keeper) {
    insert(kind, number, disk);
    if (scratch_) {
        return;
    }
    if (auto& entry = find(kind, number); keeper) {
        keeper->start_from(*medium_in(entry));
        entry.keeper = std::move(keeper);
        entry.has_keeper = true;
    } else {
        entry.tells_of_change = true;
    }
}

void Mounts::eject(Drive::Kind kind, int number) {
    auto& entry = find(kind, number);
    save(entry);
    owner_.apply(input::Eject{entry.part});
    entry = {{entry.part, kind, number}};
}

void Mounts::save_as(Drive::Kind kind, int number, const std::string& path) {
    auto& entry = find(kind, number);
    const auto* medium = medium_in(entry);
    if (medium == nullptr) {
        throw Error("The {} {} is empty.", noun_for(kind), number);
    }
    if (entry.attachment) {
        entry.path = entry.attachment->save_as(path, *medium);
    } else {
        write_output(path, medium->encode().bytes, true);
        entry.attachment = std::make_unique<Attachment>(path, scratch_);
        entry.attachment->state_restored(medium);
        entry.path = path;
    }
    entry.unsaved = false;
    entry.behind = entry.attachment->behind();
    set_fault(entry, "");
}

void Mounts::recall(Drive::Kind kind, int number, const std::string& origin, bool unsaved) {
    if (auto& entry = find(kind, number); !entry.attachment && !entry.keeper) {
        entry.origin = origin;
        entry.unsaved = unsaved;
    }
}

void Mounts::save(Entry& entry) {
    const auto* medium = medium_in(entry);
    if (medium == nullptr) {
        return;
    }
    if (entry.keeper) {
        entry.keeper->flush(*medium);
        set_fault(entry, "");
    }
    if (entry.attachment) {
        const auto file_before = entry.attachment->path();
        if (const auto notice = entry.attachment->flush(*medium)) {
            owner_.notify(*notice);
        }
        if (entry.attachment->path() != file_before) {
            entry.path = entry.attachment->path();
        }
        entry.behind = entry.attachment->behind();
        set_fault(entry, "");
    } else if (!scratch_ && !entry.keeper && entry.first_revision != medium->revision()) {
        entry.unsaved = true;
        if (std::exchange(entry.tells_of_change, false)) {
            owner_.notify(fmt::format(
                "What is in {} {} came from a snapshot or from loose files, and has no image "
                "file. To keep the guest's changes, save it as an image or save a snapshot.",
                noun_for(entry.kind), entry.number));
        }
    }
}

void Mounts::set_fault(Entry& entry, const std::string& fault) {
    if (entry.fault.empty() != fault.empty() &&
        find_named(owner_.machine().slot(entry.part).type.controls, "write-fault") != nullptr) {
        owner_.apply(input::Operate{entry.part, "write-fault", fault.empty() ? 0 : 1});
    }
    entry.fault = fault;
}

Names Mounts::flush() {
    Names faults;
    for (auto& entry : entries_) {
        try {
            save(entry);
        } catch (const Error& error) {
            if (entry.fault.empty()) {
                owner_.notify(error.what());
            }
            set_fault(entry, error.what());
            faults.emplace_back(error.what());
        }
    }
    return faults;
}

void Mounts::state_restored() {
    find_drives();
    for (auto& entry : entries_) {
        const auto* medium = medium_in(entry);
        if (medium == nullptr) {
            entry = {{entry.part, entry.kind, entry.number}};
            continue;
        }
        if (entry.keeper) {
            entry.keeper->start_from(*medium);
        }
        if (entry.attachment) {
            entry.attachment->state_restored(medium);
            entry.behind = entry.attachment->behind();
        }
        entry.first_revision = medium->revision();
        entry.tells_of_change = true;
    }
}

}  // namespace bp
