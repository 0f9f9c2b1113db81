#include "runtime/snapshot/kept_files.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/platform/folders.hpp"
#include "media/file/owned_file.hpp"
#include "media/filesystems/short_name.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

constexpr std::string_view kept_extension = ".kept";

/// A file is called KEY.NUMBER.kept.
std::string key_of_kept_file(const std::filesystem::path& path) {
    return path.stem().stem().string();
}

bool is_kept_file_in_use(const std::string& path) {
    return HostFile{path, HostFile::Access::Read}.try_lock() == HostFile::Lock::Refused;
}

void refuse_running_state(const std::string& path) {
    if (is_kept_file_in_use(path)) {
        throw Error("The machine that is kept in {} is running in another window.", path);
    }
}

KeptLabel read_kept_label(const std::string& path) {
    const HostFile file{path, HostFile::Access::Read};
    const auto end = kept_label_end(file.read(0, KeptState::header_size), path);
    return decode_kept_label(file.read(0, end), path);
}

void remove_untouched_states(const std::string& key, const std::string& but_for) {
    for (const auto& entry : kept_states(key)) {
        if (std::error_code ignored;
            entry.fault.empty() && !entry.label.touched && entry.path != but_for) {
            std::filesystem::remove(entry.path, ignored);
        }
    }
}

}  // namespace

std::string kept_states_folder() {
    return user_folder("kept");
}

std::string kept_key(const std::string& title_path) {
    constexpr std::size_t longest_name = 40;
    std::error_code ignored;
    auto whole = std::filesystem::absolute(title_path, ignored).lexically_normal();
    if (!whole.has_filename()) {
        whole = whole.parent_path();
    }
    return fmt::format("{}-{:08x}",
                       safe_host_name(whole.filename().string()).substr(0, longest_name),
                       digest(as_bytes(whole.string())) >> 32);
}

std::vector<KeptEntry> kept_states(const std::string& key, std::size_t most) {
    using std::chrono::system_clock;
    std::vector<KeptEntry> files;
    for (const auto& path : files_in(kept_states_folder(), kept_extension)) {
        const auto stamp =
            key.empty() || key_of_kept_file(path) == key ? stamp_of(path) : std::nullopt;
        if (stamp) {
            const auto age = duration_cast<system_clock::duration>(Time{stamp->modified});
            files.push_back({path, system_clock::time_point{age}});
        }
    }
    std::ranges::stable_sort(files, std::greater{}, &KeptEntry::kept_at);

    std::vector<KeptEntry> entries;
    for (auto& entry : files) {
        if (entries.size() == most) {
            break;
        }
        try {
            if (is_kept_file_in_use(entry.path)) {
                continue;
            }
            entry.label = read_kept_label(entry.path);
        } catch (const Error& error) {
            entry.fault = error.what();
        }
        entry.label.key = key_of_kept_file(entry.path);
        entries.push_back(std::move(entry));
    }
    return entries;
}

KeptState read_kept_state(const std::string& path) {
    refuse_running_state(path);
    auto state =
        decode_kept_state(read_file(path, KeptState::label_limit + StateFile::size_limit), path);
    state.label.key = key_of_kept_file(path);
    return state;
}

void forget_kept_state(const std::string& path) {
    refuse_running_state(path);
    if (std::error_code error; !std::filesystem::remove(path, error) && error) {
        throw Error("{}: cannot remove it: {}.", path, error.message());
    }
}

KeptFile::KeptFile(const std::string& resumed_path) {
    if (!resumed_path.empty()) {
        file_ = std::make_unique<OwnedFile>(resumed_path, ByteView{});
    }
}

KeptFile::~KeptFile() = default;

void KeptFile::write(const KeptState& state) {
    const auto bytes = encode_kept_state(state);
    if (file_ && file_->is_at(file_->path())) {
        file_->replace(bytes);
        return;
    }
    const auto folder = kept_states_folder();
    if (folder.empty()) {
        throw Error("Neither XDG_DATA_HOME nor HOME names a folder to keep it in.");
    }
    std::error_code ignored;  // making the file fails too, and says why
    std::filesystem::create_directories(folder, ignored);
    file_.reset();
    for (int number = 1; !file_; ++number) {
        file_ = OwnedFile::create(
            fmt::format("{}/{}.{}{}", folder, state.label.key, number, kept_extension), bytes);
    }
    remove_abandoned_drafts(file_->path());
    remove_untouched_states(state.label.key, file_->path());
}

}  // namespace bp
