#pragma once

#include "runtime/debug/breakpoint.hpp"
#include "runtime/debug/goals.hpp"
#include "runtime/debug/trace.hpp"
#include "runtime/session/session.hpp"

#include <set>

namespace bp {

/// Why the machine stands where it does.
struct Stop {
    enum class Reason : std::uint8_t {
        Arrived,  ///< a step is done
        Breakpoint,
        Watchpoint,
        TimeUp,
        Interrupted,
        StartOfHistory,
    };
    struct BusAccess {
        /// The instruction that made it, or during which DMA did.
        Address instruction;
        Access access;
        Address address;
        std::uint8_t value;
    };

    Reason reason;
    /// The number of the breakpoint or watchpoint, or 0.
    int breakpoint = 0;
    std::optional<BusAccess> access{};

    /// For a watchpoint on a board.
    static Stop at(const Breakpoint& point, const n8x300::Transfer& transfer) {
        const auto address = point.port ? transfer.place.port : transfer.place.cell.value_or(0);
        return {Reason::Watchpoint, point.number,
                BusAccess{transfer.instruction, transfer.access, address, transfer.value}};
    }
};

/// `session.extension<Debugger>()`. It observes a processor only while that has a breakpoint, a
/// trace or a step under way, and it never changes what the machine does.
///
/// Breakpoints stop any `Session::run`, which then returns Stopped, and `stop()` says why.
///
/// A second processor, such as the 8X300, is run in bursts by its board and cannot be held without
/// the host noticing. So it runs on to the end of its burst, and the debugger keeps those moments
/// and steps through them.
class Debugger final : public Extension, private CpuObserver, private BusObserver {
public:
    explicit Debugger(Session& session);
    ~Debugger() override;

    /// The names of the machine's processors, `cpu` first.
    Names processors() const;
    /// Chooses the processor that the other calls refer to. So does a breakpoint that is hit.
    void select(const std::string& processor);
    Cpu& cpu() const;
    /// Where it stands. Use this, not `cpu().pc()` and `cpu().registers()`.
    Moment here() const;
    Symbols& symbols() { return symbols_[selected_]; }
    const Symbols& symbols_of(const std::string& processor) { return symbols_[processor]; }
    /// Throws Error on an unknown name.
    std::uint32_t evaluate(const Expression& expression);
    /// Throws Error for any processor but the main one.
    void set_register(const std::string& name, std::uint32_t value);

    /// Returns it with its number. Throws Error.
    const Breakpoint& add(Breakpoint breakpoint);
    /// Throws Error if there is none of that number.
    void remove(int number);
    const std::vector<Breakpoint>& breakpoints() const { return breakpoints_; }
    std::string describe(const Breakpoint& breakpoint);

    /// Ends any earlier trace. Both throw Error.
    void start_trace(const std::string& path);
    void stop_trace();

    // Forwards, at the pacer's speed, for at most `limit` of emulated time or until
    // Session::interrupt. A breakpoint on the first instruction is passed; any other stops them.
    Stop step(std::int64_t count, Time limit) { return run_to(after_instructions(count), limit); }
    Stop step_over(Time limit) { return run_to(past_instruction(here()), limit); }
    Stop step_out(Time limit) { return run_to(out_of_routine(here()), limit); }
    Stop resume(Time limit) { return run_to({}, limit); }

    // Backwards, through the session's History.
    Stop step_back(std::int64_t count);
    /// To the latest hit of one of this processor's breakpoints or watchpoints.
    Stop resume_back();
    /// To just before the latest write there. Throws Error, changing nothing, if there was none.
    Stop back_to_write(Address address);

    /// Empty once the machine has moved on.
    const std::optional<Stop>& stop() const { return stop_; }
    /// The cause, unless a step is simply done, and then the next instruction.
    std::string describe(const Stop& stop);
    /// While set, a stop is not announced with a notice: whoever set it does that.
    void set_quiet(bool quiet) { quiet_ = quiet; }

    void service() override;
    bool needs_short_slices() const override { return observes_follower_; }
    void input_applied(const Input& input) override;
    void state_restored(bool new_machine) override;
    void finish() override { stop_trace(); }

private:
    bool before_instruction(Cpu& cpu) override;
    void accessed(const Bus& bus, Access access, Address address, std::uint8_t value,
                  Time now) override;
    void follow(const Moment& moment);
    std::optional<Stop> test(const Moment& moment);
    void hit(const Stop& stop, const Cpu& cpu);

    Stop run_to(Goal goal, Time limit);
    std::optional<Stop> step_through_kept_moments();
    Stop arrive(const Stop& stop);

    Time present() const;
    Stop back_from(Time end, std::int64_t count);
    std::optional<Stop> back_to_hit(const std::vector<Breakpoint>& points);
    Stop give_up(bool interrupted);
    void go_back_to(Time time);

    bool leads(const Cpu& cpu) const { return &cpu == lead_; }
    void require_lead(std::string_view otherwise) const;
    bool wants(const Cpu& cpu) const;
    void find_firmware();
    void attach();
    void detach();

    Session& session_;
    Cpu* lead_ = &session_.machine().cpu();
    std::string selected_ = lead_->name();
    std::map<std::string, Symbols> symbols_;
    std::vector<Breakpoint> breakpoints_;
    int last_number_ = 0;
    std::optional<Trace> trace_;
    Goal goal_;
    bool quiet_ = false;
    bool observes_follower_ = false;

    std::optional<Stop> stop_;
    /// There has been a hit, and the run has not yet ended.
    bool stopping_ = false;
    Time stopped_at_ = never;
    /// An instruction that begins at one of these times is where the machine was let go.
    Time lead_passes_ = never;
    Time follower_passes_ = never;
    Address latest_instruction_ = 0;
    /// The moment at which a second processor is shown, and those that it has run through since.
    std::deque<Moment> kept_;
    /// Where steps began. One may be in a halt, where no instruction begins, and is still a place
    /// to step back to.
    std::set<Time> departures_;
};

}  // namespace bp
