#include "frontend-qt/widgets/host_keys.hpp"

#include "frontend-qt/emulation/runner.hpp"
#include "runtime/input/key_places.hpp"

#include <QKeyEvent>

#include <algorithm>

namespace bp::qt {
namespace {

struct HostKey {
    int code;
    std::string_view name;
};
constexpr auto modifier_keys = std::to_array<HostKey>(
    {{Qt::Key_Shift, "shift"}, {Qt::Key_Control, "ctrl"}, {Qt::Key_Alt, "alt"}});
constexpr auto other_keys = std::to_array<HostKey>({
    {Qt::Key_Return, "enter"},    {Qt::Key_Enter, "enter"},         {Qt::Key_Tab, "tab"},
    {Qt::Key_Backtab, "tab"},     {Qt::Key_Backspace, "backspace"}, {Qt::Key_Escape, "escape"},
    {Qt::Key_Up, "up"},           {Qt::Key_Down, "down"},           {Qt::Key_Left, "left"},
    {Qt::Key_Right, "right"},     {Qt::Key_Home, "home"},           {Qt::Key_End, "end"},
    {Qt::Key_PageUp, "pageup"},   {Qt::Key_PageDown, "pagedown"},   {Qt::Key_Insert, "insert"},
    {Qt::Key_Delete, "delete"},   {Qt::Key_Pause, "break"},         {Qt::Key_Cancel, "break"},
    {Qt::Key_Clear, "clear"},     {Qt::Key_ScrollLock, "hold"},     {Qt::Key_Print, "print"},
    {Qt::Key_NumLock, "numlock"},
});

constexpr auto dead_keys = std::to_array<HostKey>({{Qt::Key_Dead_Circumflex, "^"},
                                                   {Qt::Key_Dead_Grave, "`"},
                                                   {Qt::Key_Dead_Acute, "'"},
                                                   {Qt::Key_Dead_Tilde, "~"},
                                                   {Qt::Key_Dead_Diaeresis, "\""}});

/// Qt numbers the keys that type nothing from here on.
constexpr int first_special_key = Qt::Key_Escape;

std::optional<Key> look_up(std::span<const HostKey> keys, int code) {
    const auto found = std::ranges::find(keys, code, &HostKey::code);
    return found != keys.end() ? std::optional{Key::parse(found->name)} : std::nullopt;
}

/// With Ctrl or Alt the event's text is a control code or nothing, so the keycap is used.
std::optional<Key> character_key(const QKeyEvent& event) {
    if (auto accent = look_up(dead_keys, event.key())) {
        return accent;
    }
    const bool chord = event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (chord && event.key() >= Qt::Key_Space && event.key() < first_special_key) {
        return Key::of(QChar::toLower(static_cast<char32_t>(event.key())));
    }
    const auto typed = event.text().toStdU32String();
    return typed.size() == 1 ? std::optional{Key::of(typed.front())} : std::nullopt;
}

/// Caps Lock is not passed on: the host has already applied it to the character.
Key guest_key(const QKeyEvent& event) {
    if (auto modifier = look_up(modifier_keys, event.key())) {
        return *modifier;
    }
    auto named = look_up(other_keys, event.key());
    if (event.key() >= Qt::Key_F1 && event.key() <= Qt::Key_F12) {
        named = Key{.name = fmt::format("f{}", event.key() - Qt::Key_F1 + 1)};
    }
    auto key = named ? *named : character_key(event).value_or(Key{});
    key.shift = named && event.modifiers().testFlag(Qt::ShiftModifier);
    key.ctrl = event.modifiers().testFlag(Qt::ControlModifier);
    key.alt = event.modifiers().testFlag(Qt::AltModifier);
    return key;
}

std::uint32_t physical_key(const QKeyEvent& event) {
    return event.nativeScanCode() != 0 ? event.nativeScanCode()
                                       : static_cast<std::uint32_t>(event.key());
}

std::string place_of(const QKeyEvent& event) {
    constexpr std::uint32_t xkb_offset = 8;  // from Linux's codes, under X and Wayland alike
    const auto code = event.nativeScanCode();
    return code > xkb_offset ? place_of_linux_key(code - xkb_offset) : "";
}

}  // namespace

void KeyStroke::send_to(Runner& runner) const {
    runner.post_input([*this](Session& session) { session.extension<LiveKeys>().send(*this); });
}

int latin_key(const QKeyEvent& event) {
    const bool foreign =
        event.key() < first_special_key && is_of_another_script(static_cast<char32_t>(event.key()));
    const auto key = foreign ? us_key_at(place_of(event), true) : std::nullopt;
    return key ? static_cast<int>(key->character) : event.key();
}

bool is_app_chord(const QKeyEvent& event) {
    const int key = latin_key(event);
    const bool letter = key >= Qt::Key_A && key <= Qt::Key_Z;
    const bool function_key = key >= Qt::Key_F1 && key <= Qt::Key_F12;
    return event.modifiers() == (Qt::ControlModifier | Qt::ShiftModifier) &&
           (letter || function_key);
}

void HostKeys::press(const QKeyEvent& event) {
    if (const auto held = held_.find(physical_key(event)); held != held_.end()) {
        tell(held->second, KeyStroke::Motion::Repeat);
        return;
    }
    const KeyStroke stroke{{.key = guest_key(event),
                            .motion = KeyStroke::Motion::Down,
                            .place = place_of(event),
                            .shift = event.modifiers().testFlag(Qt::ShiftModifier),
                            .dead = look_up(dead_keys, event.key()).has_value()}};
    if (stroke.key.character != 0 || !stroke.key.name.empty() || !stroke.place.empty()) {
        held_.emplace(physical_key(event), stroke);
        on_stroke(stroke);
    }
}

void HostKeys::release(const QKeyEvent& event) {
    if (event.isAutoRepeat()) {
        return;
    }
    if (const auto held = held_.extract(physical_key(event))) {
        tell(held.mapped(), KeyStroke::Motion::Up);
    }
}

void HostKeys::release_all() {
    for (const auto& [physical, stroke] : held_) {
        tell(stroke, KeyStroke::Motion::Up);
    }
    held_.clear();
}

void HostKeys::tell(KeyStroke stroke, KeyStroke::Motion motion) const {
    stroke.motion = motion;
    on_stroke(stroke);
}

}  // namespace bp::qt
