#include "media/basic/program.hpp"

#include "core/text.hpp"
#include "tests/support/files.hpp"
#include "tests/support/property.hpp"

namespace bp {
namespace {

using namespace std::string_literals;
using test::error_of;
using testing::HasSubstr;

BasicProgram read(const std::string& text) {
    return read_basic(as_bytes(text), "game.bas");
}

std::string tokens_of(const std::string& line) {
    return std::string{as_text(read("10 " + line).at(10))};
}

std::string refusal(const std::string& text) {
    return error_of([&] { read(text); });
}

std::string utf16(std::string_view ascii, bool big_endian) {
    std::string text = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) {
        text += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    }
    return text;
}

const std::string plain = "10 PRINT \"Hi\"\n20 GOTO 10\n";
const std::string in_memory = "\xF4\x43\x0A\x00\xB2 \"Hi\"\0\xFD\x43\x14\x00\x8D 10\0\0\0"s;

TEST(BasicListing, LiesInMemoryAsLevelTwoStoresIt) {
    EXPECT_EQ(as_text(link_basic(read(plain), 0x43E9, 100, "")), in_memory);
}

TEST(BasicListing, KeywordsBecomeTokensExceptInStringsDataAndRemarks) {
    EXPECT_EQ(tokens_of("fori=atob"), "\x81I\xD5"s + "A\xBD" + "B");
    EXPECT_EQ(tokens_of("?\"to\";2^2[2"), "\xB2\"to\";2\xD1"s + "2\xD1" + "2");
    EXPECT_EQ(tokens_of("data to,\":\"or:end"), "\x88 to,\":\"or:\x80");
    EXPECT_EQ(tokens_of("rem to:end"), "\x93 to:end");
    EXPECT_EQ(tokens_of("go to 1 else 'or"), "\x8D 1 :\x95 :\x93\xFBor");
}

TEST(BasicListing, ReadsTheSameHoweverItWasSaved) {
    const Names variants{"10 PRINT \"Hi\"\r\n20 GOTO 10\r\n\x1A",
                         "10 PRINT \"Hi\"\r20 GOTO 10\r\0\0\0"s,
                         "\xEF\xBB\xBF" + plain,
                         utf16(plain, false),
                         utf16(plain, true),
                         "\n  10 print \"Hi\"  \n\n\t20\tgoto 10",
                         "10 PRINT “Hi”\n20\u00A0GOTO 10\n",
                         "10 PRINT \x93Hi\x94\r\n20 GOTO 10\r\n",
                         "20 END\n30 END\n10PRINT \"Hi\"\n20 GOTO 10\n30\n",
                         "A GREETING\n==========\n\n" + plain,
                         "23 GREETINGS\n" + plain,
                         "READY\n>LIST\n" + plain + "READY\n>\n",
                         "10 PRINT \"Hi\"\r\n20 GOTO\n\r  10\r\n",
                         "\xFF" + in_memory,
                         "\xFF\xFE" + in_memory.substr(1),
                         "\xD3\xD3\xD3G" + in_memory + "junk"};
    for (const auto& variant : variants) {
        EXPECT_TRUE(looks_like_basic(as_bytes(variant))) << printable(variant);
        EXPECT_EQ(read(variant), read(plain)) << printable(variant);
    }
}

TEST(BasicListing, TypographicQuotesInsideAStringDoNotEndIt) {
    EXPECT_EQ(tokens_of("?\"SAY “HI”\""), "\xB2\"SAY 'HI'\"");
    EXPECT_EQ(tokens_of("?\"HI”;1"), "\xB2\"HI\";1");
}

TEST(BasicListing, ATrs80FileKeepsItsGraphicsAndLineFeeds) {
    const auto program = read("10 ?\"\x93\xBF\":\n  END\r20 END\r");
    EXPECT_EQ(as_text(program.at(10)), "\xB2\"\x93\xBF\":\n  \x80");
}

TEST(BasicListing, WrappedLinesAreJoined) {
    const auto whole = "10 PRINT \"THE QUICK BROWN FOX\":GOTO 1000"s;
    EXPECT_EQ(read("10 PRINT \"THE QUICK BROWN FOX\":G\nOTO 1000\n"), read(whole));
    EXPECT_EQ(read("10 PRINT \"THE QUICK BROWN FOX\":GOTO\n1000\n"), read(whole));
    EXPECT_EQ(read(whole + "\n0\n20 END"), read(whole + "0\n20 END"));
    EXPECT_EQ(read(whole + "\n20 END").size(), 2U);
    EXPECT_EQ(read("10 A=1:\n   B=2\n"), read("10 A=1: B=2"));
    EXPECT_THAT(read_basic_for(as_bytes("10 A=1:\nB=2"), "a.bas", BasicChoice::Level2).notes,
                testing::ElementsAre(HasSubstr("a.bas:2: this row continued the line above")));
}

TEST(BasicListing, APowerHasManySigns) {
    EXPECT_EQ(tokens_of("A=2↑3**4:?\"**\""), tokens_of("A=2^3^4:?\"**\""));
}

TEST(BasicListing, BlocksSurviveAChangeOfLineEnds) {
    EXPECT_EQ(as_text(read("10 ?\"\xBF\x83\xBF\"\r\n").at(10)), "\xB2\"\xBF\x83\xBF\"");
}

TEST(BasicListing, AnOpenStringKeepsItsBlanks) {
    EXPECT_EQ(tokens_of("?\"A  "), "\xB2\"A  ");
}

TEST(BasicListing, AForeignCharacterIsAllowedOnlyInARemark) {
    EXPECT_EQ(tokens_of("REM café"), "\x93 caf?");
    EXPECT_THAT(refusal("10 END\n20 ?\"café\""), HasSubstr("game.bas:2: BASIC has no character"));
}

TEST(BasicListing, BadLinesAreNamed) {
    EXPECT_THAT(refusal("10 END\n\nPRINT\n"), HasSubstr("game.bas:3: \"PRINT\" has no line"));
    EXPECT_THAT(refusal("65530 END"), HasSubstr("game.bas:1: line number 65530 is above"));
    EXPECT_THAT(refusal("99999999999 END"), HasSubstr("is above the highest"));
    EXPECT_THAT(refusal("7 REM" + std::string(998, 'X')), HasSubstr("line 7 has 1001 characters"));
    EXPECT_THAT(refusal("A=1\n20 END"), HasSubstr("game.bas:1: \"A=1\" has no line"));
    EXPECT_THAT(refusal("10 PRINT \"" + std::string(40, 'X') + "\"\nPRINT 2"),
                HasSubstr("game.bas:2"));
    EXPECT_THAT(refusal("\n\n"), HasSubstr("holds no BASIC lines"));
}

TEST(BasicListing, TooBigAProgramNamesTheFirstLineThatDoesNotFit) {
    EXPECT_EQ(link_basic(read(plain), 0, in_memory.size(), "").size(), in_memory.size());
    EXPECT_THAT(error_of([] { link_basic(read(plain), 0, in_memory.size() - 1, "game.bas"); }),
                HasSubstr("runs out at line 20"));
}

TEST(BasicListing, BadTokenisedFilesAreExplained) {
    EXPECT_THAT(refusal("\xFF" + in_memory.substr(0, 17)), HasSubstr("cut short after line 10"));
    EXPECT_THAT(refusal("\xFF\x76\x12\x0A\x00\x91 \x12\0\0\0"s), HasSubstr("GW-BASIC"));
    EXPECT_THAT(refusal("\xFF" + in_memory.substr(11, 9) + in_memory),
                HasSubstr("line 10 comes after line 20"));
}

TEST(BasicListing, OtherFilesAreNotTakenForBasic) {
    for (const auto& file : {""s, "Dear reader\n"s, "\x31\x00\x70\xC3"s, std::string(64, '\xFF')}) {
        EXPECT_FALSE(looks_like_basic(as_bytes(file))) << printable(file);
    }
}

TEST(BasicListing, AMutatedFileIsRefusedOrGivesLinesWithNoZeroInThem) {
    test::check_property(100, [] {
        const auto sound = test::any_of(0, 1) == 0 ? "\xFF" + in_memory : plain;
        const std::string file{as_text(test::mutated({sound.begin(), sound.end()}))};
        BasicProgram program;
        error_of([&] { program = read(file); });
        for (const auto& [number, tokens] : program) {
            RC_ASSERT(as_text(tokens).find('\0') == std::string::npos);
        }
    });
}

}  // namespace
}  // namespace bp
