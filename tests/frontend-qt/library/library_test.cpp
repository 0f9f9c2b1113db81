#include "core/platform/host_file.hpp"
#include "tests/frontend-qt/library/shelves.hpp"

#include <QComboBox>
#include <QImage>
#include <QProgressBar>

#include <filesystem>

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Library : public Shelves {
protected:
    Library() {
        put("alpha.dsk", disk_that_says("ALPHA"));
        put("Beta.dsk", disk_that_says("BETA"));
    }

    const qt::TitleModel::Entry& entry(int row) const {
        return view->library().titles().entry(view->library().titles().index(row));
    }
    std::string in_survey(const std::string& name) const {
        return qt::LibraryScanner::survey_of(titles) + "/" + name;
    }
    /// Stands in for a survey that takes for ever. Returns its process's folder in /proc.
    std::string start_endless_survey(const std::string& first = "") {
        const auto note = folder.path("process");
        open_library(script(
            fmt::format("{1}\necho $$ >{0}.new\nmv {0}.new {0}\nexec sleep 600", note, first)));
        view->library().add_folder(titles);
        EXPECT_TRUE(eventually([&] { return exists(note); }));
        return "/proc/" + std::string{trim(as_text(contents(note)))};
    }
};

TEST_F(Library, ShowsTheTitlesOfAFolderWithTheirMachinesAndPictures) {
    put("notes.txt", as_bytes("Dear diary,\nnothing happened today.\n"));
    open_library();
    answer_file_dialog(titles);
    click("Add Folder…");
    wait_for_scan();
    ASSERT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk"));
    EXPECT_TRUE(entry(0).machine_title.startsWith("Altair"));
    EXPECT_NE(entry(0).thumbnail, entry(1).thumbnail);
    EXPECT_TRUE(eventually([&] { return grid().thumbnails().bytes_held() > 0; }));
    EXPECT_THAT(notice(), IsEmpty());

    named<QComboBox>("Show").setCurrentText("Files that cannot be run");
    EXPECT_THAT(listed(), ElementsAre("notes.txt"));
}

TEST_F(Library, ShowsTitlesAndProgressBeforeTheSurveyHasEnded) {
    start_endless_survey(fmt::format(R"({} "$1" "$2" "$3" "$4" "$5" "$6/Beta.dsk"; echo 1/2 x y)",
                                     build_path("bin/backplane")));
    EXPECT_TRUE(eventually([&] {
        return listed() == Names{"Beta.dsk"} && named<QProgressBar>("Progress").maximum() == 2;
    }));
    EXPECT_EQ(named<QProgressBar>("Progress").value(), 1);
}

TEST_F(Library, SurveysAtALowPriorityAndLeavesNoProcessBehind) {
    const auto process = start_endless_survey("nice >" + folder.path("niceness"));
    EXPECT_GE(parse_number(trim(as_text(contents(folder.path("niceness"))))), 10);
    ASSERT_TRUE(exists(process));
    view.reset();
    EXPECT_FALSE(exists(process));
}

TEST_F(Library, StartsNoSurveyIfNothingHasChanged) {
    add_titles();
    open_library(script("touch " + folder.path("started")));
    wait_for_scan();
    EXPECT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk"));
    EXPECT_FALSE(exists(folder.path("started")));
}

TEST_F(Library, RunsOnlyWhatIsNewOrChangedAndDropsWhatHasGone) {
    const auto gone = put("delta.dsk", disk_that_says("DELTA"));
    add_titles();
    const auto untouched = entry(0).thumbnail.toStdString();
    const auto stamp = stamp_of(untouched);
    const auto old_picture = entry(1).thumbnail;
    put("Beta.dsk", disk_that_says("BETA, SECOND EDITION"));
    put("gamma\xE9.dsk", disk_that_says("GAMMA"));  // a name that is no UTF-8
    std::filesystem::remove(gone);
    QTest::keyClick(&grid(), Qt::Key_F5);
    wait_for_scan();
    EXPECT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk", testing::StartsWith("gamma")));
    EXPECT_EQ(stamp_of(untouched), stamp);
    EXPECT_NE(entry(1).thumbnail, old_picture);
    EXPECT_TRUE(shows(run_title("gamma").screen_view(), "GAMMA"));
}

TEST_F(Library, RunsWhatASearchFindsAndRemembersWhen) {
    add_titles();
    EXPECT_TRUE(shows(run_title("altair BET").screen_view(), "BETA"));
    EXPECT_THAT(listed(), ElementsAre("Beta.dsk"));
    close_for_good(machine());

    open_library();
    wait_for_scan();
    named<QComboBox>("Order").setCurrentText("Last run first");
    ASSERT_THAT(listed(), ElementsAre("Beta.dsk", "alpha.dsk"));
    EXPECT_TRUE(entry(0).last_run.isValid());
    EXPECT_FALSE(entry(1).last_run.isValid());
}

