#pragma once

#include "runtime/session/session.hpp"

namespace bp {
class Terminal;
}

namespace bp {

/// Which of a machine's displays its window shows: the one that the user chose, until the guest
/// brings another to the front.
class ShownDisplay final : public Extension {
public:
    explicit ShownDisplay(Session& session) : session_(session) {}

    // These two throw Error if the machine has no display.
    std::string name();
    Display& display();

    /// The display's picture and text, or a terminal's as far back as it has been scrolled.
    const Picture& picture();
    TextScreen text();
    /// A printing terminal's picture is of paper, and not of a tube.
    bool on_paper();
    /// Back by that many lines, or forward if negative. Only a serial terminal scrolls.
    void scroll(int lines);
    /// How many lines back it is.
    int lines_back();

    /// A terminal's keyboard comes and goes with its screen.
    void choose(const std::string& part);

    void input_applied(const Input& input) override;
    void state_restored(bool new_machine) override;

private:
    /// Null unless it is a terminal that has been scrolled back.
    Terminal* scrolled_terminal();

    Session& session_;
    std::string shown_;
    /// The most prominent display, at the last look.
    std::string front_;
    /// The line of the scrollback that is at the top. It stays there while more is printed.
    std::optional<std::int64_t> top_line_;
};

}  // namespace bp
