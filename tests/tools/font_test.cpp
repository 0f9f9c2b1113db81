#include "tests/tools/tool.hpp"

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class FontTool : public ToolTest {
protected:
    std::string build(std::string_view source) const {
        folder.write("in.font", source);
        return run("tool-font in.font out.bin");
    }

    std::string complaint(std::string_view source) const {
        auto said = build(source);
        EXPECT_FALSE(exists(folder.path("out.bin")));
        return said;
    }
};

TEST_F(FontTool, WritesGlyphsInCodeOrderWithBit7Leftmost) {
    ASSERT_EQ(build("height 2\nglyphs 3\n"
                    "@02 @     @00 A\r\n"
                    "#.......  ....####\r\n"
                    ".......#  .#.#.#.#\r\n"),
              "");
    EXPECT_THAT(made("out.bin"), ElementsAre(0x0F, 0x55, 0, 0, 0x80, 0x01));
}

TEST_F(FontTool, PlacesAnIncludedFontAndLetsLaterDrawingsReplaceIt) {
    folder.write("part.font", "height 1\nglyphs 2\n@0 @1\n##...... ..##....\n");
    ASSERT_EQ(build("height 2\nglyphs 3\ninclude part.font code 1 row 1\n@2\n########\n........\n"),
              "");
    EXPECT_THAT(made("out.bin"), ElementsAre(0, 0, 0, 0xC0, 0xFF, 0));
}

TEST_F(FontTool, NamesTheLineAndCauseOfAMistake) {
    const std::string start = "height 1\nglyphs 2\n";
    EXPECT_THAT(complaint(start + "@0\n###\n"), HasSubstr("in.font:4: '###' is not eight dots"));
    EXPECT_THAT(complaint(start + "@2\n"), HasSubstr("in.font:3: @2 is beyond"));
    EXPECT_THAT(complaint(start + "@1 @1\n"), HasSubstr("drawn twice"));
    EXPECT_THAT(complaint(start + "@1\n"), HasSubstr("expected row 0"));
    EXPECT_THAT(complaint(start + "include in.font code 0 row 0\n"), HasSubstr("include itself"));
}

}  // namespace
}  // namespace bp::test
