#include "media/file/names.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace bp {

std::string folder_part(std::string_view name) {
    return std::string{name.substr(0, name.rfind('/') + 1)};
}

std::string leaf_part(std::string_view name) {
    return std::string{name.substr(name.rfind('/') + 1)};
}

std::string stem_part(std::string_view name) {
    const auto leaf = leaf_part(name);
    return lower_case(leaf.substr(0, leaf.rfind('.')));
}

std::string extension_part(std::string_view name) {
    const auto leaf = leaf_part(name);
    const auto dot = leaf.rfind('.');
    return dot == std::string::npos ? "" : lower_case(leaf.substr(dot + 1));
}

bool has_extension(std::string_view name, std::string_view extensions) {
    return std::ranges::count(split(extensions, " "), extension_part(name)) > 0;
}

bool is_named_as_command(std::string_view name) {
    return has_extension(name, "com exe bat cmd");
}

bool is_named_as_listing(std::string_view name) {
    return has_extension(name, "bas hex");
}

bool is_named_as_disk(std::string_view name) {
    return has_extension(name, "dsk dmk jv1 jv3 ima imd td0 hfe hdv vhd");
}

std::string shortened_list(Names names, std::size_t most_shown) {
    if (const auto count = names.size(); count > most_shown) {
        names.resize(most_shown);
        names.push_back(fmt::format("and {} more", count - most_shown));
    }
    return join(names);
}

}  // namespace bp
