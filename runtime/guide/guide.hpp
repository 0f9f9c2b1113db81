#pragma once

#include "core/part_type.hpp"
#include "runtime/appearance/companion.hpp"
#include "runtime/session/launch.hpp"

namespace bp {

class Machine;

/// A machine as its owner knew it: what to run first, and what there was to choose in the shop.
/// It comes from guide.toml in the machine's folder; docs/guide.md gives the format.
struct Guide {
    /// Something that one click starts.
    struct Start {
        enum class Kind : std::uint8_t {
            SwitchOn,  ///< whatever the machine does with no media: on ours, BASIC
            System,    ///< our own operating system
            Sample,
        };

        /// `owned` has the machine, with its owner's settings and cards. Its media are left out.
        Launch launch(Launch owned) const;

        Kind kind;
        std::string title;
        /// A few words, to go under the title.
        std::string about{};
        /// What to try once it has started.
        std::string advice{};
        /// The same with an original ROM, if that starts in another way.
        std::string advice_for_original{};
        /// Of a sample: "samples/wave.bas".
        std::string file{};
    };

    /// A question such as "Memory", which one or more settings answer.
    struct Choice {
        struct Answer {
            std::string title;
            Names settings;  ///< PART.OPTION=VALUE
        };
        std::string title;
        std::string about;
        std::vector<Answer> answers;
    };

    /// A board that the machine comes with.
    struct Board {
        std::string title;
        std::string about;
        Names parts;
    };

    /// A card that was sold for it.
    struct Card {
        std::string title;
        std::string about;
        std::string card;  ///< CARD[,OPTION=VALUE...]
    };

    /// The start that a launch amounts to. Null if it has media or programs of the user's.
    const Start* start_of(const Launch& launch) const;
    /// What to try on a machine that was just started in that way. May be empty.
    std::string advice_for(const Launch& launch, const Machine& machine) const;
    /// The entry for CARD[,OPTION=VALUE...], whatever its options; or null.
    const Card* card_for(const std::string& card) const;

    /// Switching on, then the system if it has one, then the samples.
    std::vector<Start> starts{};
    std::vector<Choice> choices{};
    std::vector<Board> boards{};
    std::vector<Card> cards{};
};

/// What can be told from the descriptor and the names of its samples alone.
Guide plain_guide(const Descriptor& machine);

/// Leaves out what speaks of parts or samples that the machine lacks, as one that extends another
/// may. Throws Error with the file and the line.
Guide read_guide(const Companion& file, const Descriptor& machine);

/// From its guide.toml, or else the plain one. Throws Error.
Guide guide_of(const Descriptor& machine);
/// The same, for where a mistake in the file is not to be told again.
Guide guide_or_plain(const Descriptor& machine);

/// Buses, sockets and the parts that a part talks to are a machine's wiring, and not for its user.
bool is_users_option(const Option& option);
/// "Wait states" for "wait-states".
std::string in_plain_words(std::string name);

}  // namespace bp
