#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace bp {

/// What would get the user past an Error. It is data, so that the command line can name an option
/// and the app can offer a button.
struct Remedy {
    /// The comments say what `subjects` holds.
    enum class Kind : std::uint8_t {
        ChooseMachine,   ///< the machines that fit
        ChooseFile,      ///< the paths that could be meant, such as an archive's members
        Set,             ///< "PART.OPTION=VALUE"
        UseDialect,      ///< a dialect of our BASIC
        Scratch,         ///< nothing
        Replace,         ///< nothing; the user may allow a file to be replaced
        GiveSystemDisk,  ///< the folder in which one can be kept
        LoadAtAddress,   ///< the file, which may be raw code
        UseAsRom,        ///< the file
        MountAsDisk,     ///< the folder
        MakeBlank,       ///< nothing
        LoadPlugin,      ///< nothing
        OpenInstead,     ///< the file that can be run by itself
        LeaveOut,        ///< what the user gave that does not apply: "machine", "tape", "set"
    };

    Kind kind;
    std::vector<std::string> subjects{};
};

}  // namespace bp
