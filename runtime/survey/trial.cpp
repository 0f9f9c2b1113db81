#include "runtime/survey/trial.hpp"

#include "runtime/catalogue/prompts.hpp"
#include "runtime/debug/rest.hpp"
#include "runtime/open/start.hpp"
#include "runtime/session/displays.hpp"
#include "runtime/survey/thumbnail.hpp"

#include <algorithm>

namespace bp {
namespace {

/// Watches a machine that has been started, and tells how it stands.
class TitleWatcher {
public:
    explicit TitleWatcher(Session& session)
        : session_(session),
          machine_(session.machine()),
          prompts_(machine_.descriptor()),
          has_display_(machine_.first<Display>() != nullptr) {}

    /// It ends early at a prompt or a halt, once nothing has happened for a while.
    void run(Time limit) {
        for (const auto end = session_.now() + limit; session_.now() < end;) {
            session_.run(look_interval);
            note_changes();
            if (is_still() && (at_prompt() || has_come_to_rest(machine_.cpu()))) {
                break;
            }
        }
    }

    /// This runs the machine on, so take its screen first.
    void judge(SurveyRow& row) {
        const auto missing = machine_.descriptor().hint("messages.missing-call");
        if (has_display_ && !missing.empty() && some_display_shows(machine_, from_utf8(missing))) {
            row.ending = SurveyRow::Ending::MissingRomCall;
        } else if (!is_still()) {
            row.ending = SurveyRow::Ending::Running;
        } else if (at_prompt()) {
            row.ending = SurveyRow::Ending::Prompt;
        } else if (answers_a_key()) {
            row.ending = SurveyRow::Ending::WaitingForKey;
        } else if (has_come_to_rest(machine_.cpu())) {
            row.ending = SurveyRow::Ending::Halted;
        } else if (runs_through_nothing()) {
            row.ending = SurveyRow::Ending::Crashed;
            row.detail = "The processor is running through memory that holds no code.";
        } else {
            row.ending = SurveyRow::Ending::Running;
            row.detail = "Its screen stands still, and none of the keys tried changes that.";
        }
    }

    Picture picture() { return has_display_ ? session_.picture() : Picture{}; }

private:
    /// Out of step with any blinking, so that both of its states are seen.
    static constexpr Time look_interval = 430ms;
    static constexpr Time stillness = 3s;

    std::uint64_t picture_digest() {
        const auto pixels = picture().pixels;
        return digest({reinterpret_cast<const std::uint8_t*>(pixels.data()),
                       pixels.size() * sizeof(std::uint32_t)});
    }

    /// A picture that was seen a moment ago is no change: that is a cursor or a word that blinks.
    void note_changes() {
        constexpr std::size_t blink_states = 4;
        const auto busy = std::ranges::any_of(machine_.all<Drive>(), [&](const Drive* drive) {
            return drive->kind() == Drive::Kind::Tape && drive->busy(machine_.now());
        });
        const auto now = picture_digest();
        const auto seen = std::ranges::find(recent_, now);
        if (busy || seen == recent_.end()) {
            changed_at_ = session_.now();
        }
        if (seen == recent_.end()) {
            recent_.insert(recent_.begin(), now);
            recent_.resize(std::min(recent_.size(), blink_states));
        }
    }

    bool is_still() const { return session_.now() - changed_at_ >= stillness; }

    /// In the cursor's row, or else in the last that has text.
    bool at_prompt() {
        const auto screen = has_display_ ? session_.text() : TextScreen{};
        auto rows = screen.rows;
        if (screen.cursor) {
            rows.resize(std::min(rows.size(), static_cast<std::size_t>(screen.cursor->row) + 1));
        }
        for (auto& row : rows) {
            row.resize(row.find_last_not_of(U' ') + 1);
        }
        // A cursor that is a character, alone in its row, is no text.
        const auto is_text = [&](std::size_t index) {
            return rows[index].size() > 1 || rows[index] == U">";
        };
        auto last = rows.size();
        while (last > 0 && !is_text(last - 1)) {
            --last;
        }
        return last > 0 && prompts_.awaits_command(last > 1 ? rows[last - 2] : U"", rows[last - 1]);
    }

