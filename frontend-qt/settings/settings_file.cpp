#include "frontend-qt/settings/settings_file.hpp"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

#include <algorithm>

namespace bp::qt {
namespace {

constexpr qint64 largest_settings_file = qint64{4} << 20;

/// Where QSettings keeps it. One cannot be asked, since it would read the file, however large.
QString settings_path() {
    return QString{"%1/%2/%3.conf"}.arg(
        QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation),
        QCoreApplication::organizationName(), QCoreApplication::applicationName());
}

/// QSettings writes UTF-8, and escapes the control codes below a space. Any other character may
/// be in a file's name.
bool could_be_written_by_qt(const QByteArray& bytes) {
    return bytes.isValidUtf8() && std::ranges::none_of(bytes, [](unsigned char each) {
               return each < ' ' && !QChar::isSpace(each);
           });
}

/// For what was read from a damaged file, where any odd character may be the damage.
bool is_garbled(const QString& text) {
    return std::ranges::any_of(text, [](QChar each) {
        return each == QChar::ReplacementCharacter ||
               (each.category() == QChar::Other_Control && !each.isSpace());
    });
}

bool is_sound_settings_file(QFile& file) {
    if (file.size() > largest_settings_file || !could_be_written_by_qt(file.readAll())) {
        return false;
    }
    const QSettings settings{file.fileName(), QSettings::IniFormat};
    settings.allKeys();  // sections are parsed only when they are asked for
    return settings.status() == QSettings::NoError;
}

/// Returns how many settings could be read.
int salvage_settings(const QString& damaged) {
    if (const QFileInfo file{damaged}; !file.isFile() || file.size() > largest_settings_file) {
        return 0;
    }
    const QSettings old{damaged, QSettings::IniFormat};
    QSettings fresh;
    int count = 0;
    for (const auto& key : old.allKeys()) {
        if (const auto value = old.value(key);
            !is_garbled(key) && !is_garbled(value.toStringList().join(' '))) {
            fresh.setValue(key, value);
            ++count;
        }
    }
    return count;
}

}  // namespace

QString rescue_settings_file() {
    const QFileInfo info{settings_path()};
    if (!info.exists()) {
        return {};
    }
    const auto path = info.filePath();
    if (QFile file{path};
        info.isFile() && file.open(QFile::ReadOnly) && is_sound_settings_file(file)) {
        return {};
    }
    auto aside = path + ".damaged";
    for (int number = 2; QFileInfo::exists(aside); ++number) {
        aside = QString{"%1.damaged-%2"}.arg(path).arg(number);
    }
    if (!QFile::rename(path, aside)) {
        return QString{
            "Your settings file, %1, is damaged and cannot be replaced. What you choose now may "
            "not be remembered."}
            .arg(path);
    }
    return QString{"Your settings file was damaged. %1 It is kept as it was, as %2."}.arg(
        salvage_settings(aside) > 0 ? "The settings that could be read are still in force."
                                    : "Backplane has started with its usual settings.",
        aside);
}

}  // namespace bp::qt
