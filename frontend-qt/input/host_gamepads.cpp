#include "frontend-qt/input/host_gamepads.hpp"

#include "frontend-qt/widgets/screen_view.hpp"
#include "runtime/input/gamepads.hpp"

#define SDL_MAIN_HANDLED
#include <SDL2/SDL.h>
#include <QTimer>

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace bp::qt {
namespace {

// SDL has nothing to wait on, so it is asked: seldom, unless a gamepad is in use.
constexpr auto search_interval = 1000ms;
constexpr auto play_interval = 8ms;
/// SDL takes a moment to start, which is not to delay the window.
constexpr auto first_search = 250ms;

constexpr auto pad_buttons = std::to_array<std::pair<SDL_GameControllerButton, PadInput>>({
    {SDL_CONTROLLER_BUTTON_A, PadInput::A},
    {SDL_CONTROLLER_BUTTON_B, PadInput::B},
    {SDL_CONTROLLER_BUTTON_X, PadInput::X},
    {SDL_CONTROLLER_BUTTON_Y, PadInput::Y},
    {SDL_CONTROLLER_BUTTON_LEFTSHOULDER, PadInput::L},
    {SDL_CONTROLLER_BUTTON_RIGHTSHOULDER, PadInput::R},
    {SDL_CONTROLLER_BUTTON_BACK, PadInput::Back},
    {SDL_CONTROLLER_BUTTON_START, PadInput::Start},
    {SDL_CONTROLLER_BUTTON_DPAD_UP, PadInput::Up},
    {SDL_CONTROLLER_BUTTON_DPAD_DOWN, PadInput::Down},
    {SDL_CONTROLLER_BUTTON_DPAD_LEFT, PadInput::Left},
    {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, PadInput::Right},
});

PadState state_of(SDL_GameController* controller) {
    const auto axis = [controller](SDL_GameControllerAxis which) {
        return SDL_GameControllerGetAxis(controller, which) / double{SDL_JOYSTICK_AXIS_MAX};
    };
    PadState state{axis(SDL_CONTROLLER_AXIS_LEFTX), axis(SDL_CONTROLLER_AXIS_LEFTY)};
    for (const auto& [button, input] : pad_buttons) {
        if (SDL_GameControllerGetButton(controller, button) != 0) {
            state.press(input);
        }
    }
    return state;
}

/// Each window has one. SDL counts its users, and those of each gamepad.
class HostGamepads final : public QObject {
public:
    HostGamepads(Runner& runner, ScreenView& screen)
        : QObject(&screen), runner_(runner), screen_(screen) {
        connect(&timer_, &QTimer::timeout, this, [this] { poll(); });
        timer_.start(first_search);
    }
    ~HostGamepads() override {
        pads_.clear();
        if (started_) {
            SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER);
        }
    }

private:
    struct Pad {
        /// Null once it is unplugged. The next one takes its number.
        std::unique_ptr<SDL_GameController, decltype(&SDL_GameControllerClose)> controller{
            nullptr, SDL_GameControllerClose};
        PadState sent{};
    };

    bool start() {
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");  // the windows are Qt's
        SDL_SetHint(SDL_HINT_GAMECONTROLLER_USE_BUTTON_LABELS, "0");
        started_ = SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER) == 0;
        if (!started_) {
            timer_.stop();
            notify(fmt::format("Gamepads cannot be used: {}", SDL_GetError()));
        }
        return started_;
    }

    void poll() {
        if (!started_ && !start()) {
            return;
        }
        SDL_GameControllerUpdate();
        SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
        close_unplugged();
        open_new();
        const bool active = screen_.isActiveWindow();
        for (std::size_t number = 0; number < pads_.size(); ++number) {
            auto* controller = pads_[number].controller.get();
            send(number, controller != nullptr && active ? state_of(controller) : PadState{});
        }
        const bool any = std::ranges::any_of(pads_, [](auto& pad) { return !!pad.controller; });
        if (const auto interval = any ? play_interval : search_interval;
            interval != timer_.intervalAsDuration()) {
            timer_.start(interval);
        }
    }

    void close_unplugged() {
        for (std::size_t number = 0; number < pads_.size(); ++number) {
            auto& controller = pads_[number].controller;
            if (controller && SDL_GameControllerGetAttached(controller.get()) == SDL_FALSE) {
                controller.reset();
                notify(fmt::format("Gamepad {} is unplugged.", number + 1));
            }
        }
    }

    void open_new() {
        for (int device = 0; device < SDL_NumJoysticks(); ++device) {
            if (!seen_.insert(SDL_JoystickGetDeviceInstanceID(device)).second) {
                continue;
            }
            const char* given_name = SDL_JoystickNameForIndex(device);
            const auto name = printable(given_name != nullptr ? given_name : "a nameless device");
            auto* controller = SDL_GameControllerOpen(device);
            if (controller == nullptr) {
                notify(fmt::format("Cannot use {} as a gamepad: its layout is unknown.", name));
                continue;
            }
            auto pad = std::ranges::find_if(pads_, [](auto& each) { return !each.controller; });
            pad = pad != pads_.end() ? pad : pads_.emplace(pad);
            pad->controller.reset(controller);
            notify(fmt::format("Gamepad {} is {}.", pad - pads_.begin() + 1, name));
        }
    }

    /// Nothing is sent during a pause, when an input would give up what a rewind has undone.
    void send(std::size_t number, const PadState& state) {
        if (runner_.paused() || std::exchange(pads_[number].sent, state) == state) {
            return;
        }
        screen_.expect_change();
        runner_.post_input([number, state](Session& session) {
            session.extension<Gamepads>().update(number, state);
        });
    }

    void notify(const std::string& text) {
        runner_.post_input([text](Session& session) { session.notify(text); });
    }

    Runner& runner_;
    ScreenView& screen_;
    QTimer timer_;
    bool started_ = false;
    std::vector<Pad> pads_;
    /// SDL gives a device a new number each time that it is plugged in.
    std::set<SDL_JoystickID> seen_;
};

}  // namespace

void follow_gamepads(Runner& runner, ScreenView& screen) {
    if (runner.session().extension<Gamepads>().wanted()) {
        new HostGamepads{runner, screen};
    }
}

}  // namespace bp::qt
