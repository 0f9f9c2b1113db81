// The picture, with the shaders and without.

#include "frontend-qt/tube/graphics.hpp"
#include "frontend-qt/tube/shaded_tube.hpp"
#include "frontend-qt/tube/tube_passes.hpp"
#include "tests/frontend-qt/x_server_fixture.hpp"

#include <QtCore/qtestsupport_core.h>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QPainter>
#include <QSettings>

namespace bp::test {
namespace {

TEST_F(Desktop, WithoutOpenGlThePictureIsPaintedInTheChosenPhosphor) {
    QSettings{}.setValue("glowing-tube", true);
    auto& window = start_echo();
    EXPECT_FALSE(window.screen_view().picture_style().shaded);
    const auto tint = [&] {
        const auto image = window.screen_view().grab().toImage();
        int red_over_green = 0;
        for (int y = 0; y < image.height() / 4; ++y) {
            for (int x = 0; x < image.width() / 4; ++x) {
                red_over_green += qRed(image.pixel(x, y)) - qGreen(image.pixel(x, y));
            }
        }
        return red_over_green;
    };
    EXPECT_LT(tint(), 0);
    choose(window, {"View", "Phosphor", "Amber"});
    EXPECT_GT(tint(), 0);
}

class Shaders : public OnAnXServer {
protected:
    void SetUp() override {
        start_server({});
        if (!IsSkipped() && qt::host_graphics() == qt::Graphics::None) {
            GTEST_SKIP() << "Mesa's software OpenGL is not installed";
        }
    }
};

TEST_F(Shaders, GiveAPhosphorScanLinesAGlowAndAnAfterglow) {
    QOffscreenSurface surface;
    surface.create();
    QOpenGLContext context;
    ASSERT_TRUE(context.create() && context.makeCurrent(&surface));
    qt::TubePasses passes;
    // Each dot is 4 by 4 pixels, and a block is lit from (200, 200) to (400, 400).
    const QOpenGLFramebufferObject target{640, 800};
    QImage picture{160, 200, QImage::Format_RGB32};
    picture.fill(Qt::black);
    QPainter{&picture}.fillRect(50, 50, 50, 50, Qt::white);
    const auto drawn = [&](TubeLook look, double kept = 0) {
        look.phosphor = 0x00FF00;
        passes.load(picture, picture.rect());
        passes.draw(look, kept, target.handle(), {{}, target.size()});
        return target.toImage();
    };
    const auto green = [](const QImage& image, int x, int y) { return qGreen(image.pixel(x, y)); };

    const auto sharp = drawn({});
    EXPECT_LE(qRed(sharp.pixel(300, 300)), 1);
    EXPECT_GT(green(sharp, 200, 200), 240);
    EXPECT_LE(green(sharp, 199, 200) + green(sharp, 200, 199), 2);

    const auto lined = drawn({.scan_lines = 1});
    EXPECT_LT(green(lined, 300, 300), 0.6 * green(lined, 300, 301));
    EXPECT_NEAR(green(lined, 300, 304), green(lined, 300, 300), 2);

    const auto glowing = drawn({.glow = 1});
    EXPECT_GT(green(glowing, 197, 300), green(glowing, 190, 300));
    EXPECT_GT(green(glowing, 190, 300), 10);
    EXPECT_LE(green(glowing, 100, 300), 1);

    picture.fill(Qt::black);
    EXPECT_NEAR(green(drawn({}, 0.5), 300, 380), 128, 3);
    EXPECT_NEAR(green(drawn({}, 0.5), 300, 380), 64, 3);
}

TEST_F(Shaders, AreOffOnASoftwareRendererAndOnceChosenRestWithThePicture) {
    auto& window = start_echo();
    auto& screen = window.screen_view();
    EXPECT_EQ(shown<qt::ShadedTube>(), nullptr);
    window.runner().set_paused(true);
    choose(window, {"View", "Glowing Tube"});
    const auto& tube = present(shown<qt::ShadedTube>(), "The tube");
    EXPECT_NEAR(tube.width() * 3, tube.height() * 4, 4);

    const auto before = tube.draws();
    steps(window.runner(), "type STILL\nwait 100ms");
    ASSERT_TRUE(shows(screen, "STILL"));
    ASSERT_TRUE(eventually([&] { return tube.draws() > before && !tube.fading(); }));
    // The last change may still be on its way. A tube that drew by itself, or for a mark, would
    // never have such a pause.
    int row = 0;
    EXPECT_TRUE(eventually([&] {
        const auto at_rest = tube.draws();
        screen.set_marks({{row ^= 1, 0, 3}});
        QTest::qWait(300);
        return tube.draws() == at_rest;
    }));

    choose(window, {"View", "Glowing Tube"});
    EXPECT_EQ(shown<qt::ShadedTube>(), nullptr);
    window.close();
}

}  // namespace
}  // namespace bp::test
