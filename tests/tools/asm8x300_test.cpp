#include "tests/tools/tool.hpp"

namespace bp::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::size_t prom_words = 1024;
constexpr std::string_view ports =
    "ram    port  right, 0, 0\n"
    "status port  left, 2, -\n"
    "latch  port  left, 6, 5\n"
    "flag   field status, 4, 1\n"
    "middle field latch, 2, 3\n"
    "count  reg   r11\n";

/// Opcode, then the three fields of 5, 3 and 5 bits.
constexpr int word(int opcode, int first, int second, int third) {
    return opcode << 13 | first << 8 | second << 5 | third;
}

class Asm8x300 : public ToolTest {
protected:
    std::string build(const std::string& source) {
        folder.write("ports.inc", ports);
        folder.write("in.asm", " include ports.inc\n" + source);
        return run("tool-asm8x300 in.asm out.rom");
    }

    std::vector<int> assemble(const std::string& source, std::size_t count) {
        EXPECT_EQ(build(source), "");
        proms = made("out.rom");
        std::vector<int> words;
        for (std::size_t address = 0; address < count; ++address) {
            words.push_back(make_word(proms.at(address), proms.at(prom_words + address)));
        }
        return words;
    }

    std::string complaint(const std::string& source) {
        auto said = build(source);
        EXPECT_FALSE(exists(folder.path("out.rom")));
        return said;
    }

    Bytes proms;
};

TEST_F(Asm8x300, EncodesRegisterInstructions) {
    EXPECT_THAT(assemble("top: move r1(3), r2\n add aux, count\n and ovf, r6\n xor r5, ivr\n"
                         " xec r4, top + 9\n nzt r3, $\n xmit -2, r1\n jmp 0x1234\n nop\n",
                         10),
                ElementsAre(word(0, 1, 3, 2), word(1, 0, 0, 011), word(2, 010, 0, 6),
                            word(3, 5, 0, 017), 0x8409, 0xA305, 0xC1FE, 0xF234, 0x0000, 0xFFFF));
}

TEST_F(Asm8x300, EncodesPortsAsFieldsWithTheirStrobes) {
    EXPECT_THAT(assemble(" nzt flag, 3\n move ram, latch\n xmit 5, middle\n xmit 0xC3, ram\n"
                         " add r1, r1, status\n",
                         5),
                ElementsAre(word(5, 023, 1, 3), word(0, 037, 0, 007), word(6, 025, 3, 5), 0xCFC3,
                            word(1, 1, 0, 1)));
    EXPECT_THAT(ByteView{proms}.subspan(2 * prom_words, 5),
                ElementsAre(0x02, 0x50, 0x57, 0x07, 0x02));
}

TEST_F(Asm8x300, LocalLabelsBelongToTheLabelAbove) {
    EXPECT_THAT(assemble("one: jmp .end\n.end: nop\ntwo: jmp .end\n.end: nop\n", 3),
                ElementsAre(0xE001, 0, 0xE003));
}

TEST_F(Asm8x300, AlignPadsWithJumpsToTheBoundary) {
    EXPECT_THAT(assemble(" nop\n align 4\n xmit 0b11 | 8 ^ 1, aux\n", 5),
                ElementsAre(0, 0xE004, 0xE004, 0xE004, 0xC00A));
}

TEST_F(Asm8x300, TakesCrLfAndComments) {
    EXPECT_THAT(assemble("; note\r\n\r\nhere:\r\n\tjmp here ; again\r\n", 1), ElementsAre(0xE000));
}

TEST_F(Asm8x300, NamesTheLineAndTheCauseOfAMistake) {
    EXPECT_THAT(complaint(" nop\n jmp nowhere\n"),
                AllOf(HasSubstr("in.asm:3"), HasSubstr("'nowhere' is not defined")));
    EXPECT_THAT(complaint(" nzt flag, 32\n"), HasSubstr("32-word page"));
    EXPECT_THAT(complaint(" nzt r1, 256\n"), HasSubstr("256-word page"));
    EXPECT_THAT(complaint(" xmit 32, middle\n"), HasSubstr("from -32 to 31"));
    EXPECT_THAT(complaint(" move r1, status\n"), HasSubstr("cannot be written"));
    EXPECT_THAT(complaint(" move ivl, r1\n"), HasSubstr("cannot be read"));
    EXPECT_THAT(complaint(" move flag, middle\n"), HasSubstr("same length"));
    EXPECT_THAT(complaint(" move ram, r1, status\n"), HasSubstr("one read strobe"));
    EXPECT_THAT(complaint(" move r1\n"), HasSubstr("takes 2 operands"));
    EXPECT_THAT(complaint(" call 5\n"), HasSubstr("not an instruction"));
    EXPECT_THAT(complaint("ram: nop\n"), HasSubstr("already defined"));
    EXPECT_THAT(complaint(" include in.asm\n"), HasSubstr("nest too deeply"));
    EXPECT_THAT(complaint(" nop\n align 1024\n nop\n"), HasSubstr("1025 words"));
}

}  // namespace
}  // namespace bp::test
