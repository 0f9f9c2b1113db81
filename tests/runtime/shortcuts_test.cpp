#include "core/shortcuts.hpp"
#include "core/files.hpp"
#include "tests/support/bench/bench.hpp"

#include <filesystem>

namespace bp::test {
namespace {

/// The state after each stage, and the last picture. A step that fails counts as its message.
Names outcomes_of(Launch launch, const Names& forgone, const Names& stages) {
    launch.no_shortcuts = forgone;
    launch.time = "1985-01-01";
    Names outcomes;
    outcomes.push_back(error_of([&] {
        Bench bench{launch};
        for (const auto& stage : stages) {
            bench.run(stage);
            outcomes.push_back(bench.run("hash"));
        }
        const auto& pixels = bench.session().picture().pixels;
        const std::string_view bytes{reinterpret_cast<const char*>(pixels.data()),
                                     std::span{pixels}.size_bytes()};
        outcomes.push_back(std::to_string(std::hash<std::string_view>{}(bytes)));
    }));
    return outcomes;
}

class Shortcuts : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(EachMachine, Shortcuts,
                         testing::Values("mits3200", "model3", "model2-12meg", "tandy1000"));

TEST_P(Shortcuts, ChangeNothingWhileBasicWaitsComputesAndSaves) {
    const Names stages{"expect READY",
                       "wait 12345ms",
                       R"(type "10 RANDOM:FOR I=1 TO 40:PRINT RND(99);:NEXT\rRUN\r")",
                       "wait 3s",
                       R"(type "SAVE \"KEPT\"\r")",
                       "wait 7777ms"};
    for (const bool draw : {false, true}) {
        const Launch launch{.target = GetParam(), .draw = draw};
        const auto expected = outcomes_of(launch, {"all"}, stages);
        ASSERT_EQ(expected.back(), "");
        EXPECT_EQ(outcomes_of(launch, {}, stages), expected);
        for (const auto name : draw ? std::span{shortcut_names}.first(0) : shortcut_names) {
            EXPECT_EQ(outcomes_of(launch, {std::string{name}}, stages), expected) << name;
        }
    }
}

TEST_P(Shortcuts, ChangeNothingUnderOurOperatingSystem) {
    const Names stages{"wait 20s", R"(type "DIR\r")", "wait 9999ms"};
    const Launch launch{.target = GetParam(), .system = true};
    const auto expected = outcomes_of(launch, {"all"}, stages);
    ASSERT_EQ(expected.back(), "");
    EXPECT_EQ(outcomes_of(launch, {}, stages), expected);
}

TEST_P(Shortcuts, ChangeNothingInATrace) {
    const TempDir folder;
    const auto traced = [&](const Names& forgone) {
        const auto file = folder.path("trace.txt");
        Bench bench{{.target = GetParam(), .no_shortcuts = forgone, .time = "1985-01-01"}};
        bench.run(fmt::format("wait 1s\ntrace {}\nwait 10ms\ntrace off", file));
        return read_file(file, 16 * mebibyte);
    };
    const auto expected = traced({"all"});
    ASSERT_GT(std::ranges::count(expected, '\n'), 10);
    EXPECT_TRUE(traced({}) == expected);
}

TEST(ShortcutNames, AreListedWhenOneIsMisspelt) {
    EXPECT_THAT(error_of([] { Bench{{.target = "model3", .no_shortcuts = {"poling"}}}; }),
                testing::HasSubstr("polling"));
}

/// Every title that has been gathered, in as many parts as this so that they run side by side.
constexpr std::size_t corpus_parts = 4;
class LongShortcuts : public testing::TestWithParam<std::size_t> {};
INSTANTIATE_TEST_SUITE_P(LongCorpus, LongShortcuts, testing::Range<std::size_t>(0, corpus_parts));

TEST_P(LongShortcuts, ChangeNothingInAnyTitle) {
    namespace fs = std::filesystem;
    const auto corpus = software_folder() + "/corpus";
    if (!exists(corpus)) {
        GTEST_SKIP() << corpus << " is absent; docs/contributing.md says what goes there";
    }
    std::set<fs::path> titles;
    for (const auto& folder : fs::directory_iterator{corpus}) {
        titles.insert(fs::directory_iterator{folder}, {});
    }
    const Names stages{"wait 15s", "key enter\nwait 5s", "key enter\nwait 2s\nkey space\nwait 8s"};
    std::size_t number = 0;
    std::size_t ran = 0;
    for (const auto& title : titles) {
        if (number++ % corpus_parts == GetParam()) {
            const Launch launch{.target = title.string(), .draw = number % 3 == 0};
            const auto expected = outcomes_of(launch, {"all"}, stages);
            EXPECT_EQ(outcomes_of(launch, {}, stages), expected) << title;
            ran += expected.back().empty() ? 1U : 0U;
        }
    }
    EXPECT_GT(ran, titles.size() / corpus_parts / 2) << "Too few of the titles opened to tell";
}

}  // namespace
}  // namespace bp::test
