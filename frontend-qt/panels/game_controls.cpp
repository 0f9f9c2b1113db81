#include "frontend-qt/panels/game_controls.hpp"

#include "frontend-qt/input/host_gamepads.hpp"
#include "frontend-qt/panels/guest_mouse.hpp"
#include "frontend-qt/widgets/menus.hpp"

#include <QSettings>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace bp::qt {
namespace {

/// Works one part's controls by fractions of their ranges.
class Handle {
public:
    /// The first part that has `control`, if any.
    static std::optional<Handle> find(Runner& runner, std::string_view control) {
        for (const auto& slot : runner.session().machine().slots()) {
            if (find_named(slot.type.controls, control) != nullptr) {
                return Handle{runner, slot};
            }
        }
        return std::nullopt;
    }

    void set(const std::string& name, double fraction) const {
        const auto* control = find_named(controls_, name);
        if (control == nullptr) {
            return;
        }
        const auto travel = static_cast<double>(control->most - control->least);
        const auto value = control->least + std::lround(std::clamp(fraction, 0.0, 1.0) * travel);
        runner_->post_input([operate = input::Operate{part_, name, value}](Session& session) {
            session.apply(operate);
        });
    }

private:
    Handle(Runner& runner, const Slot& slot)
        : runner_(&runner), part_(slot.name), controls_(slot.type.controls) {}

    Runner* runner_;
    std::string part_;
    std::vector<Control> controls_;
};

constexpr QPointF stick_centre{0.5, 0.5};

void move_stick(const Handle& sticks, const std::string& side, QPointF position, bool first_button,
                bool second_button) {
    sticks.set(side + "-x", position.x());
    sticks.set(side + "-y", position.y());
    sticks.set(side + "-button1", first_button ? 1 : 0);
    sticks.set(side + "-button2", second_button ? 1 : 0);
}

void point_pen(const Handle& pen, const ScreenView::Pointer& pointer) {
    pen.set("x", pointer.position.x());
    pen.set("y", pointer.position.y());
    pen.set("on-screen", QRectF{0, 0, 1, 1}.contains(pointer.position) ? 1 : 0);
    pen.set("switch", pointer.buttons.testFlag(Qt::LeftButton) ? 1 : 0);
}

/// The arrows move a stick, and Ctrl and Alt are its buttons.
class KeyStick {
public:
    KeyStick(Handle sticks, std::string side)
        : sticks_(std::move(sticks)), side_(std::move(side)) {}

