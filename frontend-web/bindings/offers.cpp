#include "frontend-web/bindings/offers.hpp"

#include "frontend-web/bindings/launches.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/live/remedy_launch.hpp"
#include "runtime/options/slips.hpp"

namespace bp::web {
namespace {

Json choice_of(const std::string& label, const Launch& launch) {
    return {{"label", label}, {"launch", json_of(launch)}};
}

/// The page adds `prefix` and the user's answer to that list of the launch.
Json asking(Json choice, const char* what, const char* list, const std::string& prefix) {
    choice["asks"] = {{"what", what}, {"list", list}, {"prefix", prefix}};
    return choice;
}

/// The launch on its machine, or on each machine if its target is the file in question.
std::vector<Launch> on_a_machine(const Launch& launch) {
    if (names_machine(launch.target)) {
        return {launch};
    }
    std::vector<Launch> launches;
    for (const auto& entry : catalogue()) {
        if (launch.machine.empty() || launch.machine == entry.target) {
            auto& settled = launches.emplace_back(launch);
            settled.target = entry.target;
            settled.machine.clear();
        }
    }
    return launches;
}

class Offers {
public:
    explicit Offers(const Launch& launch) : launch_(launch) {}

    void add(const Remedy& remedy) {
        using enum Remedy::Kind;
        const auto& subjects = remedy.subjects;
        const auto first = subjects.empty() ? "" : subjects.front();
        auto changed = launch_;
        switch (remedy.kind) {
            case ChooseMachine: choose_machine(subjects); break;
            case ChooseFile: choose_file(subjects); break;
            case Set: change_settings(subjects); break;
            case UseDialect:
                changed.basic = first;
                offer_one("Start with " + dialect_in_words(first), changed);
                break;
            case Scratch:
                changed.scratch = true;
                offer_one("Start without keeping changes", changed);
                break;
            case GiveSystemDisk:
                offer("Choose a system disk",
                      Json::array({asking(choice_of("", changed), "file", "disks", "0=")}));
                break;
            case LoadAtAddress: load_at_address(first); break;
            case UseAsRom: use_as_rom(first); break;
            case OpenInstead: offer_one("Open it by itself", {.target = first}); break;
            case LeaveOut:
                leave_out(changed, subjects);
                offer_one("Start without " + lower_case(omissions_in_words(subjects)), changed);
                break;
            default: break;  // it needs a host: a plugin, or a file or folder to write
        }
    }

    void choose_file_to_insert(const Names& paths) {
        Json choices;
        const auto labels = without_shared_folder(paths);
        for (std::size_t i = 0; i < paths.size(); ++i) {
            choices.push_back({{"label", labels[i]}, {"insert", paths[i]}});
        }
        offer("Choose a file", choices);
    }

    const Json& all() const { return offers_; }

private:
    void offer(const std::string& label, const Json& choices) {
        if (!choices.empty()) {
            offers_.push_back({{"label", label}, {"choices", choices}});
        }
    }

    void offer_one(const std::string& label, const Launch& launch) {
        if (json_of(launch) != json_of(launch_)) {
            offer(label, Json::array({choice_of(label, launch)}));
        }
    }

    void choose_machine(const Names& machines) {
        Json choices;
        for (const auto& machine : machines) {
            auto changed = launch_;
            changed.machine = machine;
            choices.push_back(choice_of(find_descriptor(machine).title, changed));
        }
        offer("Choose a machine", choices);
    }

    void choose_file(const Names& paths) {
        Json choices;
        const auto labels = without_shared_folder(paths);
        for (std::size_t i = 0; i < paths.size(); ++i) {
            auto changed = launch_;
            narrow_to(changed, paths[i]);
            choices.push_back(choice_of(labels[i], changed));
        }
        offer("Choose a file", choices);
    }

    void change_settings(const Names& settings) {
        auto changed = launch_;
        take_settings(changed, settings);
        const auto label = "Start with " + settings_in_words(settings);
        const auto form = settings.empty() ? "" : form_to_fill_in(settings.back());
        if (form.empty()) {
            offer_one(label, changed);
            return;
        }
        const auto key = key_and_value(changed.settings.back(), "PART.OPTION=VALUE").first;
        changed.settings.pop_back();
        auto choice = asking(choice_of(label, changed), "value", "settings", key + "=");
        choice["asks"]["form"] = form;
        offer(label, Json::array({choice}));
    }

    void load_at_address(const std::string& file) {
        Json choices;
        for (auto& changed : on_a_machine(launch_)) {
            std::erase(changed.programs, file);
            choices.push_back(asking(choice_of(find_descriptor(changed.target).title, changed),
                                     "address", "programs", file + "@"));
        }
        offer("Load as raw code", choices);
    }

    void use_as_rom(const std::string& file) {
        Json choices;
        for (const auto& settled : on_a_machine(launch_)) {
            const auto machine = find_descriptor(settled.target);
            for (const auto& socket : machine.sockets) {
                auto changed = settled;
                std::erase(changed.roms, file);
                changed.roms.push_back(socket.name + "=" + file);
                choices.push_back(choice_of(machine.title + ": " + socket.name, changed));
            }
        }
        offer("Use as a ROM", choices);
    }

    const Launch& launch_;
    Json offers_ = Json::array();
};

}  // namespace

Refusal refusal_to_start(const Error& error, const Launch& launch) {
    Offers offers{launch};
    for (const auto& remedy : error.remedies()) {
        offers.add(remedy);
    }
    return {error.what(), offers.all()};
}

Refusal refusal_to_insert(const Error& error, const std::string& machine, const DriveFile& file) {
    Launch restart{.target = machine};
    put_in_drive(restart, file);
    Offers offers{restart};
    for (const auto& remedy : error.remedies()) {
        if (remedy.kind == Remedy::Kind::ChooseFile) {
            offers.choose_file_to_insert(remedy.subjects);
        } else if (remedy.kind == Remedy::Kind::Set && is_builtin_machine(machine)) {
            offers.add(remedy);
        }
    }
    if (offers.all().empty()) {
        offers.add({Remedy::Kind::OpenInstead, {file.path}});
    }
    return {error.what(), offers.all()};
}

}  // namespace bp::web
