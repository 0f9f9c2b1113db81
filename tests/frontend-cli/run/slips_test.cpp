// A slip is understood, or answered with its likely meaning.

#include "tests/frontend-cli/run/command_line.hpp"
#include "tests/machines/mits3200/disks.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;

class Slips : public CommandLine {
protected:
    using Answers = std::vector<std::pair<std::string, std::string>>;
    void expect_refusals(const std::string& start, const Answers& answers) const {
        for (const auto& [arguments, answer] : answers) {
            expect_message(start + arguments, 2, answer);
        }
    }

    const std::string disk = folder.write("game.dsk", mits_echo_disk());
    const std::string brief = "run model3 -e time ";
};

TEST_F(Slips, ADiskIsFoundHoweverItIsNamed) {
    for (const std::string words :
         {"game.dsk", "--scratch game.dsk", "RUN game.dsk", "run mits3200 game.dsk",
          "mits3200 game.dsk", "run game.dsk mits3200", "run mits3200 --disk game.dsk",
          "run mits3200 --disk 0=~/game.dsk", "run mits3200 --disk=0=~/game.dsk",
          "run '~/game.dsk' --builtin_roms"}) {
        output_of(words + " -e 'expect OK> within 5s'");
    }
    output_of("compare 'mits3200,disk0=~/game.dsk' mits3200,disk0=game.dsk -e 'expect OK>'");
}

TEST_F(Slips, TheGuestsOutputNeverGoesToTheRunsOwnScript) {
    folder.write("own.steps", "time\n");
    expect_refusals("run model3 --script own.steps ",
                    {{"--printer ./own.steps", "this run reads"},
                     {"--serial 0=file:own.steps", "this run reads"}});
    output_of("run model3 --script own.steps --printer other.txt");
    sh("mkdir tests");
    folder.write("tests/a.steps", "machine model3 --printer a.steps\ntime\n");
    EXPECT_THAT(run("test tests").out, HasSubstr("this run reads"));
}

TEST_F(Slips, HelpIsACommandToo) {
    EXPECT_EQ(output_of("help"), output_of("--help"));
    EXPECT_EQ(output_of("help image ls"), output_of("image ls --help"));
    EXPECT_EQ(output_of("version"), output_of("--version"));
    EXPECT_EQ(output_of("help steps"), output_of("run model3 -e help"));
    EXPECT_THAT(output_of("help peek"), testing::StartsWith("peek ADDRESS"));
}

TEST_F(Slips, NumbersAndDurationsAreReadAsPeopleWriteThem) {
    EXPECT_EQ(output_of("run model3 -e 'poke C000h $12 &H34 56h' -e 'peek 0C000H 3'"),
              "12 34 56\n");
    EXPECT_EQ(output_of("run model3 --speed 1000x -e 'wait 1 s' -e 'WAIT 2sec' -e time"),
              "3.000000s\n");
    const auto state = [&](const std::string& words) {
        return output_of("run " + words + " -e 'wait 100ms' -e hash");
    };
    EXPECT_EQ(state("model3 --set ram.size=32KB"), state("model3 --set ram.size=32768"));
    EXPECT_EQ(state("model3 --set cpu.clock=4M"), state("model3 --set cpu.clock=4000000"));
    EXPECT_EQ(state("tandy1000 --set 'memory.size=256 KB'"),
              state("tandy1000 --set memory.size=256K"));
}

TEST_F(Slips, AValueWithoutItsUnitIsQuestioned) {
    expect_refusals(brief + "--set ", {{"ram.size=32", "mean \"32K\""},
                                       {"ram.size=640", "mean \"640K\""},
                                       {"cpu.clock=4", "mean \"4MHz\""},
                                       {"cpu.clock=4.77", "mean \"4.77MHz\""},
                                       {"cpu.clock=4000", "mean \"4000kHz\""},
                                       {"ram.enabled=off", "mean \"false\""}});
    expect_message("run tandy1000 -e time --set memory.size=256", 2, "mean \"256K\"");
    for (const std::string meant : {"ram.size=256", "ram.size=0x20", "cpu.clock=4Hz"}) {
        output_of("run mits3200 -e time --set " + meant);
    }
}

TEST_F(Slips, AWrongCommandGetsItsLikelyMeaning) {
    expect_refusals("", {{"lsit", "mean \"list\""},
                         {"image list game.dsk", "mean \"ls\""},
                         {"image convret a b", "mean \"convert\""},
                         {"image", "needs a command"},
                         {"image get game.dsk", "needs its name"},
                         {"list extra", "\"extra\" is one word too many"},
                         {"--json list", "goes after: backplane list"},
                         {"run model3 mits3200", "backplane compare model3 mits3200"},
                         {"run game.dsk game.dsk", "--disk 1=game.dsk"},
                         {"run model3,ram.size=16K", "model3 --set ram.size=16K"},
                         {"compare model3 model3 --speed 2", "goes after: backplane run"},
                         {"survey . --out report --for 5", "mean \"5s\""},
                         {"compare model3 model3 --timeout 5", "mean \"5s\""}});
}

