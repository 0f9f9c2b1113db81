#include "runtime/live/launch_files.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

TEST(ProgramOnASystemDisk, StartsUnderTheCpmThatTheDiskBoots) {
    for (const auto& [machine, name] :
         {std::pair{"mits3200", "a.dsk"}, {"model2-12meg", "a.imd"}}) {
        const TempDir folder;
        const auto disk = folder.path(name);
        Bench{{.target = machine, .system = true}}.run("save-media 0 " + disk);
        Bench bench{{.target = disk + "/BASIC"}};
        EXPECT_EQ(bench.machine().descriptor().name, machine);
        bench.expect("READY\n>");
    }
}

TEST(ChosenMember, TakesThePlaceOfItsArchiveAndNotOfAFolderWithALikeName) {
    Launch launch{.target = "games.zip", .disks = {"1=games"}};
    narrow_to(launch, "games.zip/b.dsk");
    EXPECT_EQ(launch.target, "games.zip/b.dsk");
    EXPECT_EQ(launch.disks, Names{"1=games"});
    narrow_to(launch, "games/a.dsk");
    EXPECT_EQ(launch.disks, Names{"1=games/a.dsk"});
}

TEST(WaitingForAPrompt, AnswersOnlyTheQuestionsThatAreAskedInWhateverOrder) {
    const TempDir folder;
    const auto machine = folder.write("mine.toml", R"(extends = "model3"
        [[opens]]
        when.signature = "ASKING"
        into = "memory"
        address = 0x9000
        steps = [
            "wait-firmware", 'type "1 CLS:INPUT\"WIDTH\";W:INPUT\"HEIGHT\";H:PRINT W-H\rRUN\r"',
            'wait-prompt "DEPTH?" 7 "HEIGHT?" 2 "WIDTH?" 500',
        ])");
    Bench bench{{.target = folder.write("file", "ASKING"), .machine = machine}};
    bench.expect(" 498\nREADY", 0s);
}

}  // namespace
}  // namespace bp::test
