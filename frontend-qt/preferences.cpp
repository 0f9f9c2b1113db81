#include "frontend-qt/preferences.hpp"

#include "frontend-qt/widgets/text.hpp"

#include <QFileInfo>
#include <QSettings>

namespace bp::qt {
namespace {

constexpr auto recent_files_key = "recent";
constexpr auto last_machine_key = "machine";
constexpr int most_recent_files = 10;

constexpr auto remembered_lists = std::to_array<std::pair<const char*, Names Launch::*>>({
    {"settings", &Launch::settings},
    {"disks", &Launch::disks},
    {"hard-disks", &Launch::hard_disks},
    {"cards", &Launch::cards},
    {"plugins", &Launch::plugins},
});

constexpr auto remembered_flags = std::to_array<std::pair<const char*, bool Launch::*>>({
    {"scratch", &Launch::scratch},
    {"builtin-roms", &Launch::builtin_roms},
    {"default-answers", &Launch::default_answers},
});

QString launch_group(const std::string& target) {
    return "machine-" + file_name(to_qt(target));
}

}  // namespace

QStringList recent_files() {
    auto files = QSettings{}.value(recent_files_key).toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void note_recent_file(const std::string& path) {
    const auto file = QFileInfo{to_qt(path)}.absoluteFilePath();
    auto files = recent_files();
    files.removeAll(file);
    files.prepend(file);
    QSettings{}.setValue(recent_files_key, files.mid(0, most_recent_files));
}

std::string last_machine() {
    return QSettings{}.value(last_machine_key).toString().toStdString();
}

void note_last_machine(const std::string& target) {
    QSettings{}.setValue(last_machine_key, to_qt(target));
}

Launch plain_launch(const std::string& target) {
    return {.target = target, .default_answers = true};
}

void take_hardware(Launch& launch, const Launch& from) {
    launch.settings = from.settings;
    launch.cards = from.cards;
    launch.plugins = from.plugins;
    for (const auto& [key, flag] : remembered_flags) {
        launch.*flag = from.*flag;
    }
}

Launch remembered_launch(const std::string& target) {
    return remembered_launch(target, launch_group(target));
}

void remember_launch(const Launch& launch) {
    remember_launch(launch, launch_group(launch.target));
}

Launch remembered_launch(const std::string& target, const QString& group) {
    QSettings settings;
    settings.beginGroup(group);
    auto launch = plain_launch(target);
    for (const auto& [key, list] : remembered_lists) {
        for (const auto& item : settings.value(key).toStringList()) {
            (launch.*list).push_back(item.toStdString());
        }
    }
    launch.tape = settings.value("tape").toString().toStdString();
    for (const auto& [key, flag] : remembered_flags) {
        launch.*flag = settings.value(key, launch.*flag).toBool();
    }
    return launch;
}

void remember_launch(const Launch& launch, const QString& group) {
    QSettings settings;
    settings.beginGroup(group);
    for (const auto& [key, list] : remembered_lists) {
        QStringList items;
        for (const auto& item : launch.*list) {
            items.append(to_qt(item));
        }
        settings.setValue(key, items);
    }
    settings.setValue("tape", to_qt(launch.tape));
    for (const auto& [key, flag] : remembered_flags) {
        settings.setValue(key, launch.*flag);
    }
}

}  // namespace bp::qt
