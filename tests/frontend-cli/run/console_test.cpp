// The console in a real terminal, and completion in the real shells.

#include "tests/frontend-cli/run/command_line.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;

class AtATerminal : public CommandLine {
protected:
    /// Runs a command on a pseudo-terminal. `dialogue` is pairs of words: the text to wait for,
    /// and the keys to press then.
    void converse(const std::string& command, const Names& dialogue) const {
        std::string words;
        for (const auto& word : dialogue) {
            words += " " + shell_word(word);
        }
        const auto finished =
            sh(fmt::format("XDG_DATA_HOME=$HOME python3 {} {}{}",
                           shell_word(source_path("tests/frontend-cli/run/converse.py")),
                           shell_word(command), words));
        EXPECT_EQ(finished.status, 0) << finished.out << finished.err;
    }
    bool host_has(const std::string& program) const {
        return sh("command -v " + program).status == 0;
    }

    const std::string ctrl_bracket = "\x1D";
    const std::string up_arrow = "\x1B[A";
    const std::string prompt = "backplane> ";
};

TEST_F(AtATerminal, TheConsoleCompletesAndRecallsFromOneRunToTheNext) {
    folder.write("café.sym", "zap_alien EQU 1234H\n");
    converse("backplane run model3",
             {"Ctrl-]", ctrl_bracket, prompt, "break\t", "breakpoints", "\x15symb\tca\t\r",
              "\n" + prompt, "pri\tzap_\t+1\r", "4661 (0x1235)", "", prompt, up_arrow + "0\r",
              "4670 (0x123E)", "", prompt, "quit\r"});
    converse("backplane run model3", {"Ctrl-]", ctrl_bracket, prompt,
                                      up_arrow + up_arrow + up_arrow, "café.sym", "\x15\x04"});
}

TEST_F(AtATerminal, TheConsoleKeepsNoHistoryWithoutADataFolder) {
    converse("env -u HOME -u XDG_DATA_HOME backplane run model3",
             {"Ctrl-]", ctrl_bracket, prompt, "print 6*7\r", "42 (0x2A)", "", prompt, "quit\r"});
    EXPECT_FALSE(exists("/history.txt"));
}

TEST_F(AtATerminal, APasteTypesWhatItCan) {
    converse("backplane run model3", {"READY", "PRINT “é”;π6*7\r", "E 42", ctrl_bracket,
                                      "Left out 1 character", "", prompt, "quit\r"});
}

TEST_F(AtATerminal, ARunLoadsNeitherLibeditNorSdl) {
    const auto loaded = sh("LD_DEBUG=files backplane run model3 -e time").err;
    EXPECT_THAT(loaded, HasSubstr("libc.so"));
    EXPECT_THAT(loaded, testing::Not(testing::AnyOf(HasSubstr("libedit"), HasSubstr("SDL"))));
}

TEST_F(AtATerminal, ZshCompletesFromTheProgram) {
    if (!host_has("zsh")) {
        GTEST_SKIP() << "zsh is not installed";
    }
    folder.write("_backplane", contents(source_path("packaging/backplane.zsh")));
    folder.write("game.dsk", "");
    folder.write(".zshrc", R"(PS1='zsh> '; fpath=($HOME $fpath); autoload compinit; compinit -u -D
        report() { print "<$BUFFER>"; BUFFER= }; zle -N report; bindkey '^M' report)");
    converse("zsh --no-globalrcs",
             {"zsh> ", "backplane ru\ttan\t--card orch\t--disk 0=gam\t\r",
              "<backplane run tandy1000 --card orchestra90 --disk 0=game.dsk",
              "backplane-qt mits\t--cont\t\r", "<backplane-qt mits3200 --control", "exit\n"});
}

TEST_F(AtATerminal, FishCompletesFromTheProgram) {
    if (!host_has("fish")) {
        GTEST_SKIP() << "fish is not installed";
    }
    folder.write("game.dsk", "");
    const auto offered = [&](const std::string& line) {
        return sh(fmt::format("fish --no-config -c 'source $argv[1]; complete -C $argv[2]' {} {}",
                              shell_word(source_path("packaging/backplane.fish")),
                              shell_word(line)))
            .out;
    };
    EXPECT_EQ(offered("backplane plugin "), "check\nnew\n");
    EXPECT_EQ(offered("backplane run tan"), "tandy1000\n");
    EXPECT_EQ(offered("backplane run model3 --card orch"), "orchestra90\n");
    EXPECT_EQ(offered("backplane run model3 --disk 0=gam"), "0=game.dsk\n");
    EXPECT_EQ(offered("backplane run gam"), "game.dsk\n");
    EXPECT_EQ(offered("backplane-qt --cont"), "--control\n");
}

}  // namespace
}  // namespace bp::test
