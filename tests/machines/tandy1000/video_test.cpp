#include "tests/machines/tandy1000/guest.hpp"

#include <cmath>
#include <numbers>
#include <set>

namespace bp::test {
namespace {

constexpr std::uint32_t black = 0x000000;
constexpr std::uint32_t blue = 0x0000AA;
constexpr std::uint32_t green = 0x00AA00;
constexpr std::uint32_t red = 0xAA0000;
constexpr std::uint32_t brown = 0xAA5500;
constexpr std::uint32_t light_cyan = 0x55FFFF;
constexpr std::uint32_t light_magenta = 0xFF55FF;
constexpr std::uint32_t yellow = 0xFFFF55;
constexpr std::uint32_t white = 0xFFFFFF;
constexpr Address video_window = 0xB8000;

class Screen : public Guest {
public:
    explicit Screen(unsigned mode, std::string_view program = "", Launch launch = {})
        : Guest(fmt::format("bios 0x10, {} \n {}", mode, program), std::move(launch)) {}

    /// From the top left of the displayed area, in 640ths of its width and in scan lines.
    std::pair<int, int> in_picture(int dot, int line) {
        const auto area = session().text().area;
        const auto& picture = session().picture();
        return {dot + std::lround(area.left * static_cast<float>(picture.width)),
                line + std::lround(area.top * static_cast<float>(picture.height))};
    }
    std::uint32_t colour(int dot, int line) {
        const auto [x, y] = in_picture(dot, line);
        const auto& picture = session().picture();
        const int index = y * picture.width + x;
        return picture.pixels.at(static_cast<std::size_t>(index)) & white;
    }
    void set_array(unsigned reg, unsigned value) {
        out(0x3DA, reg);
        out(0x3DE, value);
        out(0x3DA, 0);
    }
};

TEST(Tandy1000Video, EachGraphicsModeLaysOutItsPixelsAsTheManualSays) {
    struct Case {
        unsigned mode;
        /// Where line 7 begins, and its first two bytes.
        Address offset;
        std::array<unsigned, 2> bytes;
        int pixel_width;
        std::vector<std::uint32_t> pixels;
    };
    for (const auto& [mode, offset, bytes, pixel_width, pixels] : std::vector<Case>{
             {4,
              0x2000 + 240,
              {0x6C, 0x40},
              2,
              {light_cyan, light_magenta, white, black, light_cyan}},
             {5, 0x2000 + 240, {0x6C, 0}, 2, {light_cyan, 0xFF5555, white, black}},
             {6, 0x2000 + 240, {0xA0, 0}, 1, {white, black, white, black}},
             {8, 0x2000 + 240, {0x16, 0xE4}, 4, {blue, brown, yellow, red}},
             {9, 0x6000 + 160, {0x16, 0xE4}, 2, {blue, brown, yellow, red}},
             {10, 0x6000 + 160, {0xA0, 0x60}, 1, {0x00AAAA, 0xAA00AA, white, black}}}) {
        Screen screen{mode};
        screen.poke(video_window + offset, bytes[0]);
        screen.poke(video_window + offset + 1, bytes[1]);
        for (int dot = 0; dot < pixel_width * std::ssize(pixels); ++dot) {
            EXPECT_EQ(screen.colour(dot, 7), pixels[static_cast<std::size_t>(dot / pixel_width)])
                << "mode " << mode << ", dot " << dot;
        }
    }
}

TEST(Tandy1000Video, TextReadsAsUnicodeInEveryMode) {
    for (const unsigned mode : {0U, 1U, 2U, 3U, 4U, 5U, 6U, 8U, 9U, 10U}) {
        Screen screen{mode, R"(
        mov si, .text
.next:  lodsb
        mov ah, 0x0E
        mov bx, 1
        int 0x10
        cmp si, .end
        jb .next
        jmp .end
.text:  db 13, 10, "Ol", 0x82, "! ", 0xC9, 0xCD, 0xE3
.end:)"};
        EXPECT_THAT(screen.screen(), testing::StartsWith("\nOlé! ╔═π\n")) << "mode " << mode;
    }
}

TEST(Tandy1000Video, TextRowsHaveNineLinesOrEight) {
    Screen screen{3};
    screen.poke(video_window + 24 * 160, 0xDB);
    screen.poke(video_window + 24 * 160 + 1, 0x0E);
    EXPECT_EQ(screen.colour(0, 215), black);
    EXPECT_EQ(screen.colour(7, 224), yellow);
    EXPECT_EQ(screen.colour(8, 224), black);
    for (const auto& [reg, value] : {std::pair{4U, 0x1FU}, {5U, 6U}, {7U, 0x1CU}, {9U, 7U}}) {
        screen.out(0x3D4, reg);
        screen.out(0x3D5, value);
    }
    EXPECT_EQ(screen.colour(0, 199), yellow);
    EXPECT_EQ(screen.colour(0, 200), black);
}

TEST(Tandy1000Video, AttributeBit7BlinksOrBrightensAndTheCursorBlinks) {
    Screen screen{1};
    screen.poke(video_window + 2, 0xDB);
    screen.poke(video_window + 3, 0xE4);
    const auto colours_seen = [&](int dot, int line) {
        std::set<std::uint32_t> seen;
        for (int look = 0; look < 6; ++look) {
            screen.run("wait 100ms");
            seen.insert(screen.colour(dot, line));
        }
        return seen;
    };
    EXPECT_EQ(colours_seen(31, 0), (std::set{red, brown}));
    EXPECT_EQ(colours_seen(0, 6), (std::set{black, 0xAAAAAAU}));
    EXPECT_EQ(colours_seen(0, 5), std::set{black});
    screen.poke(video_window + 2, ' ');
    screen.out(0x3D8, 0x08);
    EXPECT_EQ(colours_seen(31, 0), std::set{yellow});
}

TEST(Tandy1000Video, ThePaletteItsMaskTheBorderAndThePageApply) {
    Screen screen{9};
    screen.poke(video_window, 0xD0);
    screen.set_array(0x1D, 2);
    EXPECT_EQ(screen.colour(0, 0), green);
    screen.set_array(1, 0x03);
    EXPECT_EQ(screen.colour(0, 0), blue);
    screen.set_array(2, 4);
    EXPECT_EQ(screen.colour(-1, 0), red);
    EXPECT_EQ(screen.colour(0, 200), red);
    screen.poke(0x80000 + 4 * 0x4000, 0x20);
    screen.out(0x3DF, 0xF4);
    EXPECT_EQ(screen.colour(0, 0), green);
}

// The colours are those that Tandy's BIOS 01.02.00 gives.
TEST(Tandy1000Video, TheBiosSetsTheColourThatAPixelValueShows) {
    constexpr std::uint32_t light_blue = 0x5555FF;
    constexpr std::uint32_t light_green = 0x55FF55;
    constexpr std::uint32_t light_red = 0xFF5555;
    const std::string three_colours =
        "bios 0x10, 0x1000, 0x0901 \n bios 0x10, 0x1000, 0x0A02 \n bios 0x10, 0x1000, 0x0C03";
    for (const std::string colour_set : {"0x0100", "0x0101"}) {
        Screen screen{4, fmt::format("bios 0x10, 0x0B00, {}\n{}", colour_set, three_colours)};
        screen.poke(video_window, 0b00'01'10'11);
        EXPECT_THAT((std::array{screen.colour(0, 0), screen.colour(2, 0), screen.colour(4, 0),
                                screen.colour(6, 0)}),
                    testing::ElementsAre(black, light_blue, light_green, light_red));
    }
    Screen screen{6, three_colours};
    screen.poke(video_window, 0x80);
    EXPECT_EQ(screen.colour(0, 0), light_blue);
    EXPECT_EQ(screen.colour(1, 0), black);
}

TEST(Tandy1000Video, ModeAHasThePcsTwoSetsOfColours) {
    Screen screen{10, "bios 0x10, 0x0B00, 0x0100"};
    screen.poke(video_window, 0xA0);
    screen.poke(video_window + 1, 0x60);
    EXPECT_THAT((std::array{screen.colour(0, 0), screen.colour(1, 0), screen.colour(2, 0)}),
                testing::ElementsAre(green, red, brown));
}

TEST(Tandy1000Video, AChangeInMidFrameShowsFromTheNextLine) {
    Screen screen{9,
                  R"(
        cli
        started
.frame: mov dx, 0x3DA
.sync:  in al, dx
        test al, 0x08
        jz .sync
        output 0x3DA, 0x10
        output 0x3DE, 1
        mov dx, 0x3DA
        mov cx, 100
.shown: in al, dx
        shr al, 1
        jc .shown
.blank: in al, dx
        shr al, 1
        jnc .blank
        loop .shown
.last:  in al, dx
        shr al, 1
        jc .last
        output 0x3DE, 4
        jmp .frame)",
                  {.target = "", .draw = true}};
    screen.run("wait 100ms");
    EXPECT_EQ(screen.colour(0, 0), blue);
    EXPECT_EQ(screen.colour(639, 100), blue);
    EXPECT_EQ(screen.colour(0, 101), red);
    EXPECT_EQ(screen.colour(639, 199), red);
}

TEST(Tandy1000Video, LeavingUnchangedLinesAloneGivesTheSamePictures) {
    for (const unsigned mode : {1U, 3U, 4U, 9U}) {
        Screen quick{mode, "", {.target = "", .draw = true}};
        Screen plain{mode, "", {.target = "", .no_shortcuts = {"lines"}, .draw = true}};
        // The changes are far enough apart for the cursor and the characters to blink.
        for (unsigned frame = 0; frame < 48; ++frame) {
            for (auto* screen : {&quick, &plain}) {
                switch (frame) {
                    case 3: screen->poke(video_window + 200, 'A'); break;
                    case 6: screen->poke(video_window + 201, 0x9E); break;
                    case 40: screen->set_array(0x10, 5); break;
                    case 44:
                        screen->out(0x3D4, 2);  // moves the picture sideways
                        screen->out(0x3D5, mode == 3 || mode == 9 ? 0x58 : 0x2C);
                        break;
                    default: break;
                }
                screen->run("wait 17ms");
            }
            ASSERT_TRUE(quick.session().picture().pixels == plain.session().picture().pixels)
                << "mode " << mode << ", frame " << frame;
        }
    }
}

TEST(Tandy1000Video, TheBiosFindsTheLightPenInItsCharacterCell) {
    Screen screen{3, R"(
        started
.look:  bios 0x10, 0x0400
        test ah, ah
        jz .look
        report dx)"};
    const auto [x, y] = screen.in_picture(50 * 8 + 4, 12 * 9 + 4);
    screen.run(
        fmt::format("operate light-pen.x {}\noperate light-pen.y {}\n"
                    "operate light-pen.on-screen 1\nwait 50ms\noperate light-pen.switch 1",
                    x, y));
    EXPECT_THAT(screen.reports(), testing::ElementsAre(make_word(12, 50)));
}

TEST(Tandy1000Video, MonitorsShowTheSameSignalDifferently) {
    const auto stripes_and_red = [](const std::string& monitor) {
        Screen screen{9, "", {.target = "", .settings = {"video.monitor=" + monitor}}};
        for (Address at = 0; at < 8; ++at) {
            screen.poke(video_window + at, 0xF0);
            screen.poke(video_window + 8 + at, 0x44);
        }
        return std::pair{screen.colour(16, 0), screen.colour(48, 0)};
    };
    EXPECT_EQ(stripes_and_red("rgbi"), std::pair(white, red));
    // Red has 29.9% of white's luminance, and this red is at two thirds.
    EXPECT_EQ(stripes_and_red("monochrome"), std::pair(white, 0x333333U));

    const auto phosphor = stripes_and_red("green").first;
    EXPECT_GT(high_byte(phosphor), 2 * std::max(low_byte(phosphor), low_byte(phosphor >> 16)));

    const auto [artifact, solid] = stripes_and_red("composite");
    EXPECT_EQ(solid, red);
    EXPECT_GT(std::abs(high_byte(artifact) - low_byte(artifact)), 100);
}

/// Degrees round a vectorscope.
double hue_of(std::uint32_t colour) {
    const double r = low_byte(colour >> 16);
    const double b = low_byte(colour);
    const double y = 0.299 * r + 0.587 * high_byte(colour) + 0.114 * b;
    return std::atan2(0.877 * (r - y), 0.492 * (b - y)) * 180 / std::numbers::pi;
}

// The colours are the Tandy 1000's in "IBM PC Color Composite Graphics" (Nerdly Pleasures, 2013),
// as PC-BASIC lists them.
TEST(Tandy1000Video, PatternsOfFourDotsHaveTheirPublishedCompositeHues) {
    Screen screen{6, "output 0x3D8, 0x1A", {.target = "", .settings = {"video.monitor=composite"}}};
    for (const auto& [pattern, published] : std::map<unsigned, std::uint32_t>{{0b0001, 0x7C3000},
                                                                              {0b0010, 0x007500},
                                                                              {0b0011, 0x00BE00},
                                                                              {0b0100, 0x0047EE},
                                                                              {0b0110, 0x00BBC4},
                                                                              {0b0111, 0x00FB3F},
                                                                              {0b1000, 0xB20F9D}}) {
        screen.poke(video_window + 1, pattern * 0x11);
        const auto apart = std::remainder(hue_of(screen.colour(12, 0)) - hue_of(published), 360);
        EXPECT_LT(std::abs(apart), 20) << "pattern " << pattern;
    }
}

}  // namespace
}  // namespace bp::test
