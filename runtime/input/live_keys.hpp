#pragma once

#include "runtime/appearance/keyboard_layout.hpp"
#include "runtime/session/session.hpp"

#include <map>

namespace bp {

/// A person has worked one of the host's keys.
struct KeyEvent {
    enum class Motion : std::uint8_t { Down, Up, Repeat };

    /// What the host's layout makes of it. If that is nothing, it has only Ctrl and Alt.
    Key key;
    Motion motion;
    /// Where the key is, as in key_places.hpp, if that is known.
    std::string place{};
    bool shift = false;
    /// On the host it puts an accent on the next letter. `key` is that accent by itself.
    bool dead = false;
};

/// `session.extension<LiveKeys>()`. The keys that a person holds, as opposed to typed text.
///
/// A key goes by its character. If the machine lacks that, an accented letter loses its accent, and
/// a letter of another script is the US key in its place. A dead key types its accent at once.
/// Or else keys go by position.
class LiveKeys final : public Extension {
public:
    explicit LiveKeys(Session& session) : session_(session) {}

    void set_by_position(bool by_position);
    /// A key is released as what it was pressed as, whatever has happened to Shift meanwhile.
    void send(const KeyEvent& event);
    void release_all();

private:
    bool ends_accent(const KeyEvent& event);
    Key key_for(const KeyEvent& event, const Keyboard& keyboard) const;

    Session& session_;
    /// Only while keys go by position.
    std::optional<KeyboardLayout> layout_;
    /// By place, or by the key's name if it has none.
    std::map<std::string, Key> held_;
    /// That of a dead key, until the next character.
    char32_t accent_ = 0;
};

/// Greek, Cyrillic, Hebrew, Arabic, Thai and their like: those of layouts that have no A to Z.
bool is_of_another_script(char32_t character);

}  // namespace bp
