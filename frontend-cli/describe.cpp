// `backplane describe`, which also writes docs/parts.md.

#include "core/platform/streams.hpp"
#include "frontend-cli/describe_machine.hpp"
#include "frontend-cli/subcommands.hpp"
#include "frontend-cli/table.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/catalogue/hints.hpp"
#include "runtime/open/start.hpp"
#include "runtime/plugins/loader.hpp"
#include "runtime/roms/choice.hpp"

#include <filesystem>

namespace bp::cli {
namespace {

std::string values_taken(const Option& option) {
    switch (option.type) {
        case Option::Type::Flag:
        case Option::Type::Choice: return join(option.choices);
        case Option::Type::Number: return fmt::format("{} to {}", option.least, option.most);
        case Option::Type::Frequency: return "a frequency";
        case Option::Type::Duration: return "a duration";
        case Option::Type::Bus: return "a bus";
        case Option::Type::Parts: return "names of parts";
        default: return "text";
    }
}

std::vector<Table> tables_of(const PartType& type) {
    Table options{{"Option", "Default", "Takes", "Meaning"}};
    for (const auto& option : type.options) {
        options.rows.push_back({option.name, option.initial, values_taken(option), option.help});
    }
    Table pins{{"Pin", "Way", "Bits", "Meaning"}};
    for (const auto& pin : type.pins) {
        const auto* way = pin.direction == Pin::Direction::In ? "in" : "out";
        pins.rows.push_back({pin.name, way, std::to_string(pin.width), pin.help});
    }
    Table windows{{"Window", "Size", "Default place", "Meaning"}};
    for (const auto& window : type.windows) {
        const auto size = window.size == 0 ? "varies" : std::to_string(window.size);
        windows.rows.push_back({window.name, size, window.at, window.help});
    }
    Table controls{{"Control", "Takes", "Meaning"}};
    for (const auto& control : type.controls) {
        controls.rows.push_back(
            {control.name, fmt::format("{} to {}", control.least, control.most), control.help});
    }
    std::vector tables{options, pins, windows, controls};
    std::erase_if(tables, [](const auto& table) { return table.rows.empty(); });
    return tables;
}

std::string description_of(const PartType& type, bool markdown) {
    auto text = markdown ? fmt::format("## {}\n\n{}.\n", type.name, type.summary)
                         : fmt::format("{}: {}\n", type.name, type.summary);
    for (const auto& table : tables_of(type)) {
        text += '\n' + (markdown ? table.in_markdown() : table.in_columns());
    }
    return text;
}

struct DescribeOptions {
    Names names;
    Launch launch;
    bool markdown = false;
    bool toml = false;
    bool dot = false;

    bool are_for_machine() const {
        return toml || dot || !launch.cards.empty() || !launch.settings.empty();
    }
};

/// A name that is none of the part types may be a machine's.
void refuse_unknown_name(const std::string& name, const PartRegistry& registry) {
    auto names = names_of(registry.types());
    for (const auto& entry : catalogue()) {
        if (same_name(lower_case(entry.descriptor.name), lower_case(name))) {
            return;
        }
        names.push_back(entry.descriptor.name);
    }
    if (std::error_code absent; !std::filesystem::exists(name, absent)) {
        throw Error("There is no part type or machine \"{}\". {}", name, choose_from(names, name));
    }
}

std::string machine_page(const std::string& name, const DescribeOptions& options,
                         const PartRegistry& registry) {
    refuse_unknown_name(name, registry);
    if (options.markdown) {
        throw Error("--markdown is for part types, and {} is a machine.", name);
    }
    Plan plan{options.launch};
    plan.launch.target = name;
    plan.launch.builtin_roms = true;
    const auto descriptor = descriptor_for(plan, registry);
    std::ranges::for_each(check_hints(descriptor), print_notice);
    check_rules(descriptor, registry);
    Machine machine{descriptor, registry, choose_roms(descriptor, plan.launch)};
    machine.run_until(500ms);  // for the firmware to place what it must, such as video memory
    return options.toml  ? to_toml(descriptor, TomlExtent::Whole)
           : options.dot ? wiring_diagram(machine)
                         : describe_machine(machine);
}

void describe_names(const DescribeOptions& options) {
    const auto registry = available_parts(options.launch.plugins, print_notice);
    if (options.are_for_machine() && options.names.size() != 1) {
        throw Error("Name one machine. {}", choose_from(builtin_machines()));
    }
    Names pages;
    if (options.markdown && options.names.empty()) {
        pages.emplace_back(
            "# Parts\n\nEvery part type that a [descriptor](descriptors.md) or `--card` can name.\n"
            "`backplane describe --markdown` writes this page from their declarations.\n");
    }
    for (const auto& name : options.names.empty() ? names_of(registry.types()) : options.names) {
        const auto* type = options.are_for_machine() ? nullptr : registry.find(name);
        pages.push_back(type != nullptr ? description_of(*type, options.markdown)
                                        : machine_page(name, options, registry));
    }
    write_output(printable(join(pages, "\n")));
}

}  // namespace

void add_describe(CLI::App& app, int& /*status*/) {
    auto options = std::make_shared<DescribeOptions>();
    auto* command = app.add_subcommand(
        "describe", "Show a machine's parts and address map, or a part type's options and pins");
    command->add_option("name", options->names,
                        "A machine, or part types; every part type if none is given");
    add_plugin_option(*command, options->launch.plugins);
    add_list_option(*command, "--card", options->launch.cards, "TYPE[,OPTION=VALUE...]",
                    "Describe the machine with this card in it");
    add_list_option(*command, "--set", options->launch.settings, "PART.OPTION=VALUE",
                    "Describe the machine with this setting");
    auto* markdown =
        command->add_flag("--markdown", options->markdown, "Print part types in Markdown");
    auto* toml = command->add_flag("--toml", options->toml, "Print the machine's whole descriptor");
    command->add_flag("--dot", options->dot, "Print the machine's wiring for Graphviz")
        ->excludes(markdown, toml->excludes(markdown));
    command->callback([options] { describe_names(*options); });
}

}  // namespace bp::cli
