#pragma once

#include "core/platform/host_file.hpp"
#include "runtime/survey/row.hpp"

#include <filesystem>
#include <functional>
#include <map>

namespace bp {

/// A survey's folder. Rows are added to the end of results.jsonl as they come, so a kill loses
/// none that was finished; only where each one lies is held in memory.
class SurveyResults {
public:
    static constexpr std::string_view rows_name = "results.jsonl";

    /// To read. Throws Error if the folder holds no survey.
    explicit SurveyResults(const std::string& folder);
    /// To add to. It makes the folder. Throws Error if that holds other files or a survey with
    /// other `settings`, or if another survey is writing there.
    SurveyResults(const std::string& folder, const std::string& settings);

    const std::filesystem::path& folder() const { return folder_; }
    /// The version and the options, in one line.
    const std::string& settings() const { return settings_; }
    std::size_t size() const { return places_.size(); }

    std::optional<SurveyRow> find(const std::string& path) const;
    /// In the order of their paths.
    void for_each(const std::function<void(const SurveyRow&)>& take) const;
    /// In place of any with its path. Throws Error.
    void add(const SurveyRow& row);
    /// Adds all of another's, with their thumbnails. Throws Error if its settings differ.
    void merge(const SurveyResults& other);
    /// Puts the lines in order, and drops those that were replaced. Nothing can be added after it.
    void finish();

private:
    struct Place {
        std::uint64_t offset;
        std::size_t size;
    };
    void read_places();
    std::optional<SurveyRow> read(const Place& place) const;

    std::filesystem::path folder_;
    std::string settings_;
    /// The file of settings, which carries the lock.
    std::optional<HostFile> lock_;
    std::optional<HostFile> file_;
    std::map<std::string, Place> places_;
    /// Of the last whole line.
    std::uint64_t end_ = 0;
};

/// The settings of a survey with no option but its time for each title.
std::string plain_survey_settings(std::string_view version, std::string_view limit);
/// Those of the survey in a folder. Throws Error if it holds none.
std::string survey_settings_in(const std::filesystem::path& folder);

/// As it comes back from a line, in which bytes that are no UTF-8 are replaced.
std::string path_in_row(const std::string& path);

/// Calls `take` with each whole line after `from`, and its offset. Returns where the last one ends.
std::uint64_t read_lines(const HostFile& file, std::uint64_t from,
                         const std::function<void(std::string_view, std::uint64_t)>& take);

/// Writes a file piece by piece, and lets it take the place of the old one when it is whole.
void write_in_pieces(
    const std::filesystem::path& path,
    const std::function<void(const std::function<void(std::string_view)>&)>& write);

}  // namespace bp
