#include "runtime/guide/guide.hpp"

#include "core/error.hpp"
#include "core/machine.hpp"
#include "core/resources.hpp"
#include "runtime/appearance/layout_reader.hpp"
#include "runtime/catalogue/samples.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/guide/part_entry.hpp"
#include "runtime/plugins/cards.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

namespace bp {
namespace {

constexpr std::size_t most_guide_entries = 64;
constexpr std::size_t longest_guide_text = 400;

class GuideReader : LayoutReader {
public:
    GuideReader(const Companion& file, const Descriptor& machine)
        : LayoutReader(file.path), root_(parse_toml(file.text, file.path)), machine_(machine) {}

    Guide read() {
        allow_keys(root_, {"switch-on", "system", "samples", "choices", "boards", "cards"});
        auto guide = plain_guide(machine_);
        read_starts(guide.starts);
        for (const auto* node : list(root_, "choices", most_guide_entries)) {
            if (auto choice = read_choice(table(*node)); choice.answers.size() > 1) {
                guide.choices.push_back(std::move(choice));
            }
        }
        for (const auto* node : list(root_, "boards", most_guide_entries)) {
            const auto& board = table(*node);
            allow_keys(board, {"title", "about", "parts"});
            Guide::Board read{title_of(board), words(board, "about"), texts(board, "parts")};
            if (std::ranges::all_of(read.parts, [&](auto& part) { return has_part(part); })) {
                guide.boards.push_back(std::move(read));
            }
        }
        for (const auto* node : list(root_, "cards", most_guide_entries)) {
            const auto& card = table(*node);
            allow_keys(card, {"title", "about", "card"});
            guide.cards.push_back(
                {title_of(card), words(card, "about"), text(required(card, "card"))});
        }
        return guide;
    }

private:
    void read_starts(std::vector<Guide::Start>& starts) const {
        using enum Guide::Start::Kind;
        for (const auto& [key, kind] : {std::pair{"switch-on", SwitchOn}, {"system", System}}) {
            const auto start = std::ranges::find(starts, kind, &Guide::Start::kind);
            if (const auto* node = root_.get(key); node != nullptr && start != starts.end()) {
                allow_keys(table(*node), {"title", "about", "try", "try-original"});
                describe(*start, table(*node));
            }
        }
        // The samples that it names come first, in its order.
        auto next = std::ranges::find(starts, Sample, &Guide::Start::kind);
        for (const auto* node : list(root_, "samples", most_guide_entries)) {
            const auto& sample = table(*node);
            allow_keys(sample, {"file", "title", "about", "try"});
            const auto file = "samples/" + text(required(sample, "file"));
            const auto start = std::ranges::find(next, starts.end(), file, &Guide::Start::file);
            if (start != starts.end()) {
                describe(*start, sample);
                std::rotate(next++, start, start + 1);
            }
        }
    }

    void describe(Guide::Start& start, const toml::table& entry) const {
        start.title = label_or(entry, "title", start.title);
        start.about = words(entry, "about");
        start.advice = words(entry, "try");
        start.advice_for_original = words(entry, "try-original");
    }

    Guide::Choice read_choice(const toml::table& entry) const {
        allow_keys(entry, {"title", "about", "answers"});
        Guide::Choice choice{title_of(entry), words(entry, "about"), {}};
        for (const auto* node : list(entry, "answers", most_guide_entries)) {
            const auto& answer = table(*node);
            allow_keys(answer, {"title", "set"});
            const auto settings = texts(answer, "set");
            bool applies = !settings.empty();
            for (const auto& setting : settings) {
                const auto dot = setting.find('.');
                if (const auto equals = setting.find('=');
                    equals == std::string::npos || dot > equals) {
                    throw Error("{}: write \"{}\" as PART.OPTION=VALUE.", origin(answer), setting);
                }
                applies = applies && has_part(setting.substr(0, dot));
            }
            if (applies) {
                choice.answers.push_back({title_of(answer), settings});
            }
        }
        return choice;
    }

