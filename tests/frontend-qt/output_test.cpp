// What lies between the emulation and the user's eyes.

#include "frontend-qt/tube/painted_tube.hpp"
#include "frontend-qt/widgets/look_rate.hpp"
#include "runtime/live/throttle.hpp"
#include "runtime/open/start.hpp"
#include "tests/machines/mits3200/disks.hpp"

namespace bp::test {
namespace {

TEST(PictureChange, HoldsOnlyTheRowsThatChanged) {
    Picture seen;
    Picture latest{4, 10, std::vector<std::uint32_t>(40, 0xFF000000)};
    EXPECT_EQ(qt::PictureChange::between(seen, latest).value().rows.height(), 10);
    EXPECT_FALSE(qt::PictureChange::between(seen, latest));

    latest.pixels[3 * 4] = latest.pixels[5 * 4 + 3] = 0xFFFFFFFF;
    const auto change = qt::PictureChange::between(seen, latest).value();
    EXPECT_EQ(change.top, 3);
    EXPECT_EQ(change.rows.height(), 3);
    EXPECT_FALSE(qt::PictureChange::between(seen, latest));
}

TEST(LookRate, LooksAtEveryFrameOfAMovingPictureAndFewOfABlinkingOne) {
    const auto looks_in_400_frames = [](int frames_per_change) {
        qt::LookRate rate;
        int looks = 0;
        int seen = 0;
        for (int frame = 0; frame < 400; ++frame) {
            if (rate.due()) {
                ++looks;
                const int picture = frame / frames_per_change;
                rate.saw(picture != seen);
                seen = picture;
            }
        }
        return looks;
    };
    EXPECT_EQ(looks_in_400_frames(1), 400);
    EXPECT_EQ(looks_in_400_frames(4), 400);
    EXPECT_LT(looks_in_400_frames(8), 120);
}

TEST(Throttle, HurriesOnlyWhileADiskIsBusyAndNoKeyIsHeld) {
    const TempDir folder;
    // This system leaves the head loaded for good.
    const auto started = start_session(
        {.target = "mits3200", .disks = {"0=" + folder.write("echo.dsk", mits_echo_disk())}});
    auto& session = *started;
    constexpr double chosen = 1000;
    auto& throttle = session.extension<Throttle>();
    throttle.set_speed(chosen);
    throttle.set_fast_loading(true);
    session.run(5s);
    EXPECT_EQ(session.pacer().speed(), std::nullopt);

    session.apply(input::KeyChange{Key::of('a'), true});
    session.run(Session::slice);
    EXPECT_EQ(session.pacer().speed(), chosen);
    session.apply(input::KeyChange{Key::of('a'), false});
    session.run(Session::slice);
    EXPECT_EQ(session.pacer().speed(), std::nullopt);

    session.run(Throttle::longest_disk_load);
    EXPECT_EQ(session.pacer().speed(), chosen);
}

}  // namespace
}  // namespace bp::test