    /// The likeliest keys get the time to load something, and the keys of menus a moment.
    bool answers_a_key() {
        return machine_.first<Keyboard>() != nullptr &&
               (answers_any_of("enter space 1", 5s) ||
                answers_any_of("y n escape 2 f1 up right a b c d e j k p q s w x", 400ms));
    }

    /// Each key is tried from the same state, against the same time with none.
    bool answers_any_of(std::string_view keys, Time time) {
        constexpr Time held = 150ms;
        auto& keyboard = *machine_.first<Keyboard>();
        const auto state = machine_.save();
        machine_.run_until(machine_.now() + held);
        machine_.run_until(machine_.now() + time);
        const auto untouched = picture_digest();
        const bool answers = std::ranges::any_of(split(keys, " "), [&](const std::string& name) {
            const auto key = Key::parse(name);
            if (!keyboard.has(key)) {
                return false;
            }
            machine_.restore(state);
            keyboard.press(key, machine_.now());
            machine_.run_until(machine_.now() + held);
            keyboard.release(key, machine_.now());
            machine_.run_until(machine_.now() + time);
            const auto seen = picture_digest();
            return seen != untouched && std::ranges::count(recent_, seen) == 0;
        });
        machine_.restore(state);
        return answers;
    }

    /// Empty memory is all one byte, or the return address that a restart has pushed over it.
    bool runs_through_nothing() {
        constexpr int samples = 32;
        constexpr Address span = 8;
        auto& cpu = machine_.cpu();
        int lost = 0;
        for (int sample = 0; sample < samples; ++sample) {
            machine_.run_until(machine_.now() + 1ms);
            const auto byte_at = [&](Address offset) {
                return cpu.memory().peek((cpu.pc() + offset) & cpu.memory().last_address());
            };
            Address same = 2;
            while (same < span && byte_at(same) == byte_at(same - 2)) {
                ++same;
            }
            lost += same == span ? 1 : 0;
        }
        return 4 * lost >= 3 * samples;
    }

    Session& session_;
    Machine& machine_;
    Prompts prompts_;
    bool has_display_;
    std::vector<std::uint64_t> recent_;
    Time changed_at_ = session_.now();
};

void note_plan(SurveyRow& row, const Plan& plan) {
    row.description = plan.file ? plan.file->description() : "a machine or a snapshot";
    for (const auto& reason : plan.reasons) {
        row.plan.push_back(reason.subject + ": " + reason.choice);
    }
}

void note_refusal(SurveyRow& row, const Error& error) {
    constexpr std::size_t most_members = 256;
    row.ending = SurveyRow::Ending::Refused;
    row.detail = error.what();
    for (const auto& remedy : error.remedies()) {
        if (remedy.kind == Remedy::Kind::ChooseFile) {
            row.members = remedy.subjects;
            row.members.resize(std::min(row.members.size(), most_members));
        }
    }
}

}  // namespace

SurveyRow try_title(Launch launch, Time limit, const std::string& out) {
    constexpr std::size_t most_notices = 20;
    SurveyRow row{launch.target};
    // A bare word could be a machine's name.
    if (launch.target.find('/') == std::string::npos) {
        launch.target.insert(0, "./");
    }
    launch.scratch = launch.scripted = true;
    if (launch.time.empty()) {
        launch.time = "1985-01-01";
    }
    Picture picture;
    bool started = false;
    try {
        const auto plan = plan_for(launch);
        note_plan(row, plan);
        const auto session = start_session(plan, [&](const std::string& notice) {
            if (row.notices.size() < most_notices) {
                row.notices.push_back(notice);
            }
        });
        started = true;
        row.machine = session->machine().descriptor().name;
        TitleWatcher watcher{*session};
        watcher.run(limit);
        row.seconds = std::chrono::duration<double>{session->now()}.count();
        picture = watcher.picture();
        if (!picture.pixels.empty()) {
            row.text = text_of_displays(session->machine());
            row.text.resize(row.text.find_last_not_of('\n') + 1);
        }
        watcher.judge(row);
    } catch (const Error& error) {
        note_refusal(row, error);
        row.ending = started ? SurveyRow::Ending::Crashed : SurveyRow::Ending::Refused;
    }
    keep_thumbnail(row, picture, out);
    return row;
}

}  // namespace bp
