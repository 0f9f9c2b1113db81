// Period formatters and stored snapshots, across our microcode and Western Digital's.

#include "tests/devices/wd1000/host.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test::twelve_meg {
namespace {

using testing::HasSubstr;

constexpr auto twelve_meg_machine = "model2-12meg";

/// Runs `compare` of the machine on our microcode with the machine on the original.
void expect_equal_on_both(const std::string& original, Names arguments, std::string_view text) {
    arguments.insert(arguments.begin(),
                     {"compare", twelve_meg_machine,
                      fmt::format("{},rom=microcode={}", twelve_meg_machine, original)});
    const auto compared = backplane(arguments);
    EXPECT_EQ(compared.status, 0) << compared.out << compared.err;
    EXPECT_THAT(compared.out, HasSubstr(std::string{text}));
}

std::string blank_hard_disk(const TempDir& folder) {
    return folder.write("work.hdv", hard_disk::Image::blank(hard_disk::Format::Hdv));
}

/// The script in the docs, for six cylinders.
std::string lsdos_format_steps() {
    std::string steps{as_text(contents(source_path("docs/machines/model2-hard-disk.steps")))};
    return steps.replace(steps.find("230"), 3, "6");
}

ON_EACH_MICROCODE(HardDiskFormatters);

TEST_P(HardDiskFormatters, LsDosFormatsAndItsFilesReadBackUnderTheOtherMicrocode) {
    NEED_SOFTWARE(system, "model2-12meg/lsdos631-hd.dmk");
    NEED_SOFTWARE(original_rom, original_image);
    const TempDir folder;
    Launch launch{.target = twelve_meg_machine,
                  .roms = rom_arguments(),
                  .disks = {"0=" + folder.copy(system)},
                  .hard_disks = {"0=" + blank_hard_disk(folder)}};
    {
        Bench writer{launch, true};
        writer.run(lsdos_format_steps());
        writer.session().finish();
    }

    launch.roms = on_original() ? Names{} : Names{"microcode=" + original_rom};
    const auto print = [&](int first_drive, int second_drive) {
        launch.printer = folder.write("paper", "");
        Bench reader{launch};
        reader.expect("Date MM/DD/YY");
        reader.command("01/02/90", "LS-DOS Ready");
        reader.command(fmt::format("COPY BASCOM/CMD:{} *PR\rCOPY README/DOC:{} *PR\rDEVICE",
                                   first_drive, second_drive),
                       "Options:", 5min);
        reader.session().finish();
        return contents(launch.printer);
    };
    const auto from_floppy = print(0, 0);
    EXPECT_GT(from_floppy.size(), 40'000);
    EXPECT_TRUE(print(2, 3) == from_floppy);
}

TEST(LongHardDiskFormattersCompared, LsDosPrintsTheSameOnBothMicrocodes) {
    NEED_SOFTWARE(system, "model2-12meg/lsdos631-hd.dmk");
    NEED_SOFTWARE(original, OnEachMicrocode::original_image);
    const TempDir folder;
    expect_equal_on_both(
        original,
        {"--disk", "0=" + folder.copy(system), "--hard-disk", "0=" + blank_hard_disk(folder),
         "--script", folder.write("steps", lsdos_format_steps())},
        "SECOND");
}

TEST(HardDiskFormattersCompared, XenixsPrintsTheSameOnBothMicrocodes) {
    NEED_SOFTWARE(diskutil, "model2-12meg/diskutil");
    NEED_SOFTWARE(original, OnEachMicrocode::original_image);
    const TempDir folder;
    expect_equal_on_both(
        original,
        {"--load", diskutil + "@0x1FCC", "--hard-disk", "0=" + blank_hard_disk(folder), "--script",
         source_path("tests/machines/wd1000/diskutil.steps")},
        "ready for the XENIX initialization");
}

ON_EACH_MICROCODE(StoredModel2Snapshot);

TEST_P(StoredModel2Snapshot, SavesAProgramOnItsOwnMicrocodeThatTodaysBoardLoads) {
    const TempDir folder;
    const auto disk = folder.path("saved.hdv");
    const auto again = folder.path("again.snap");
    Bench{{.target = source_path("tests/runtime/stored/version1/model2-12meg.snap")}}.run(
        "save " + quote_word(again));
    // Saving the snapshot again must not lose its board.
    Bench old{{.target = again}};
    EXPECT_EQ(old.run("inspect hard-disk-controller.revision"), "1\n");
    old.command("SAVE \"KEPT\":PRINT 7*1001", " 7007");
    old.run("wait 1s\nsave-media hard-disk 0 " + quote_word(disk));

    Bench today{
        {.target = twelve_meg_machine, .roms = rom_arguments(), .hard_disks = {"0=" + disk}}};
    EXPECT_EQ(today.run("inspect hard-disk-controller.revision"), "2\n");
    today.expect("READY");
    today.command("LOAD \"KEPT\",R", " 42042");
}

}  // namespace
}  // namespace bp::test::twelve_meg
