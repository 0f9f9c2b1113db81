#include "frontend-qt/video/encoder.hpp"
#include "frontend-qt/video/video_recorder.hpp"
#include "tests/frontend-qt/desktop.hpp"

#include <QFile>
#include <QProcess>

#include <algorithm>

namespace bp::test {
namespace {

class VideoCapture : public Desktop {
protected:
    ~VideoCapture() override { qputenv("PATH", path_); }

    /// What ffmpeg decodes from the file.
    static QByteArray decoded(const std::string& file, const QString& options) {
        QProcess ffmpeg;
        ffmpeg.start("ffmpeg", QStringList{"-v", "error", "-i", file.c_str()} + options.split(' ')
                                   << "-");
        ffmpeg.waitForFinished(-1);
        return ffmpeg.readAllStandardOutput();
    }

private:
    QByteArray path_ = qgetenv("PATH");
};

TEST_F(VideoCapture, HasThePictureAndTheSoundInStepThoughThePictureChangesSize) {
    if (qt::Encoder::program().isEmpty()) {
        GTEST_SKIP() << "ffmpeg is not installed";
    }
    const auto file = folder.path("a film.mp4");
    std::string outcome;
    {
        // 1.5 s of a silent black picture, and then 0.5 s of a red one with a tone.
        const Picture black{64, 20, std::vector<std::uint32_t>(64 * 20, 0xFF000000)};
        const Picture red{32, 32, std::vector<std::uint32_t>(32 * 32, 0xFFFF0000)};
        qt::Encoder encoder{file, [&](const std::string& said) { outcome = said; }};
        encoder.write(VideoStream::header(black));
        VideoStream stream;
        std::vector<Mixer::Sample> sound(480);
        for (int block = 0; block < 200; ++block) {
            std::fill_n(sound.begin(), block < 150 ? 0 : 240, Mixer::Sample{0.5F, 0.5F});
            encoder.write(stream.add(block < 150 ? black : red, sound));
        }
        encoder.write(stream.end());
    }
    ASSERT_EQ(outcome, "Saved " + file + ".");

    const auto tenths =
        decoded(file, "-vf fps=10:eof_action=pass,scale=1:1 -f rawvideo -pix_fmt rgb24");
    ASSERT_NEAR(static_cast<double>(tenths.size()), 20 * 3, 3);
    const auto level = [&](int index) { return static_cast<std::uint8_t>(tenths[index]); };
    EXPECT_LT(level(14 * 3), 10);
    EXPECT_GT(level(15 * 3), 240);
    EXPECT_LT(level(15 * 3 + 2), 10);

    const auto milliseconds = decoded(file, "-ac 1 -ar 1000 -f s8");
    const auto loud = std::ranges::find_if(milliseconds, [](char each) { return each > 20; });
    EXPECT_NEAR(static_cast<double>(loud - milliseconds.begin()), 1500, 10);
}

TEST_F(VideoCapture, IsRecordedFromTheMenuAndIsWholeOnceTheWindowHasClosed) {
    if (qt::Encoder::program().isEmpty()) {
        GTEST_SKIP() << "ffmpeg is not installed";
    }
    auto& window = start_echo();
    window.runner().set_paused(true);
    const auto file = folder.path("film.mkv");
    answer_file_dialog(file);
    choose(window, {"File", "Record Video"});
    ASSERT_TRUE(has_notice("Recording video"));
    steps(window.runner(), "wait 1s");
    window.close();
    EXPECT_NEAR(static_cast<double>(decoded(file, "-ac 1 -ar 1000 -f s8").size()), 1000, 30);
}

TEST_F(VideoCapture, AMissingOrFailingEncoderGetsANoticeAndTheMachineCarriesOn) {
    auto& window = start_echo();
    qputenv("PATH", folder.path().c_str());
    choose(window, {"File", "Record Video"});
    EXPECT_TRUE(has_notice("needs the program ffmpeg"));

    const auto script = folder.write("ffmpeg", "#!/bin/sh\necho 'No space left' >&2\nexit 1\n");
    QFile::setPermissions(script.c_str(), QFile::ReadOwner | QFile::ExeOwner);
    const auto older = folder.write("older.mp4", "an older film");
    const auto cut_short = folder.write("older-unfinished.mp4", "half a film");
    window.runner().post(
        [older](Session& session) { session.extension<qt::VideoRecorder>().start(older); });
    ASSERT_TRUE(has_notice("ffmpeg says: No space left"));
    ASSERT_TRUE(says("The video was not saved."));
    EXPECT_EQ(as_text(contents(cut_short)), "half a film");
    EXPECT_EQ(as_text(contents(older)), "an older film");
    QTest::keyClicks(&window.screen_view(), "ON");
    EXPECT_TRUE(shows(window.screen_view(), "OK>ON"));
}

}  // namespace
}  // namespace bp::test
