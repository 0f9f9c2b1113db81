#include "runtime/input/key_places.hpp"
#include "runtime/input/live_keys.hpp"
#include "runtime/input/paste.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Typing : public testing::Test {
protected:
    Bench& boot(const std::string& machine) {
        bench.emplace(Launch{.target = machine});
        bench->expect("READY");
        return *bench;
    }
    LiveKeys& keys() { return bench->session().extension<LiveKeys>(); }
    void tap(KeyEvent event) {
        keys().send(event);
        event.motion = KeyEvent::Motion::Up;
        keys().send(event);
    }
    void tap(char32_t character, const std::string& place, bool shift = false) {
        tap({Key::of(character), KeyEvent::Motion::Down, place, shift});
    }
    void tap_dead(char32_t accent) {
        tap({Key::of(accent), KeyEvent::Motion::Down, "Backquote", false, true});
    }
    std::string screen_when_done() {
        bench->session().finish_typing();
        bench->run("wait 200ms");
        return bench->screen();
    }

    std::optional<Bench> bench;
};

// The codes are those of linux/input-event-codes.h.
TEST(KeyPlaces, AreNamedAsOnTheWeb) {
    Names places;
    for (const unsigned code : {2U, 11U, 13U, 16U, 27U, 40U, 41U, 43U, 53U, 54U, 72U, 28U, 57U}) {
        places.push_back(place_of_linux_key(code));
    }
    EXPECT_THAT(places,
                ElementsAre("Digit1", "Digit0", "Equal", "KeyQ", "BracketRight", "Quote",
                            "Backquote", "Backslash", "Slash", "ShiftRight", "Numpad8", "", ""));
}

TEST_F(Typing, ByPositionAKeyIsTheOneThatLiesThereOnTheMachine) {
    boot("model3");
    keys().set_by_position(true);
    tap('a', "KeyQ");
    tap('@', "Digit2", true);
    tap('-', "Minus");
    tap('+', "Equal", true);
    tap('[', "BracketLeft");
    tap({Key::parse("up"), KeyEvent::Motion::Down, "Numpad8"});
    tap_dead('^');
    tap(' ', "Space");
    tap('w', "KeyZ");
    EXPECT_THAT(screen_when_done(), HasSubstr(">Q\":=@8` Z"));
}

TEST_F(Typing, ByPositionTheNumericPadAndRightShiftAreTheMachinesOwn) {
    auto& machine = boot("tandy1000").machine();
    const auto& keyboard = keyboard_of(machine);
    const auto layout = keyboard_layout_of(machine.descriptor(), keyboard);
    EXPECT_EQ(machine_key_at("Numpad4", false, layout, keyboard), Key::parse("pad4"));
    EXPECT_EQ(machine_key_at("ShiftRight", true, layout, keyboard), Key::parse("rightshift"));
    EXPECT_EQ(machine_key_at("Backslash", true, layout, keyboard), Key::parse("|"));
}

TEST_F(Typing, ADeadKeyTypesItsAccentOnceHoweverItIsEnded) {
    boot("tandy1000");
    tap_dead('^');
    tap(' ', "");
    tap('1', "Digit1");
    tap_dead('^');
    tap_dead('^');
    tap(' ', "");
    tap('2', "Digit2");
    tap_dead('^');
    tap('3', "Digit3");
    tap(' ', "");
    tap('4', "Digit4");
    EXPECT_THAT(screen_when_done(), HasSubstr(">^1^ 2^3 4"));
}

TEST_F(Typing, ALetterThatTheMachineLacksHasAStandIn) {
    boot("tandy1000");
    tap(U'é', "Digit2");
    tap(U'й', "KeyQ");
    tap(U'Б', "Comma", true);
    tap(U'§', "Digit3");
    tap('.', "Period");
    EXPECT_THAT(screen_when_done(), HasSubstr(">eq<."));
}

TEST_F(Typing, APasteTypesWhatItCanAndSaysWhatItCouldNot) {
    auto& model3 = boot("model3");
    paste_text(model3.session(), "\uFEFF“Café”\u00A0– e\u0301… π{π");
    EXPECT_THAT(screen_when_done(), HasSubstr(">\"CAFE\" - E...\n"));
    EXPECT_THAT(model3.notices(),
                ElementsAre("Left out 3 characters that this keyboard lacks: π, {. "
                            "Typed \" for “, e for é, \" for ”, - for –, ... for …."));
}

TEST_F(Typing, APlainPasteNeedsNoNoticeAndAHugeOneIsRefused) {
    auto& model3 = boot("model3");
    paste_text(model3.session(), "PRINT 6*7\r\n");
    EXPECT_THAT(screen_when_done(), HasSubstr(" 42\nREADY\n>\n"));
    EXPECT_THAT(model3.notices(), IsEmpty());
    EXPECT_THAT(error_of([&] { paste_text(model3.session(), std::string(2 * mebibyte, 'A')); }),
                HasSubstr("1 MB"));
    EXPECT_FALSE(model3.session().typist().busy());
}

TEST_F(Typing, TheTypeStepStillRefusesWhatItCannotType) {
    auto& model3 = boot("model3");
    EXPECT_THAT(error_of([&] { model3.type("café"); }), HasSubstr("cannot type \"é\""));
}

}  // namespace
}  // namespace bp::test
