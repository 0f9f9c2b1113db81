#include "runtime/live/remedy_launch.hpp"

#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/guide.hpp"
#include "runtime/open/plan.hpp"

#include <algorithm>
#include <array>

namespace bp {
namespace {

struct Omission {
    std::string_view name;
    const char* words;
    void (*apply)(Launch&);
};
constexpr auto omissions = std::to_array<Omission>({
    {"machine", "the Chosen Machine", [](Launch& launch) { launch.machine.clear(); }},
    {"tape", "the Other Tape", [](Launch& launch) { launch.tape.clear(); }},
    {"set", "the Settings", [](Launch& launch) { launch.settings.clear(); }},
    {"rom", "the ROMs", [](Launch& launch) { launch.roms.clear(); }},
    {"card", "the Cards", [](Launch& launch) { launch.cards.clear(); }},
    {"disk", "the Disks", [](Launch& launch) { launch.disks.clear(); }},
    {"hard-disk", "the Hard Disks", [](Launch& launch) { launch.hard_disks.clear(); }},
    {"load", "the Programs", [](Launch& launch) { launch.programs.clear(); }},
    {"plugin", "the Plugins", [](Launch& launch) { launch.plugins.clear(); }},
    {"system", "Our System", [](Launch& launch) { launch.system = false; }},
    {"write-back", "Writing Back", [](Launch& launch) { launch.write_back = false; }},
    {"pace", "the Chosen Pace", [](Launch& launch) { launch.pace.clear(); }},
});

/// Parts that a descriptor counts, such as "drive0" and "drive1", are set together, as "drive".
std::string for_its_entry(const std::string& setting, const Launch& launch) {
    const auto part = setting.substr(0, setting.find('.'));
    const auto stem = part.substr(0, part.find_last_not_of("0123456789") + 1);
    const auto entries = find_descriptor(plan_for(launch).launch.target).parts;
    const bool counted =
        find_named(entries, part) == nullptr && find_named(entries, stem) != nullptr;
    return counted ? stem + setting.substr(part.size()) : setting;
}

}  // namespace

void take_settings(Launch& launch, const Names& settings) {
    for (const auto& setting : settings) {
        launch.settings.push_back(for_its_entry(setting, launch));
    }
}

std::string dialect_in_words(const std::string& dialect) {
    return in_plain_words(dialect) + " BASIC";
}

std::string settings_in_words(const Names& settings) {
    Names phrases;
    for (const auto& setting : settings) {
        const auto [key, value] = key_and_value(setting, "PART.OPTION=VALUE");
        const auto option = key.substr(key.rfind('.') + 1);
        const bool asks = !form_to_fill_in(setting).empty();
        const auto before = asks ? "its" : value == "true" ? "" : value == "false" ? "no" : value;
        auto words = split(fmt::format("{} {}", before, option), " -_");
        std::ranges::transform(words, words.begin(), in_plain_words);
        phrases.push_back(join(words, " ") + (asks ? "…" : ""));
    }
    return join(phrases, " and ");
}

std::string form_to_fill_in(const std::string& setting) {
    const auto value = setting.substr(setting.find('=') + 1);
    const bool in_capitals =
        value.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZx") == std::string::npos;
    return in_capitals ? value : "";
}

void leave_out(Launch& launch, const Names& subjects) {
    for (const auto& omission : omissions) {
        if (std::ranges::count(subjects, omission.name) > 0) {
            omission.apply(launch);
        }
    }
}

std::string omissions_in_words(const Names& subjects) {
    Names words;
    for (const auto& omission : omissions) {
        if (std::ranges::count(subjects, omission.name) > 0) {
            words.emplace_back(omission.words);
        }
    }
    return words.size() > 1 ? "Them" : join(words);
}

Names without_shared_folder(Names paths) {
    auto shared = paths.empty() ? "" : paths.front();
    for (const auto& path : paths) {
        shared.erase(std::ranges::mismatch(shared, path).in1, shared.end());
    }
    for (auto& path : paths) {
        path.erase(0, shared.rfind('/') + 1);
    }
    return paths;
}

}  // namespace bp
