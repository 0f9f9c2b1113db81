#include "frontend-qt/library/title_launch.hpp"

#include "frontend-qt/library/title_memory.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/settings/settings_dialog.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "frontend-qt/widgets/wait_cursor.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/library/choices.hpp"
#include "runtime/live/remedy_launch.hpp"

#include <algorithm>
#include <iterator>

namespace bp::qt {

std::string path_to_run(const std::string& title) {
    const auto choice = memory_of_title(title).choice;
    const auto waiting = wait_cursor();
    try {
        return !choice.empty() && open_file(choice) ? choice : title;
    } catch (const Error&) {
        return title;
    }
}

Launch launch_of_title(const std::string& path) {
    const auto title = title_holding(path);
    const auto memory = memory_of_title(title);
    const bool as_before = from_the_root(path) == (memory.choice.empty() ? title : memory.choice);
    auto launch = plain_launch(path);
    launch.machine = as_before ? memory.machine : "";
    return launch;
}

void add_title_hardware(Plan& plan, const std::string& path) {
    auto& launch = plan.launch;
    auto hardware = hardware_of_title(title_holding(path), plan.machines.front().target);
    if (hardware.cards == remembered_launch(hardware.target).cards) {
        leave_out_boot_cards(hardware);
    }
    if (const auto fault = hardware_fault(hardware); !fault.empty()) {
        plan.notices.push_back("The machine has started without your settings. " + fault);
        leave_out(hardware, {"set", "card", "plugin"});
    }
    for (const auto list : {&Launch::settings, &Launch::cards, &Launch::plugins}) {
        std::ranges::copy(launch.*list, std::back_inserter(hardware.*list));
    }
    hardware.scratch = hardware.scratch || launch.scratch;
    take_hardware(launch, hardware);
}

std::optional<Plan> plan_with_choice(Launch& launch, QWidget* asker) {
    try {
        const auto waiting = wait_cursor();
        return plan_for(launch);
    } catch (const Error& error) {
        const auto choices = choices_asked_by(error);
        if (choices.empty() || !choices.front().starts_with(launch.target)) {
            throw;
        }
        const auto choice = choose_in_title(launch.target, choices, asker);
        if (!choice) {
            return std::nullopt;
        }
        launch.target = *choice;
    }
    return plan_with_choice(launch, asker);  // a folder's choice may be an archive
}

std::optional<std::string> choose_in_title(const std::string& path, Names choices, QWidget* asker) {
    const auto title = title_holding(path);
    const auto memory = memory_of_title(title);
    QStringList names;
    for (const auto& choice : choices) {
        names.append(to_qt(name_of_choice(choice, path)));
    }
    const auto last = std::ranges::find(choices, memory.choice, from_the_root);
    const auto index =
        choose_item(asker, "What shall be started from " + file_name(to_qt(path)) + "?", names,
                    last == choices.end() ? 0 : static_cast<int>(last - choices.begin()));
    if (!index) {
        return std::nullopt;
    }
    if (const auto choice = from_the_root(choices.at(*index)); choice != memory.choice) {
        remember_title(title, {.choice = choice, .last_run = memory.last_run});
    }
    return std::move(choices.at(*index));
}

void edit_title_settings(const std::string& title, QWidget& asker) {
    auto launch = launch_of_title(path_to_run(title));
    const auto plan = plan_with_choice(launch, &asker);
    if (!plan) {
        return;
    }
    if (plan->machines.size() != 1) {
        throw Error("Run {} once, so that its machine is known.", title);
    }
    if (auto hardware = hardware_of_title(title, plan->machines.front().target);
        edit_hardware(hardware, asker)) {
        remember_hardware(title, hardware);
    }
}

void note_title_run(const Launch& launch) {
    const auto title = title_holding(launch.target);
    const auto target = from_the_root(launch.target);
    remember_title(title, {target == title ? memory_of_title(title).choice : target, launch.machine,
                           QDateTime::currentDateTime()});
}

}  // namespace bp::qt
