#include "media/file/attachment.hpp"

#include "core/error.hpp"
#include "core/platform/folders.hpp"
#include "media/byte_reader.hpp"
#include "media/file/owned_file.hpp"
#include "media/file/patch.hpp"
#include "media/tape/signal.hpp"

#include <filesystem>

namespace bp {
namespace {

bool source_equals(const ByteSource& file, ByteView bytes) {
    FilePatch patch{bytes.size()};
    for (std::size_t at = 0; at < bytes.size() && !patch.changes(file); at += mebibyte) {
        patch.put_changed(file, at, piece_of(bytes, at, mebibyte), mebibyte);
    }
    return !patch.changes(file);
}

constexpr std::string_view read_only_folder = "its folder is read-only";

}  // namespace

Attachment::Attachment(const std::string& path, bool scratch)
    : Attachment(read_media_source(path), scratch) {}

Attachment::Attachment(MediaSource source, bool scratch)
    : source_(std::move(source)),
      scratch_(scratch),
      path_(source_.host_path),
      saved_digest_(digest(file().bytes.view())) {
    if (scratch) {
        source_.file.write_protected = false;
        return;
    }
    remove_abandoned_drafts(source_.host_path);
    if (!source_.member.empty()) {
        homeless_reason_ = "it is in an archive";
    } else if (file().write_protected) {
        homeless_reason_ = "it is read-only";
    } else if (!may_rename_over(path_)) {
        homeless_reason_ = read_only_folder;
    } else if (const auto& stamp = source_.stamp;
               stamp && (stamp->size > OwnedFile::longest_known_by_content ||
                         TapeSignal::recognise(file().bytes.view()))) {
        home_ = std::make_unique<OwnedFile>(path_, *stamp);
    } else {
        home_ = std::make_unique<OwnedFile>(path_, file().bytes.view());
    }
}

Attachment::~Attachment() = default;

std::optional<std::string> Attachment::mounted(const Medium& medium) {
    saved_revision_ = medium.revision();
    if (home_) {
        note_file(medium, file().bytes);
    }
    if (scratch_ || home_ || file().write_protected || !source_.member.empty()) {
        return std::nullopt;
    }
    return fmt::format("{} will be left as it is, because {}. Any changes go to a copy in {}.",
                       path_, homeless_reason_, folder_for_changes());
}

std::optional<std::string> Attachment::flush(const Medium& medium) {
    if (scratch_ || (medium.revision() == saved_revision_ && !failed_)) {
        return std::nullopt;
    }
    failed_ = true;  // until it has not thrown
    std::optional<std::string> notice;
    if (!save_in_place(medium)) {
        auto encoded = medium.encode();
        if (digest(encoded.bytes) != saved_digest_) {
            notice = save(encoded);
        }
        note_file(medium, SharedBytes{std::move(encoded.bytes)});
    }
    note_saved(medium);
    return notice;
}

bool Attachment::save_in_place(const Medium& medium) {
    auto* target = current();
    if (!baseline_ || target == nullptr || behind_ || !target->untouched() ||
        !may_rename_over(target->path())) {
        return false;
    }
    auto update = baseline_->update(medium, target->contents());
    if (!update) {
        return false;
    }
    if (update->patch.changes(target->contents())) {
        target->patch(update->patch);
        saved_digest_.reset();
    }
    baseline_ = std::move(update->next);
    return true;
}

void Attachment::note_file(const Medium& medium, const SharedBytes& contents) {
    const auto* patchable = dynamic_cast<const PatchableMedium*>(&medium);
    baseline_ = patchable != nullptr ? patchable->baseline(contents) : nullptr;
    saved_digest_ = digest(contents.view());
}

void Attachment::note_saved(const Medium& medium) {
    saved_revision_ = medium.revision();
    failed_ = false;
    behind_ = false;
}

void Attachment::state_restored(const Medium* medium) {
    saved_revision_ = medium != nullptr ? medium->revision() : 0;
    try {
        behind_ = current() != nullptr && (medium == nullptr || !file_holds(*medium));
    } catch (const Error&) {
        behind_ = true;
    }
}

bool Attachment::file_holds(const Medium& medium) {
    const auto& contents = current()->contents();
    if (auto update = baseline_ ? baseline_->update(medium, contents) : std::nullopt) {
        if (update->patch.changes(contents)) {
            return false;
        }
        baseline_ = std::move(update->next);
        return true;
    }
    auto bytes = medium.encode().bytes;
    if (!source_equals(contents, bytes)) {
        return false;
    }
    note_file(medium, SharedBytes{std::move(bytes)});
    return true;
}

std::optional<std::string> Attachment::save(const Medium::Encoded& encoded) {
    if (behind_) {
        leave_home("the machine went back to a state from before it was last written");
    } else if (home_ && !home_->untouched()) {
        leave_home("another program has changed it");
    }
    if (home_ && !may_rename_over(home_->path())) {
        leave_home(std::string{read_only_folder});
    }
    if (overflow_ && !(overflow_->untouched() && may_rename_over(overflow_->path()))) {
        overflow_.reset();
    }
    return encoded.new_extension.empty() ? save_at_home(encoded) : save_in_other_format(encoded);
}

void Attachment::leave_home(std::string reason) {
    home_.reset();
    overflow_.reset();
    baseline_.reset();
    homeless_reason_ = std::move(reason);
}

std::optional<std::string> Attachment::save_at_home(const Medium::Encoded& encoded) {
    std::optional<std::string> notice;
    if (home_) {
        home_->replace(encoded.bytes);
    } else {
        home_ = create_beside(encoded);
        notice = fmt::format("{} is left as it is, because {}. Changes now go to {}.", path_,
                             homeless_reason_, home_->path());
    }
    // A disk passes through shapes that its format cannot hold while it is being reformatted.
    if (overflow_ && !overflow_chosen_) {
        notice = fmt::format("Changes go to {} now that its format can hold them; {} is removed.",
                             home_->path(), overflow_->path());
        overflow_->remove();
    }
    overflow_.reset();
    path_ = home_->path();
    return notice;
}

std::optional<std::string> Attachment::save_in_other_format(const Medium::Encoded& encoded) {
    if (overflow_ && overflow_extension_ == encoded.new_extension) {
        overflow_->replace(encoded.bytes);
        return std::nullopt;
    }
    auto created = create_beside(encoded);
    const auto notice = fmt::format("{} is left as it is, because {}. Changes now go to {}.", path_,
                                    home_ ? encoded.reason : homeless_reason_, created->path());
    overflow_ = std::move(created);
    overflow_chosen_ = false;
    overflow_extension_ = encoded.new_extension;
    path_ = overflow_->path();
    return notice;
}

std::string Attachment::folder_for_changes() const {
    const auto beside = std::filesystem::path{source_.host_path}.parent_path();
    if (!is_writable_folder(beside)) {
        return user_folder("changed");
    }
    return beside.empty() ? "." : beside;
}

std::unique_ptr<OwnedFile> Attachment::create_beside(const Medium::Encoded& encoded) const {
    const std::filesystem::path folder{folder_for_changes()};
    std::error_code ignored;  // making the file fails too, and says why
    std::filesystem::create_directories(folder, ignored);
    // Of a name from an archive, only the last part is used.
    const auto leaf = std::filesystem::path{file().name}.filename();
    const auto extension =
        encoded.new_extension.empty() ? leaf.extension().string() : encoded.new_extension;
    for (int number = 1;; ++number) {
        const auto name = fmt::format("{}-changed{}{}", leaf.stem().string(),
                                      number == 1 ? "" : fmt::format("-{}", number), extension);
        if (auto created =
                OwnedFile::create(folder == "." ? name : (folder / name).string(), encoded.bytes)) {
            return created;
        }
    }
}

std::string Attachment::save_as(const std::string& path, const Medium& medium) {
    if (current() != nullptr && current()->is_at(path) && save_in_place(medium)) {
        overflow_chosen_ = true;
        note_saved(medium);
        return path;
    }
    auto encoded = medium.encode();
    const bool same_format = encoded.new_extension.empty();
    std::string target = path;
    if (!same_format) {
        target = std::filesystem::path{path}.replace_extension(encoded.new_extension);
    }

    auto& slot = same_format ? home_ : overflow_;
    auto owned = OwnedFile::create(target, encoded.bytes);
    if (!owned && slot && slot->is_at(target)) {
        slot->replace(encoded.bytes);
        owned = std::move(slot);
    } else if (!owned) {
        // The user agreed to replace `path`, and no other name.
        if (target != path || !is_writable_file(target)) {
            throw Error("{} is in the way, and is left as it is. Choose another name.", target);
        }
        owned = std::make_unique<OwnedFile>(target, ByteView{});
        owned->replace(encoded.bytes);
    }
    if (!scratch_) {
        leave_home("the format has changed");
        slot = std::move(owned);
        overflow_extension_ = encoded.new_extension;
        overflow_chosen_ = true;
        // The name keeps the extension of the medium's own format, for a file made beside it.
        source_.file.name = path;
        source_.host_path = path_ = target;
        note_file(medium, SharedBytes{std::move(encoded.bytes)});
        note_saved(medium);
    }
    return target;
}

}  // namespace bp
