// Which starter disk a run gets, and what becomes of it.

#include "core/platform/folders.hpp"
#include "runtime/open/start.hpp"
#include "tests/basic/disk_basic.hpp"

#include <filesystem>

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr std::string_view save_program = R"(
    expect READY
    type "10 PRINT 6*7\rCLS:SAVE \"MINE\"\r"
    wait 1s
    expect READY
)";
constexpr std::string_view run_program = R"(
    expect READY
    type "LOAD \"MINE\",R\r"
    expect ' 42'
)";

class Starter : public testing::TestWithParam<DiskMachine> {
protected:
    void TearDown() override { std::filesystem::remove_all(user_folder("disks")); }

    /// As a person would start it.
    std::unique_ptr<Session> start(bool scratch = false) {
        return start_session({.target = GetParam().name, .scratch = scratch},
                             [this](const std::string& notice) { notices.push_back(notice); });
    }

    void visit(std::string_view steps, bool scratch = false) { run_steps(*start(scratch), steps); }

    static std::string users_copy() {
        return fmt::format("{}/{}{}", user_folder("disks"), GetParam().name,
                           GetParam().starter().extension);
    }

    Names notices;
};

TEST_P(Starter, AProgramOutlastsARestartAndAnUpgrade) {
    visit(save_program);
    const auto saved = contents(users_copy());
    const Bytes older_system(resource(GetParam().system).size(), 0x76);
    write_file(users_copy(), GetParam().starter().with_system(saved, older_system));
    ASSERT_NE(contents(users_copy()), saved);

    EXPECT_NO_THROW(visit(run_program));
    EXPECT_EQ(contents(users_copy()), saved);
    EXPECT_THAT(notices, ElementsAre());
}

TEST_P(Starter, ScriptsScratchRunsAndASecondInstanceLeaveTheUsersCopyAlone) {
    visit(save_program);
    const auto saved = contents(users_copy());
    const auto use_and_kill = std::string{run_program} + R"(
        expect " 42\nREADY"
        type "KILL \"MINE\"\r"
        wait 5s
    )";

    Bench script{{.target = GetParam().name}, true};
    EXPECT_THAT(basic_answer(script, "SAVE \"X\":FILES"), Not(HasSubstr("MINE")));
    visit(use_and_kill, true);
    EXPECT_THAT(notices, ElementsAre());

    const auto first = start();
    visit(use_and_kill);
    EXPECT_THAT(notices, ElementsAre(HasSubstr("Another window has your BASIC disk")));
    EXPECT_EQ(contents(users_copy()), saved);
}

TEST_P(Starter, ADamagedCopyIsKeptAndTheMachineStillStarts) {
    visit("wait 1ms");
    write_file(users_copy(), as_bytes("not a disk"));
    EXPECT_NO_THROW(visit(save_program));
    EXPECT_THAT(notices, ElementsAre(HasSubstr(users_copy())));
    EXPECT_EQ(as_text(contents(users_copy())), "not a disk");
}

TEST_P(Starter, SaveMediaGivesADiskOfOnesOwn) {
    const TempDir folder;
    const auto disk = folder.path("mine" + std::string{GetParam().starter().extension});
    Bench{{.target = GetParam().name}}.run(
        fmt::format("save-media {} {}", GetParam().drive(), quote_word(disk)));
    Bench{GetParam().with_disk(disk), true}.run(save_program);
    EXPECT_NO_THROW(Bench{GetParam().with_disk(disk)}.run(run_program));
}

TEST_P(Starter, IsThereForAListingButNotForMachineCode) {
    const TempDir folder;
    const auto has_disk = [](Bench& bench) {
        const auto bay = bench.session().mounts().bay(GetParam().starter().kind, 0);
        return drive_of(bench.machine(), bay.part).medium() != nullptr;
    };
    Bench basic{{.target = GetParam().name, .programs = {folder.write("a.bas", "10 print 6*7")}}};
    basic.expect(" 42", 1s);
    EXPECT_TRUE(has_disk(basic));

    Bench code{{.target = GetParam().name, .programs = {folder.write("a", "v") + "@0x7000"}}};
    EXPECT_FALSE(has_disk(code));
}

INSTANTIATE_TEST_SUITE_P(Machines, Starter, disk_machines, name_of_machine);

TEST(StarterSoftware, BootsFromTandysModelTwoRom) {
    NEED_SOFTWARE(rom, "model2-12meg/original-v5.rom");
    Bench bench{{.target = "model2-12meg", .roms = {rom}}};
    EXPECT_THAT(basic_answer(bench, "FILES"), HasSubstr("PRIMES"));
}

TEST(StarterSoftware, SaysThatTandysBiosHasNoBasic) {
    NEED_SOFTWARE(rom, "tandy1000/original-010200.rom");
    Bench bench{{.target = "tandy1000", .roms = {rom}}};
    EXPECT_NO_THROW(bench.expect("This BIOS has no BASIC."));
}

}  // namespace
}  // namespace bp::test
