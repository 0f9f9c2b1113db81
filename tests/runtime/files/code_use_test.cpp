// What the rules can tell of 8080 and Z-80 code without running it.

#include "media/identify/code_use.hpp"

#include "tests/support/files.hpp"

namespace bp::test {
namespace {

using testing::ElementsAre;

TEST(CodeUse, FindsAZ80InstructionThatIsReachedButNotOneInData) {
    const auto needs_z80 = [](const std::string& routine) {
        CodeUse use;
        use.add_program(
            pasmo(" org 100h\n call z,there\n call say\n db 'A (TEXT)', 0\nsay: ret\n"
                  " db 0EDh, 18h\nthere: ld hl,20DDh\n " +
                  routine + "\n ret\n db 0, 0"));
        return use.has_z80_code;
    };
    EXPECT_FALSE(needs_z80("jp there"));
    EXPECT_TRUE(needs_z80("djnz there"));
}

TEST(CodeUse, HasThePortsAndAddressesThatCodeUsesButNotThoseInText) {
    CodeUse use;
    use.add(pasmo(R"(
        ld a,80h
        out (0Eh),a
        in a,(0FCh)
        or a
        ld hl,0CC00h
        ld de,1234h
        db "TEXT", 0D3h, "MORE", 0DBh, "END")"));
    EXPECT_THAT(use.ports, ElementsAre(0x0E, 0xFC));
    EXPECT_THAT(use.addresses, ElementsAre(0xCC00));
}

TEST(CodeUse, HasCallsIntoAJumpTableAndPortsWrittenAfterAIsWorkedOn) {
    CodeUse use;
    use.add(pasmo(R"(
        call 0C019h
        call 0C119h
        call 0005h
        or (hl)
        out (0C8h),a
        ld (100h),a
        out (0Fh),a
        ret)"));
    EXPECT_THAT(use.ports, ElementsAre(0x0F, 0xC8));
    EXPECT_THAT(use.addresses, ElementsAre(0xC019));
}

TEST(CodeUse, KnowsAZ80sCodeByABlockMoveWithItsSetUp) {
    CodeUse use;
    use.add(pasmo("ld hl,100h\nld a,1\nldir\nret"));
    EXPECT_FALSE(use.has_z80_code);
    use.add(pasmo("ld hl,100h\nld de,200h\nldir\nret"));
    EXPECT_TRUE(use.has_z80_code);
}

}  // namespace
}  // namespace bp::test
