#include "frontend-qt/library/title_memory.hpp"

#include "frontend-qt/preferences.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "media/file/media_file.hpp"

#include <QSettings>

#include <filesystem>

namespace bp::qt {
namespace {

constexpr auto titles_group = "titles";

QString group_of_title(const std::string& title) {
    return QString{titles_group} + '/' + QString::number(digest(as_bytes(title)), 16);
}

QString group_of_hardware(const std::string& title, const std::string& machine) {
    return group_of_title(title) + '/' + file_name(to_qt(machine));
}

// A path is kept as bytes, since the names in old archives are seldom UTF-8.

std::string stored_path(const QSettings& settings, const char* key) {
    return settings.value(key).toByteArray().toStdString();
}

TitleMemory memory_in_group(const QSettings& settings) {
    return {stored_path(settings, "choice"), stored_path(settings, "machine"),
            QDateTime::fromString(settings.value("last-run").toString(), Qt::ISODate)};
}

}  // namespace

TitleMemory memory_of_title(const std::string& title) {
    QSettings settings;
    settings.beginGroup(group_of_title(title));
    return memory_in_group(settings);
}

std::map<std::string, TitleMemory> all_title_memories() {
    std::map<std::string, TitleMemory> memories;
    QSettings settings;
    settings.beginGroup(titles_group);
    for (const auto& group : settings.childGroups()) {
        settings.beginGroup(group);
        memories.emplace(stored_path(settings, "path"), memory_in_group(settings));
        settings.endGroup();
    }
    return memories;
}

void remember_title(const std::string& title, const TitleMemory& memory) {
    QSettings settings;
    settings.beginGroup(group_of_title(title));
    settings.setValue("path", QByteArray::fromStdString(title));
    settings.setValue("choice", QByteArray::fromStdString(memory.choice));
    settings.setValue("machine", QByteArray::fromStdString(memory.machine));
    settings.setValue("last-run", memory.last_run.toUTC().toString(Qt::ISODate));
}

Launch hardware_of_title(const std::string& title, const std::string& machine) {
    const auto group = group_of_hardware(title, machine);
    QSettings settings;
    settings.beginGroup(group);
    auto hardware = plain_launch(machine);
    take_hardware(hardware, settings.childKeys().isEmpty() ? remembered_launch(machine)
                                                           : remembered_launch(machine, group));
    return hardware;
}

void remember_hardware(const std::string& title, const Launch& hardware) {
    remember_launch(hardware, group_of_hardware(title, hardware.target));
}

std::string from_the_root(const std::string& path) {
    std::error_code ignored;
    const auto whole = std::filesystem::absolute(path, ignored).lexically_normal();
    return whole.has_filename() ? whole : whole.parent_path();
}

std::string title_holding(const std::string& path) {
    const std::filesystem::path whole{from_the_root(path)};
    for (auto folder = whole.parent_path(); folder.has_relative_path();
         folder = folder.parent_path()) {
        if (memory_of_title(folder).choice == whole) {
            return folder;
        }
    }
    return MediaPath{whole}.host_path;
}

}  // namespace bp::qt
