#include "tests/frontend-qt/desktop.hpp"

#define SDL_MAIN_HANDLED
#include <SDL2/SDL.h>

namespace bp::test {
namespace {

/// A gamepad that is plugged in for as long as it exists.
class VirtualPad {
public:
    VirtualPad() {
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
        joystick_ = SDL_JoystickOpen(SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER,
                                                               SDL_CONTROLLER_AXIS_MAX,
                                                               SDL_CONTROLLER_BUTTON_MAX, 0));
        EXPECT_NE(joystick_, nullptr) << SDL_GetError();
    }
    VirtualPad(const VirtualPad&) = delete;
    VirtualPad& operator=(const VirtualPad&) = delete;
    ~VirtualPad() {
        for (int device = 0; device < SDL_NumJoysticks(); ++device) {
            if (SDL_JoystickGetDeviceInstanceID(device) == SDL_JoystickInstanceID(joystick_)) {
                SDL_JoystickDetachVirtual(device);
            }
        }
        SDL_JoystickClose(joystick_);
        SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER);
    }

    void hold(SDL_GameControllerButton button) {
        SDL_JoystickSetVirtualButton(joystick_, button, 1);
    }
    void tilt(SDL_GameControllerAxis axis, Sint16 amount) {
        SDL_JoystickSetVirtualAxis(joystick_, axis, amount);
    }

private:
    SDL_Joystick* joystick_;
};

class PluggedPads : public Desktop {
protected:
    /// So that a real gamepad on the desk does not become the first.
    PluggedPads() { qputenv("SDL_GAMECONTROLLER_IGNORE_DEVICES_EXCEPT", "0x0000/0x0000"); }

    static bool prints(qt::MachineWindow& window, const std::string& step, std::string_view start) {
        return eventually([&] { return steps(window.runner(), step).starts_with(start); });
    }
};

TEST_F(PluggedPads, AreTheTandysJoysticksFromPluggingInToUnplugging) {
    auto& window = start({.target = "tandy1000", .scratch = true});
    std::optional<VirtualPad> first{std::in_place};
    VirtualPad second;
    EXPECT_TRUE(has_notice("Gamepad 2 is "));
    first->tilt(SDL_CONTROLLER_AXIS_LEFTX, SDL_JOYSTICK_AXIS_MAX);
    first->hold(SDL_CONTROLLER_BUTTON_A);
    second.hold(SDL_CONTROLLER_BUTTON_DPAD_DOWN);
    EXPECT_TRUE(prints(window, "inspect joysticks.right-x", "100"));
    EXPECT_TRUE(prints(window, "inspect joysticks.right-button1", "1"));
    EXPECT_TRUE(prints(window, "inspect joysticks.left-y", "100"));

    first.reset();
    EXPECT_TRUE(has_notice("Gamepad 1 is unplugged."));
    EXPECT_TRUE(prints(window, "inspect joysticks.right-button1", "0"));
    EXPECT_TRUE(prints(window, "inspect joysticks.left-y", "100"));

    first.emplace();
    first->hold(SDL_CONTROLLER_BUTTON_B);
    EXPECT_TRUE(prints(window, "inspect joysticks.right-button2", "1"));
}

TEST_F(PluggedPads, AreTheModel3sArrowsAndSpaceBarWhileItsWindowIsActive) {
    VirtualPad pad;
    auto& window = start({.target = "model3"});
    pad.tilt(SDL_CONTROLLER_AXIS_LEFTY, SDL_JOYSTICK_AXIS_MIN);
    pad.hold(SDL_CONTROLLER_BUTTON_A);
    EXPECT_TRUE(prints(window, "peek 0x3840", "88"));
    start_echo();
    EXPECT_TRUE(prints(window, "peek 0x3840", "00"));
}

}  // namespace
}  // namespace bp::test
