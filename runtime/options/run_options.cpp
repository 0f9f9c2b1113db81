#include "runtime/options/run_options.hpp"

#include "core/files.hpp"
#include "core/platform/folders.hpp"
#include "core/platform/streams.hpp"
#include "core/values.hpp"
#include "runtime/links/host_links.hpp"
#include "runtime/options/declarations.hpp"
#include "runtime/options/slips.hpp"
#include "runtime/options/words.hpp"

namespace bp {
namespace {

void add_step_options(CLI::App& app, RunOptions& options) {
    const auto add_steps = [&options](std::string_view text, const std::string& file) {
        auto steps = parse_steps(text, file);
        if (steps.empty()) {
            print_notice(fmt::format("{} holds no step.", file.empty() ? "An -e" : file));
        }
        std::ranges::move(steps, std::back_inserter(options.steps));
        options.launch.scripted = true;
    };
    app.add_option_function<std::string>(
           "-e", [add_steps](const std::string& step) { add_steps(step, ""); },
           "A step; `-e help` lists them")
        ->type_name(step_type_name)
        ->trigger_on_parse();
    app.add_option_function<std::string>(
           "--script",
           [add_steps, &options](const std::string& path) {
               constexpr auto longest_script = 16 * mebibyte;
               if (path == "-") {
                   add_steps(read_all_input(longest_script), "standard input");
               } else {
                   add_steps(as_text(read_file(path, longest_script)), path);
                   options.scripts.push_back(path);
               }
           },
           "Steps, one a line")
        ->type_name("FILE")
        ->trigger_on_parse();
}

}  // namespace

CLI::Option* add_list_option(CLI::App& app, const std::string& name, Names& values,
                             const std::string& form, const std::string& help) {
    return app.add_option(name, values, help)->type_name(form)->allow_extra_args(false);
}

void add_plugin_option(CLI::App& app, Names& plugins) {
    add_list_option(app, "--plugin", plugins, "FILE", "Load a plugin");
}

void add_machine_options(CLI::App& app, RunOptions& options) {
    auto& launch = options.launch;
    add_list_option(app, "--disk", launch.disks, "N=FILE", "A floppy; drives count from 0");
    add_list_option(app, "--hard-disk", launch.hard_disks, "N=FILE", "A hard disk");
    app.add_option("--tape", launch.tape, "A cassette")->type_name("FILE");
    auto* scratch =
        app.add_flag("--scratch", launch.scratch, "The guest may write, but no media file changes");
    app.add_flag("--write-back", launch.write_back,
                 "The guest's changes reach the folder that is opened or mounted")
        ->excludes(scratch);
    app.add_flag("--system", launch.system, "Boot our own operating system");
    app.add_flag("--default-answers", launch.default_answers,
                 "Answer the start-up questions of what is opened, such as MEMORY SIZE?");
    app.add_option("--basic", launch.basic, "The dialect of our BASIC; otherwise a listing chooses")
        ->type_name("level2|microsoft");
    app.add_option("--pace", launch.pace, "Run our BASIC as slowly as Level II, or at full speed")
        ->type_name("level2|full");
    add_list_option(app, "--load", launch.programs, "FILE[@ADDRESS]",
                    "Load a program and start it");
    add_list_option(app, "--rom", launch.roms, "PATH|SOCKET=FILE",
                    "Original ROMs, placed by hash; or any file in a socket");
    app.add_flag("--builtin-roms", launch.builtin_roms,
                 "Use our own firmware, not the original ROMs that are installed");
    add_list_option(app, "--set", launch.settings, "PART.OPTION=VALUE", "Override the descriptor");
    add_plugin_option(app, launch.plugins);
    add_list_option(app, "--card", launch.cards, "TYPE[,OPTION=VALUE...]",
                    "Plug a card into the machine's bus");
    app.add_option("--time", launch.time, "What clock cards start at, instead of the host's time")
        ->type_name("DATE[THH:MM:SS]");
    add_step_options(app, options);
}

CLI::Option* add_target(CLI::App& app, RunOptions& options) {
    auto* target = app.add_option("target", options.launch.target, "A machine's name, or a file");
    app.add_option("file", options.second_word, "After a machine: a disk, tape or program for it");
    return target;
}

Time duration_of_option(const std::string& text, std::string_view option) {
    if (const auto duration = parse_duration(text)) {
        return *duration;
    }
    throw Error("{}: \"{}\" is not a duration. {}Give one such as 500ms or 20s.", option, text,
                did_you_mean(likely_duration(text)));
}

Time positive_duration(const std::string& text, std::string_view option) {
    const auto duration = duration_of_option(text, option);
    if (duration <= Time{}) {
        throw Error("{} cannot be \"{}\". Give a longer time, such as 30s.", option, text);
    }
    return duration;
}

void settle(RunOptions& options) {
    mend_slips(options.launch);
    take_second_word(options.launch, std::exchange(options.second_word, ""));
    for (const auto& script : options.scripts) {
        spare_script(options.launch, script);
    }
}

void add_run_options(CLI::App& app, RunOptions& options) {
    auto& launch = options.launch;
    add_machine_options(app, options);
    app.add_option("--machine", launch.machine, "The machine for a disk, tape or program")
        ->type_name("MACHINE");
    add_list_option(app, "--serial", launch.serial, "PORT=WHERE",
                    "Connect a serial port: tcp:[ADDRESS:]PORT[,raw], pty, a device or a file");
    app.add_option("--printer", launch.printer, "Append the printer's output to a file")
        ->type_name("FILE");
    add_list_option(app, "--allow-dial", launch.allow_dial, "HOST[:PORT]|any",
                    "Let the guest's modem dial that host");
    app.add_option("--answer", launch.answer, "Let the guest's modem take calls on a TCP port")
        ->type_name("[ADDRESS:]PORT[,raw]");
    app.add_flag("--draw", launch.draw, "Draw every frame though nobody looks, to measure that");
    add_list_option(app, "--no-shortcut", launch.no_shortcuts, "NAME|all",
                    "Do without a quicker way to the same result, to check or measure it");
    add_list_option(app, "--log", launch.log, "PART=LEVEL",
                    "Log a part, or all, at trace, debug or info");
    app.add_option("--speed", options.speed, "A multiple of real speed")->type_name("FACTOR|max");
    app.add_option("--record", launch.record, "Record the run; `backplane run FILE` replays it")
        ->type_name("FILE");
    app.add_option("--control", options.control, "Take JSON-RPC requests on a Unix socket")
        ->type_name("PATH");
    app.add_option("--gdb", launch.gdb, "Wait for GDB on a TCP port, and let it drive the 8088")
        ->type_name("[ADDRESS:]PORT");
}

RunOptions parse_run_options(const Names& words) {
    RunOptions options;
    CLI::App app{"", "backplane run"};
    app.set_help_flag();
    add_target(app, options)->required();
    add_run_options(app, options);
    parse_command_line(app, words);
    settle(options);
    return options;
}

std::optional<RunOptions> parse_app_options(const Names& arguments, std::string_view version) {
    RunOptions options;
    CLI::App app{"Backplane's desktop app. With no machine it shows the menu.", "backplane-qt"};
    app.set_version_flag("--version", fmt::format("Backplane {}", version));
    add_target(app, options);
    add_run_options(app, options);
    if (!parse_command_line(app, arguments)) {
        return std::nullopt;
    }
    settle(options);
    if (options.launch.draw) {
        print_notice("--draw is ignored, because the app always draws.");
    }
    const auto& launch = options.launch;
    if (launch.target.empty() &&
        (!launch.plugins.empty() || !launch.cards.empty() || !options.control.empty())) {
        throw Error(
            "--plugin, --card and --control need a machine. The menu takes its plugins from {}.",
            user_folder("plugins"));
    }
    return options;
}

}  // namespace bp
