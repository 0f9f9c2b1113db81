#include "core/platform/console.hpp"
#include "core/platform/streams.hpp"
#include "frontend-cli/subcommands.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/open/start.hpp"
#include "runtime/options/advice.hpp"

namespace bp::cli {
namespace {

std::string first_screen(const std::string& target) {
    constexpr Time time_to_start = 10s;
    const auto session = start_session({.target = target, .scratch = true, .scripted = true});
    session->run(time_to_start);
    const bool has_screen = session->machine().first<Display>() != nullptr;
    auto screen = has_screen ? session->text().to_string() : "";
    screen.erase(screen.find_last_not_of('\n') + 1);
    return screen;
}

void show_each_machine(const std::vector<CatalogueEntry>& machines) {
    for (const auto& [target, descriptor] : machines) {
        fmt::print("== {}: {}\n", printable(descriptor.name), printable(descriptor.title));
        try {
            fmt::print("{}\n\n", printable(first_screen(target)));
        } catch (const Error& error) {
            if (target == descriptor.name) {
                throw;
            }
            // It is one of the user's own, which must not hide the rest.
            print_notice(with_advice(error));
        }
    }
}

}  // namespace

int offer_menu() {
    const auto machines = catalogue();
    if (!input_is_terminal() || !output_is_terminal()) {
        show_each_machine(machines);
        return Success;
    }
    for (std::size_t i = 0; i < machines.size(); ++i) {
        fmt::print("  {}  {}\n", i + 1, printable(machines[i].descriptor.title));
    }
    while (true) {
        write_output("Which machine? (Enter to leave) ");
        const auto answer = read_input_line().value_or("");
        if (trim(answer).empty()) {
            return Success;
        }
        for (std::size_t i = 0; i < machines.size(); ++i) {
            if (trim(answer) == std::to_string(i + 1) ||
                lower_case(trim(answer)) == lower_case(machines[i].descriptor.name)) {
                return run_machine({.launch = {.target = machines[i].target}});
            }
        }
        fmt::print("Give a number from 1 to {}.\n", machines.size());
    }
}

}  // namespace bp::cli
