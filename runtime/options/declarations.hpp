#pragma once

#include "runtime/options/run_options.hpp"

#include <CLI/CLI.hpp>

namespace bp {

/// An option that may be given many times, with one value each time.
CLI::Option* add_list_option(CLI::App& app, const std::string& name, Names& values,
                             const std::string& form, const std::string& help);

/// The options that `run` and `compare` share: media, ROMs, settings, programs and steps.
void add_machine_options(CLI::App& app, RunOptions& options);
/// The options that `run` and the app share, apart from the machine itself.
void add_run_options(CLI::App& app, RunOptions& options);
void add_plugin_option(CLI::App& app, Names& plugins);
/// The machine or the file, or both. Returns the first.
CLI::Option* add_target(CLI::App& app, RunOptions& options);

// The value of an option. Both throw an Error that names it.
Time duration_of_option(const std::string& text, std::string_view option);
Time positive_duration(const std::string& text, std::string_view option);

/// Call after parsing, to put slips right. Throws Error for those that cannot be.
void settle(RunOptions& options);

}  // namespace bp
