#include "frontend-qt/panels/game_controls.hpp"

#include "frontend-qt/input/host_gamepads.hpp"
#include "frontend-qt/panels/guest_mouse.hpp"
#include "frontend-qt/widgets/menus.hpp"

#include <algorithm>
#include <cmath>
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

void add_arrows_menu(QMenu& menu, Runner& runner, ScreenView& screen, const Handle& sticks) {
    const QStringList texts{"Are &Keys", "Are the &Right Joystick", "Are the &Left Joystick"};
    add_choice(*menu.addMenu("&Arrows, Ctrl and Alt"), texts, "arrows", 0,
               [&runner, &screen, sticks](int index) {
                   std::optional<KeyStick> stick;
                   if (index > 0) {
                       stick.emplace(sticks, index == 1 ? "right" : "left");
                   }
                   screen.send_keys_to([&runner, stick](const KeyStroke& stroke) mutable {
                       if (!stick || !stick->take(stroke)) {
                           stroke.send_to(runner);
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

void add_game_controls(QMenu& menu, Runner& runner, ScreenView& screen) {
    menu.addSeparator();
    add_keys_menu(menu, runner);
    follow_gamepads(runner, screen);
    const auto sticks = Handle::find(runner, "right-x");
    const auto pen = Handle::find(runner, "on-screen");
    if (sticks || pen) {
        add_mouse_menu(menu, screen, sticks, pen, has_mouse(runner.session()));
    }
    if (sticks) {
        add_arrows_menu(menu, runner, screen, *sticks);
    }
}

}  // namespace bp::qt
