#include "frontend-qt/library/title_launch.hpp"

#include "frontend-qt/library/title_memory.hpp"
#include "frontend-qt/settings_dialog.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/library/choices.hpp"

#include <algorithm>
#include <filesystem>

namespace bp::qt {
namespace {

std::string from_the_root(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::absolute(path, ignored).lexically_normal();
}

}  // namespace

std::string path_to_run(const std::string& title) {
    auto choice = memory_of_title(title).launch.target;
    try {
        return choice != title && open_file(choice) ? choice : title;
    } catch (const Error&) {
        return title;
    }
}

Launch launch_of_title(const std::string& path) {
    auto launch = memory_of_title(title_holding(path)).launch;
    launch.target = path;
    return launch;
}

std::optional<Plan> plan_with_choice(Launch& launch, QWidget* asker) {
    try {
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
    auto memory = memory_of_title(title);
    QStringList names;
    for (const auto& choice : choices) {
        names.append(to_qt(name_of_choice(choice, path)));
    }
    const auto last = std::ranges::find(choices, memory.launch.target, from_the_root);
    const auto index =
        choose_item(asker, "What shall be started from " + file_name(to_qt(path)) + "?", names,
                    last == choices.end() ? 0 : static_cast<int>(last - choices.begin()));
    if (!index) {
        return std::nullopt;
    }
    memory.launch.target = from_the_root(choices.at(*index));
    remember_title(title, memory);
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
    SettingsDialog dialog{find_descriptor(plan->launch.target), launch.settings, asker};
    if (dialog.exec() == QDialog::Accepted) {
        launch.settings = dialog.settings();
        remember_title(title, {launch, memory_of_title(title).last_run});
    }
}

void note_title_run(const Launch& launch) {
    const auto title = title_holding(launch.target);
    const auto target = from_the_root(launch.target);
    TitleMemory memory{launch, QDateTime::currentDateTime()};
    memory.launch.target = target == title ? memory_of_title(title).launch.target : target;
    remember_title(title, memory);
}

}  // namespace bp::qt
