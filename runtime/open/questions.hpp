#pragma once

#include "runtime/session/session.hpp"

#include <map>

// Answers the questions that a guest asks as it starts.
namespace bp {

/// The rows of the screen that have text, trimmed.
Names screen_lines(Session& session);

/// Lets the guest run until it waits for a key. If the last line then holds `question`, types the
/// reply and Enter. Returns false if the guest did not come to wait.
bool answer_question(Session& session, const std::string& question, const std::string& reply);

/// Lets the guest run until it stands at one of the machine's prompts, and returns whether it did.
/// On the way it gives each of `replies` at most once, and Enter to the system's other questions.
bool wait_for_prompt(Session& session, std::map<std::string, std::string> replies);

}  // namespace bp
