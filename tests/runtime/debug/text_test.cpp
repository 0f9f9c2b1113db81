#include "runtime/compare/matching.hpp"
#include "runtime/compare/text_diff.hpp"
#include "runtime/debug/transcript/transcript.hpp"
#include "tests/runtime/debug/guests.hpp"

#include <random>

namespace bp::test {
namespace {

/// A screen that scrolls by copying cells, and is looked at after every so many writes.
class SlowScreen {
public:
    static constexpr std::size_t width = 12;

    explicit SlowScreen(int writes_per_look) : writes_per_look_(writes_per_look) {
        screen_.rows.assign(5, std::u32string(width, U' '));
        look();
    }

    void print_line(std::u32string_view line) {
        for (std::size_t column = 0; column < line.size(); ++column) {
            write(row_, column, line[column]);
        }
        if (row_ + 1 < screen_.rows.size()) {
            ++row_;
            look();
            return;
        }
        for (std::size_t row = 0; row <= row_; ++row) {
            for (std::size_t column = 0; column < width; ++column) {
                write(row, column, row < row_ ? screen_.rows[row + 1][column] : U' ');
            }
        }
        look();
    }

    void clear() {
        look();
        for (std::size_t cell = 0; cell < screen_.rows.size() * width; ++cell) {
            write(cell / width, cell % width, U' ');
        }
        row_ = 0;
        look();
    }

    Names transcript() {
        look();
        return split(transcript_.text(false).to_string(), "\n");
    }

private:
    void write(std::size_t row, std::size_t column, char32_t character) {
        screen_.rows[row][column] = character;
        if (++writes_ % writes_per_look_ == 0) {
            look();
        }
    }
    void look() { transcript_.look(screen_, writes_ * 10us); }

