// SAVE, LOAD, KILL and FILES on a starter disk, through each machine's controller.

#include "runtime/load/basic.hpp"
#include "tests/basic/disk_basic.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr std::size_t directory_blocks = 4;

/// It takes `size` bytes, from 300 up, and prints the sum of its line numbers.
std::string listing_of_size(std::size_t size) {
    constexpr std::size_t line_size = 100;
    std::string listing = "999 PRINT S\n";
    auto left = size - 8 - 2;
    for (int number = 1; left > 0; ++number) {
        const auto length = left < 2 * line_size ? left : line_size;
        listing += fmt::format("{0} S=S+{0:03}:REM{1}\n", number, std::string(length - 14, 'X'));
        left -= length;
    }
    return listing;
}

class BasicDisk : public testing::TestWithParam<DiskMachine> {
protected:
    /// A disk with room for `blocks` of programs.
    std::string small_disk(std::size_t blocks, const StarterFormat::Listings& listings = {}) {
        auto format = GetParam().starter();
        format.blocks = format.system_blocks + directory_blocks + blocks;
        return folder.write("disk", format.make(resource(GetParam().system), listings));
    }

    static void store(Bench& bench, const std::string& listing) {
        bench.expect("READY\n>");
        store_basic(bench.session(), read_basic(as_bytes(listing), "listing"), "listing");
    }

    TempDir folder;
};

TEST_P(BasicDisk, ComesUpWithinThreeSecondsAndListsItsSamples) {
    Bench bench{{.target = GetParam().name}};
    bench.expect("READY", 3s);
    EXPECT_THAT(basic_answer(bench, "FILES"), HasSubstr("PRIMES"));
    EXPECT_THAT(basic_answer(bench, "LOAD \"primes\",R"), HasSubstr(" 281 283 293"));
}

TEST_P(BasicDisk, ProgramsOfAnyLengthComeBackWhole) {
    Bench bench{{.target = GetParam().name}};
    const std::map<std::size_t, std::string> sums{
        {512, " 15\n"}, {513, " 15\n"}, {1024, " 55\n"}, {40'010, " 80200\n"}};
    for (const auto& [size, sum] : sums) {
        store(bench, listing_of_size(size));
        EXPECT_EQ(basic_answer(bench, fmt::format("SAVE \"P{}\"", size)), "");
    }
    for (const auto& [size, sum] : sums) {
        EXPECT_EQ(basic_answer(bench, fmt::format("LOAD \"P{}\",R", size)), sum);
    }
    EXPECT_EQ(basic_answer(bench, "LOAD \"P512\""), "");
    EXPECT_EQ(basic_answer(bench, "CLEAR 12000"), "");
    EXPECT_EQ(basic_answer(bench, "LOAD \"P40010\""), "?OM Error\n");
    EXPECT_EQ(basic_answer(bench, "RUN"), " 15\n");
}

TEST_P(BasicDisk, AFullDiskLosesNeitherVersion) {
    Bench bench{GetParam().with_disk(small_disk(4))};
    store(bench, listing_of_size(1024));
    EXPECT_EQ(basic_answer(bench, "SAVE \"A\""), "");
    store(bench, listing_of_size(1500));
    EXPECT_EQ(basic_answer(bench, "SAVE \"A\""), "?DF Error\n");
    EXPECT_EQ(basic_answer(bench, "RUN"), " 105\n");
    EXPECT_EQ(basic_answer(bench, "LOAD \"A\",R"), " 55\n");
    EXPECT_EQ(basic_answer(bench, "N$=\"A\":RUN N$"), " 55\n");

    // Each new version frees the place of the one before.
    EXPECT_EQ(basic_answer(bench, "FOR I=1 TO 3:SAVE \"A\":NEXT:SAVE \"B\""), "");
    EXPECT_EQ(basic_answer(bench, "SAVE \"C\""), "?DF Error\n");
    EXPECT_EQ(basic_answer(bench, "KILL \"A\":SAVE \"C\":FILES"), "C               B\n");
}

TEST_P(BasicDisk, TheDirectoryHolds127Files) {
    StarterFormat::Listings listings;
    for (int number = 0; number < 126; ++number) {
        listings[fmt::format("F{}", number)] = as_bytes("1 END");
    }
    Bench bench{GetParam().with_disk(small_disk(200, listings))};
    store(bench, "1 PRINT 42");
    EXPECT_EQ(basic_answer(bench, "SAVE \"LAST\""), "");
    EXPECT_EQ(basic_answer(bench, "SAVE \"MORE\""), "?DF Error\n");
    EXPECT_EQ(basic_answer(bench, "SAVE \"F7\":LOAD \"LAST\",R"), " 42\n");
}

TEST_P(BasicDisk, NamesAreChecked) {
    Bench bench{{.target = GetParam().name}};
    EXPECT_EQ(basic_answer(bench, "LOAD \"ABSENT\""), "?FF Error\n");
    EXPECT_EQ(basic_answer(bench, "SAVE \"\""), "?BN Error\n");
    EXPECT_EQ(basic_answer(bench, "SAVE \"THIRTEEN.LONG\""), "?BN Error\n");
    EXPECT_THAT(basic_answer(bench, "KILL \"wave\":FILES"), Not(HasSubstr("WAVE")));
}

TEST_P(BasicDisk, NeverWritesToAnotherSystemsDisk) {
    const auto blank = GetParam().starter().blank();
    const auto other = folder.write("other", blank);
    Bench bench{{.target = GetParam().name}, true};
    bench.expect("READY");
    bench.run(fmt::format("insert {} {}\nwait 6s", GetParam().drive(), quote_word(other)));
    EXPECT_EQ(basic_answer(bench, "SAVE \"A\""), "?ND Error\n");
    bench.run("eject " + GetParam().drive());
    EXPECT_EQ(basic_answer(bench, "FILES"), "?ND Error\n");
    EXPECT_EQ(contents(other), blank);
}

TEST_P(BasicDisk, AProtectedDiskIsAnError) {
    const auto disk = small_disk(4);
    std::filesystem::permissions(disk, std::filesystem::perms::owner_read);
    Bench bench{GetParam().with_disk(disk), true};
    EXPECT_EQ(basic_answer(bench, "SAVE \"A\""), "?IO Error\n");
    EXPECT_EQ(basic_answer(bench, "FILES"), "");
}

INSTANTIATE_TEST_SUITE_P(Machines, BasicDisk, disk_machines, name_of_machine);

}  // namespace
}  // namespace bp::test
