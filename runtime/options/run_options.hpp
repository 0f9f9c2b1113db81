#pragma once

#include "runtime/commands/commands.hpp"

namespace bp {

/// The command line of `backplane run`, and of `backplane-qt`.
struct RunOptions {
    Launch launch;
    /// As given; empty for the default.
    std::string speed{};
    /// From -e and --script, in the order given.
    std::vector<Step> steps{};
    /// The files that --script named.
    Names scripts{};
    /// The path of the control socket, or empty.
    std::string control{};
    /// The FILE of `run MACHINE FILE`, until `settle` has put it in the launch.
    std::string second_word{};
};

/// The words that would follow `backplane run`, for a program that embeds a machine. Throws Error.
RunOptions parse_run_options(const Names& words);

/// For the app, where the machine is optional. Returns nothing if it only printed help or its
/// `version`. Throws Error.
std::optional<RunOptions> parse_app_options(const Names& arguments, std::string_view version);

}  // namespace bp
