#include "media/title/guest_names.hpp"

#include "media/filesystems/name_signs.hpp"
#include "media/filesystems/short_name.hpp"
#include "media/title/title.hpp"

namespace bp {
namespace {

constexpr std::size_t extension_size = ShortName::size - ShortName::stem_size;

std::string_view signs_in_names(Traits::System system) {
    switch (system) {
        case Traits::System::Dos: return dos_name_signs;
        case Traits::System::Cpm: return cpm_name_signs;
        case Traits::System::Trsdos: break;
    }
    return "";
}

}  // namespace

GuestNames::GuestNames(Traits::System system, const Names& taken)
    : system_(system), taken_(taken.begin(), taken.end()) {}

bool GuestNames::fits(const std::string& name) const {
    return ShortName::parse(leaf_part(name), signs_in_names(system_)).has_value();
}

std::string GuestNames::cut(std::string_view text, std::size_t most) const {
    std::string kept;
    for (const char letter : text) {
        if (const auto alone = ShortName::parse({&letter, 1}, signs_in_names(system_))) {
            kept += alone->text('.');
        }
    }
    return kept.substr(0, most);
}

std::string GuestNames::free_name(const std::string& name, std::string_view extension) {
    const auto parent = folder_part(name);
    const auto folder = parent.empty() ? "" : for_folder(parent.substr(0, parent.size() - 1)) + '/';
    auto stem = cut(stem_part(name), ShortName::stem_size);
    if (stem.empty() || (system_ == Traits::System::Trsdos && stem.front() <= '9')) {
        stem = cut((stem.empty() ? "FILE" : "X") + stem, ShortName::stem_size);
    }
    auto ending = cut(extension.empty() ? extension_part(name) : extension, extension_size);
    ending.insert(0, ending.empty() ? "" : ".");

    auto result = folder + stem + ending;
    int number = 0;
    while (!taken_.insert(result).second) {
        const auto mark = cut(fmt::format("~{}", ++number), ShortName::stem_size);
        result = fmt::format("{}{}{}{}", folder, stem.substr(0, ShortName::stem_size - mark.size()),
                             mark, ending);
    }
    if (number > 0) {
        clashes_.push_back(fmt::format("{} is {}", name, result));
    }
    return result;
}

std::string GuestNames::for_file(const std::string& name, std::string_view extension) {
    return free_name(name, extension);
}

std::string GuestNames::for_folder(const std::string& name) {
    const auto key = lower_case(name);
    if (!guest_folders_.contains(key)) {
        const auto guest_name = free_name(name, "");
        guest_folders_[key] = guest_name;
        title_folders_[guest_name] = name;
    }
    return guest_folders_[key];
}

}  // namespace bp
