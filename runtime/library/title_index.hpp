#pragma once

#include "core/platform/host_file.hpp"
#include "runtime/survey/row.hpp"

#include <filesystem>
#include <functional>
#include <map>
#include <set>

namespace bp {

/// What a library shows of a title: a survey's row, with those of the choices in it.
struct LibraryTitle {
    /// How the title, or one of its choices, came out.
    struct Look {
        std::string path;
        std::string machine;
        /// A PNG file, or nothing.
        std::string thumbnail;
    };

    /// That of `choice` if it has one, or else the first. Null if nothing was started.
    const Look* look(const std::string& choice) const;

    std::string path;
    /// What it is; or, if it is not `runnable`, why not.
    std::string about{};
    /// It starts, at least once the user has chosen a file or a machine.
    bool runnable = false;
    std::vector<Look> looks{};
};

/// The titles that lie in a folder now, as far as a survey of it has come. It only reads the
/// survey's files, and may follow them as they grow.
class TitleIndex {
public:
    /// Walks the folder without opening a file. `between_titles` may throw, to give that up.
    TitleIndex(const std::string& folder, std::filesystem::path survey,
               const std::function<void()>& between_titles);

    /// The titles that rows have added or changed since the last call. Throws Error.
    std::vector<LibraryTitle> read_news();
    /// Lines that were no rows.
    std::size_t damaged_rows() const { return damaged_rows_; }

    /// No file has changed since `mark_surveyed`, and each has its row and its thumbnail.
    bool is_up_to_date() const;
    /// Throws Error.
    void mark_surveyed() const;

private:
    /// Returns the title that it belongs to, or null if that is gone.
    const LibraryTitle* take(const SurveyRow& row);

    std::filesystem::path survey_;
    /// Of the files' names, sizes and times.
    std::uint64_t stamp_ = 0;
    /// By their paths as rows spell them.
    std::map<std::string, LibraryTitle> titles_;
    /// Each choice's title.
    std::map<std::string, std::string> holders_;
    std::set<std::string> without_row_;

    std::optional<HostFile> rows_;
    std::uint64_t read_to_ = 0;
    std::size_t damaged_rows_ = 0;
};

}  // namespace bp
