#pragma once

#include "core/error.hpp"
#include "runtime/open/opened_file.hpp"
#include "runtime/open/rule_steps.hpp"
#include "runtime/open/rules.hpp"
#include "runtime/session/launch.hpp"
#include "runtime/title/title_disk.hpp"

namespace bp {

struct KeptState;

/// What will be run, and why. Making one runs nothing and changes nothing: a front end prints it,
/// asks about a tie, or gives it to `start_session`.
struct Plan {
    struct Candidate {
        /// What to give to `plan_on`.
        std::string target;
        std::string name;
        std::string title;
    };
    /// One thing that was chosen for the user.
    struct Reason {
        std::string subject;  ///< such as "machine", "program", "into", "card" or "step"
        std::string choice;
        std::string why;
    };

    /// Several machines fit the file equally well.
    bool tied() const { return machines.size() > 1; }

    /// Once a machine is chosen, it is the target, and the file has its place among the media.
    Launch launch;
    /// Null if the user named a machine, a snapshot or a recording.
    std::shared_ptr<const OpenedFile> file{};
    /// The one that was chosen for the file, or those that are tied.
    std::vector<Candidate> machines{};

    std::optional<Into> into{};
    /// The same in words: "floppy drive 0".
    std::string place{};
    int drive = 0;
    /// The built-in image that drive 0 gets, for want of a system disk of the user's.
    std::string own_system{};
    /// Drive 0 gets the user's own disk of our system, with the machine's samples on it.
    bool starts_on_system = false;
    /// An empty deck gets the user's own tape.
    bool own_tape = false;
    /// The state to go on from, instead of starting anything.
    std::shared_ptr<const KeptState> kept{};
    /// For a data disk: what goes on it.
    std::optional<TitleDisk> title{};
    std::optional<std::uint32_t> address{};
    std::size_t skip = 0;
    /// For code that is a ROM's: the socket that it fills, instead of being loaded.
    std::string socket{};
    /// From the machine's rules. The user's own go after them, and so overrule them.
    OpenRule::Settings cards{};
    OpenRule::Settings settings{};
    OpenRule::Settings steps{};
    OpenedProgram program{};

    std::vector<Reason> reasons{};
    /// For the user at the start, such as faults in the rules of machines and cards.
    Names notices{};
    /// Why it cannot be run as it stands: a tie, or no system disk.
    std::optional<Error> obstacle{};
};

/// Reads and identifies the target, and matches it with every machine's rules. Throws an Error that
/// says what the file is if no machine takes it.
Plan plan_for(Launch launch);
/// Settles a tie, without reading the file again.
Plan plan_on(Plan tied, const std::string& machine);

/// The names of the machines that fit a file best. `traits` are from `identify_with_code`.
Names machines_for(const MediaFile& file, const Traits& traits);

}  // namespace bp
