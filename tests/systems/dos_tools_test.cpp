// The utilities of our DOS.

#include "tests/systems/dos_fixture.hpp"

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST_F(Dos, ModeSetsTheScreenAndASerialPort) {
    auto& bench = boot();
    for (const auto& [words, mode] :
         {std::pair{"co40", "01\n"}, {"80", "03\n"}, {"bw80,r", "02\n"}, {"con cols=40", "00\n"}}) {
        bench.type(fmt::format("mode {}\r", words));
        bench.run("wait 3s");
        EXPECT_EQ(bench.run("peek 0x449 1"), mode) << words;
    }
    bench.command("mode 80\rmode mono", "no monochrome adapter");
    bench.command("mode com2:9600", "Nothing answers");
    bench.command("mode com1:12,o,8,2\rver", "3.30");
    EXPECT_EQ(bench.machine().cpu().io().read(0x3FB, bench.machine().now()), 0x0F);
}

TEST_F(Dos, ChoiceGivesTheKeysPlaceOrItsFallback) {
    put("ASK.BAT",
        "@echo off\nchoice /c:abc Which\n"
        "if errorlevel 2 if not errorlevel 3 echo second\n"
        "choice /n /t:n,2\nif errorlevel 2 echo fell back\n");
    auto& bench = boot();
    bench.command("ask", "Which[A,B,C]?");
    bench.type("xb");
    bench.expect("fell back");
    EXPECT_THAT(bench.screen(), HasSubstr("?B\nsecond\nN\nfell back"));
}

TEST_F(Dos, FindPicksLines) {
    put("LIST", "one\r\nTwo\r\ntwo \"2\"\r\nlast");
    EXPECT_THAT(run_batch(R"(find /n /i "two" <list
type list|find /v /c "o"
find """2" list
find "three" <list
if errorlevel 1 echo none)"),
                StartsWith("[2]Two\n[3]two \"2\"\n1\n\n---------- list\ntwo \"2\"\nnone\n"));
}

TEST_F(Dos, AttribProtectsFiles) {
    put("KEPT.TXT", "x");
    EXPECT_THAT(run_batch("attrib +r -a b:\\*.txt\nattrib\ndel kept.txt"),
                StartsWith("   R    KEPT.TXT\nAccess denied"));
}

TEST_F(Dos, MoreWaitsAtAFullScreen) {
    std::string lines;
    for (int number = 1; number <= 30; ++number) {
        lines += fmt::format("line {}\r\n", number);
    }
    put("LONG", lines);
    auto& bench = boot();
    bench.command("more <long", "line 24\n-- More --");
    bench.run("wait 1s");
    bench.type(" ");
    bench.expect("line 30");
}

TEST_F(Dos, TakesTheDateFromAClockCard) {
    Bench bench{{.target = "tandy1000",
                 .disks = {"0=" + system},
                 .cards = {"clock"},
                 .time = "1987-06-05 14:30:00"}};
    bench.expect("A:\\>");
    bench.command("date\r\rtime\r", "14:30:");
    EXPECT_THAT(bench.screen(), HasSubstr("6-05-1987"));
}

}  // namespace
}  // namespace bp::test
