#include "tests/tools/tool.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;

class To8088 : public ToolTest {
protected:
    std::string translate(std::string_view source) const {
        folder.write("in.asm", source);
        return run("tool-to8088 in.asm . out.inc");
    }

    Bytes code_for(std::string_view source) const {
        EXPECT_EQ(translate(source), "");
        return nasm(as_text(made("out.inc")));
    }
};

TEST_F(To8088, SavesTheFlagsAroundAPairsStepOnlyIfTheyMayBeTested) {
    EXPECT_EQ(code_for(" inc hl\n ret\n"), nasm("lahf\ninc bx\nsahf\nret"));
    EXPECT_EQ(code_for(" inc hl\n ld a, b\n or c\n"), nasm("inc bx\nmov al, ch\nor al, cl"));
}

TEST_F(To8088, FollowsConditions) {
    EXPECT_EQ(code_for("OFF equ 0\n if OFF\n scf\n else\n ccf\n endif\n"
                       " if defined OFF\n cpl\n endif\n if defined OTHER\n ret\n endif\n"),
              nasm("cmc\nnot al"));
}

TEST_F(To8088, NamesTheLineOfAnInstructionThatHasNoRule) {
    EXPECT_THAT(translate(" ret\n daa\n"), HasSubstr("in.asm:2: no rule for this form of daa"));
}

}  // namespace
}  // namespace bp::test
