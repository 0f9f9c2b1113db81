#include "media/filesystems/short_name.hpp"

#include "media/filesystems/name_signs.hpp"

#include <algorithm>

namespace bp {
namespace {

bool is_name_character(char letter, std::string_view also_allowed) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= 'a' && letter <= 'z') ||
           (letter >= '0' && letter <= '9') || also_allowed.find(letter) != std::string_view::npos;
}

std::string safe_on_host(std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return !is_name_character(letter, dos_or_cpm_name_signs); }, '_');
    return text;
}

}  // namespace

std::string printable_ascii(std::string_view text) {
    std::string result{text};
    std::ranges::replace_if(
        result, [](char letter) { return letter < ' ' || letter > '~'; }, '?');
    return result;
}

std::string safe_host_name(std::string_view name) {
    const auto dot = name.rfind('.');
    const bool has_extension = dot != std::string_view::npos && dot > 0 && dot + 1 < name.size();
    const auto stem = safe_on_host(std::string{has_extension ? name.substr(0, dot) : name});
    return (stem.empty() || stem.starts_with('-') ? "_" : "") + stem +
           (has_extension ? '.' + safe_on_host(std::string{name.substr(dot + 1)}) : "");
}

std::string padded_text(ByteView stored) {
    const auto text = as_text(stored);
    return printable_ascii(text.substr(0, text.find_last_not_of(' ') + 1));
}

ShortName::ShortName(ByteView stored) {
    std::ranges::copy(stored.first(size), bytes_.begin());
}

std::optional<ShortName> ShortName::parse(std::string_view text, std::string_view also_allowed) {
    const auto separator = std::min(text.find_first_of("./"), text.size());
    std::string stem{text.substr(0, separator)};
    const std::string extension{text.substr(std::min(separator + 1, text.size()))};
    const auto allowed = [&](char letter) { return is_name_character(letter, also_allowed); };
    if (stem.empty() || stem.size() > stem_size || extension.size() > size - stem_size ||
        !std::ranges::all_of(stem + extension, allowed)) {
        return std::nullopt;
    }
    stem.resize(stem_size, ' ');
    auto padded = stem + extension;
    padded.resize(size, ' ');
    for (auto& letter : padded) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return ShortName{as_bytes(padded)};
}

std::string ShortName::text(char separator) const {
    const auto stem = padded_text(stored().first(stem_size));
    const auto extension = padded_text(stored().subspan(stem_size));
    return extension.empty() ? stem : stem + separator + extension;
}

std::string ShortName::host_text() const {
    auto stem = safe_on_host(padded_text(stored().first(stem_size)));
    const auto extension = safe_on_host(padded_text(stored().subspan(stem_size)));
    if (stem.empty() || stem.starts_with('-')) {
        stem.insert(0, "_");
    }
    return extension.empty() ? stem : stem + '.' + extension;
}

}  // namespace bp
