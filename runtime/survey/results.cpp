#include "runtime/survey/results.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/platform/folders.hpp"

#include <algorithm>

namespace bp {
namespace {

constexpr std::string_view settings_name = "settings.txt";

void make_survey_folder(const std::filesystem::path& folder, const std::string& settings) {
    std::error_code error;
    if (!std::filesystem::exists(folder / settings_name, error)) {
        if (!files_in(folder, "").empty()) {
            throw Error("{} holds other files. Give a new or empty folder.", folder.string());
        }
        std::filesystem::create_directories(folder, error);
        write_file(folder / settings_name, as_bytes(settings + '\n'));
    }
    std::filesystem::create_directories(folder / "thumbnails", error);
    if (!std::filesystem::exists(folder / SurveyResults::rows_name, error)) {
        write_file(folder / SurveyResults::rows_name, {});
    }
}

}  // namespace

SurveyResults::SurveyResults(const std::string& folder)
    : folder_(folder), settings_(survey_settings_in(folder)) {
    file_.emplace(folder_ / rows_name, HostFile::Access::Read);
    read_places();
}

SurveyResults::SurveyResults(const std::string& folder, const std::string& settings)
    : folder_(folder), settings_(settings) {
    make_survey_folder(folder_, settings);
    if (const auto stored = survey_settings_in(folder_); stored != settings) {
        throw Error("{} holds a survey by \"{}\", and this one is by \"{}\". Give another folder.",
                    folder, printable(stored), settings);
    }
    if (lock_.emplace(folder_ / settings_name, HostFile::Access::Update).try_lock() ==
        HostFile::Lock::Refused) {
        throw Error("Another survey is writing to {}.", folder);
    }
    file_.emplace(folder_ / rows_name, HostFile::Access::Update);
    read_places();
    file_->resize(end_);
}

void SurveyResults::read_places() {
    end_ = read_lines(*file_, 0, [&](std::string_view line, std::uint64_t offset) {
        if (const auto row = SurveyRow::parse(line)) {
            places_[row->path] = {offset, line.size()};
        }
    });
}

std::optional<SurveyRow> SurveyResults::read(const Place& place) const {
    return SurveyRow::parse(as_text(file_->read(place.offset, place.size)));
}

std::optional<SurveyRow> SurveyResults::find(const std::string& path) const {
    const auto place = places_.find(path_in_row(path));
    return place == places_.end() ? std::nullopt : read(place->second);
}

void SurveyResults::for_each(const std::function<void(const SurveyRow&)>& take) const {
    for (const auto& [path, place] : places_) {
        if (const auto row = read(place)) {
            take(*row);
        }
    }
}

void SurveyResults::add(const SurveyRow& row) {
    const auto line = row.line();
    file_->write(end_, as_bytes(line + '\n'));
    places_[path_in_row(row.path)] = {end_, line.size()};
    end_ += line.size() + 1;
}

void SurveyResults::merge(const SurveyResults& other) {
    if (other.settings_ != settings_) {
        throw Error("{} is a survey by \"{}\", and the others are by \"{}\".",
                    other.folder_.string(), printable(other.settings_), printable(settings_));
    }
    other.for_each([&](const SurveyRow& row) {
        if (const auto thumbnail = thumbnail_of(row); !thumbnail.empty()) {
            write_file(folder_ / thumbnail, read_file(other.folder_ / thumbnail, mebibyte));
        }
        add(row);
    });
}

void SurveyResults::finish() {
    write_in_pieces(folder_ / rows_name, [&](const auto& put) {
        for_each([&](const SurveyRow& row) { put(row.line() + '\n'); });
    });
}

std::string plain_survey_settings(std::string_view version, std::string_view limit) {
    return fmt::format("Backplane {} --for {}", version, limit);
}

std::string survey_settings_in(const std::filesystem::path& folder) {
    if (std::error_code ignored; !std::filesystem::exists(folder / settings_name, ignored)) {
        throw Error("{} holds no survey.", folder.string());
    }
    return std::string{trim(as_text(read_file(folder / settings_name, mebibyte)))};
}

std::string path_in_row(const std::string& path) {
    const bool is_ascii =
        std::ranges::all_of(as_bytes(path), [](auto byte) { return byte < 0x80; });
    return is_ascii ? path
                    : SurveyRow::parse(SurveyRow{path}.line()).value_or(SurveyRow{path}).path;
}

std::uint64_t read_lines(const HostFile& file, std::uint64_t from,
                         const std::function<void(std::string_view, std::uint64_t)>& take) {
    constexpr std::size_t block_size = 0x10000;
    std::string line;
    auto next = from;
    for (auto block = file.read(next, block_size); !block.empty();
         block = file.read(next, block_size)) {
        for (const auto byte : block) {
            ++next;
            if (byte != '\n') {
                line.append(line.size() < SurveyRow::longest_line ? 1 : 0, static_cast<char>(byte));
                continue;
            }
            take(line, from);
            line.clear();
            from = next;
        }
    }
    return from;
}

void write_in_pieces(
    const std::filesystem::path& path,
    const std::function<void(const std::function<void(std::string_view)>&)>& write) {
    const auto draft = path.parent_path() / ("." + path.filename().string() + ".tmp");
    std::error_code error;
    std::filesystem::remove(draft, error);
    auto file = HostFile::create(draft, path);
    write([&](std::string_view piece) { file.write_next(as_bytes(piece)); });
    file.sync();
    std::filesystem::rename(draft, path, error);
    if (error) {
        throw Error("{}: cannot write it: {}.", path.string(), error.message());
    }
}

}  // namespace bp