    /// False if the key is not one of the stick's.
    bool take(const KeyStroke& stroke) {
        static const std::set<std::string> keys{"left", "right", "up", "down", "ctrl", "alt"};
        if (!keys.contains(stroke.key.name)) {
            return false;
        }
        if (stroke.motion == KeyStroke::Motion::Up) {
            held_.erase(stroke.key.name);
        } else {
            held_.insert(stroke.key.name);
        }
        const auto pull = [this](const char* key) { return held_.contains(key) ? 0.5 : 0.0; };
        const QPointF tilt{pull("right") - pull("left"), pull("down") - pull("up")};
        move_stick(sticks_, side_, stick_centre + tilt, held_.contains("ctrl"),
                   held_.contains("alt"));
        return true;
    }

private:
    Handle sticks_;
    std::string side_;
    std::set<std::string> held_;
};

void add_mouse_menu(QMenu& menu, ScreenView& screen, const std::optional<Handle>& sticks,
                    const std::optional<Handle>& pen, bool guest_has_mouse) {
    using Receiver = std::function<void(const ScreenView::Pointer&)>;
    QStringList texts{guest_has_mouse ? "Is the Machine's &Mouse" : "&Selects Text"};
    std::vector<Receiver> receivers{nullptr};
    if (sticks) {
        texts << "Is the &Right Joystick"
              << "Is the &Left Joystick";
        for (const std::string side : {"right", "left"}) {
            receivers.emplace_back([sticks, side](const ScreenView::Pointer& pointer) {
                move_stick(*sticks, side, pointer.position,
                           pointer.buttons.testFlag(Qt::LeftButton),
                           pointer.buttons.testFlag(Qt::RightButton));
            });
        }
    }
    if (pen) {
        texts << "Is the Light &Pen";
        receivers.emplace_back(
            [pen](const ScreenView::Pointer& pointer) { point_pen(*pen, pointer); });
    }
    auto previous = std::make_shared<Receiver>();
    add_choice(*menu.addMenu("&Mouse"), texts, "mouse", 0,
               [&screen, receivers, previous](int index) {
                   if (*previous) {
                       (*previous)({stick_centre, Qt::NoButton});
                   }
                   *previous = receivers.at(static_cast<std::size_t>(index));
                   screen.send_pointer_to(*previous);
               });
}

KeyStroke with_arrows_on_pad(KeyStroke stroke) {
    static const std::map<std::string, std::string> pad{
        {"up", "pad8"}, {"down", "pad2"}, {"left", "pad4"}, {"right", "pad6"}, {"home", "pad7"}};
    if (const auto found = pad.find(stroke.key.name); found != pad.end()) {
        stroke.key.name = found->second;
        stroke.place.clear();
    }
    return stroke;
}

void add_arrows_menu(QMenu& menu, Runner& runner, ScreenView& screen, const Handle& sticks,
                     const std::string& key) {
    // The settings file holds these numbers.
    constexpr int right_stick = 1;
    constexpr int left_stick = 2;
    constexpr int numeric_pad = 3;
    QStringList texts{"Are &Keys", "Are the &Right Joystick, with Ctrl and Alt",
                      "Are the &Left Joystick, with Ctrl and Alt"};
    if (const auto* keyboard = runner.session().machine().first<Keyboard>();
        keyboard != nullptr && keyboard->has(Key::parse("pad8"))) {
        texts << "Are the Numeric &Pad, for PC Games";
    }
    const int for_any_title = std::clamp(QSettings{}.value("arrows").toInt(), 0, left_stick);
    add_choice(
        *menu.addMenu("&Arrows"), texts, "arrows-" + QString::fromStdString(key), for_any_title,
        [&runner, &screen, sticks](int index) {
            std::optional<KeyStick> stick;
            if (index == right_stick || index == left_stick) {
                stick.emplace(sticks, index == right_stick ? "right" : "left");
            }
            screen.send_keys_to([&runner, stick, index](const KeyStroke& stroke) mutable {
                if (!stick || !stick->take(stroke)) {
                    (index == numeric_pad ? with_arrows_on_pad(stroke) : stroke).send_to(runner);
                }
            });
        });
}

void add_keys_menu(QMenu& menu, Runner& runner) {
    add_choice(*menu.addMenu("&Keys"), {"By &Character", "By &Position, for Games"},
               "keys-" + QString::fromStdString(runner.session().machine().descriptor().name), 0,
               [&runner](int index) {
                   runner.post_input([index](Session& session) {
                       session.extension<LiveKeys>().set_by_position(index == 1);
                   });
               });
}

}  // namespace

bool has_choice_of_arrows(Machine& machine) {
    return std::ranges::any_of(machine.slots(), [](const Slot& slot) {
        return find_named(slot.type.controls, "right-x") != nullptr;
    });
}

void add_game_controls(QMenu& menu, Runner& runner, ScreenView& screen, const std::string& key) {
    menu.addSeparator();
    add_keys_menu(menu, runner);
    follow_gamepads(runner, screen);
    const auto sticks = Handle::find(runner, "right-x");
    const auto pen = Handle::find(runner, "on-screen");
    if (sticks || pen) {
        add_mouse_menu(menu, screen, sticks, pen, has_mouse(runner.session()));
    }
    if (sticks) {
        add_arrows_menu(menu, runner, screen, *sticks, key);
    }
}

}  // namespace bp::qt
