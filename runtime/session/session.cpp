#include "runtime/session/session.hpp"

#include "core/platform/streams.hpp"
#include "core/shortcuts.hpp"
#include "core/spelling.hpp"
#include "runtime/session/displays.hpp"
#include "runtime/session/rehearsal.hpp"

#include <algorithm>
#include <cstdio>

namespace bp {
namespace {

constexpr Time flush_interval = 400ms;  // of host time
constexpr Time button_press = 50ms;
/// Short enough that the host still hears an `interrupt`, and saves disks, in good time.
constexpr Time long_slice = 100 * Session::slice;

}  // namespace

void print_notice(const std::string& message) {
    fmt::print(stderr, "{}: {}\n", program_name(), printable(message));
}

Session::Session(std::unique_ptr<Machine> machine, PartRegistry registry, Launch launch,
                 Notifier notifier)
    : launch_(std::move(launch)),
      notifier_(std::move(notifier)),
      registry_(std::move(registry)),
      machine_(std::move(machine)),
      mounts_(std::make_unique<Mounts>(
          Mounts::Owner{.machine = [this]() -> Machine& { return *machine_; },
                        .apply = [this](const Input& input) { apply(input); },
                        .notify = [this](const std::string& text) { notify(text); }},
          launch_.scratch)) {
    prepare_machine();
}

void Session::prepare_machine() {
    for (auto& slot : machine_->slots()) {
        slot.log.set_level(LogLevel::Off);
        slot.log.set_tap(LogLevel::Warning,
                         [this](LogLevel /*level*/, const std::string& text) { notify(text); });
    }
    for (const auto& setting : launch_.log) {
        const auto [part, level] = key_and_value(setting, "--log PART=LEVEL");
        if (part != "all") {
            machine_->slot(part).log.set_level(parse_log_level(level));
            continue;
        }
        for (auto& slot : machine_->slots()) {
            slot.log.set_level(parse_log_level(level));
        }
    }
    for (auto* display : machine_->all<Display>()) {
        display->set_drawing(launch_.draw);
    }
    for (const auto& name : launch_.no_shortcuts) {
        forgo_shortcut(name);
    }
}

void Session::forgo_shortcut(const std::string& name) {
    if (name != "all" && std::ranges::count(shortcut_names, name) == 0) {
        Names names{shortcut_names.begin(), shortcut_names.end()};
        names.emplace_back("all");
        throw Error("There is no shortcut \"{}\". {}", name, choose_from(names, name));
    }
    auto takers = machine_->all<TakesShortcuts>();
    takers.push_back(this);
    for (std::size_t i = 0; i < shortcut_names.size(); ++i) {
        if (name == "all" || name == shortcut_names[i]) {
            for (auto* taker : takers) {
                taker->forgo(static_cast<Shortcut>(i));
            }
        }
    }
}

Session::~Session() {
    mounts_->flush();
}

void Session::finish() {
    auto faults = mounts_->flush();
    for (auto& extension : extensions_) {
        try {
            extension->finish();
        } catch (const Error& error) {
            faults.emplace_back(error.what());
        }
    }
    if (!faults.empty()) {
        throw Error("Not everything was saved. {}", join(faults, " "));
    }
}

Session::Outcome Session::run(Time span, const std::function<bool()>& condition) {
    const auto before = stops_;
    const auto outcome = run_slices(span, condition);
    stops_ = before + (outcome == Outcome::Stopped ? 1 : 0);
    return outcome;
}

Session::Outcome Session::run_slices(Time span, const std::function<bool()>& condition) {
    const auto end = span < never - now_ ? now_ + span : never;
    while (!condition || !condition()) {
        if (interrupted_.load(std::memory_order_relaxed) && interrupted_.exchange(false)) {
            return Outcome::Stopped;
        }
        if (now_ >= end) {
            return Outcome::Elapsed;
        }
        const auto step = slice_length(bool{condition});
        auto target = std::min(end, (now_ / step + 1) * step);
        for (const auto& extension : extensions_) {
            target = std::clamp(extension->next_due(), now_, target);
        }
        const bool completed = machine_->run_until(target);
        now_ = completed ? std::min(target, machine_->now()) : machine_->now();
        service();
        if (!completed) {
            interrupted_ = false;
            return Outcome::Stopped;
        }
        if (now_ % slice == Time{}) {
            pacer_.wait_for(now_);
        }
    }
    return Outcome::Met;
}

Time Session::slice_length(bool has_condition) const {
    if (typist_.busy()) {
        return Typist::slice;
    }
    const bool watched = has_condition || pacer_.speed() || audio_listeners_ > 0 ||
                         std::ranges::any_of(extensions_, &Extension::needs_short_slices);
    return watched || !takes(Shortcut::Slices) ? slice : long_slice;
}

void Session::service() {
    if (typist_.busy()) {
        const auto foresight = [this](std::u32string_view opening) {
            return wait_until_echoed(*machine_, opening);
        };
        const auto change = typist_.next(keyboard_of(*machine_), machine_->now(), foresight);
        if (change && !(change->down && would_print_rubbish(*machine_, change->key))) {
            apply(*change);
        }
    }
    std::vector<Mixer::Sample> samples;
    if (audio_listeners_ > 0) {
        machine_->catch_up();
        samples = machine_->mixer().take(machine_->now());
    }
    // By index, because one extension may add another.
    for (std::size_t i = 0; i < extensions_.size(); ++i) {  // NOLINT(modernize-loop-convert)
        if (!samples.empty()) {
            extensions_[i]->heard(samples);
        }
        extensions_[i]->service();
    }
    if (const auto host_now = std::chrono::steady_clock::now();
        host_now - last_flush_ >= flush_interval) {
        last_flush_ = host_now;
        mounts_->flush();
    }
}

Session::Outcome Session::finish_typing() {
    return run(never, [&] { return !typist_.busy(); });
}

Session::Outcome Session::wait_for_text(std::string_view text, Time limit) {
    const auto wanted = from_utf8(text);
    return run(limit, [&] { return some_display_shows(*machine_, wanted); });
}

void Session::apply(const Input& input) {
    apply_input(*machine_, input);
    for (auto& extension : extensions_) {
        extension->input_applied(input);
    }
}

void Session::reset() {
    typist_.cancel();
    const auto button = split(machine_->descriptor().hint("reset"), ".");
    if (button.size() != 2) {
        apply(input::Reset{});
        return;
    }
    apply(input::Operate{button[0], button[1], 1});
    run(button_press);
    apply(input::Operate{button[0], button[1], 0});
}

Display& Session::display() {
    return display_of(*machine_);
}

TextScreen Session::text() {
    return display().text();
}

const Picture& Session::picture() {
    return display().picture(machine_->now());
}

void Session::want_audio(bool wanted) {
    audio_listeners_ += wanted ? 1 : -1;
    machine_->catch_up();
    if (audio_listeners_ == 0) {
        machine_->mixer().stop();
    } else if (!machine_->mixer().started()) {
        machine_->mixer().start(machine_->now());
    }
}

void Session::restore(const State& state, Time now) {
    mounts_->flush();
    machine_->restore(state);
    state_restored(now, false);
}

void Session::replace(std::unique_ptr<Machine> machine, Time now) {
    mounts_->flush();
    // The old machine outlives this call, so that extensions can let go of it.
    machine_.swap(machine);
    prepare_machine();
    if (audio_listeners_ > 0) {
        machine_->mixer().start(machine_->now());
    }
    state_restored(now, true);
}

void Session::state_restored(Time now, bool new_machine) {
    now_ = now;
    typist_ = {};
    mounts_->state_restored();
    for (auto& extension : extensions_) {
        extension->state_restored(new_machine);
    }
}

Extension& Session::add(std::unique_ptr<Extension> extension) {
    return *extensions_.emplace_back(std::move(extension));
}

}  // namespace bp
