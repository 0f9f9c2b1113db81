#include "runtime/catalogue/catalogue.hpp"
#include "runtime/guide/card_cage.hpp"
#include "runtime/guide/choices.hpp"
#include "tests/support/bench/bench.hpp"

#include <algorithm>

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

CardCage cage_of(const std::string& target, const Names& plugins = {}) {
    return {find_descriptor(target), plugins};
}

Names start_titles(const Guide& guide) {
    Names titles;
    for (const auto& start : guide.starts) {
        titles.push_back(start.title);
    }
    return titles;
}

class OurGuides : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Each, OurGuides,
                         testing::Values("mits3200", "model2-12meg", "model3", "tandy1000"));

TEST_P(OurGuides, EveryStartSaysWhatToTryAndRunsWithoutAnError) {
    const auto guide = guide_of(find_descriptor(GetParam()));
    ASSERT_GE(guide.starts.size(), 5);
    for (const auto& start : guide.starts) {
        Bench bench{start.launch({GetParam()})};
        EXPECT_EQ(guide.advice_for(start.launch({GetParam()}), bench.machine()), start.advice);
        EXPECT_THAT(start.advice, testing::Not(IsEmpty())) << start.title;
        if (start.kind == Guide::Start::Kind::Sample) {
            bench.run("wait 300ms");
            EXPECT_THAT(bench.screen(), testing::Not(HasSubstr("Error"))) << start.title;
        } else {
            bench.expect(start.kind == Guide::Start::Kind::System ? "Backplane" : "READY");
        }
    }
}

TEST_P(OurGuides, EveryAnswerAndCardMakesAMachineAndIsReadBack) {
    const auto cage = cage_of(GetParam());
    const OwnersChoices choices{cage.machine(), cage.registry()};
    ASSERT_THAT(cage.guide().choices, testing::Not(IsEmpty()));
    for (const auto& choice : cage.guide().choices) {
        EXPECT_EQ(choices.answer_in({}, choice), &choice.answers.front()) << choice.title;
        Launch launch{GetParam()};
        for (const auto& answer : choice.answers) {
            choices.give_answer(launch.settings, choice, answer);
            EXPECT_EQ(choices.answer_in(launch.settings, choice), &answer) << answer.title;
            EXPECT_EQ(cage.fault_in(launch), "") << answer.title;
        }
        choices.give_answer(launch.settings, choice, choice.answers.front());
        EXPECT_THAT(launch.settings, IsEmpty());
    }
    EXPECT_EQ(cage.on_offer().size(), cage.guide().cards.size());
    for (const auto& card : cage.on_offer()) {
        EXPECT_EQ(cage.fault_in({.target = GetParam(), .cards = {card.card}}), "");
    }
}

TEST(Guide, AMachineWithoutOneOffersItsSamplesByName) {
    const auto guide = plain_guide(find_descriptor("model3"));
    EXPECT_THAT(start_titles(guide), testing::IsSupersetOf({"TRSDOS", "Sketch", "Wave"}));
}

TEST(Guide, AMachineThatExtendsAnotherKeepsWhatStillApplies) {
    const TempDir folder;
    const auto cage = cage_of(folder.write(
        "small.toml", "extends = 'tandy1000'\nremove = ['joysticks']\nparts.memory.size = '256K'"));
    const auto& choices = cage.guide().choices;
    EXPECT_EQ(std::ranges::count(choices, "Joysticks", &Guide::Choice::title), 0);
    EXPECT_EQ(OwnersChoices(cage.machine(), cage.registry()).answer_in({}, choices.front())->title,
              "256K");
}

TEST(Guide, AMistakeIsGivenWithItsLine) {
    const auto reading = [](const std::string& text) {
        return [text] { read_guide({"guide.toml", text}, find_descriptor("model3")); };
    };
    const auto says = [](const char* words) {
        return testing::ThrowsMessage<Error>(HasSubstr(words));
    };
    EXPECT_THAT(reading("\n[[choices]]\nabout = 'x'"), says("guide.toml:2: \"title\" is missing"));
    EXPECT_THAT(reading("[[choices]]\ntitle = 'A'\nanswers = [{title = 'B', set = 'ram'}]"),
                says("guide.toml:3: write \"ram\" as PART.OPTION=VALUE"));
    EXPECT_THAT(reading("[system]\ntry = '" + std::string(401, 'x') + "'"), says("at most 400"));
}

TEST(Guide, DifferencesAreInTheOwnersWords) {
    const auto cage = cage_of("mits3200");
    const Launch launch{.target = "mits3200",
                        .settings = {"ram.size=0x8000", "panel.sense=1"},
                        .cards = {"dazzler,at=0x40"}};
    EXPECT_THAT(OwnersChoices(cage.machine(), cage.registry()).differences(launch, cage.guide()),
                ElementsAre("Memory: 32K", "Cromemco Dazzler", "Advanced settings"));
}

TEST(Guide, BasicStartsWithoutACardThatWouldBootInItsPlace) {
    const auto start = guide_of(find_descriptor("mits3200")).starts.front();
    EXPECT_THAT(start.launch({.target = "mits3200", .cards = {"tarbell", "dazzler"}}).cards,
                ElementsAre("dazzler"));
}

TEST(CardCage, NamesBothSidesOfAClashWhichAJumperEnds) {
    const auto cage = cage_of("tandy1000");
    Launch launch{.target = "tandy1000", .cards = {"mouse-com2", "ins8250,at=0x2F8,irq=3"}};
    EXPECT_THAT(
        cage.fault_in(launch),
        HasSubstr(
            "“Second serial port” clashes with “Mouse with its own port”: both use port 2F8."));

    auto& card = launch.cards.back();
    const auto address = cage.jumpers_of(card).front();
    EXPECT_EQ(address.value, "0x2F8");
    card = CardCage::with_jumper(card, address, "0x3F8");
    EXPECT_THAT(cage.fault_in(launch), HasSubstr("clashes with “RS-232 card”"));
    card = CardCage::with_jumper(card, address, "0x3E8");
    EXPECT_EQ(cage.fault_in(launch), "");
    EXPECT_EQ(cage.places_of(card), "ports 3E8-3EF");
}

}  // namespace
}  // namespace bp::test
