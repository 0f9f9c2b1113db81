#include "frontend-qt/library/title_memory.hpp"

#include "frontend-qt/widgets/dialogs.hpp"
#include "media/file/media_file.hpp"

#include <QSettings>

#include <filesystem>

namespace bp::qt {
namespace {

constexpr auto titles_group = "titles";

constexpr auto lists_of_title = std::to_array<std::pair<const char*, Names Launch::*>>({
    {"settings", &Launch::settings},
    {"cards", &Launch::cards},
    {"plugins", &Launch::plugins},
});

QString group_of_title(const std::string& title) {
    return QString{titles_group} + '/' + QString::number(digest(as_bytes(title)), 16);
}

// A path is kept as bytes, since the names in old archives are seldom UTF-8.

std::string stored_path(const QSettings& settings, const char* key) {
    return settings.value(key).toByteArray().toStdString();
}

TitleMemory memory_in_group(const QSettings& settings, const std::string& title) {
    const auto choice = stored_path(settings, "choice");
    TitleMemory memory{{.target = choice.empty() ? title : choice,
                        .machine = settings.value("machine").toString().toStdString()},
                       QDateTime::fromString(settings.value("last-run").toString(), Qt::ISODate)};
    for (const auto& [key, list] : lists_of_title) {
        for (const auto& item : settings.value(key).toStringList()) {
            (memory.launch.*list).push_back(item.toStdString());
        }
    }
    return memory;
}

}  // namespace

TitleMemory memory_of_title(const std::string& title) {
    QSettings settings;
    settings.beginGroup(group_of_title(title));
    return memory_in_group(settings, title);
}

std::map<std::string, TitleMemory> all_title_memories() {
    std::map<std::string, TitleMemory> memories;
    QSettings settings;
    settings.beginGroup(titles_group);
    for (const auto& group : settings.childGroups()) {
        settings.beginGroup(group);
        const auto title = stored_path(settings, "path");
        memories.emplace(title, memory_in_group(settings, title));
        settings.endGroup();
    }
    return memories;
}

void remember_title(const std::string& title, const TitleMemory& memory) {
    QSettings settings;
    settings.beginGroup(group_of_title(title));
    settings.remove("");
    const auto put = [&](const char* key, const auto& value) {
        if (!value.isEmpty()) {
            settings.setValue(key, value);
        }
    };
    const auto& launch = memory.launch;
    put("path", QByteArray::fromStdString(title));
    put("choice", QByteArray::fromStdString(launch.target == title ? "" : launch.target));
    put("machine", to_qt(launch.machine));
    put("last-run", memory.last_run.toUTC().toString(Qt::ISODate));
    for (const auto& [key, list] : lists_of_title) {
        QStringList items;
        for (const auto& item : launch.*list) {
            items.append(to_qt(item));
        }
        put(key, items);
    }
}

std::string title_holding(const std::string& path) {
    std::error_code ignored;
    auto whole = std::filesystem::absolute(path, ignored).lexically_normal();
    if (!whole.has_filename()) {
        whole = whole.parent_path();
    }
    for (auto folder = whole.parent_path(); folder.has_relative_path();
         folder = folder.parent_path()) {
        if (memory_of_title(folder).launch.target == whole) {
            return folder;
        }
    }
    return MediaPath{whole}.host_path;
}

}  // namespace bp::qt