    bool has_part(const std::string& name) const {
        const auto* part = find_named(machine_.parts, name);
        return part != nullptr && written_or(*part, "enabled") != "false";
    }

    std::string title_of(const toml::table& entry) const {
        required(entry, "title");
        return label_or(entry, "title", {});
    }

    std::string words(const toml::table& entry, std::string_view key) const {
        auto given = text_or(entry, key, {});
        if (from_utf8(given).size() > longest_guide_text) {
            throw Error("{}: \"{}\" may have at most {} characters.", origin(entry), key,
                        longest_guide_text);
        }
        return given;
    }

    Names texts(const toml::table& entry, std::string_view key) const {
        required(entry, key);
        Names found;
        for (const auto* node : list(entry, key, most_guide_entries)) {
            found.push_back(text(*node));
        }
        return found;
    }

    toml::table root_;
    const Descriptor& machine_;
};

bool has_other_firmware(const Machine& machine) {
    return std::ranges::any_of(machine.descriptor().sockets, [&](const auto& socket) {
        const auto ours = find_resource(socket.firmware);
        const auto fitted = machine.roms().find(socket.name);
        return !socket.known.empty() && ours && fitted != machine.roms().end() &&
               std::ranges::search(fitted->second, *ours).empty();
    });
}

}  // namespace

Launch Guide::Start::launch(Launch owned) const {
    owned.disks.clear();
    owned.hard_disks.clear();
    owned.tape.clear();
    leave_out_boot_cards(owned);
    owned.system = kind == Kind::System;
    owned.programs = kind == Kind::Sample ? Names{file} : Names{};
    // The samples and the system are written for our own firmware.
    owned.builtin_roms = owned.builtin_roms || kind != Kind::SwitchOn;
    return owned;
}

const Guide::Start* Guide::start_of(const Launch& launch) const {
    if (!launch.disks.empty() || !launch.hard_disks.empty() || !launch.tape.empty()) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(starts, [&](const Start& start) {
        const auto its = start.launch({launch.target});
        return its.system == launch.system && its.programs == launch.programs;
    });
    return found != starts.end() ? &*found : nullptr;
}

std::string Guide::advice_for(const Launch& launch, const Machine& machine) const {
    const auto* start = start_of(launch);
    if (start == nullptr) {
        return {};
    }
    const bool original = !start->advice_for_original.empty() && has_other_firmware(machine);
    return original ? start->advice_for_original : start->advice;
}

const Guide::Card* Guide::card_for(const std::string& card) const {
    const auto found = std::ranges::find_if(cards, [&](const Card& each) {
        return same_name(name_of_card(each.card), name_of_card(card));
    });
    return found != cards.end() ? &*found : nullptr;
}

Guide plain_guide(const Descriptor& machine) {
    using enum Guide::Start::Kind;
    Guide guide;
    guide.starts.push_back(
        {SwitchOn, machine.hint("starter.format").empty() ? "Switch On" : "BASIC"});
    if (const auto system = machine.hint("system");
        !system.empty() && !machine.hint("system-disk").empty()) {
        guide.starts.push_back({System, system});
    }
    for (const auto& sample : samples_of(machine)) {
        const auto title = in_plain_words(std::filesystem::path{sample}.stem());
        guide.starts.push_back({.kind = Sample, .title = title, .file = sample});
    }
    return guide;
}

Guide read_guide(const Companion& file, const Descriptor& machine) {
    return GuideReader{file, machine}.read();
}

Guide guide_of(const Descriptor& machine) {
    const auto file = find_companion(machine, "guide.toml");
    return file ? read_guide(*file, machine) : plain_guide(machine);
}

Guide guide_or_plain(const Descriptor& machine) {
    try {
        return guide_of(machine);
    } catch (const Error&) {
        return plain_guide(machine);
    }
}

bool is_users_option(const Option& option) {
    return option.type != Option::Type::Bus && option.type != Option::Type::Parts &&
           option.name != "socket";
}

std::string in_plain_words(std::string name) {
    name = join(split(name, "-_"), " ");
    if (!name.empty()) {
        name.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(name.front())));
    }
    return name;
}

}  // namespace bp
