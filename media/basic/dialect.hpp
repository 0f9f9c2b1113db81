#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace bp {

struct BasicSource;

/// The BASIC that a program was written for, as far as its content shows.
struct BasicDialect {
    enum class Kind : std::uint8_t {
        /// Also whatever shows nothing else.
        Level2,
        /// Level II with Disk BASIC's words.
        Disk,
        /// Altair BASIC and MBASIC.
        Microsoft,
        GwBasic,
        /// One that we lack; `name` says which.
        Other,
    };

    Kind kind = Kind::Level2;
    /// For people: "Level II BASIC", "Applesoft BASIC".
    std::string name = "Level II BASIC";
    /// What shows it, as a clause: "line 20 has RND(1)". Empty for Level II.
    std::string evidence{};
    /// It opens files or runs other programs, so it needs a system under it.
    bool uses_files = false;
    /// It has the COLOR, SCREEN, LINE or SOUND that our BASIC adds where the hardware allows.
    bool uses_colour_or_sound = false;

    bool is_ours() const { return kind <= Kind::Microsoft; }
};

/// docs/listings.md lists the evidence and how it is weighed.
BasicDialect judge_dialect(const BasicSource& source);
/// For a program that is known to be a TRS-80's: Level II or Disk BASIC.
BasicDialect judge_level2_source(const BasicSource& source);

}  // namespace bp
