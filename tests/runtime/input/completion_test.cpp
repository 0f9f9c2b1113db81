#include "runtime/console/completion.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Completing : public testing::Test {
protected:
    std::string grown(const std::string& line) { return complete_step(bench.session(), line).line; }
    Names listed(const std::string& line) { return complete_step(bench.session(), line).choices; }

    Bench bench{{.target = "tandy1000"}};
    TempDir folder;
};

TEST_F(Completing, AStepGrowsAsFarAsItsChoicesAgree) {
    EXPECT_EQ(grown("  REW"), "  rewind ");
    EXPECT_EQ(grown("con"), "continue");
    EXPECT_THAT(listed("continue"), ElementsAre("continue", "continue-back"));
    EXPECT_EQ(grown("help disa"), "help disassemble ");
    EXPECT_EQ(grown("fly a"), "fly a");
}

TEST_F(Completing, KeywordsComeWhereTheUsageHasThem) {
    EXPECT_EQ(grown(R"(expect "a \" b" w)"), R"(expect "a \" b" within )");
    EXPECT_THAT(listed("expect \"a w"), IsEmpty());
    EXPECT_THAT(listed("eject "), ElementsAre("0", "1", "hard-disk", "tape"));
    EXPECT_EQ(grown("disk hard-disk 0 "), "disk hard-disk 0 sector ");
    EXPECT_EQ(grown("watch read port 8 i"), "watch read port 8 if ");
    EXPECT_EQ(grown("reset "), "reset ");
}

TEST_F(Completing, PartsControlsKeysAndSignalsAreTheMachines) {
    EXPECT_EQ(grown("operate joy"), "operate joysticks.");
    EXPECT_EQ(grown("operate joysticks.left-b"), "operate joysticks.left-button");
    EXPECT_EQ(grown("inspect keyboard.ctrl"), "inspect keyboard.ctrl-held ");
    EXPECT_EQ(grown("indicator keyb"), "indicator keyboard.");
    EXPECT_EQ(grown("key pade"), "key padenter ");
    EXPECT_EQ(grown("probe a.vcd io keyboard.i"), "probe a.vcd io keyboard.irq ");
}

TEST_F(Completing, AnExpressionTakesSymbolsAndRegisters) {
    bench.run("symbols " + folder.write("game.sym", "zap_alien EQU 1234H\n"));
    EXPECT_EQ(grown("break zap_"), "break zap_alien ");
    EXPECT_EQ(grown("print 2 * [ax+zap_"), "print 2 * [ax+zap_alien ");
    EXPECT_EQ(grown("set a"), "set ax ");
    EXPECT_EQ(grown("peek zap_"), "peek zap_") << "it takes only numbers";
}

TEST_F(Completing, OurRomsRoutinesAreSymbols) {
    Bench model3{{.target = "model3"}};
    const auto choices = complete_step(model3.session(), "break c").choices;
    ASSERT_GT(choices.size(), 3U);
    EXPECT_THAT(model3.run("print " + choices.back()), testing::HasSubstr("(0x"));
}

TEST_F(Completing, AFileMayHaveBlanksAccentsAndQuotes) {
    std::filesystem::create_directory(folder.path("my games"));
    for (const auto* name : {"my games/café.dsk", "my games/cafè.dsk", "my games/.hidden"}) {
        folder.write(name, "");
    }
    const auto games = folder.path("my games/");
    EXPECT_EQ(grown("insert 0 " + folder.path("m")), "insert 0 " + games);
    EXPECT_EQ(grown("insert hard-disk 0 " + games), "insert hard-disk 0 " + games + "caf");
    EXPECT_THAT(listed("load " + games + "caf"), ElementsAre("cafè.dsk", "café.dsk"));
    EXPECT_EQ(grown("load \"" + games + "café"), "load \"" + games + "café.dsk\"");
    EXPECT_EQ(grown("load " + games + "."), "load " + games + ".hidden");
}

TEST(CompletionListing, FillsTheWidthAndCutsALongListShort) {
    EXPECT_EQ((Completion{"", {"one", "three", "two"}}.listing(15)), "one    three\ntwo\n");
    EXPECT_THAT((Completion{"", Names(100, "x")}.listing(80)), testing::EndsWith("and 20 more\n"));
}

}  // namespace
}  // namespace bp::test
