#include "media/basic/dialect.hpp"

#include "media/basic/program.hpp"
#include "tests/support/files.hpp"

namespace bp {
namespace {

using namespace std::string_literals;
using DialectKind = BasicDialect::Kind;

BasicDialect judged(const std::string& lines) {
    return dialect_of(as_bytes(lines));
}

void expect_dialect(DialectKind kind, const Names& listings) {
    for (const auto& listing : listings) {
        EXPECT_EQ(judged(listing).kind, kind) << listing << ": " << judged(listing).evidence;
    }
}

std::string refusal_by_content(const std::string& file) {
    return test::error_of([&] { read_basic_for(as_bytes(file), "x.bas", BasicChoice::ByContent); });
}

TEST(BasicDialects, WhatLevelTwoRunsStaysLevelTwo) {
    expect_dialect(
        DialectKind::Level2,
        {"10 PRINT 1,2,3,4,5", "10 PRINT TAB(20);\"HELLO\"", "10 A=INT(RND(0)*6)",
         "10 A=RND(6)+RND(1)+RND(6)", "10 PRINT@0,RND(1)", "10 WIDTH=5:WAIT=2:MOD=3", "10 SWAP=2",
         "10 DIM HEX$(15):PRINT HEX$(1)", "10 FORI=1TO9:IFI=3THENPRINTI:NEXT",
         "10 PRINT \"WHILE A MOD B\\\":REM LOCATE\n20 DATA HOME,BEEP' CLOSE",
         "10 SCREEN 1:COLOR 3,1:LINE (0,0)-(9,9):SOUND 440,9", "10 CLS:A=INT(RND(9)*2)",
         "10 CLEAR 99:INPUT A$(1)", R"(10 IF D THEN OPEN "I",1,F$ ELSE INPUT#-1,A)",
         "10 SET(1,1):SET(2,2):BEEP"});
}

TEST(BasicDialects, DiskBasicShowsByItsWords) {
    expect_dialect(DialectKind::Disk, {"10 DEF FNA(X)=X", "10 MID$(A$,1)=\"X\"", "10 A=&HFF",
                                       "10 IF INSTR(A$,B$) THEN 10", "10 LINE INPUT A$"});
    EXPECT_FALSE(judged("10 DEF FNA(X)=X").uses_files);
    EXPECT_TRUE(judged("10 CLS\n20 OPEN \"I\",1,F$").uses_files);
}

TEST(BasicDialects, MicrosoftShowsByWordsRandomNumbersAndLayout) {
    expect_dialect(
        DialectKind::Microsoft,
        {"10 WHILE A=0", "10 swap a,b", "10 WAIT 16,1", "10 A[1]=2", "10 CLS:RANDOMIZE(5):A=RND(0)",
         R"(10 INPUT "AGE",A)", "10 A=B MOD 2", "10 A=B\\2", "10 ?SPC(3)", "10 TOTAL=0",
         "10 A=RND*6", "10 A=RND(-1):B=RND(0)", "10 A=INT(6*RND(1))", "10 A=INT(2*RND(5))",
         "10 IF RND(X)<.5 THEN 10", "10 INPUT A$(I)", "10 PRINT TAB(25);\"THE GAME OF TWENTY-ONE\"",
         R"(10 PRINT "DAY","MILES","FOOD","FUEL","CASH")"});
    EXPECT_EQ(judged("30 WEND\n10 DEF FNA(X)=X\n20 A=RND(1)").evidence, "line 20 has RND(1)");
}

TEST(BasicDialects, ColourAndSoundShowOnlyInTheFormsOfOurOwnBasic) {
    for (const auto* listing :
         {"10 COLOR 3,1", "10 screen 1:set(1,1):set(2,2)", "10 LINE (0,0)-(X,9)", "10 SOUND 440,9",
          "10 IF A THEN SOUND A,0,10,1", "10 WHILE A:COLOR 1:WEND", "10 A=&H1:COLOR A"}) {
        EXPECT_TRUE(judged(listing).uses_colour_or_sound) << listing;
    }
    for (const auto* listing : {"10 COLOR=3:SOUND(1,2)=1:SCREEN1=2", "10 LINE INPUT A$",
                                "10 PRINT \"COLOR 1\"' SOUND A,1", "10 SOUND 7,1",
                                "10 SOUND 440,9:POKE 15360,42", "10 COLOR 1:LOCATE 1,1"}) {
        EXPECT_FALSE(judged(listing).uses_colour_or_sound) << listing;
    }
}

TEST(BasicDialects, OneThatWeLackIsNamedWithItsFirstLine) {
    using testing::HasSubstr;
    EXPECT_THAT(refusal_by_content("10 CLS\n20 KEY OFF\n30 LOCATE 1,1"),
                HasSubstr("x.bas is written in GW-BASIC, which we lack: line 20 has KEY OFF"));
    EXPECT_THAT(refusal_by_content("5 PRINT\n7 HOME:VTAB 3"),
                HasSubstr("Applesoft BASIC, which we lack: line 7 has HOME"));
    EXPECT_THAT(refusal_by_content("10 POKE 53280,0"), HasSubstr("Commodore"));
    EXPECT_THAT(refusal_by_content("10 P.\"HI\""), HasSubstr("Level I BASIC"));
    EXPECT_THAT(refusal_by_content("IF A THEN\n  B=1\nEND IF\n"),
                HasSubstr("QuickBASIC, which we lack: line 3 has END IF"));
    EXPECT_EQ(read_basic_for(as_bytes("7 HOME"), "", BasicChoice::Microsoft).program.size(), 1U);
}

// 10 A=256:PRINT 1.5;LEFT$("X",200) ELSE 20'IT
const std::string mbasic_file =
    "\xFF\x00\x62\x0A\x00"
    "A\xF0\x1C\x00\x01:\x91 \x1D\x00\x00\x40\x81;\xFF\x81(\"X\",\x0F\xC8) :\xA2 \x0E\x14\x00:\x8F\xDBIT\0\0\0"s;

TEST(BasicDialects, MbasicsTokenisedFilesAreRead) {
    const auto reading = read_basic_for(as_bytes(mbasic_file), "", BasicChoice::ByContent);
    EXPECT_TRUE(looks_like_basic(as_bytes(mbasic_file)));
    EXPECT_TRUE(reading.microsoft && reading.tokenised_by_mbasic);
    EXPECT_EQ(reading.program,
              read_basic(as_bytes("10 A=256:PRINT 1.5;LEFT$(\"X\",200) ELSE 20'IT"), ""));
    EXPECT_THAT(refusal_by_content(mbasic_file.substr(0, 20)),
                testing::HasSubstr("cut short in line 10"));
}

TEST(BasicDialects, AFileThatOurBasicSavedInMicrosoftsDialectKeepsIt) {
    const auto saved = [](char mark) {
        // 10 WEND, and the closing link
        return "\xFF\xF0\x43\x0A\x00\xFF\xA1\0"s + mark + '\0';
    };
    EXPECT_EQ(judged(saved('\0')).kind, DialectKind::Level2);
    EXPECT_EQ(judged(saved('M')).kind, DialectKind::Microsoft);
    EXPECT_TRUE(read_basic_for(as_bytes(saved('M')), "", BasicChoice::Level2).microsoft);
    EXPECT_TRUE(
        read_basic_for(as_bytes(saved('N')), "", BasicChoice::ByContent).tokenised_by_mbasic);
}

TEST(BasicDialects, GwBasicsTokenisedFilesAreToldFromMbasics) {
    const auto gw_file =
        "\xFF\x00\x62\x0A\x00"
        "A\xE7\x12\0\0\0"s;
    EXPECT_THAT(refusal_by_content(gw_file),
                testing::HasSubstr("GW-BASIC, which we lack: line 10"));
    EXPECT_EQ(judged("\xFE\xD0\xA9\xBF\x54").kind, DialectKind::GwBasic);
    EXPECT_EQ(judged("\xFF\xF0\x43\x0A\x00\xA2\"I\",1,F$\0\0\0"s).kind, DialectKind::Disk);
}

}  // namespace
}  // namespace bp
