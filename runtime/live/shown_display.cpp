#include "runtime/live/shown_display.hpp"

#include "devices/terminal/terminal.hpp"
#include "runtime/session/displays.hpp"

#include <algorithm>

namespace bp {
namespace {

void give_keys_to(Session& session, const std::string& display) {
    auto& machine = session.machine();
    if (machine.all<Keyboard>().size() < 2) {
        return;
    }
    for (const auto& slot : machine.slots()) {
        const bool has_keys = dynamic_cast<Keyboard*>(slot.part.get()) == machine.first<Keyboard>();
        const bool wanted = slot.name == display;
        if (has_keys != wanted && find_named(slot.type.controls, "front") != nullptr) {
            session.apply(input::Operate{slot.name, "front", wanted ? 1 : 0});
        }
    }
}

}  // namespace

std::string ShownDisplay::name() {
    if (const auto front = display_name(session_.machine()); front != front_) {
        shown_ = front_ = front;
    }
    return shown_;
}

Display& ShownDisplay::display() {
    return display_of(session_.machine(), name());
}

Terminal* ShownDisplay::scrolled_terminal() {
    return top_line_ ? dynamic_cast<Terminal*>(&display()) : nullptr;
}

const Picture& ShownDisplay::picture() {
    const auto now = session_.machine().now();
    auto* terminal = scrolled_terminal();
    return terminal != nullptr ? terminal->picture_from(*top_line_, now) : display().picture(now);
}

TextScreen ShownDisplay::text() {
    const auto* terminal = scrolled_terminal();
    return terminal != nullptr ? terminal->page_from(*top_line_).text() : display().text();
}

bool ShownDisplay::on_paper() {
    const auto* terminal = dynamic_cast<Terminal*>(&display());
    return terminal != nullptr && terminal->page_from(terminal->scrollback().end()).paper;
}

int ShownDisplay::lines_back() {
    const auto* terminal = scrolled_terminal();
    if (terminal == nullptr) {
        return 0;
    }
    const auto& kept = terminal->scrollback();
    return static_cast<int>(kept.end() - std::clamp(*top_line_, kept.first(), kept.end()));
}

void ShownDisplay::scroll(int lines) {
    if (const auto* terminal = dynamic_cast<Terminal*>(&display())) {
        const auto& kept = terminal->scrollback();
        const auto top = std::max(kept.end() - lines_back() - lines, kept.first());
        top_line_ = top < kept.end() ? std::optional{top} : std::nullopt;
    }
}

void ShownDisplay::input_applied(const Input& input) {
    if (const auto* change = std::get_if<input::KeyChange>(&input);
        change != nullptr && change->down) {
        top_line_.reset();
    }
}

void ShownDisplay::choose(const std::string& part) {
    top_line_.reset();
    shown_ = display_name(session_.machine(), part);
    give_keys_to(session_, shown_);
    front_ = display_name(session_.machine());
}

void ShownDisplay::state_restored(bool new_machine) {
    top_line_.reset();
    if (new_machine) {
        front_.clear();
    }
}

}  // namespace bp