    TextScreen screen_;
    Transcript transcript_;
    std::size_t row_ = 0;
    int writes_per_look_;
    int writes_ = 0;
};

TEST(Transcript, KeepsEveryLineHoweverAScrollIsCaught) {
    // Lines that repeat, start alike or are blank are the ones that look like half a scroll.
    const std::array<std::u32string_view, 8> kinds{U"",    U"1",    U"10",    U"100",
                                                   U"  1", U"10 X", U"    X", U"111111111111"};
    for (unsigned seed = 0; seed < 300; ++seed) {
        std::minstd_rand random{seed};
        SlowScreen screen{static_cast<int>(seed % 10 + 1)};
        std::string printed;
        for (int count = 0; count < 30; ++count) {
            const auto line = kinds.at(random() % kinds.size());
            screen.print_line(line);
            printed += to_utf8(line) + "\n";
            if (random() % 20 == 0) {
                screen.clear();
            }
        }
        ASSERT_EQ(screen.transcript(), split(printed, "\n")) << "seed " << seed;
    }
}

TEST(Transcript, LeavesOutOldMemoryThatAScrollUncoversUnlessItStays) {
    const auto output = [](Time shown_for) {
        Transcript transcript;
        transcript.look({{U"ONE ", U"TWO ", U"SIX "}, {}, {}}, 0s);
        transcript.look({{U"TWO ", U"SIX ", U" OLD"}, {}, {}}, 1ms);
        transcript.look({{U"TWO ", U"SIX ", U"   D"}, {}, {}}, 1ms + shown_for);
        transcript.look({{U"TWO ", U"SIX ", U"    "}, {}, {}}, 2ms + shown_for);
        transcript.look({{U"TWO ", U"SIX ", U"TEN "}, {}, {}}, 3ms + shown_for);
        return transcript.text(false).to_string();
    };
    EXPECT_EQ(output(250us), "ONE\nTWO\nSIX\nTEN\n");
    EXPECT_EQ(output(1s), "ONE\nTWO\nSIX\n OLD\nTEN\n");
}

TEST(Transcript, LeavesOutPromptsButNotOutputThatLooksLikeOne) {
    const auto output = [](std::vector<std::u32string> rows, bool typed_at) {
        Transcript transcript;
        transcript.look({std::move(rows), {}, {}}, 0s);
        return transcript.text(typed_at).to_string();
    };
    EXPECT_EQ(output({U"READY", U">RUN", U"READY", U"> 5", U"READY", U">_"}, true), "RUN\n 5\n");
    EXPECT_EQ(output({U"A>DIR", U"X", U"B:\\>DIR", U"Ok", U"OK"}, true), "DIR\nX\nDIR\n");
    EXPECT_EQ(output({U"TRSDOS Ready", U"DIR", U"TRSDOS Ready", U"_......."}, true), "DIR\n");
    EXPECT_EQ(output({U"READY", U"OK", U">5"}, false), "READY\nOK\n>5\n");
}

TEST(Transcript, AnEchoThatLooksLikeTheStartOfAScrollIsStillATypedLine) {
    Transcript transcript;
    transcript.look({{U"  ", U"x "}, {}, {}}, 0s);
    transcript.expect_echo(U'x');
    transcript.look({{U"x ", U"x "}, {}, {}}, 1ms);
    const auto printed = transcript.finished().text(true);
    ASSERT_EQ(printed.to_string(), "x\nx\n");
    EXPECT_TRUE(printed.origins.front().typed);
}

TEST(Transcript, APromptStandsWhileAClockTicksAboveIt) {
    Transcript transcript;
    transcript.look({{U"     1", U"      "}, {}, {}}, 0s);
    EXPECT_FALSE(transcript.prompt());
    transcript.look({{U"     1", U"A>    "}, {}, {}}, 1s);
    transcript.look({{U"     2", U"A>    "}, {}, {}}, 2s);
    EXPECT_TRUE(transcript.prompt());
    transcript.leave_prompt();
    EXPECT_FALSE(transcript.prompt());
}

TextDifferences differences_of(std::vector<std::u32string> narrow,
                               std::vector<std::u32string> wide) {
    return find_differences({std::move(narrow), 8}, {std::move(wide), 16});
}

TEST(TextDifferences, TheWidthOfTheScreenIsNone) {
    EXPECT_TRUE(differences_of({U"ABCDEFGH", U"IJ"}, {U"ABCDEFGHIJ"}).same());
    EXPECT_TRUE(differences_of({U" 10  20", U" 30", U"", U"X"}, {U" 10  20  30", U"X"}).same());
}

TEST(TextDifferences, OtherBreaksAndSpacingAre) {
    EXPECT_FALSE(differences_of({U"A", U"B"}, {U"A B"}).same());
    EXPECT_FALSE(differences_of({U"1 23"}, {U"12 3"}).same());
    EXPECT_FALSE(differences_of({U"A  B"}, {U"A B"}).same());
    EXPECT_FALSE(differences_of({U"A B"}, {U"A"}).same());
}

TEST(TextDifferences, OnlyTheWordsThatDifferAreMarked) {
    const auto found = differences_of({U"A 243 B", U"C 7"}, {U"A 195 B", U"C 8"});
    EXPECT_EQ(found.in_first, (TextSpans{{0, 2, 3}, {1, 2, 1}}));
    EXPECT_EQ(found.in_second, found.in_first);
    const auto shifted =
        differences_of({U"195 133", U"1 1", U"ABCDEFGH", U"I"}, {U"175 195", U"1 1", U"ABCDEFGHI"});
    EXPECT_EQ(shifted.in_first, (TextSpans{{0, 4, 3}}));
    EXPECT_EQ(shifted.in_second, (TextSpans{{0, 0, 3}}));
}

TEST(Matching, FindsTheLongestCommonSubsequence) {
    // The example in Myers's paper, whose answer has four letters.
    constexpr std::u32string_view one = U"ABCABBA";
    constexpr std::u32string_view other = U"CBABAC";
    const auto matches = match_characters(one, other);
    EXPECT_EQ(matches.size(), 4);
    for (const auto& match : matches) {
        EXPECT_EQ(one.at(match.one), other.at(match.other));
    }
}

}  // namespace
}  // namespace bp::test
