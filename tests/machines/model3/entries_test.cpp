// The calls into Level II that machine code makes. Running each test on Tandy's ROM checks what it
// expects.

#include "tests/machines/model3/guest.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;

struct RomCall {
    /// Instructions, between bars.
    std::string code;
    /// The accumulator afterwards, as the ROM writes it.
    std::string_view result;
};

class Model3Entries : public OnBothRoms {
protected:
    /// The code reads a number into the accumulator with `number TEXT`, and a double with
    /// `double TEXT`. `left TEXT` puts a single in BCDE, and `second TEXT` a double at 4127h.
    std::string screen_after(std::string code) {
        std::ranges::replace(code, '|', '\n');
        load(R"(
read        macro routine, text
            local digits, after
            ld hl, digits
            call routine
            jr after
digits:     db text, 0
after:
            endm
number      macro text
            read 0E6Ch, text
            call 0AB1h
            endm
double      macro text
            read 0E65h, text
            endm
left        macro text
            call 09A4h
            number text
            call 09BFh
            exx
            pop bc
            pop de
            call 09B4h
            exx
            endm
second      macro text
            double text
            ld hl, 411Dh
            ld de, 6000h
            call 09D2h
            endm
            call 01C9h
)" + code);
        Bench bench{model3};
        bench.expect("END");
        auto screen = bench.screen();
        std::erase(screen, '\n');
        std::erase(screen, ' ');
        return screen;
    }

    void expect_results(const std::vector<RomCall>& calls) {
        std::string code;
        std::string results;
        for (const auto& call : calls) {
            code += call.code + "|call 0FBDh|call 2B75h|ld a, ';'|call 033Ah|";
            results.append(call.result).append(";");
        }
        EXPECT_THAT(screen_after(code), testing::StartsWith(results));
    }

    static std::string singles(std::string_view entry) {
        return fmt::format(R"(number "2"|left "10"|call {})", entry);
    }
    static std::string doubles(std::string_view entry) {
        return fmt::format(R"(second "3"|double "1"|ld hl, 6000h|ld de, 4127h|call 09D2h|call {})",
                           entry);
    }
    static std::string function(std::string_view entry, std::string_view argument) {
        return fmt::format(R"(number "{}"|call {})", argument, entry);
    }
    static std::string integers(std::string_view entry) {
        return fmt::format("ld de, 300|ld hl, -200|call {}", entry);
    }
};
TEST_ON_BOTH_ROMS(Model3Entries);

TEST_P(Model3Entries, DoArithmeticInEachType) {
    expect_results({{singles("0716h"), "12"},
                    {singles("0713h"), "8"},
                    {singles("0847h"), "20"},
                    {singles("08A2h"), "5"},
                    {singles("13F7h"), "100"},
                    {singles("0708h"), "2.5"},
                    {singles("0897h"), ".2"},
                    {singles("093Eh"), "20"},
                    {singles("0778h"), "0"},
                    {doubles("0C77h"), "4"},
                    {doubles("0C70h"), "-2"},
                    {doubles("0DA1h"), "3"},
                    {doubles("0DE5h"), ".3333333333333333"},
                    {integers("0BD2h"), "100"},
                    {integers("0BC7h"), "500"},
                    {integers("0BF2h"), "-60000"},
                    {integers("2490h"), "-1.5"}});
}

TEST_P(Model3Entries, CompareTheAccumulatorWithTheOtherOperand) {
    const std::string a_as_result = "|call 098Dh";
    expect_results({{singles("0A0Ch") + a_as_result, "-1"},
                    {doubles("0A4Fh") + a_as_result, "-1"},
                    {doubles("0A78h") + a_as_result, "1"},
                    {integers("0A39h") + a_as_result, "-1"},
                    {function("0955h", "-4") + a_as_result, "-1"},
                    {function("0994h", "0") + a_as_result, "0"}});
}

TEST_P(Model3Entries, WorkOutFunctionsAndConvertTypes) {
    expect_results({{function("13E7h", "2"), "1.41421"},
                    {function("0809h", "10"), "2.30259"},
                    {function("1439h", "1"), "2.71828"},
                    {function("1547h", "1"), ".841471"},
                    {function("1541h", "1"), ".540302"},
                    {function("15A8h", "1"), "1.55741"},
                    {function("15BDh", "1"), ".785398"},
                    {function("0977h", "-2.5"), "2.5"},
                    {function("0B37h", "-2.5"), "-3"},
                    {function("0B26h", "-2.5"), "-2"},
                    {function("098Ah", "-2.5"), "-1"},
                    {function("0982h", "2.5"), "-2.5"},
                    {function("0A7Fh", "-28808.5"), "-28809"},
                    {function("0ADBh", ".5"), ".5"},
                    {R"(double "-.1")", "-.1"},
                    {"ld hl, -7|call 0ACFh", "-7"}});
}

