#pragma once

#include <QString>

#include <string_view>

namespace bp::qt {

inline QString to_qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// For a menu or a button, where "&" would mark a shortcut.
inline QString without_mnemonic(QString text) {
    return text.replace('&', "&&");
}

/// The last part of a path.
inline QString file_name(const QString& path) {
    return path.section('/', -1, -1, QString::SectionSkipEmpty);
}

}  // namespace bp::qt