TEST_F(Library, ADoubleClickRunsATitle) {
    add_titles();
    const auto place = grid().visualRect(view->library().titles().index(1)).center();
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, place);
    QTest::mouseDClick(grid().viewport(), Qt::LeftButton, {}, place);
    EXPECT_TRUE(shows(machine_window().screen_view(), "BETA"));
}

TEST_F(Library, StaysOnItsTitleWhileOthersAppear) {
    add_titles();
    grid().setCurrentIndex(view->library().titles().index(1));
    view->library().titles().update(titles, {{.path = titles + "/aardvark", .runnable = true}});
    EXPECT_EQ(grid().currentIndex().row(), 2);
    EXPECT_EQ(grid().chosen()->name, "Beta.dsk");
}

TEST_F(Library, ForgetsAFolderThatIsRemovedAndLeavesItsFiles) {
    add_titles();
    EXPECT_THAT(error_of([&] { view->library().add_folder(titles + "/"); }), HasSubstr("already"));
    view->library().remove_folder(titles);
    EXPECT_THAT(listed(), IsEmpty());
    open_library();
    EXPECT_THAT(view->library().folders(), IsEmpty());
    EXPECT_TRUE(exists(titles + "/alpha.dsk"));
}

TEST_F(Library, TellsOfAFolderThatHasGoneAndTakesItBack) {
    add_titles();
    std::filesystem::rename(titles, titles + "-away");
    open_library();
    wait_for_scan();
    EXPECT_THAT(notice(), HasSubstr(titles + " has gone"));
    EXPECT_THAT(listed(), IsEmpty());

    std::filesystem::rename(titles + "-away", titles);
    click("Look Again");
    wait_for_scan();
    EXPECT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk"));
    EXPECT_THAT(notice(), IsEmpty());
}

TEST_F(Library, MakesADamagedIndexAgain) {
    add_titles();
    for (const auto* name : {"results.jsonl", "settings.txt"}) {
        write_file(in_survey(name), as_bytes("{\"path\": \xFF\n"));
        open_library();
        wait_for_scan();
        EXPECT_THAT(notice(), HasSubstr("was damaged")) << name;
        EXPECT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk")) << name;
    }
    open_library();
    wait_for_scan();
    EXPECT_THAT(notice(), IsEmpty());
}

TEST_F(Library, MakesADamagedThumbnailAgain) {
    add_titles();
    const auto thumbnail = entry(0).thumbnail;
    view.reset();
    write_file(thumbnail.toStdString(), as_bytes("no picture"));
    open_library();
    ASSERT_TRUE(eventually([&] { return !notice().empty(); }));
    EXPECT_THAT(notice(), HasSubstr("pictures were damaged"));
    wait_for_scan();
    EXPECT_FALSE(QImage{thumbnail}.isNull());
}

TEST_F(Library, TellsOfASurveyThatFailsAndGoesOnLater) {
    open_library(folder.path("absent"));
    view->library().add_folder(titles);
    wait_for_scan();
    EXPECT_THAT(notice(), HasSubstr("absent is missing"));

    for (const auto& [text, told] :
         {std::pair{"kill -9 $$", "cut short"},
          {"echo backplane: The disk is full. >&2; exit 2", "may be missing. The disk is full."}}) {
        open_library(script(text));
        wait_for_scan();
        EXPECT_THAT(notice(), HasSubstr(told));
    }
    open_library();
    wait_for_scan();
    EXPECT_THAT(listed(), ElementsAre("alpha.dsk", "Beta.dsk"));
}

TEST_F(Shelves, ThumbnailsHoldNoMoreThanTheirLimit) {
    constexpr QSize size{1024, 1024};
    constexpr int count = 16;
    static_assert(count * size.width() * size.height() * 4 > qt::Thumbnails::most_bytes);
    QImage image{4, 4, QImage::Format_RGB32};
    image.fill(Qt::green);
    qt::Thumbnails thumbnails;
    int loaded = 0;
    thumbnails.on_loaded = [&] { ++loaded; };
    for (int number = 0; number < count; ++number) {
        const auto file = QString::fromStdString(folder.path(std::to_string(number) + ".png"));
        ASSERT_TRUE(image.save(file));
        EXPECT_TRUE(thumbnails.get(file, size).isNull());
    }
    ASSERT_TRUE(eventually([&] { return loaded == count; }));
    EXPECT_THAT(thumbnails.bytes_held(),
                testing::AllOf(testing::Gt(0), testing::Le(qt::Thumbnails::most_bytes)));
}

}  // namespace
}  // namespace bp::test
