#include "frontend-cli/subcommands.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/plugins/loader.hpp"

#include <nlohmann/json.hpp>

namespace bp::cli {
namespace {

struct Listing {
    std::string name;
    std::string title;
    std::string description;
};

std::vector<Listing> listed_machines() {
    std::vector<Listing> rows;
    for (const auto& [target, descriptor] : catalogue()) {
        rows.push_back({descriptor.name, descriptor.title, descriptor.description});
    }
    return rows;
}

std::vector<Listing> listed_parts(const Names& plugins) {
    std::vector<Listing> rows;
    const auto registry = available_parts(plugins, print_notice);
    for (const auto& type : registry.types()) {
        rows.push_back({type.name, type.summary, type.summary});
    }
    return rows;
}

void print_listing(const std::vector<Listing>& rows, bool as_json) {
    if (as_json) {
        auto list = nlohmann::json::array();
        for (const auto& [name, title, description] : rows) {
            list.push_back({{"name", name}, {"title", title}, {"description", description}});
        }
        fmt::print("{}\n", list.dump(2, ' ', false, nlohmann::json::error_handler_t::replace));
        return;
    }
    std::size_t width = 0;
    for (const auto& row : rows) {
        width = std::max(width, row.name.size());
    }
    for (const auto& row : rows) {
        fmt::print("{:<{}}  {}\n", printable(row.name), width, printable(row.title));
    }
}

}  // namespace

void add_list(CLI::App& app, int& /*status*/) {
    auto* command = app.add_subcommand("list", "List the machines, or the part types");
    const auto* parts = command->add_flag("--parts")->description("List part types instead");
    const auto* json = command->add_flag("--json")->description("Print JSON");
    auto plugins = std::make_shared<Names>();
    add_plugin_option(*command, *plugins);
    command->callback([parts, json, plugins] {
        if (!parts->as<bool>() && !plugins->empty()) {
            print_notice(
                "--plugin is ignored, because it adds no machine. Did you mean --parts too?");
        }
        print_listing(parts->as<bool>() ? listed_parts(*plugins) : listed_machines(),
                      json->as<bool>());
    });
}

}  // namespace bp::cli
