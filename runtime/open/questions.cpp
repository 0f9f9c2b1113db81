#include "runtime/open/questions.hpp"

#include "runtime/catalogue/prompts.hpp"

#include <algorithm>
#include <utility>

namespace bp {
namespace {

constexpr Time longest_boot = 2min;

void type_reply(Session& session, const std::string& reply) {
    session.typist().type(keyboard_of(session.machine()), reply + '\r');
    session.finish_typing();
}

/// A guest also looks for keys while it prints, so the screen must have stood still too.
bool wait_for_question(Session& session) {
    constexpr Time pause = 100ms;
    const auto deadline = session.now() + longest_boot;
    auto before = session.text().to_string();
    while (session.now() < deadline && session.run(pause) == Session::Outcome::Elapsed) {
        const auto screen = session.text().to_string();
        if (std::exchange(before, screen) == screen && !trim(screen).empty() &&
            keyboard_of(session.machine()).settled(session.machine().now())) {
            return true;
        }
    }
    return false;
}

}  // namespace

Names screen_lines(Session& session) {
    return split(session.text().to_string(), "\n");
}

bool answer_question(Session& session, const std::string& question, const std::string& reply) {
    if (!wait_for_question(session)) {
        return false;
    }
    const auto lines = screen_lines(session);
    if (!lines.empty() && lines.back().find(question) != std::string::npos) {
        type_reply(session, reply);
    }
    return true;
}

bool wait_for_prompt(Session& session, std::map<std::string, std::string> replies) {
    constexpr Time pause = 500ms;
    const Prompts prompts{session.machine().descriptor()};
    const auto deadline = session.now() + longest_boot;
    Names before;
    while (session.now() < deadline && session.run(pause) == Session::Outcome::Elapsed) {
        const auto lines = screen_lines(session);
        if (std::exchange(before, lines) != lines || lines.empty()) {
            continue;
        }
        const auto last = from_utf8(lines.back());
        if (prompts.awaits_command(from_utf8(lines.size() > 1 ? lines.end()[-2] : ""), last)) {
            return true;
        }
        const auto asked = std::ranges::find_if(replies, [&](const auto& reply) {
            return lines.back().find(reply.first) != std::string::npos;
        });
        if (asked != replies.end()) {
            type_reply(session, asked->second);
            replies.erase(asked);
        } else if (prompts.is_question(last)) {
            session.typist().type(keyboard_of(session.machine()), "\r");
        }
    }
    return false;
}

}  // namespace bp
