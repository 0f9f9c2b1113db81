// A machine is one folder: its rules, prompts and samples, and what it extends.

#include "core/platform/folders.hpp"
#include "runtime/catalogue/catalogue.hpp"
#include "runtime/catalogue/prompts.hpp"
#include "runtime/open/plan.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class UsersMachines : public testing::Test {
protected:
    UsersMachines() {
        std::filesystem::create_directories(machines);
        std::filesystem::copy(source_path("sdk/examples/sidecar"), machines + "/sidecar",
                              std::filesystem::copy_options::recursive);
    }
    ~UsersMachines() override { std::filesystem::remove_all(machines); }

    void install(const std::string& name, std::string_view text) const {
        write_file(machines + "/" + name, as_bytes(text));
    }
    /// The error from starting a machine whose fourth line is `rule`.
    std::string refusal_of(const std::string& rule) const {
        const auto path = folder.write(
            "mine.toml", "extends = 'sidecar'\n[[opens]]\nwhen.bytes = 1\n" + rule + "\n");
        return error_of([&] { const Bench bench{{.target = path}}; });
    }

    TempDir folder;
    std::string machines = user_folder("machines");
    /// Sends "Z" to the 6850 at port 80, and stays there.
    std::string program = folder.write(
        "x.bin", std::string_view{"SIDECAR1\x3E\x03\xD3\x80\x3E\x15\xD3\x80\x3EZ\xD3\x81\x18\xFE"});
};

TEST_F(UsersMachines, AreInTheCatalogue) {
    EXPECT_EQ(catalogue().back().descriptor.title, "Sidecar");
    EXPECT_THAT(backplane({"list"}).out, HasSubstr("sidecar"));
}

