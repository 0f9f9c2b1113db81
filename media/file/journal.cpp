#include "media/file/journal.hpp"

#include "media/byte_reader.hpp"

#include <filesystem>

namespace bp {
namespace {

constexpr std::string_view journal_signature = "BPUNDO1\n";
constexpr std::size_t journal_number_size = 8;
/// A journal cannot have us make a file longer than any that we read.
constexpr std::uint64_t largest_patched_file = std::uint64_t{1} << 40;

void append_journal_number(Bytes& bytes, std::uint64_t number) {
    for (std::size_t index = 0; index < journal_number_size; ++index) {
        bytes.push_back(low_byte(number >> (8 * index)));
    }
}

std::uint64_t take_journal_number(ByteReader& reader) {
    const std::uint64_t low = reader.dword();
    return low | std::uint64_t{reader.dword()} << 32;
}

}  // namespace

Journal::Journal(const FilePatch& patch, const ByteSource& file)
    : size_before_(file.size()), size_after_(patch.size) {
    // What is added beyond the end is undone by cutting the file.
    for (const auto& [offset, bytes] : patch.runs) {
        if (offset < size_before_) {
            auto before =
                file.read(offset, std::min<std::uint64_t>(bytes.size(), size_before_ - offset));
            auto after = to_bytes(piece_of(bytes, 0, before.size()));
            entries_.push_back({offset, std::move(before), std::move(after)});
        }
    }
    if (size_after_ < size_before_) {
        entries_.push_back({size_after_, file.read(size_after_, size_before_ - size_after_), {}});
    }
}

Bytes Journal::encode() const {
    auto bytes = to_bytes(as_bytes(journal_signature));
    append_journal_number(bytes, size_before_);
    append_journal_number(bytes, size_after_);
    for (const auto& [offset, before, after] : entries_) {
        append_journal_number(bytes, offset);
        for (const ByteView version : {ByteView{before}, ByteView{after}}) {
            append_journal_number(bytes, version.size());
            append_bytes(bytes, version);
        }
    }
    append_journal_number(bytes, digest(bytes));
    return bytes;
}

std::optional<Journal> Journal::decode(ByteView bytes) {
    if (!as_text(bytes).starts_with(journal_signature)) {
        return std::nullopt;
    }
    const auto body = bytes.first(bytes.size() - journal_number_size);
    if (ByteReader check{bytes, body.size()}; take_journal_number(check) != digest(body)) {
        return std::nullopt;
    }
    Journal journal;
    try {
        ByteReader reader{body, journal_signature.size()};
        journal.size_before_ = take_journal_number(reader);
        journal.size_after_ = take_journal_number(reader);
        while (!reader.at_end()) {
            const auto offset = take_journal_number(reader);
            auto before = to_bytes(reader.take(take_journal_number(reader)));
            auto after = to_bytes(reader.take(take_journal_number(reader)));
            journal.entries_.push_back({offset, std::move(before), std::move(after)});
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    const auto fits = [&](const Entry& entry) {
        return entry.offset <= journal.size_before_ && entry.after.size() <= entry.before.size() &&
               entry.before.size() <= journal.size_before_ - entry.offset;
    };
    // What was cut off is in the journal, which bounds how much an undo can add.
    const bool sound = journal.size_after_ < largest_patched_file &&
                       journal.size_before_ <= journal.size_after_ + bytes.size() &&
                       std::ranges::all_of(journal.entries_, fits);
    return sound ? std::optional{std::move(journal)} : std::nullopt;
}

std::string Journal::path_for(const std::string& file_path) {
    std::error_code ignored;
    const auto real = std::filesystem::weakly_canonical(file_path, ignored);
    // By the name alone, so that the folder can be moved.
    return real.parent_path() /
           fmt::format(".backplane-{:016x}.journal", digest(as_bytes(real.filename().string())));
}

std::optional<Journal> Journal::left_beside(const std::string& file_path) {
    const auto path = path_for(file_path);
    std::error_code error;
    if (!std::filesystem::is_regular_file(std::filesystem::symlink_status(path, error))) {
        return std::nullopt;
    }
    try {
        return decode(read_file(path, size_limit));
    } catch (const Error&) {
        if (std::filesystem::exists(path, error)) {
            throw;
        }
        return std::nullopt;  // its writer has just finished
    }
}

bool Journal::interrupted(const ByteSource& file) const {
    const auto size = file.size();
    if (size < std::min(size_before_, size_after_) || size > std::max(size_before_, size_after_)) {
        return false;
    }
    bool complete = size == size_after_;
    for (const auto& [offset, before, after] : entries_) {
        const auto now = file.read(offset, before.size());
        for (std::size_t at = 0; at < now.size(); ++at) {
            if (now[at] != before[at] && (at >= after.size() || now[at] != after[at])) {
                return false;
            }
        }
        complete = complete && now == after;
    }
    return !complete;
}

void Journal::undo(HostFile& file) const {
    // First, since on a full disk it gives room back.
    if (file.size() > size_before_) {
        file.resize(size_before_);
    }
    for (const auto& [offset, before, after] : entries_) {
        const auto now = file.read(offset, before.size());
        auto end = before.size();
        while (end > 0 && end <= now.size() && now[end - 1] == before[end - 1]) {
            --end;
        }
        file.write(offset, ByteView{before}.first(end));
    }
    file.sync();
}

RecoveredFile::RecoveredFile(const ByteSource& file, std::optional<Journal> journal) : file_(file) {
    if (journal && journal->interrupted(file)) {
        journal_ = std::move(journal);
    }
}

std::size_t RecoveredFile::read_into(std::uint64_t offset, std::span<std::uint8_t> bytes) const {
    if (!journal_) {
        return file_.read_into(offset, bytes);
    }
    bytes = bytes.first(std::min<std::uint64_t>(bytes.size(), size() - std::min(offset, size())));
    std::ranges::fill(bytes.subspan(file_.read_into(offset, bytes)), 0);
    for (const auto& entry : journal_->entries_) {
        const auto from = std::max(offset, entry.offset);
        if (from - offset < bytes.size()) {
            MemorySource{entry.before}.read_into(from - entry.offset, bytes.subspan(from - offset));
        }
    }
    return bytes.size();
}

}  // namespace bp
