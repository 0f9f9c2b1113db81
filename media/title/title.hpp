#pragma once

#include "core/files.hpp"
#include "core/text.hpp"
#include "media/file/archive.hpp"
#include "media/file/names.hpp"

namespace bp {

class FileSystem;

/// A program's files as people have them: an archive, a folder, or a disk that does not boot.
/// Each name is a relative path with slashes, and stays inside the title.
struct Title {
    static constexpr std::size_t size_limit = 100 * mebibyte;
    static constexpr std::size_t most_files = 10'000;

    const ArchiveEntry* find(std::string_view name) const;
    std::size_t size() const;

    /// The archive, folder or disk, as the user gave it.
    std::string origin;
    /// The origin is a folder of the host.
    bool is_folder = false;
    /// It has all of the origin's files, and not only those that one program needs.
    bool is_whole = true;
    std::vector<ArchiveEntry> files{};
    /// Some may be empty. Those that hold files need not be here.
    Names folders{};
    /// What was left out, and why.
    Names notices{};
};

// Links are never followed, and hidden files are passed over. Each of these throws Error.

Title title_of_archive(const std::string& path, ArchiveContents contents);
Title title_of_folder(const std::string& path);
Title title_of_disk(const std::string& path, const FileSystem& disk);
/// A loose program and what it needs. That is its whole folder if that looks like a program's
/// own, and otherwise the files that it names.
Title title_around(const std::string& program);

/// The name as a title has it, or nothing if it would lead out of the title.
std::optional<std::string> name_inside(std::string_view name);

/// The file names that may be in a program. Code is not run, so it errs on the side of yes.
class Mentions {
public:
    explicit Mentions(const ArchiveEntry& program);

    /// It holds the whole name, as a string or as in a file control block.
    bool names(std::string_view file) const;
    /// That, or the name's first part, or the file is called after the program.
    bool may_need(std::string_view file) const;

private:
    std::string stem_;
    std::string text_;
};

}  // namespace bp
