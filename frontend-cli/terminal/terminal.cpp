#include "frontend-cli/terminal/terminal.hpp"

#include "core/platform/console.hpp"
#include "core/platform/signals.hpp"
#include "core/platform/streams.hpp"
#include "frontend-cli/terminal/key_decoder.hpp"
#include "frontend-cli/terminal/step_console.hpp"
#include "runtime/input/live_keys.hpp"
#include "runtime/input/paste.hpp"

#include <algorithm>
#include <utility>

namespace bp::cli {
namespace {

constexpr auto refresh_interval = 20ms;
constexpr char console_key = 0x1D;  // Ctrl-]

bool told_to_stop() {
    return StopSignals::caught() != StopSignal::None;
}

/// Runs for one refresh interval of the host's time, whatever the speed.
Session::Outcome run_a_while(Session& session) {
    const auto until = std::chrono::steady_clock::now() + refresh_interval;
    return session.run(never, [until] { return std::chrono::steady_clock::now() >= until; });
}

void pass_keys(Session& session, std::string_view bytes, bool by_hand) {
    const auto* keyboard = session.machine().first<Keyboard>();
    if (keyboard == nullptr) {
        return;
    }
    const auto keys = decode_keys(bytes);
    const bool pasted = !by_hand || keys.size() > 2;
    std::u32string text;
    const auto type_text = [&] {
        if (!text.empty()) {
            paste_text(session, to_utf8(std::exchange(text, {})));
        }
    };
    for (const auto& key : keys) {
        if (pasted && key == Key::of(key.character)) {
            text += key.character;
            continue;
        }
        type_text();
        session.extension<LiveKeys>().send({key, KeyEvent::Motion::Down});
        session.extension<LiveKeys>().send({key, KeyEvent::Motion::Up});
    }
    type_text();
}

/// The user's terminal in raw mode, on its alternate screen.
class FullScreen {
public:
    explicit FullScreen(Notices& notices) : notices_(notices) {
        write_output("\x1B[?1049h\x1B[?7l");
        notices_.hold(true);
    }
    FullScreen(const FullScreen&) = delete;
    FullScreen& operator=(const FullScreen&) = delete;
    ~FullScreen() {
        try {
            write_output("\x1B[?7h\x1B[?25h\x1B[?1049l");
        } catch (const Error&) {
            // The terminal is gone. The program's last flush reports that.
        }
        raw_.reset();
        notices_.hold(false);
    }

    /// Sends the rows that changed. In a short window the rows around the cursor are shown.
    void draw(const TextScreen& screen, const std::string& title) {
        const int height = terminal_rows().value_or(25);
        const int top = screen.cursor ? std::max(0, screen.cursor->row + 1 - height) : 0;

        Names lines;
        for (const auto& row : std::span{screen.rows}.subspan(
                 std::min(static_cast<std::size_t>(top), screen.rows.size()))) {
            lines.push_back(printable(to_utf8(row)));
        }
        const auto& notice = notices_.latest();
        lines.push_back(fmt::format("\x1B[7m Ctrl-] for the console and to quit | {} \x1B[m",
                                    printable(notice.empty() ? title : notice)));
        lines.resize(static_cast<std::size_t>(height));

        std::string output;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (lines.size() != shown_.size() || lines[i] != shown_[i]) {
                output += fmt::format("\x1B[{};1H\x1B[K{}", i + 1, lines[i]);
            }
        }
        if (!output.empty() || screen.cursor != cursor_) {
            write_output("\x1B[?25l" + output +
                         (screen.cursor
                              ? fmt::format("\x1B[{};{}H\x1B[?25h", screen.cursor->row - top + 1,
                                            screen.cursor->column + 1)
                              : ""));
        }
        shown_ = std::move(lines);
        cursor_ = screen.cursor;
    }

private:
    Notices& notices_;
    std::optional<RawTerminal> raw_{std::in_place};
    Names shown_;
    std::optional<TextScreen::Position> cursor_;
};

TextScreen screen_of(Session& session) {
    return session.machine().first<Display>() != nullptr ? session.text() : TextScreen{};
}

/// Returns true when the console is wanted, and false at the end.
bool show_machine(Session& session, Notices& notices) {
    FullScreen terminal{notices};
    while (run_a_while(session) != Session::Outcome::Stopped) {
        terminal.draw(screen_of(session), session.machine().descriptor().title);
        const auto bytes = read_ready_input();
        if (!bytes || bytes->find(console_key) != std::string::npos) {
            return bytes.has_value();
        }
        pass_keys(session, *bytes, true);
    }
    return !told_to_stop();
}

void run_without_terminal(Session& session) {
    bool input_open = !input_is_terminal() || terminal_is_ours();
    while (run_a_while(session) != Session::Outcome::Stopped) {
        if (input_open && !session.typist().busy()) {
            const auto bytes = read_ready_input();
            input_open = bytes.has_value();
            pass_keys(session, decode_text(as_bytes(bytes.value_or(""))), false);
        }
    }
    write_output(printable(screen_of(session).to_string()));
}

}  // namespace

void Notices::show(const std::string& text) {
    latest_ = text;
    waiting_.push_back(text);
    hold(held_);
}

void Notices::hold(bool held) {
    held_ = held;
    if (!held_) {
        for (const auto& text : waiting_) {
            print_notice(text);
        }
        waiting_.clear();
    }
}

void run_in_terminal(Session& session, Notices& notices) {
    if (!output_is_terminal() || !terminal_is_ours()) {
        run_without_terminal(session);
        return;
    }
    while (show_machine(session, notices) && open_console(session)) {
    }
}

}  // namespace bp::cli
