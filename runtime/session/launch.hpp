#pragma once

#include "core/text.hpp"

namespace bp {

/// What to run, as the user spelled it on the command line or chose it in the app.
struct Launch {
    /// A machine's name, or a file: a descriptor, a snapshot, a recording, or anything that
    /// runtime/open takes.
    std::string target;
    /// For a target that is a disk, a tape or a program: its machine, if we are not to work it out.
    std::string machine{};
    Names settings{};    ///< PART.OPTION=VALUE
    Names roms{};        ///< PATH or SOCKET=FILE
    Names disks{};       ///< N=FILE
    Names hard_disks{};  ///< N=FILE
    std::string tape{};
    /// Our own firmware, although the user has installed original ROMs.
    bool builtin_roms = false;
    /// The guest may write, but no media file changes.
    bool scratch = false;
    /// What the guest writes reaches the folder that was opened or mounted.
    bool write_back = false;
    /// Boot our own operating system.
    bool system = false;
    /// The dialect of our BASIC; empty to let a listing choose.
    std::string basic{};
    /// How fast our BASIC runs, "level2" or "full"; empty to go by the program and who runs it.
    std::string pace{};
    Names programs{};  ///< FILE[@ADDRESS]
    Names serial{};    ///< PORT=WHERE
    std::string printer{};
    /// What a modem may dial, and where it takes calls. Only the user sets these, never a file.
    Names allow_dial{};    ///< HOST[:PORT] or "any"
    std::string answer{};  ///< [ADDRESS:]PORT[,raw]
    Names log{};           ///< PART=LEVEL
    Names no_shortcuts{};  ///< each a Shortcut's name, or "all"
    /// A file to record the run in.
    std::string record{};
    std::string gdb{};  ///< [ADDRESS:]PORT
    Names plugins{};    ///< FILE
    Names cards{};      ///< TYPE[,OPTION=VALUE...]
    /// What clock cards show at power-on; empty for the host's time.
    std::string time{};
    /// Steps drive the run, and nobody is at the keyboard.
    bool scripted = false;
    /// Somebody will look at the picture, so displays draw each frame.
    bool draw = false;
    /// The start-up questions of the software that was opened get their usual answers.
    bool default_answers = false;
};

/// Splits "KEY=VALUE". Throws an Error that shows `form` if there is no "=".
std::pair<std::string, std::string> key_and_value(std::string_view text, std::string_view form);

}  // namespace bp
