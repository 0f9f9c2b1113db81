// `backplane plugin new` and `backplane plugin check`.

#include "core/files.hpp"
#include "core/resources.hpp"
#include "frontend-cli/subcommands.hpp"
#include "machines/builtin_parts.hpp"
#include "runtime/plugins/check.hpp"
#include "runtime/session/launch.hpp"

#include <filesystem>

namespace bp::cli {
namespace {

struct PluginOptions {
    std::string path;
    std::string kind = "port";
    Names cards;
    Names settings;
};

std::string with_name(std::string_view text, const std::string& name) {
    constexpr std::string_view template_name = "my-card";
    std::string result;
    for (std::size_t at = 0; (at = text.find(template_name)) != std::string_view::npos;) {
        result.append(text.substr(0, at)).append(name);
        text.remove_prefix(at + template_name.size());
    }
    return result.append(text);
}

/// The common files and those of the kind. Where both have one of a name, they are joined.
std::map<std::string, std::string> project_files(const std::string& kind) {
    const Names kinds{"port", "display", "disk", "sound", "cpu"};
    if (std::ranges::count(kinds, kind) == 0) {
        throw Error("There is no kind of plugin \"{}\". {}", kind, choose_from(kinds, kind));
    }
    std::map<std::string, std::string> files;
    for (const auto& folder : Names{"common", kind}) {
        const auto prefix = "plugin-template/" + folder + "/";
        for (const auto& file : resource_names(prefix)) {
            files[std::string{file.substr(prefix.size())}] += as_text(resource(file));
        }
    }
    return files;
}

void write_project(const PluginOptions& options) {
    const auto& path = options.path;
    const auto files = project_files(lower_case(options.kind));
    const auto folder = std::filesystem::weakly_canonical(std::filesystem::absolute(path));
    const auto name = lower_case((folder / "").parent_path().filename().string());
    if (!is_part_name(name)) {
        throw Error("\"{}\" cannot be a part type's name. Use only a-z, 0-9, - and _.", name);
    }
    if (builtin_parts().find(name) != nullptr) {
        throw Error("There is already a part type called \"{}\". Choose another name.", name);
    }
    if (std::filesystem::exists(folder) &&
        !(std::filesystem::is_directory(folder) && std::filesystem::is_empty(folder))) {
        throw Error("{} exists already. Choose another name.", path);
    }
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Error("{}: cannot make the folder: {}.", path, error.message());
    }
    for (const auto& [file, text] : files) {
        write_file(folder / file, as_bytes(with_name(text, name)));
    }
    fmt::print("Wrote the card {} to {}. README.md there says how to build and test it.\n", name,
               printable(path));
}

/// Each --card, or else every type, with what --set gives.
std::vector<Specimen> specimens_of(const Plugin& plugin, const PartRegistry& registry,
                                   const PluginOptions& options) {
    const auto type_called = [&](const std::string& name) -> const PartType& {
        if (const auto* type = find_named(plugin.types, name)) {
            return *type;
        }
        throw Error("{} has no part type \"{}\". {}", options.path, name,
                    choose_from(names_of(plugin.types), name));
    };
    std::vector<Specimen> specimens;
    for (const auto& card : options.cards.empty() ? names_of(plugin.types) : options.cards) {
        const auto pieces = split(card, ",");
        specimens.push_back({registry, type_called(pieces.empty() ? "" : pieces.front())});
        for (const auto& piece : std::span{pieces}.subspan(1)) {
            const auto [key, value] = key_and_value(piece, "--card TYPE[,OPTION=VALUE...]");
            specimens.back().options[key] = {value, "--card " + card};
        }
    }
    for (const auto& setting : options.settings) {
        const auto [key, value] = key_and_value(setting, "--set TYPE.OPTION=VALUE");
        const auto dot = key.find('.');
        if (dot == std::string::npos) {
            throw Error("Write \"{}\" as --set TYPE.OPTION=VALUE.", setting);
        }
        const auto& type = type_called(key.substr(0, dot));
        for (auto& specimen : specimens) {
            if (&specimen.type == &type) {
                specimen.options[key.substr(dot + 1)] = {value, "--set"};
            }
        }
    }
    return specimens;
}

int check_plugin(const PluginOptions& options) {
    const auto plugin = load_plugin(options.path);
    auto registry = builtin_parts();
    add_plugin(registry, plugin, options.path);
    const auto specimens = specimens_of(plugin, registry, options);

    int status = Success;
    const auto report = [&](const std::string& name, const Finding& finding) {
        if (finding.fault.empty()) {
            fmt::print("ok    {}: {}\n", printable(name), finding.subject);
        } else {
            fmt::print("FAIL  {}: {}: {}\n", printable(name), finding.subject,
                       printable(finding.fault));
            status = Mismatch;
        }
    };
    report(options.path, {fmt::format("ABI {}", plugin.abi_version), ""});
    report(options.path, check_files(plugin));
    for (const auto& fragment : plugin.fragments) {
        report(fragment.name, check_fragment(registry, fragment));
    }
    for (const auto& specimen : specimens) {
        for (const auto& finding : check_part(specimen)) {
            report(specimen.type.name, finding);
        }
    }
    return status;
}

}  // namespace

void add_plugin_tools(CLI::App& app, int& status) {
    auto* command = app.add_subcommand("plugin", "Start a plugin, or check one");
    command->require_subcommand(1);
    auto options = std::make_shared<PluginOptions>();

    auto* create = command->add_subcommand("new", "Write a card's project, with a test");
    create->add_option("name", options->path, "The new folder, and the card's name")->required();
    create->add_option("--kind", options->kind, "port (the default), display, disk, sound or cpu")
        ->type_name("KIND");
    create->callback([options] { write_project(*options); });

    auto* check = command->add_subcommand(
        "check", "Check the ABI, determinism, and that state survives save and restore");
    check->add_option("file", options->path, "The plugin")->required();
    add_list_option(*check, "--card", options->cards, "TYPE[,OPTION=VALUE...]",
                    "Check only this type, with these options");
    add_list_option(*check, "--set", options->settings, "TYPE.OPTION=VALUE",
                    "Give a type an option");
    check->callback([options, &status] { status = check_plugin(*options); });
}

}  // namespace bp::cli
