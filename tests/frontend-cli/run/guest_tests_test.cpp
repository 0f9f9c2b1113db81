#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class GuestTests : public testing::Test {
protected:
    Finished run_tests(const Names& more = {}) const {
        Names words{"test", folder.path(), "--junit", folder.path("out.xml")};
        words.insert(words.end(), more.begin(), more.end());
        return backplane(words);
    }

    /// Once an XML parser has taken it.
    std::string report() const {
        const auto path = folder.path("out.xml");
        EXPECT_EQ(shell("python3 -c 'import sys, xml.dom.minidom as x; x.parse(sys.argv[1])' " +
                        shell_word(path))
                      .status,
                  0);
        return std::string{as_text(contents(path))};
    }

    TempDir folder;
};

TEST_F(GuestTests, PassAsTheManualShowsThem) {
    const auto example = source_path("docs/examples/guest-test/");
    folder.write("sum.com", pasmo(as_text(contents(example + "sum.asm"))));
    folder.copy(example + "mits3200.steps");
    folder.copy(example + "model2-12meg.steps");
    const auto run = run_tests();
    EXPECT_EQ(run.status, 0) << run.out;
    EXPECT_THAT(report(), HasSubstr(R"(tests="2" failures="0" errors="0")"));
}

TEST_F(GuestTests, FailForAWrongStatusAndForAProgramThatNeverEnds) {
    folder.write("three.com", nasm("org 100h\nmov ax,4C03h\nint 21h"));
    folder.write("loop.com", nasm("org 100h\nagain: mov ah,0Bh\nint 21h\njmp again"));
    folder.write("right.steps", "machine three.com\nexpect-exit 3\n");
    folder.write("wrong.steps", "# A comment\r\nmachine three.com\r\n\r\nexpect-exit 0\r\n");
    folder.write("endless.steps", "machine loop.com\nexpect-exit within 2s\n");
    const auto run = run_tests();
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.out, AllOf(HasSubstr("wrong.steps:4: "), HasSubstr("| C:\\>THREE.COM"),
                               HasSubstr("1 of 3 passed")));
    EXPECT_THAT(report(), AllOf(HasSubstr(R"(wrong.steps" line="4")"), HasSubstr("status 3"),
                                HasSubstr("endless.steps:2: "), HasSubstr("C:\\&gt;LOOP.COM")));
}

TEST_F(GuestTests, FailWhenTheyOutlastOurPatience) {
    folder.write("<&\x01>.steps", "machine tandy1000\nwait 1000000s\n");
    EXPECT_EQ(run_tests({"--patience", "200ms"}).status, 1);
    EXPECT_THAT(report(), AllOf(HasSubstr("&lt;&amp;?&gt;.steps"), HasSubstr("had not ended")));
}

TEST_F(GuestTests, PointToTheHelpOfRunAfterAWrongOption) {
    folder.write("a.steps", "machine model3 --dsik a\nwait 1s\n");
    EXPECT_THAT(run_tests().out, HasSubstr("See: backplane run --help"));
}

TEST_F(GuestTests, AreErrorsIfTheyCannotRunOrCannotFail) {
    folder.write("a.steps", "expect \"READY\"\n");
    folder.write("b.steps", "machine model3\n");
    folder.write("c.steps", "machine absent.com\nwait 1s\n");
    const auto run = run_tests();
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.out, AllOf(HasSubstr("a.steps:1: A test begins with `machine`"),
                               HasSubstr("cannot fail"), HasSubstr("c.steps:1: ")));
    EXPECT_THAT(report(), HasSubstr(R"(errors="3")"));
    folder.write("out.xml", "Mine");
    EXPECT_THAT(run_tests().err, HasSubstr("not a report of ours"));
}

}  // namespace
}  // namespace bp::test
