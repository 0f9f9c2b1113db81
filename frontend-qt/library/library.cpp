#include "frontend-qt/library/library.hpp"

#include "core/error.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/catalogue/catalogue.hpp"

#include <QDir>
#include <QFile>
#include <QSettings>

#include <algorithm>
#include <filesystem>

namespace bp::qt {
namespace {

constexpr auto library_folders_key = "library-folders";

std::map<std::string, QString> titles_of_machines() {
    std::map<std::string, QString> titles;
    for (const auto& entry : catalogue()) {
        titles.emplace(entry.descriptor.name, to_qt(entry.descriptor.title));
    }
    return titles;
}

bool lies_in_folder(const std::string& path, const std::string& folder) {
    return (path + '/').starts_with(folder.ends_with('/') ? folder : folder + '/');
}

}  // namespace

Library::Library(QString program)
    : program_(std::move(program)),
      machine_titles_(titles_of_machines()),
      titles_(machine_titles_) {
    for (const auto& folder : QSettings{}.value(library_folders_key).toStringList()) {
        folders_.push_back(folder.toStdString());
    }
    mending_.setSingleShot(true);
    mending_.setInterval(500ms);
    QObject::connect(&mending_, &QTimer::timeout, &mending_, [this] { scan(); });
}

void Library::add_folder(const std::string& folder) {
    const auto added = QDir::cleanPath(QDir{to_qt(folder)}.absolutePath()).toStdString();
    for (const auto& known : Names{folders_}) {
        if (lies_in_folder(added, known)) {
            throw Error("{} is in the library already.", added);
        }
        if (lies_in_folder(known, added)) {
            forget_folder(known);
        }
    }
    folders_.push_back(added);
    save_folders();
    look_again();
}

void Library::remove_folder(const std::string& folder) {
    forget_folder(folder);
    save_folders();
    look_again();
}

void Library::forget_folder(const std::string& folder) {
    scanner_.reset();
    titles_.replace(folder, {});
    std::error_code ignored;
    std::filesystem::remove_all(LibraryScanner::survey_of(folder), ignored);
    std::erase(folders_, std::string{folder});
}

void Library::save_folders() const {
    QStringList folders;
    for (const auto& folder : folders_) {
        folders.append(to_qt(folder));
    }
    QSettings{}.setValue(library_folders_key, folders);
}

void Library::look_again() {
    notices_.clear();
    scan();
}

void Library::scan() {
    scanner_.reset();
    progress_.reset();
    busy_ = true;
    const LibraryScanner::Listener listener{
        .listed = [this](auto& folder, auto& titles) { titles_.replace(folder, titles); },
        .found = [this](auto& folder, auto& titles) { titles_.update(folder, titles); },
        .progress =
            [this](const std::string& folder, int done, int total) {
                progress_ = Progress{to_qt(folder), done, total};
                on_change();
            },
        .gone =
            [this](const std::string& folder) {
                titles_.replace(folder, {});
                add_notice({"The folder " + to_qt(folder) +
                                " has gone. If it is on a drive, connect that and look again.",
                            folder});
            },
        .notice = [this](const QString& text) { add_notice({text}); },
        .finished =
            [this] {
                busy_ = false;
                progress_.reset();
                on_change();
            }};
    scanner_ = std::make_unique<LibraryScanner>(folders_, program_, listener);
    on_change();
}

void Library::mend_thumbnail(const QString& file) {
    if (mended_.contains(file)) {
        return;
    }
    mended_.insert(file);
    QFile::remove(file);  // which has the next survey run its title
    mending_.start();
    add_notice({"Some of the pictures were damaged, so they are being made again."});
}

void Library::add_notice(Notice notice) {
    if (std::ranges::count(notices_, notice.text, &Notice::text) == 0) {
        notices_.push_back(std::move(notice));
    }
    on_change();
}

void Library::dismiss_notices() {
    notices_.clear();
    on_change();
}

}  // namespace bp::qt
