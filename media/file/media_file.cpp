#include "media/file/media_file.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "media/file/archive.hpp"
#include "media/file/journal.hpp"
#include "media/file/names.hpp"
#include "media/identify/identify.hpp"
#include "media/tape/squaring.hpp"
#include "media/tape/wav.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

namespace fs = std::filesystem;
using Entries = std::vector<ArchiveEntry>;

std::string list_of(const Entries& entries) {
    constexpr std::size_t most_shown = 12;
    Names names;
    for (const auto& entry : entries) {
        names.push_back(entry.name);
    }
    return shortened_list(std::move(names), most_shown);
}

ArchiveEntry named_entry(Entries entries, const std::string& archive, const std::string& member) {
    const auto found = std::ranges::find(entries, member, &ArchiveEntry::name);
    if (found == entries.end()) {
        if (!entries.empty() && entries.back().name.empty()) {
            entries.back().check();  // it may be in the part that is lost
        }
        throw Error("{} holds no {}. Choose from: {}.", archive, member, list_of(entries));
    }
    found->check();
    return std::move(*found);
}

bool is_named_as_image(const std::string& name) {
    return is_named_as_disk(name) || has_extension(name, "img cas wav");
}

/// Images come first, then machine code, then what is named as a program, then listings and Intel
/// HEX under other names, then anything else.
int rank_of(const ArchiveEntry& entry) {
    using enum Traits::Program::Format;
    if (!entry.fault.empty()) {
        // One that cannot be unpacked may still be the one that is wanted, and has only its name.
        const bool is_code = is_named_as_command(entry.name) && !has_extension(entry.name, "bat");
        return is_named_as_image(entry.name) ? 0 : is_code ? 1 : 4;
    }
    const bool is_named = has_extension(entry.name, "bas hex com");
    switch (const auto traits = identify_file(entry.bytes); traits.kind) {
        case Traits::Kind::Floppy:
        case Traits::Kind::MitsDisk:
        case Traits::Kind::HardDisk:
        case Traits::Kind::Tape: return 0;
        case Traits::Kind::Program: {
            const auto format = traits.program ? traits.program->format : Basic;
            return format != Basic && format != IntelHex ? 1 : is_named ? 2 : 3;
        }
        default: return is_named ? 2 : 4;
    }
}

ArchiveEntry only_entry(Entries entries, const std::string& archive) {
    // What is left of an archive that ends early may lack the very file that is wanted.
    if (!entries.empty() && entries.back().name.empty()) {
        entries.back().check();
    }
    // Disks come packed with their manuals and scans.
    if (entries.size() > 1) {
        std::map<int, Entries> by_rank;
        for (auto& entry : entries) {
            by_rank[rank_of(entry)].push_back(std::move(entry));
        }
        entries = std::move(by_rank.begin()->second);
    }
    if (entries.empty()) {
        throw Error("{} is an archive with no files in it.", archive);
    }
    if (entries.size() > 1) {
        Names paths;
        for (const auto& entry : entries) {
            paths.push_back(archive + (archive.ends_with('/') ? "" : "/") + entry.name);
        }
        throw Error("{} holds several files: {}.", archive, list_of(entries))
            .with(Remedy::Kind::ChooseFile, paths);
    }
    entries.front().check();
    return std::move(entries.front());
}

SharedBytes signal_of_wav(const ByteSource& file, const std::string& name) {
    try {
        return square_up(file);
    } catch (const Error& error) {
        throw Error("{} is a WAV file that cannot be played: {}.", name, error.what());
    }
}

SharedBytes bytes_to_hold(const ByteSource& file, const std::string& name) {
    const bool as_signal = wav::is_held_as_signal(file);
    if (const auto limit = as_signal ? wav::size_limit : media_size_limit; file.size() > limit) {
        throw Error("{} is too big: the limit for this kind of file is {} KB.", name, limit >> 10);
    }
    return as_signal ? signal_of_wav(file, name) : SharedBytes{file.read(0, file.size())};
}

}  // namespace

MediaPath::MediaPath(const std::string& path) : host_path(path) {
    for (auto slash = path.find('/', 1); slash != std::string::npos;
         slash = path.find('/', slash + 1)) {
        if (std::error_code ignored; fs::is_regular_file(path.substr(0, slash), ignored)) {
            host_path = path.substr(0, slash);
            member = path.substr(slash + 1);
            return;
        }
    }
}

MediaSource read_host_media(const std::string& host_path) {
    MediaSource source{{host_path, {}, !is_writable_file(host_path)}, host_path, {}};
    if (std::error_code ignored; !fs::is_regular_file(host_path, ignored)) {
        source.file.bytes = SharedBytes{read_file(host_path, media_size_limit)};
        return source;
    }
    // Another Backplane may be patching it. It does so in bursts, between which the file is whole.
    const HostFile file{host_path, HostFile::Access::Read};
    const int most_tries = wav::is_held_as_signal(file) ? 2 : 8;
    for (int tries = 0; tries < most_tries && source.stamp != file.stamp(); ++tries) {
        source.stamp = file.stamp();
        source.file.bytes = {};
        source.file.bytes =
            bytes_to_hold(RecoveredFile{file, Journal::left_beside(host_path)}, host_path);
    }
    return source;
}

ArchiveEntry choose_member(Entries entries, const std::string& archive, const std::string& member) {
    return member.empty() ? only_entry(std::move(entries), archive)
                          : named_entry(std::move(entries), archive, member);
}

bool is_image(const ArchiveEntry& entry) {
    if (!is_named_as_image(entry.name)) {
        return false;
    }
    const auto traits = identify_file(entry.bytes);
    return !entry.fault.empty() || traits.disk ||
           (traits.kind == Traits::Kind::Tape && traits.program);
}

MediaSource member_of(const MediaSource& archive, ArchiveEntry entry) {
    const auto name = archive.file.name + '/' + entry.name;
    const MemorySource member{entry.bytes};
    auto bytes = wav::is_held_as_signal(member) ? signal_of_wav(member, name)
                                                : SharedBytes{std::move(entry.bytes)};
    return {{name, std::move(bytes), archive.file.write_protected}, archive.host_path, entry.name};
}

void refuse_empty(const MediaFile& file) {
    if (file.bytes.empty() && !has_extension(file.name, "cas wav tap")) {
        throw Error("{} is empty.", file.name).with(Remedy::Kind::MakeBlank);
    }
}

MediaSource read_media_source(const std::string& path) {
    const auto [host_path, member] = MediaPath{path};
    auto source = read_host_media(host_path);
    if (const auto bytes = source.file.bytes.view(); is_archive(bytes)) {
        auto entries = list_archive(bytes, host_path, media_size_limit);
        source = member_of(source, choose_member(std::move(entries), host_path, member));
    } else if (!member.empty()) {
        throw Error("{}: {} is neither a folder nor an archive. Check the path.", path, host_path);
    }
    refuse_empty(source.file);
    return source;
}

MediaFile read_media(const std::string& path) {
    return read_media_source(path).file;
}

}  // namespace bp