TEST_F(UsersMachines, AreListedInJsonAlthoughANameIsNoUtf8) {
    install("caf\xE9.toml", "extends = 'model3'");
    EXPECT_THAT(backplane({"list", "--json"}).out, HasSubstr(R"("name": "caf)"));
}

TEST_F(UsersMachines, OpenTheirOwnKindOfFileByItsContent) {
    Bench bench{{.target = program}};
    EXPECT_EQ(bench.machine().descriptor().name, "sidecar");
    bench.expect("Z", 1s);
}

TEST_F(UsersMachines, TakePartInAComparisonWithTheirOwnFilesAndPrompts) {
    install("slow.toml", "extends = 'sidecar'\nparts.cpu.clock = '1 MHz'");
    const auto sample = backplane({"compare", "sidecar", "slow", "--load", "samples/hello"});
    EXPECT_EQ(sample.status, 0) << sample.err;
    EXPECT_THAT(sample.out, AllOf(HasSubstr("Hello from the Sidecar"), Not(HasSubstr("Done"))));
    const auto own = backplane({"compare", "sidecar", "slow", "--load", program, "-e", "expect Z"});
    EXPECT_EQ(own.status, 0) << own.err;
    EXPECT_EQ(backplane({"compare", "sidecar", "mits3200", "-e", "wait 20s"}).status, 1);
}

TEST_F(UsersMachines, MakeNoTieByInheritingARule) {
    install("mine.toml", "extends = 'model3'");
    const auto listing = folder.write("a", "10 PRINT 6*7000\n");
    EXPECT_THAT(names_of(plan_for({.target = listing}).machines), ElementsAre("model3"));
    Bench{{.target = listing, .machine = "mine"}}.expect("42000", 1s);
}

TEST_F(UsersMachines, WinAFileByRankAndTieAtTheSame) {
    const auto listing = folder.write("a", "10 PRINT 1\n");
    const std::string mine =
        "extends = 'model3'\n[[opens]]\nwhen.program = 'basic'\ninto = 'memory'\n";
    install("mine.toml", mine);
    const auto tie = plan_for({.target = listing});
    EXPECT_THAT(names_of(tie.machines), ElementsAre("model3", "mine"));
    install("mine.toml", mine + "rank = 51");
    EXPECT_THAT(names_of(plan_for({.target = listing}).machines), ElementsAre("mine"));

    // The plan holds the file.
    std::filesystem::remove(listing);
    EXPECT_FALSE(plan_on(tie, "model3").obstacle);
}

TEST_F(UsersMachines, GetARulesCardsSettingsAndStepsUnlessTheUserOverrulesThem) {
    install("mine.toml", R"(extends = 'sidecar'
        [[opens]]
        when = { signature = "0x434152 at 4", extension = "bin" }
        cards = ["mc6850,at=0x90"]
        set = ["ram.size=16K"]
        steps = ["poke 0x9000 0x42", 'if-screen "Never" fail "it failed"']
    )");
    Bench bench{{.target = program, .machine = "mine"}};
    EXPECT_EQ(bench.run("peek 0x9000"), "42\n");
    EXPECT_EQ(bench.machine().slot("mc6850").type.name, "mc6850");
    EXPECT_FALSE(bench.machine().cpu().memory().accepts_write(0xC000));
    EXPECT_THAT(bench.notices(), ElementsAre());
    Bench overruled{{.target = program, .machine = "mine", .settings = {"ram.size=32K"}}};
    EXPECT_TRUE(overruled.machine().cpu().memory().accepts_write(0xC000));
}

TEST_F(UsersMachines, MayWriteARulesKeysWithUnderscores) {
    install("mine.toml", R"(extends = 'sidecar'
        [[opens]]
        when.signature = "SIDECAR1"
        set = ["ram.size=16K"]
        unless_set = ["cpu.clock"]
    )");
    Bench bench{{.target = program, .machine = "mine", .settings = {"cpu.clock=1MHz"}}};
    EXPECT_TRUE(bench.machine().cpu().memory().accepts_write(0xC000));
}

TEST_F(UsersMachines, AreToldTheLineAndTheChoicesOfAWrongRule) {
    const auto at_line = [](std::string_view text) {
        return AllOf(HasSubstr("mine.toml:4"), HasSubstr(text));
    };
    EXPECT_THAT(refusal_of("when.kind = 'flopy'"), at_line("floppy, hard-disk, tape"));
    EXPECT_THAT(refusal_of("when.sise = '8-inch'"), at_line("Did you mean \"when.size\""));
    EXPECT_THAT(refusal_of("into = 'drive'"), at_line("floppy, hard-disk"));
    EXPECT_THAT(refusal_of("when.tracks = 'many'"), at_line("Give a number"));
    EXPECT_THAT(refusal_of("when.signature = '0x123'"), at_line("pairs of hex digits"));
    EXPECT_THAT(refusal_of("steps = ['wait soon']"), at_line("soon"));
    EXPECT_THAT(refusal_of("set = ['ram.sise=4K']"), at_line("Did you mean \"size\""));
    EXPECT_THAT(refusal_of("cards = ['mc68500']"), at_line("Did you mean \"mc6850\""));
    EXPECT_THAT(refusal_of("into = 'data-disk'"), HasSubstr("mine.toml:2: `system`"));
}

TEST_F(UsersMachines, CannotReachTheHostThroughARulesSteps) {
    for (const std::string step :
         {"screenshot x.png", "save-media 0 x", "load x", "insert 0 x", "if-line A record x"}) {
        EXPECT_THAT(refusal_of("steps = ['" + step + "']"), HasSubstr("A rule has no step"));
    }
    EXPECT_THAT(refusal_of(R"(steps = ["wait 1s\nscreenshot x.png"])"), HasSubstr("one line"));
    EXPECT_EQ(fill_in(R"(type "{name}")", {.name = R"(A" \)"}), R"(type "A\" \\")");
}

TEST_F(UsersMachines, DoNotStopOthersOpeningFilesByAFault) {
    install("mine.toml", "extends = 'sidecar'\n[[opens]]\nwhen.kind = 'x'");
    const Bench bench{{.target = program}};
    EXPECT_THAT(bench.notices(), ElementsAre(HasSubstr("mine.toml:3")));
}

TEST_F(UsersMachines, MayNotExtendEachOtherInACycle) {
    install("one.toml", "extends = 'other'");
    install("other.toml", "extends = 'one'");
    EXPECT_THAT(error_of([] { find_descriptor("one"); }),
                HasSubstr("in a cycle: one.toml -> other.toml -> one.toml"));
}

TEST_F(UsersMachines, IncludeAFragmentThatLiesBesideThem) {
    folder.write("second.toml", "[parts.second_port]\ntype = 'mc6850'\nat = 'io 0x90'");
    const auto path = folder.write("mine.toml", "extends = 'sidecar'\ninclude = ['second']");
    EXPECT_THAT(backplane({"describe", path}).out, HasSubstr("90-91"));
    EXPECT_EQ(backplane({"run", path, "-e", "inspect second-port"}).status, 0);
}

TEST_F(UsersMachines, HaveTheirSamplesOnTheirStarterDisk) {
    std::filesystem::create_directories(machines + "/mine/samples");
    install("mine/mine.toml", "extends = 'mits3200'");
    install("mine/samples/own.bas", "10 PRINT 6*7000\n");
    Bench bench{{.target = "mine"}};
    bench.expect("READY");
    bench.command("LOAD \"OWN\"", "READY");
    bench.run("wait 3s");
    bench.command("RUN", "42000");
}

TEST_F(UsersMachines, AreToldOfAMisspeltHintAndOfAKeyWithoutEnd) {
    const auto start = [&](const std::string& text) {
        return backplane({"run", folder.write("mine.toml", text), "-e", "wait 1ms"});
    };
    const auto misspelt = start("extends = 'sidecar'\n[hints]\nslot.interupt = 'cpu.int'");
    EXPECT_EQ(misspelt.status, 2);
    EXPECT_THAT(misspelt.err, AllOf(HasSubstr("mine.toml:3"), HasSubstr("\"slot.interrupt\"?")));
    const auto deep = start("a" + join(Names(50'000, ".a"), "") + " = 1");
    EXPECT_EQ(deep.status, 2);
    EXPECT_THAT(deep.err, HasSubstr("dotted parts"));
}

TEST(Prompts, AreMatchedByTheirPatterns) {
    const Prompts prompts{parse_descriptor(
        R"(hints.prompts.commands = ["[A-C]+>", "*done$", "Ready\n?.+$", "*a*a*a*a*a*a*a*b"])",
        "x")};
    EXPECT_EQ(prompts.length(U"", U"ABC>DIR"), 4);
    EXPECT_EQ(prompts.length(U"", U"D>"), 0);
    EXPECT_EQ(prompts.length(U"", U"all done"), 8);
    EXPECT_EQ(prompts.length(U"", U"done it"), 0);
    EXPECT_EQ(prompts.length(U"Ready", U"_..."), 4);
    EXPECT_EQ(prompts.length(U"Ready?", U"_..."), 0);
    EXPECT_EQ(prompts.length(U"", std::u32string(2000, U'a')), 0);
}

}  // namespace
}  // namespace bp::test