TEST_F(Slips, AWrongOptionGetsItsLikelyMeaning) {
    expect_refusals(brief, {{"--dsik 0=game.dsk", "mean \"--disk\""},
                            {"-disk 0=game.dsk", "mean \"--disk\""},
                            {"—disk 0=game.dsk", "mean \"--disk\""},
                            {"--disk0=game.dsk", "mean \"--disk\""},
                            {"--cassette a.cas", "mean \"--tape\""},
                            {"--log cpu=DEBUG", "mean \"debug\""},
                            {"--expect READY", "-e 'expect ...'"},
                            {"--disk 0 game.dsk", "mean --disk 0=FILE"},
                            {"--disk B:=game.dsk", "mean --disk 1=game.dsk"},
                            {"--disk 1:game.dsk", "mean --disk 1=game.dsk"},
                            {"0=game.dsk", "mean --disk 0=game.dsk"},
                            {"ram.size=16K", "mean --set ram.size=16K"},
                            {"--set ram.size 16K", "--set ram.size=VALUE"},
                            {"--record --scratch", "--record needs a value"},
                            {"--speed 1 --speed 2", "--speed is given twice"},
                            {"game.dsk --machine mits3200", "Leave out --machine"},
                            {"-e screen now", "needs quotes"}});
}

TEST_F(Slips, AWrongStepGetsItsLikelyMeaning) {
    expect_refusals(brief + "-e ", {{"'expcet A'", "mean \"expect\""},
                                    {"'sleep 1s'", "mean \"wait\""},
                                    {"'wait 5'", "mean \"5s\""},
                                    {"'wait 2m'", "mean \"2min\""},
                                    {"'wait 1s; screen'", "of its own"},
                                    {"'peek 3C00 4'", "mean \"0x3C00\""},
                                    {"'peek B800:0010'", "mean \"0xB8010\""},
                                    {"'poke 0x8000 1B'", "mean \"0x1B\""},
                                    {"'poke 0x8000 1,2'", "mean \"1 2\""},
                                    {"'type PRINT 1'", "double quotes"},
                                    {"'expect \"\"'", "could never fail"},
                                    {"'time now'", "one thing too many"},
                                    {"'key ctrl-c'", "mean \"ctrl+c\""},
                                    {"'key crtl+c'", "mean \"ctrl\""},
                                    {"'key entr'", "mean \"enter\""},
                                    {"'trace on'", "./on"},
                                    {"'record-audio off'", "./off"}});
}

TEST_F(Slips, WhatIsIgnoredIsSaidAndTheRunGoesOn) {
    output_of(brief + "-e 'save s.snap'");
    for (const auto& [arguments, notice] :
         Answers{{brief + "--set ram.size=16K --set ram.size=32K", "--set ram.size=16K is ignored"},
                 {brief + "--tape ''", "--tape is ignored"},
                 {brief + "--time 1984-01-01", "no clock card"},
                 {brief + "--script -", "standard input holds no step"},
                 {"run s.snap -e time --builtin-roms", "has its own ROMs"},
                 {"run tandy1000 -e 'expect READY' -e 'type A\\r'", "not Enter"},
                 {"list --plugin a.so", "--parts"}}) {
        expect_message(arguments, 0, notice);
    }
}

TEST_F(Slips, CompareReplacesOnlyItsOwnReports) {
    const std::string compare = "compare model3 model3 -e 'wait 1ms' --html ";
    const auto page = folder.write("mine.html", "<!DOCTYPE html>\n<p>Mine");
    expect_message(compare + "mine.html", 2, "mine.html exists");
    EXPECT_THAT(as_text(contents(page)), HasSubstr("Mine"));
    output_of(compare + "report.html");
    output_of(compare + "report.html");
}

TEST_F(Slips, CompletionOffersAMachineAndThenFiles) {
    EXPECT_EQ(output_of("complete :run :mits"), "mits3200\n");
    EXPECT_EQ(output_of("complete :run :model3 :m"), "");
    EXPECT_EQ(output_of("complete :run :game.dsk :--machine :mits"), "mits3200\n");
    EXPECT_EQ(output_of("complete :he"), "help\n");
}

}  // namespace
}  // namespace bp::test
