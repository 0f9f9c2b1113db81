// What steps and links do to a file that is there already.

#include "media/floppy/formats/format.hpp"
#include "media/tape/wav.hpp"
#include "runtime/capture/capture.hpp"
#include "tests/runtime/debug/guests.hpp"
#include "tests/support/floppies.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <future>

namespace bp::test {
namespace {

class Outputs : public testing::Test {
protected:
    static Bytes cassette() {
        Tape tape;
        tape.append(10ms, TapeLevel::High);
        return wav::write(tape);
    }
    static std::string refusal_of(const Launch& launch) {
        return error_of([&] { const Bench bench{launch}; });
    }

    TempDir folder;
    std::string disk = new_image(folder, "games.dsk", "ldos");
    std::string tape = folder.write("side-a.wav", cassette());
};

TEST_F(Outputs, NoStepReplacesADiskOrACassette) {
    Bench bench{{.target = "model3", .disks = {"1=" + disk}}, true};
    for (const auto& path : {disk, tape}) {
        const auto before = contents(path);
        for (const auto* step :
             {"screenshot", "record-audio", "trace", "save", "record", "save-media 1"}) {
            EXPECT_THAT(refusal(bench, fmt::format("{} {}", step, path)),
                        HasSubstr(path + " exists"))
                << step;
            EXPECT_TRUE(contents(path) == before) << step;
        }
    }
}

TEST_F(Outputs, ANameThatPromisesAnotherFormatIsAnsweredWithItsLikelyMeaning) {
    Bench bench{{.target = "model3"}};
    for (const auto& [step, name, meaning] :
         {std::tuple{"screenshot", "a.JPG", "a.png\"?"},
          {"record-audio", "a.mp3", "a.wav\"?"},
          {"save", "a.dsk", "a.snap\", or to save a disk or tape?"},
          {"record", "a.wav", "a.rec\", or to record the sound?"},
          {"trace", "a.csv", "a.txt\"?"}}) {
        EXPECT_THAT(refusal(bench, fmt::format("{} {}", step, folder.path(name))),
                    HasSubstr(meaning));
        EXPECT_FALSE(exists(folder.path(name)));
    }
    EXPECT_EQ(refusal(bench, "screenshot " + folder.path("frame.1")), "");
}

TEST_F(Outputs, SaveMediaSaysIfTheNameSuggestsAnotherFormat) {
    Bench bench{{.target = "model3", .disks = {"1=" + disk}}, true};
    bench.run("save-media 1 " + folder.path("copy.dsk"));
    const testing::Matcher<std::string> warning = HasSubstr("own format");
    EXPECT_THAT(bench.notices(), testing::Not(testing::Contains(warning)));
    bench.run("save-media 1 " + folder.path("copy.imd"));
    EXPECT_THAT(bench.notices(), testing::Contains(warning));
}

TEST_F(Outputs, ADiskWithTooManyTracksComesWithTheSettingThatTakesIt) {
    Launch launch{.target = "tandy1000", .disks = {"1=" + new_image(folder, "big.img", "720k")}};
    launch.settings = {"drive.tracks=40"};
    try {
        const Bench bench{launch};
        ADD_FAILURE() << "The disk was taken.";
    } catch (const Error& error) {
        ASSERT_EQ(error.remedies().size(), 1);
        EXPECT_EQ(error.remedies()[0].subjects, Names{"drive.tracks=80"});
    }
}

TEST_F(Outputs, AScriptCanCaptureToTheSameFilesAgain) {
    const auto sound = folder.path("sound.wav");
    const auto picture = folder.path("screen.png");
    Bench bench{{.target = "model3"}};
    bench.run(
        fmt::format("record-audio {0}\nrecord-audio {0}\nwait 1s\nscreenshot {1}\n"
                    "record-audio {0}\nwait 100ms\nscreenshot {1}",
                    sound, picture));
    bench.session().finish();
    constexpr double bytes_a_second = 48'000 * 4;
    EXPECT_NEAR(static_cast<double>(contents(sound).size()), bytes_a_second / 10, 1000);
}

TEST_F(Outputs, SoundIsNotRecordedOverAMountedTape) {
    Bench bench{{.target = "model3", .tape = tape}, true};
    EXPECT_THAT(error_of([&] { bench.session().extension<AudioRecorder>().start(tape); }),
                HasSubstr("in use"));
    EXPECT_TRUE(contents(tape) == cassette());
}

TEST_F(Outputs, SaveMediaSaysWhenItNeedsAnotherFormat) {
    Bench bench{{.target = "tandy1000", .disks = {"1=" + new_image(folder, "pc.img", "360k")}}};
    // As if the guest had formatted its first track with five sectors of 1K.
    const auto drive = bench.session().mounts().bay(Drive::Kind::Floppy, 1).part;
    auto state = bench.machine().save();
    const auto file = std::ranges::find_if(state, [&](const auto& field) {
        return field.first.starts_with(drive + ".") && field.first.ends_with(".file");
    });
    ASSERT_TRUE(file != state.end());
    auto writer = StateVisitor::saving_to(state);
    build_track(sectors_for({5, 3}), 6250)
        .visit(writer, file->first.substr(0, file->first.rfind('.')) + ".track0-0");
    bench.session().restore(state, {});

    bench.run("save-media 1 " + folder.path("copy.img"));
    EXPECT_THAT(join(bench.notices()), HasSubstr("saved as " + folder.path("copy.imd")));
    EXPECT_TRUE(exists(folder.path("copy.imd")));
}

TEST_F(Outputs, AnImpossibleNameIsAnErrorThatSaysSo) {
    const auto name = folder.path(std::string(300, 'x'));
    Bench bench{{.target = "model3", .disks = {"1=" + disk}}};
    EXPECT_THAT(refusal(bench, "save-media 1 " + name), HasSubstr("too long"));
    EXPECT_THAT(refusal_of({.target = "model3", .serial = {"0=" + name}}), HasSubstr("too long"));
}

TEST_F(Outputs, NoLinkAppendsToMediaOrASnapshot) {
    const auto snapshot = folder.path("saved");
    Bench{{.target = "model3"}}.run("save " + snapshot);
    for (const auto& path : {disk, tape, snapshot}) {
        EXPECT_THAT(refusal_of({.target = "model3", .printer = path}), HasSubstr("would damage"));
        EXPECT_THAT(refusal_of({.target = "model3", .serial = {"0=" + path}}),
                    HasSubstr("would damage"));
    }
    const auto as_long_as_a_disk = folder.write("printed", Bytes(368'640, 'x'));
    EXPECT_EQ(refusal_of({.target = "model3", .printer = as_long_as_a_disk}), "");
}

TEST_F(Outputs, APipeGetsAllThatWasPrintedThoughItIsReadLate) {
    constexpr std::size_t printed = 500'000;
    const auto pipe = folder.path("pipe");
    ASSERT_EQ(mkfifo(pipe.c_str(), S_IRUSR | S_IWUSR), 0);
    const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
    std::future<Bytes> received;
    {
        Bench bench{{.target = "model3", .printer = pipe}};
        const auto links = bench.machine().links();
        auto* printer = *std::ranges::find(links, Link::Kind::Printer, &Link::kind);
        for (std::size_t count = 0; count < printed; ++count) {
            printer->send('x', {});
        }
        bench.run("wait 10ms");
        fcntl(reader, F_SETFL, 0);
        received = std::async(std::launch::async, [&] {
            Bytes bytes;
            for (std::uint8_t byte = 0; read(reader, &byte, 1) == 1;) {
                bytes.push_back(byte);
            }
            return bytes;
        });
        bench.session().finish();
    }
    EXPECT_EQ(received.get().size(), printed);
    close(reader);
}

}  // namespace
}  // namespace bp::test