TEST_P(Model3Entries, EvaluateTokenisedText) {
    expect_results({{R"(jr go|let: db "AB=2+3*4", 0|get: db "AB", 0|line: db " 1234X"|go:)"
                     "|ld hl, let|call 1BC0h|rst 10h|call 1F21h|ld hl, get|call 2337h",
                     "14"},
                    {"ld hl, get|call 260Dh|ex de, hl|call 09B1h", "14"},
                    {"ld hl, get|call 2B02h|ex de, hl|call 0A9Ah", "14"},
                    {"ld hl, line|call 1E5Ah|ex de, hl|call 0A9Ah", "1234"}});
}

TEST_P(Model3Entries, WriteANumberInAField) {
    EXPECT_THAT(screen_after(R"(number "-1234.5"|ld a, 0FCh|ld bc, 0903h|call 0FBEh|call 2B75h)"),
                testing::StartsWith("***$1,234.50-"));
}

TEST_P(Model3Entries, WriteDigitsWhereHlPoints) {
    EXPECT_THAT(screen_after("ld hl, 512|call 0A9Ah|xor a|call 1034h|or (hl)|ld hl, 6000h|ld bc, 0"
                             "|call 0FD9h|ld hl, 6001h|call 2B75h"),
                testing::StartsWith("00512"));
}

TEST_P(Model3Entries, FiveDigitsLowerBothCountsBySix) {
    expect_results({{"ld hl, 6000h|ld bc, 0A09h|call 132Fh|ld h, b|ld l, c|call 0A9Ah", "1027"}});
}

TEST_P(Model3Entries, SetAndTestABlock) {
    const auto block = [](int action) {
        return fmt::format(
            "ld hl, $ + 19|push hl|ld a, {}|push af|ld a, 90|push af|ld a, 30|ld hl, $ + 6|jp 0150h"
            "|db ')'|",
            action);
    };
    expect_results({{block(0x80) + block(0), "-1"}, {block(1) + block(0), "0"}});
}

TEST_P(Model3Entries, ShowAModelThreeAtAddressFour) {
    expect_results({{"ld a, (4)|call 098Dh", "48"}});
}

TEST_P(Model3Entries, TheNextCharacterSkipsBlanksButNoOtherControlCode) {
    expect_results({{"ld hl, $ + 4|jr $ + 6|db 32, 9, 10, 3|rst 10h|call 098Dh", "3"}});
}

TEST_P(Model3Entries, AProgramThatKeepsSelectingADriveFindsTheController) {
    expect_results(
        {{"again: ld a, 1|out (0F4h), a|in a, (0F0h)|inc a|jr z, again"
          "|ld a, 77|out (0F2h), a|ex (sp), hl|ex (sp), hl|in a, (0F2h)|call 098Dh",
          "77"}});
}

TEST_P(Model3Entries, ReadALineOrTheRestOfOne) {
    load(R"(
            ld hl, 3E00h
            ld b, 9
            call 05D9h
            ld hl, resumed
            push hl
            ld hl, 3E04h
            push hl
            ld bc, 0909h
            ld a, 'X'
            jp 05E3h
resumed:    ld a, b
            add a, '0'
            ld (3E03h), a)");
    Bench bench{model3};
    bench.type("ABC\rYZ\r");
    bench.expect("ABC3XYZ");
}

TEST(Model3Rom, NamesTheAddressOfAJumpToNoEntryPoint) {
    for (const auto* jump : {"call 2169h", "ld hl, 2169h\njp (hl)"}) {
        Bench bench{{.target = "model3"}};
        bench.expect("READY");
        start_guest(bench, pasmo(jump));
        bench.expect("It called 2169", 1s);
        EXPECT_THAT(bench.notices(), testing::ElementsAre(HasSubstr("called 2169")));
    }
}

TEST(Model3Rom, ReportsSuchAJumpAtTheSameMomentInLongSlicesAndShort) {
    const auto hash_after_jump = [](const Names& forgone) {
        Bench bench{{.target = "model3", .no_shortcuts = forgone}};
        bench.expect("READY");
        start_guest(bench, pasmo("call 2169h"));
        bench.run("wait 2s");
        bench.expect("It called 2169", 0s);
        return bench.run("hash");
    };
    EXPECT_EQ(hash_after_jump({}), hash_after_jump({"slices"}));
}

TEST(Model3Rom, NamesTheAddressThatUsrLeadsTo) {
    Bench bench{{.target = "model3"}};
    bench.command("POKE 16526,52:POKE 16527,18:A=USR(0)", "It called 1234");
}

}  // namespace
}  // namespace bp::test
