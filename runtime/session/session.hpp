#pragma once

#include "core/host/display.hpp"
#include "core/machine.hpp"
#include "runtime/session/input.hpp"
#include "runtime/session/launch.hpp"
#include "runtime/session/mounts.hpp"
#include "runtime/session/pacer.hpp"
#include "runtime/session/typist.hpp"

#include <atomic>

namespace bp {

/// Something that rides along with a session: a host link, a recorder, the debugger.
class Extension {
public:
    virtual ~Extension() = default;

    /// Between slices of a run, which are at most `Session::slice` long.
    virtual void service() {}
    /// False if, for now, it makes no difference how seldom `service` is called.
    virtual bool needs_short_slices() const { return true; }
    /// A time at which the run must be cut for `service`. One that is not in the future holds the
    /// machine where it is.
    virtual Time next_due() const { return never; }
    virtual void input_applied(const Input& /*input*/) {}
    virtual void heard(std::span<const Mixer::Sample> /*samples*/) {}
    /// The state was replaced. If `new_machine`, so was the Machine, and pointers into it are
    /// stale.
    virtual void state_restored(bool /*new_machine*/) {}
    /// The session is ending. Throws Error if something could not be saved.
    virtual void finish() {}
};

/// To standard error, after the program's name, and safe for a terminal.
void print_notice(const std::string& message);

/// A machine with its surroundings on the host. One thread uses it, except for `interrupt`.
class Session : private TakesShortcuts {
public:
    /// Runs are cut at multiples of this, so what a step sees does not depend on where it began.
    static constexpr Time slice = 10ms;

    enum class Outcome : std::uint8_t {
        Elapsed,  ///< the time ran out
        Met,      ///< the condition came true
        Stopped,  ///< by an observer, such as a breakpoint, or by `interrupt`
    };
    using Notifier = std::function<void(const std::string&)>;

    /// Takes a machine that was built from `registry`, with its drives empty.
    Session(std::unique_ptr<Machine> machine, PartRegistry registry, Launch launch,
            Notifier notifier);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session() override;

    /// Saves media and closes recordings. Throws Error if something could not be saved.
    void finish();

    const Launch& launch() const { return launch_; }
    Machine& machine() { return *machine_; }
    Mounts& mounts() { return *mounts_; }
    Typist& typist() { return typist_; }
    Pacer& pacer() { return pacer_; }

    /// The time that has been asked for. The machine may be part of an instruction ahead of it.
    Time now() const { return now_; }
    /// Runs at the pacer's speed. `condition` is tested first, and then after each slice.
    Outcome run(Time span, const std::function<bool()>& condition = {});
    /// How many runs have ended as Stopped, leaving out those made from inside another.
    std::uint64_t stops() const { return stops_; }
    /// Runs until the typist has nothing left.
    Outcome finish_typing();
    /// Runs until the text is on the screen.
    Outcome wait_for_text(std::string_view text, Time limit);
    /// From any thread or a signal handler: stops the current run, or else the next.
    void interrupt() { interrupted_ = true; }

    /// The only way for the host to change the machine.
    void apply(const Input& input);
    /// The reset button.
    void reset();

    /// Both throw Error if the machine has no display.
    TextScreen text();
    const Picture& picture();
    /// While any caller wants it, extensions hear the sound.
    void want_audio(bool wanted);

    /// Goes to a state of this machine, or puts another machine that holds its state in its place.
    void restore(const State& state, Time now);
    void replace(std::unique_ptr<Machine> machine, Time now);
    const PartRegistry& registry() const { return registry_; }

    void notify(const std::string& message) const { notifier_(message); }

    Extension& add(std::unique_ptr<Extension> extension);
    /// The session's one T, made from the session on first use.
    template <typename T>
    T& extension() {
        for (auto& each : extensions_) {
            if (auto* found = dynamic_cast<T*>(each.get())) {
                return *found;
            }
        }
        return static_cast<T&>(add(std::make_unique<T>(*this)));
    }

private:
    Outcome run_slices(Time span, const std::function<bool()>& condition);
    Time slice_length(bool has_condition) const;
    void prepare_machine();
    void forgo_shortcut(const std::string& name);
    void state_restored(Time now, bool new_machine);
    void service();
    Display& display();

    Launch launch_;
    Notifier notifier_;
    PartRegistry registry_;
    std::unique_ptr<Machine> machine_;
    std::unique_ptr<Mounts> mounts_;
    std::vector<std::unique_ptr<Extension>> extensions_;
    Typist typist_;
    Pacer pacer_;
    Time now_{};
    std::atomic<bool> interrupted_ = false;
    std::uint64_t stops_ = 0;
    int audio_listeners_ = 0;
    std::chrono::steady_clock::time_point last_flush_ = std::chrono::steady_clock::now();
};

}  // namespace bp
