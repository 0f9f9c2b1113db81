#include "runtime/input/paste.hpp"

#include "core/files.hpp"
#include "runtime/input/live_keys.hpp"
#include "runtime/input/stand_ins.hpp"

#include <algorithm>

namespace bp {
namespace {

/// The first few different things of a kind, for a notice.
class Examples {
public:
    void add(const std::string& example) {
        constexpr std::size_t enough = 6;
        if (std::ranges::count(shown_, example) > 0) {
            return;
        }
        if (shown_.size() < enough) {
            shown_.push_back(example);
        } else {
            more_ = true;
        }
    }
    bool empty() const { return shown_.empty(); }
    std::string text() const { return join(shown_) + (more_ ? " and others" : ""); }

private:
    Names shown_;
    bool more_ = false;
};

}  // namespace

void paste_text(Session& session, std::string_view utf8) {
    if (utf8.size() > mebibyte) {
        throw Error("That is too much to type. A paste may be 1 MB; open a longer text as a file.");
    }
    const auto& keyboard = keyboard_of(session.machine());
    std::u32string typed;
    Examples replaced;
    Examples left_out;
    std::size_t left_out_count = 0;
    for (const char32_t character : from_utf8(utf8)) {
        const auto key = Key::of(character);
        if (keyboard.has(key)) {
            typed += character;
        } else if (const auto plain = stand_in_for(character, keyboard)) {
            typed += *plain;
            if (!plain->empty() && plain->front() > ' ') {
                replaced.add(fmt::format("{} for {}", to_utf8(*plain), key.to_string()));
            }
        } else {
            left_out.add(printable(key.to_string()));
            ++left_out_count;
        }
    }
    // The keys that asked for the paste are still down, and would change every character.
    session.extension<LiveKeys>().release_all();
    session.typist().type(keyboard, to_utf8(typed));

    Names remarks;
    if (!left_out.empty()) {
        remarks.push_back(fmt::format("Left out {} character{} that this keyboard lacks: {}.",
                                      left_out_count, left_out_count == 1 ? "" : "s",
                                      left_out.text()));
    }
    if (!replaced.empty()) {
        remarks.push_back(fmt::format("Typed {}.", replaced.text()));
    }
    if (!remarks.empty()) {
        session.notify(join(remarks, " "));
    }
}

}  // namespace bp
