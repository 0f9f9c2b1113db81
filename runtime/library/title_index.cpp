#include "runtime/library/title_index.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "runtime/survey/results.hpp"
#include "runtime/survey/walk.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::string_view surveyed_note = "surveyed.txt";

std::uint64_t stamp_of_file(const std::string& path) {
    const auto stamp = stamp_of(path).value_or(FileStamp{});
    return digest(as_bytes(fmt::format("{} {} {}", path, stamp.size, stamp.modified)));
}

std::uint64_t stamp_of_title(const FoundTitle& title) {
    auto sum = stamp_of_file(title.path);
    if (!title.fault.empty()) {
        return sum;
    }
    std::error_code error;  // as for a file, which is no folder
    for (std::filesystem::recursive_directory_iterator at{title.path, error}, end;
         !error && at != end; at.increment(error)) {
        sum += stamp_of_file(at->path());
    }
    return sum;
}

/// "It is ..." for "PATH is ...".
std::string without_path(const std::string& sentence, const std::string& path) {
    return sentence.starts_with(path + ' ') ? "It" + sentence.substr(path.size()) : sentence;
}

}  // namespace

const LibraryTitle::Look* LibraryTitle::look(const std::string& choice) const {
    const auto chosen = std::ranges::find(looks, choice, &Look::path);
    return chosen != looks.end() ? &*chosen : looks.empty() ? nullptr : &looks.front();
}

TitleIndex::TitleIndex(const std::string& folder, std::filesystem::path survey,
                       const std::function<void()>& between_titles)
    : survey_(std::move(survey)) {
    walk_titles(folder, survey_, [&](const FoundTitle& title) {
        between_titles();
        stamp_ += stamp_of_title(title);
        const auto key = path_in_row(title.path);
        titles_[key].path = title.path;
        without_row_.insert(key);
    });
}

std::vector<LibraryTitle> TitleIndex::read_news() {
    // The file stays open, since a survey ends by putting another in its place.
    if (const auto path = survey_ / SurveyResults::rows_name; !rows_ && stamp_of(path)) {
        rows_.emplace(path, HostFile::Access::Read);
    }
    if (!rows_) {
        return {};
    }
    std::set<const LibraryTitle*> changed;
    read_to_ = read_lines(*rows_, read_to_, [&](std::string_view line, std::uint64_t /*offset*/) {
        if (const auto row = SurveyRow::parse(line); !row) {
            ++damaged_rows_;
        } else if (const auto* title = take(*row)) {
            changed.insert(title);
        }
    });
    std::vector<LibraryTitle> news;
    news.reserve(changed.size());
    for (const auto* title : changed) {
        news.push_back(*title);
    }
    return news;
}

const LibraryTitle* TitleIndex::take(const SurveyRow& row) {
    const auto holder = holders_.find(row.path);
    const auto found = titles_.find(holder == holders_.end() ? row.path : holder->second);
    if (found == titles_.end()) {
        return nullptr;
    }
    auto& [key, title] = *found;
    without_row_.erase(row.path);
    if (key == row.path) {
        // A file that fits several machines is refused too, but only after it has been described.
        title.runnable = row.ending != SurveyRow::Ending::Refused || !row.members.empty() ||
                         !row.description.empty();
        title.about = !row.members.empty()  ? fmt::format("{} choices", row.members.size())
                      : row.machine.empty() ? without_path(row.detail, row.path)
                                            : row.description;
        std::erase_if(title.looks, [&](const LibraryTitle::Look& look) {
            return std::ranges::count(row.members, look.path) == 0;
        });
    }
    for (const auto& member : row.members) {
        if (member.size() > row.path.size() && holders_.emplace(member, key).second) {
            without_row_.insert(member);
        }
    }
    std::erase_if(title.looks, [&](const auto& look) { return look.path == row.path; });
    if (!row.machine.empty()) {
        const auto thumbnail = thumbnail_of(row);
        title.looks.push_back(
            {row.path, row.machine, thumbnail.empty() ? "" : (survey_ / thumbnail).string()});
    }
    return &title;
}

bool TitleIndex::is_up_to_date() const {
    constexpr std::size_t longest_note = 100;
    const auto has_thumbnails = [](const auto& entry) {
        return std::ranges::all_of(entry.second.looks, [](const LibraryTitle::Look& look) {
            return look.thumbnail.empty() || stamp_of(look.thumbnail);
        });
    };
    try {
        return damaged_rows_ == 0 && without_row_.empty() &&
               as_text(read_file(survey_ / surveyed_note, longest_note)) ==
                   std::to_string(stamp_) &&
               std::ranges::all_of(titles_, has_thumbnails);
    } catch (const Error&) {
        return false;
    }
}

void TitleIndex::mark_surveyed() const {
    write_file(survey_ / surveyed_note, as_bytes(std::to_string(stamp_)));
}

}  // namespace bp
