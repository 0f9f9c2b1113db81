#include "frontend-qt/library/title_memory.hpp"
#include "frontend-qt/menu_window.hpp"
#include "tests/frontend-qt/library/shelves.hpp"
#include "tests/media/file/archives.hpp"

#include <QMessageBox>

namespace bp::test {
namespace {

class Choices : public Shelves {
protected:
    std::string put_two_programs() const {
        return put("two.zip", packed(Packer::Zip, {{"LEFT.COM", program_that_says("PORT SIDE")},
                                                   {"RITE.COM", program_that_says("STARBOARD")}}));
    }
};

TEST_F(Choices, OpeningAZipOfSeveralProgramsAsksWhichAndStartsFromTheLastChoice) {
    const auto zip = put_two_programs();
    Names offered;
    pick("RITE", &offered);
    app->open(zip, app->show_menu());
    EXPECT_THAT(offered, testing::ElementsAre("LEFT.COM", "RITE.COM"));
    EXPECT_TRUE(shows(machine_window().screen_view(), "STARBOARD"));
    close_for_good(machine());

    pick("");
    app->open(zip, app->show_menu());
    EXPECT_TRUE(shows(machine_window().screen_view(), "STARBOARD"));
}

TEST_F(Choices, CancellingStartsNothingAndIsNoError) {
    in_next_dialog([] { click("Cancel"); });
    app->open(put_two_programs(), app->show_menu());
    EXPECT_EQ(shown<qt::MachineWindow>(), nullptr);
    EXPECT_EQ(shown<QMessageBox>(), nullptr);
}

TEST_F(Choices, TheLibraryAsksOnceAndCanChooseAgain) {
    put_two_programs();
    add_titles();
    ASSERT_THAT(listed(), testing::ElementsAre("two.zip"));
    pick("RITE");
    EXPECT_TRUE(shows(run_title("two").screen_view(), "STARBOARD"));
    close_for_good(machine());
    EXPECT_TRUE(shows(run_title("two").screen_view(), "STARBOARD"));
    close_for_good(machine());

    const auto picture = grid().chosen()->thumbnail;
    pick("LEFT");
    click("Choose Program…");
    EXPECT_TRUE(shows(machine_window().screen_view(), "PORT SIDE"));
    EXPECT_NE(grid().chosen()->thumbnail, picture);
}

TEST_F(Choices, AChoiceThatHasGoneIsPassedOver) {
    const auto zip = put_two_programs();
    qt::remember_title(zip, {.choice = zip + "/LOST.COM"});
    add_titles();
    pick("LEFT");
    EXPECT_TRUE(shows(run_title("two").screen_view(), "PORT SIDE"));
}

TEST_F(Choices, EachTitleKeepsItsOwnSettings) {
    const auto disk = put("alpha.dsk", disk_that_says("ALPHA"));
    put("beta.dsk", disk_that_says("BETA"));
    qt::remember_hardware(disk, {.target = "mits3200", .settings = {"cpu.type=z80"}});
    add_titles();
    in_next_dialog([] { click("OK"); });
    click("Settings…");
    const auto processor_for = [&](const QString& title) {
        auto& runner = run_title(title).runner();
        runner.stop();
        auto type = runner.session().machine().slot("cpu").type.name;
        close_for_good(machine());
        return type;
    };
    EXPECT_EQ(processor_for("alpha"), "z80");
    EXPECT_NE(processor_for("beta"), "z80");
    EXPECT_EQ(processor_for("alpha"), "z80");
}

}  // namespace
}  // namespace bp::test
