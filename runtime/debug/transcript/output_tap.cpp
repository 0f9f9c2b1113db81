#include "runtime/debug/transcript/output_tap.hpp"

#include "runtime/debug/rest.hpp"
#include "runtime/debug/transcript/rows.hpp"
#include "runtime/session/rehearsal.hpp"

#include <algorithm>

namespace bp {
namespace {

// Looks must come faster than a machine can scroll and print again. A screen that has been still
// for a while is looked at less often.
constexpr Time busy_look_interval = 250us;
constexpr Time idle_look_interval = 1ms;
constexpr Time idle_after = 50ms;
/// A batch file echoes each command after a prompt, sooner than this.
constexpr Time prompt_settling = 50ms;

}  // namespace

Work Work::so_far(Session& session) {
    const auto& cpu = session.machine().cpu();
    return {session.machine().now(), cpu.cycles(), cpu.instructions()};
}

Work Work::operator-(const Work& earlier) const {
    return {time - earlier.time, cycles - earlier.cycles, instructions - earlier.instructions};
}

OutputTap::OutputTap(Session& session)
    : session_(session),
      transcript_(Prompts{session.machine().descriptor()}),
      before_program_(Work::so_far(session)),
      last_printed_(before_program_),
      has_screen_(session.machine().first<Display>() != nullptr) {
    service();
}

Time OutputTap::next_due() const {
    const auto now = session_.now();
    const auto interval = now - last_change_ < idle_after ? busy_look_interval : idle_look_interval;
    return has_screen_ ? (now / interval + 1) * interval : never;
}

void OutputTap::service() {
    if (!has_screen_) {
        return;
    }
    const auto screen = session_.text();
    const auto strokes = transcript_.strokes();
    const bool changed = transcript_.look(screen, session_.now());
    if (transcript_.strokes() != strokes) {
        last_printed_ = Work::so_far(session_);
        prompt_verdict_.reset();
    }
    if (!changed) {
        return;
    }
    last_change_ = session_.now();
    if (!std::ranges::all_of(screen.rows, is_blank_row)) {
        return;
    }
    cleared_screen_ = true;
    // What the firmware wipes as it starts is noise, or the patterns of a memory test.
    if (!begun_) {
        transcript_.forget_start_up();
    }
}

void OutputTap::state_restored(bool /*new_machine*/) {
    has_screen_ = session_.machine().first<Display>() != nullptr;
    last_change_ = session_.now();
    last_printed_ = Work::so_far(session_);
    prompt_verdict_.reset();
    starting_prompt_.clear();
}

bool OutputTap::program_ended() {
    return at_prompt() || has_come_to_rest(session_.machine().cpu());
}

bool OutputTap::at_prompt() {
    constexpr Time second_thoughts = 1s;
    const auto now = session_.machine().now();
    if (session_.typist().busy() || now - last_printed_.time < prompt_settling) {
        return false;
    }
    if (!prompt_verdict_ || (!*prompt_verdict_ && now >= judge_again_)) {
        judge_again_ = transcript_.prompt() ? now + second_thoughts : never;
        prompt_verdict_ = judge_prompt();
    }
    return *prompt_verdict_;
}

/// A program may print what looks like another system's prompt, such as "Ok", and carry on.
bool OutputTap::judge_prompt() {
    const auto prompt = transcript_.prompt();
    return prompt && (starting_prompt_.empty() || prompt->text == starting_prompt_ ||
                      would_echo(session_.machine(), U"QZQZ"));
}

Work OutputTap::work_until_end() {
    return at_prompt() ? last_printed_ - before_program_ : work();
}

void OutputTap::input_applied(const Input& input) {
    if (const auto* change = std::get_if<input::KeyChange>(&input); change && change->down) {
        key_pressed(change->key);
    } else if (std::holds_alternative<input::Jump>(input)) {
        if (loading_) {
            begin_program();
        }
        transcript_.leave_prompt();
        prompt_verdict_.reset();
    }
}

void OutputTap::key_pressed(const Key& key) {
    const bool is_enter = key.character == U'\r';
    if (!in_command_line_) {
        if (const auto prompt = transcript_.prompt()) {
            starting_prompt_ = prompt->text;
            in_command_line_ = true;
        }
    }
    if (loading_ && is_enter) {
        begin_program();
        transcript_.forget_latest_line();
    } else if (!loading_ && !begun_) {
        begin_program();
    } else if (is_enter && in_command_line_) {
        begin_command();
    }
    in_command_line_ = in_command_line_ && !is_enter;
    if (key.character > U' ') {
        transcript_.expect_echo(key.character);
    }
    typed_at_ = !loading_;
    last_printed_ = Work::so_far(session_);  // its echo is still to come
}

void OutputTap::begin_program() {
    transcript_.forget();
    before_program_ = Work::so_far(session_);
    last_printed_ = before_program_;
    prompt_verdict_.reset();
    begun_ = true;
    cleared_screen_ = false;
    for (const auto& listener : on_begin_) {
        listener();
    }
    begin_command();
}

void OutputTap::begin_command() {
    for (const auto& listener : on_command_) {
        listener();
    }
}

}  // namespace bp
