#include "tests/tools/tool.hpp"

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Rompack : public ToolTest {
protected:
    /// Returns the complaint, if there is one.
    std::string pack(const std::string& source, int size) {
        folder.write("in.asm", source);
        return run(
            fmt::format("tool-rompack measure rom {0} in.asm && "
                        "pasmo rom.measure.asm rom.measure.bin rom.measure.bin.sym && "
                        "tool-rompack place rom {0} in.asm && pasmo rom.asm rom.bin",
                        size));
    }
};

TEST_F(Rompack, FitsEachRoutineInAGapAndListsTheEntries) {
    ASSERT_EQ(pack(" pin 0\n ret\n pin 3\n jp (hl)\n"
                   "longer:\n inc a\n inc b\n ret\n entry\nshorter:\n inc c\n ret\n",
                   7),
              "");
    EXPECT_THAT(made("rom.bin"), ElementsAre(0xC9, 0x0C, 0xC9, 0xE9, 0x3C, 0x04, 0xC9));
    EXPECT_THAT(made("rom.entries"), ElementsAre(1, 1, 0, 1, 0, 0, 0));
}

TEST_F(Rompack, PutsARoutineInPlaceOfThePinnedJumpToIt) {
    ASSERT_EQ(pack(" pin 1\n jp inner\nouter:\n inc a\ninner:\n inc b\n inc c\n ret\n", 4), "");
    EXPECT_THAT(made("rom.bin"), ElementsAre(0x3C, 0x04, 0x0C, 0xC9));
}

TEST_F(Rompack, KeepsTogetherWhatARelativeJumpSpans) {
    const std::string pinned = " pin 3\n ret\n";
    EXPECT_EQ(pack(pinned + "one:\n cp 1\n ret\ntwo:\n inc a\n ret\n", 7), "");
    EXPECT_THAT(pack(pinned + "one:\n jr z, two\n ret\ntwo:\n inc a\n ret\n", 7),
                HasSubstr("no room for 5 bytes, such as those at in.asm:3"));
}

TEST_F(Rompack, RefusesCodeThatOverlapsAPinOrFallsShortOfIt) {
    EXPECT_THAT(pack(" pin 0\n cp 1\n ret\n pin 2\n ret\n", 8),
                HasSubstr("in.asm:4: there is other code"));
    EXPECT_THAT(pack(" pin 0\n inc a\n pin 2\n ret\n", 8),
                HasSubstr("in.asm:3: the code above runs on"));
}

}  // namespace
}  // namespace bp::test
