#pragma once

#include "frontend-cli/program.hpp"
#include "runtime/open/plan.hpp"
#include "runtime/options/declarations.hpp"

namespace bp::cli {

// Each adds one subcommand. Its callback throws Error for bad input, or sets `status`.
void add_compare(CLI::App& app, int& status);
void add_describe(CLI::App& app, int& status);
void add_guest_tests(CLI::App& app, int& status);
void add_image(CLI::App& app, int& status);
void add_list(CLI::App& app, int& status);
void add_manual(CLI::App& app, int& status);
void add_plugin_tools(CLI::App& app, int& status);
void add_roms(CLI::App& app, int& status);
void add_run(CLI::App& app, int& status);
void add_survey(CLI::App& app, int& status);

/// Returns the exit status.
int run_machine(const RunOptions& options);
/// Asks which of several files or machines is meant, if somebody is at the terminal.
Plan plan_by_asking(Launch launch);
void explain(const Plan& plan, bool json);
/// What `backplane` does with no arguments.
int offer_menu();

}  // namespace bp::cli
