#include "runtime/links/exchange.hpp"

#include "runtime/history/player.hpp"
#include "runtime/links/destination.hpp"
#include "runtime/links/telephone_line.hpp"

#include <algorithm>
#include <list>
#include <thread>
#include <utility>

namespace bp {
namespace {

bool has_telephone(const Slot& slot) {
    return find_named(slot.type.controls, BP_TELEPHONE) != nullptr && !slot.links.empty();
}

/// Serves the telephone lines while the machine lives in the present. It must be added before the
/// Player, to see that a replay's last slice is still part of the replay.
class Exchange final : public Extension {
public:
    explicit Exchange(Session& session)
        : session_(session), permissions_(session.launch().allow_dial) {
        find_lines();
        const auto& launch = session.launch();
        if (lines_.empty() && !(launch.allow_dial.empty() && launch.answer.empty())) {
            throw Error("{} has no modem to dial or answer with. Plug in the card \"modem\".",
                        session.machine().descriptor().title);
        }
        if (!launch.answer.empty()) {
            listen(launch.answer);
        }
    }

    bool needs_short_slices() const override { return !lines_.empty(); }

    void service() override {
        if (lines_.empty()) {
            return;
        }
        const auto now = session_.machine().now();
        const auto elapsed = now - std::exchange(served_at_, now);
        if (session_.extension<Player>().playing()) {
            std::ranges::for_each(lines_, &TelephoneLine::cut_off);
            return;
        }
        // An input at the instant that a rewind has reached would cost it the future.
        if (elapsed <= Time{}) {
            return;
        }
        take_caller();
        bool waiting = false;
        for (auto& line : lines_) {
            waiting = line.service() || waiting;
        }
        // The far end lives in real time, and a guest that ran flat out would give up on it.
        if (waiting && !session_.pacer().speed()) {
            std::this_thread::sleep_for(std::min(elapsed, Session::slice));
        }
    }

    void state_restored(bool new_machine) override {
        if (std::ranges::any_of(lines_, &TelephoneLine::in_call)) {
            session_.notify("The modem's call has ended, because the machine left the present.");
        }
        std::ranges::for_each(lines_, &TelephoneLine::cut_off);
        if (new_machine) {
            find_lines();
        }
        served_at_ = session_.machine().now();
    }

    void finish() override { std::ranges::for_each(lines_, &TelephoneLine::cut_off); }

private:
    void find_lines() {
        lines_.clear();
        for (auto& slot : session_.machine().slots()) {
            if (has_telephone(slot)) {
                lines_.emplace_back(session_, permissions_, slot.name, slot.links.front());
            }
        }
    }

    void listen(std::string_view text) {
        constexpr std::string_view raw = ",raw";
        const bool is_raw = text.ends_with(raw);
        const auto where = Destination::parse_listener(
            text.substr(0, text.size() - (is_raw ? raw.size() : 0)), Destination::Kind::Telnet);
        if (!where) {
            throw Error("The modem cannot answer at \"{}\". Write it as [ADDRESS:]PORT[,raw].",
                        text);
        }
        try {
            listener_ = listen_on_tcp(where->place, where->port);
        } catch (const Error& error) {
            throw error.at(fmt::format("Cannot answer at {} port {}", where->place, where->port));
        }
        callers_coding_ = is_raw ? CallCoding::Kind::Raw : CallCoding::Kind::Server;
        session_.notify("The modem answers at " + listener_->address());
    }

    /// A caller who finds every line busy is hung up on.
    void take_caller() {
        auto caller = listener_ ? listener_->accept() : nullptr;
        const auto line = std::ranges::find_if(lines_, &TelephoneLine::is_free);
        if (caller && line != lines_.end()) {
            line->ring_for(std::make_unique<Call>(std::move(caller), callers_coding_));
        }
    }

    Session& session_;
    DialPermissions permissions_;
    std::list<TelephoneLine> lines_;
    std::unique_ptr<TcpListener> listener_;
    CallCoding::Kind callers_coding_ = CallCoding::Kind::Server;
    Time served_at_ = session_.machine().now();
};

}  // namespace

bool is_telephone_line(Machine& machine, const Link& link) {
    return std::ranges::any_of(machine.slots(), [&](const Slot& slot) {
        return has_telephone(slot) && &slot.links.front() == &link;
    });
}

void open_exchange(Session& session) {
    session.add(std::make_unique<Exchange>(session));
}

}  // namespace bp
