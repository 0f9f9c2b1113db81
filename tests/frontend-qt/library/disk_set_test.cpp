#include "runtime/library/disk_set.hpp"

#include "frontend-qt/menu_window.hpp"
#include "media/title/title.hpp"
#include "runtime/library/working_disk.hpp"
#include "tests/frontend-qt/library/shelves.hpp"
#include "tests/machines/mits3200/disks.hpp"
#include "tests/media/file/archives.hpp"

#include <filesystem>

namespace bp::test {
namespace {

class DiskSets : public Shelves {
protected:
    static Names names_in_set(const std::string& disk) {
        Names names;
        for (const auto& each : disk_set_of(disk)) {
            names.push_back(leaf_part(each));
        }
        return names;
    }
    std::string put_zip(const std::string& name) const {
        return put(name,
                   packed(Packer::Zip,
                          {{"one.dsk", echo}, {"two.dsk", echo}, {"README", Bytes(40, 'x')}}));
    }

    static void swap_to(qt::MachineWindow& window, const QString& disk) {
        choose(window, {"Media", "Drive 0", disk});
        ASSERT_TRUE(has_button("Drive 0: " + disk));
        // The drive takes seconds to be ready, and the guest loads the head only as it starts.
        steps(window.runner(), "speed max\nwait 8s\nreset\nwait 3s\nspeed 1");
    }
    /// Has the guest write a letter to the disk in drive 0, or read it back.
    static void write_letter(qt::MachineWindow& window, char letter) {
        QTest::keyClicks(&window.screen_view(), QString{"!"} + letter);
        EXPECT_TRUE(shows(window.screen_view(), std::string{"!"} + letter + "SAVED"));
    }
    static testing::AssertionResult reads_letter(qt::MachineWindow& window, char letter) {
        QTest::keyClicks(&window.screen_view(), "?");
        return shows(window.screen_view(), std::string{"?"} + letter);
    }
    static void expect_writes_to_survive_swaps(qt::MachineWindow& window, const QString& first,
                                               const QString& second) {
        ASSERT_TRUE(shows(window.screen_view(), "OK>"));
        write_letter(window, 'A');
        swap_to(window, second);
        write_letter(window, 'B');
        swap_to(window, first);
        EXPECT_TRUE(reads_letter(window, 'A'));
        swap_to(window, second);
        EXPECT_TRUE(reads_letter(window, 'B'));
    }

    Bytes echo = mits_echo_disk();
};

TEST_F(DiskSets, AreFoundAmongFilesByTheirNames) {
    const std::vector<Names> sets{
        {"Quest (Disk 1 of 2)(Program).img", "Quest (Disk 2 of 2)(Data).img"},
        {"Saga Side A.dsk", "Saga Side B.dsk"},
        {"LIB1.DSK", "lib2.dsk", "lib10.dsk"},
        {"kq1a.img", "kq1b.img"},
        {"tale_a.dsk", "tale_b-changed.imd", "tale_b.dsk"}};
    const Names alone{"dos531.dsk", "dos630.dsk", "lib3.txt", "cat.dsk", "car.dsk", "diskedit.dsk"};
    for (const auto& names : {sets[0], sets[1], sets[2], sets[3], sets[4], alone}) {
        for (const auto& name : names) {
            put(name, as_bytes("a disk"));
        }
    }
    for (const auto& set : sets) {
        EXPECT_EQ(names_in_set(titles + "/" + set.back()), set);
    }
    for (const auto& name : alone) {
        EXPECT_THAT(names_in_set(titles + "/" + name), testing::IsEmpty()) << name;
    }
}

TEST_F(DiskSets, MayHaveAZipForEachDisk) {
    const auto first = put("Epic Disk 1.zip", packed(Packer::Zip, {{"x.dsk", echo}}));
    put("Epic Disk 2.zip", packed(Packer::Zip, {{"x.dsk", echo}}));
    const auto working = working_disk_for(first, false);
    EXPECT_THAT(names_in_set(working), testing::ElementsAre("Epic Disk 1.zip", "Epic Disk 2.zip"));
    EXPECT_TRUE(is_same_disk(working, first));
    EXPECT_NE(working, working_disk_for(titles + "/Epic Disk 2.zip", false));
}

TEST_F(DiskSets, OfferTheCopyThatChangesHaveGoneTo) {
    const auto working = working_disk_for(put_zip("set.zip") + "/one.dsk", false);
    const auto copy = std::filesystem::path{working}.replace_filename("one-changed.dsk");
    write_file(copy, echo);
    EXPECT_THAT(names_in_set(working),
                testing::ElementsAre("one.dsk", "two.dsk", "one-changed.dsk"));
    EXPECT_FALSE(is_same_disk(working, copy));
}

TEST_F(DiskSets, GetNoWorkingDiskIfNothingIsToBeSaved) {
    const auto disk = put_zip("set.zip") + "/one.dsk";
    EXPECT_EQ(working_disk_for(disk, true), disk);
    EXPECT_THAT(all_working_disks(), testing::IsEmpty());
}

TEST_F(DiskSets, InAZipKeepWhatTheGuestWroteThroughSwapsAndRuns) {
    const auto zip = put_zip("set.zip");
    const auto before = contents(zip);
    pick("one");
    app->open(zip, app->show_menu());
    expect_writes_to_survive_swaps(machine_window(), "one.dsk", "two.dsk");
    close_for_good(machine());
    EXPECT_EQ(contents(zip), before);

    app->open(zip + "/two.dsk", app->show_menu());
    auto& window = machine_window();
    ASSERT_TRUE(shows(window.screen_view(), "OK>"));
    EXPECT_TRUE(reads_letter(window, 'B'));
    choose(window, {"Media", "Drive 0", "Eject"});
    ASSERT_TRUE(has_button("Drive 0"));
    swap_to(window, "one.dsk");
    EXPECT_TRUE(reads_letter(window, 'A'));
}

TEST_F(DiskSets, InAFolderKeepWhatTheGuestWroteThroughSwaps) {
    put("game2.dsk", echo);
    app->open(put("game1.dsk", echo), app->show_menu());
    expect_writes_to_survive_swaps(machine_window(), "game1.dsk", "game2.dsk");
}

}  // namespace
}  // namespace bp::test
