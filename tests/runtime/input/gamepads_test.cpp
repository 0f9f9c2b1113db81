#include "runtime/input/gamepads.hpp"
#include "tests/support/bench/bench.hpp"

namespace bp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

PadState pad_with(PadInput button) {
    PadState state;
    state.press(button);
    return state;
}

/// Notes the controls that are worked.
class OperationLog final : public Extension {
public:
    explicit OperationLog(Session& /*session*/) {}
    void input_applied(const Input& applied) override {
        if (const auto* operate = std::get_if<input::Operate>(&applied)) {
            entries.push_back(fmt::format("{}={}", operate->control, operate->value));
        }
    }
    Names entries;
};

Names operations_after(Bench& bench, std::size_t pad, const PadState& state) {
    auto& log = bench.session().extension<OperationLog>();
    bench.session().extension<Gamepads>().update(pad, state);
    return std::exchange(log.entries, {});
}

TEST(Gamepad, IsATandyJoystickThatReachesItsCornersAndDoesNotWander) {
    Bench tandy{{.target = "tandy1000"}};
    EXPECT_THAT(operations_after(tandy, 0, {0.1, -0.1}), IsEmpty());
    EXPECT_THAT(operations_after(tandy, 0, {0.707, -0.707}),
                ElementsAre("right-x=100", "right-y=-100"));
    EXPECT_THAT(operations_after(tandy, 0, {0.425, 0}), ElementsAre("right-x=50", "right-y=0"));
    EXPECT_THAT(operations_after(tandy, 1, pad_with(PadInput::Left)), ElementsAre("left-x=-100"));
    EXPECT_THAT(operations_after(tandy, 1, pad_with(PadInput::B)),
                ElementsAre("left-x=0", "left-button2=1"));
}

TEST(Gamepad, SetsTheWholeStickAgainAfterARestore) {
    Bench tandy{{.target = "tandy1000"}};
    tandy.session().extension<Gamepads>().update(0, {-1, 0});
    const auto tilted = tandy.machine().save();
    operations_after(tandy, 0, {});
    tandy.session().restore(tilted, tandy.session().now());
    EXPECT_THAT(operations_after(tandy, 0, pad_with(PadInput::A)),
                ElementsAre("right-x=0", "right-y=0", "right-button1=1", "right-button2=0"));
}

TEST(Gamepad, IsTheModel3sArrowsAndSpaceBar) {
    Bench model3{{.target = "model3"}};
    model3.expect("READY");
    // Service manual: at 3840, bits 3 to 7 are up, down, left, right and the space bar.
    const auto row_after = [&](std::size_t pad, const PadState& state) {
        model3.session().extension<Gamepads>().update(pad, state);
        model3.session().finish_typing();
        return model3.run("peek 0x3840");
    };
    EXPECT_EQ(row_after(0, {1, -1}), "48\n");
    EXPECT_EQ(row_after(0, {0.45, 0}), "40\n") << "a direction is kept on its edge";
    EXPECT_EQ(row_after(0, pad_with(PadInput::Down)), "10\n");
    EXPECT_EQ(row_after(0, {0.45, 0}), "00\n") << "but not taken there";
    EXPECT_EQ(row_after(0, pad_with(PadInput::A)), "80\n");
    EXPECT_EQ(row_after(1, pad_with(PadInput::B)), "80\n");
    EXPECT_EQ(row_after(0, {}), "80\n") << "the second pad still holds it";
    EXPECT_EQ(row_after(1, {}), "00\n");
}

TEST(Gamepad, IsNotWantedByAMachineWithNoMap) {
    Bench altair{{.target = "mits3200"}};
    EXPECT_FALSE(altair.session().extension<Gamepads>().wanted());
    EXPECT_THAT(operations_after(altair, 0, {1, 1}), IsEmpty());
}

TEST(GamepadMaps, AMistakeIsNamedWithItsLine) {
    Bench tandy{{.target = "tandy1000"}};
    const auto mistake = [&](const std::string& line) {
        return error_of([&] {
            read_gamepad_map({"gamepad.toml", "[[players]]\n" + line}, tandy.machine());
        });
    };
    EXPECT_THAT(mistake("keys.strat = 'a'"), HasSubstr("gamepad.toml:2: a gamepad has no \"strat"));
    EXPECT_THAT(mistake("keys.a = 'fire'"), HasSubstr(":2: The machine has no key \"fire\""));
    EXPECT_THAT(mistake("keys.vertical = 'up'"), HasSubstr("an axis cannot be a key"));
    EXPECT_THAT(mistake("controls.a = 'joysticks.right-buton1'"), HasSubstr("right-button1"));
}

}  // namespace
}  // namespace bp::test
