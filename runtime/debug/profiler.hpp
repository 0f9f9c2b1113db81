#pragma once

#include "runtime/debug/call_stack.hpp"
#include "runtime/debug/firmware_labels.hpp"
#include "runtime/debug/profile.hpp"
#include "runtime/session/session.hpp"

#include <deque>

namespace bp {

/// What a profile knows of one address. An address has several if our firmware comes and goes
/// there.
struct CodeSite {
    Address address;
    const LabelledFirmware* firmware;
    /// The first bytes there, to tell when the code has changed.
    std::uint32_t opening = 0;
    Address length = 0;
    Cpu::Instruction::Flow flow{};

    std::int64_t runs = 0;
    Cycles cycles = 0;
    RoutineCount routine{};
};

/// Gives the counts their names.
Profile name_profile(const std::deque<CodeSite>& sites, const CallStack& calls, const Cpu& cpu,
                     const Labels& labels);

/// `session.extension<Profiler>()`. It counts every instruction, and changes nothing in the
/// machine. Until it is started it is not in the processor's path.
class Profiler final : public Extension, private CpuListener {
public:
    explicit Profiler(Session& session) : session_(session) {}
    ~Profiler() override { detach(); }

    /// Counts afresh, on the processor that the debugger has chosen.
    void start();
    /// Keeps the counts.
    void stop();
    bool started() const { return !processor_.empty(); }
    /// The counts so far, named with the debugger's symbols. Throws Error if it was never started.
    Profile result();

    void service() override;
    void state_restored(bool new_machine) override;

private:
    void beginning(const Cpu& cpu) override;
    /// Books what the processor has done since it was last seen.
    void settle();
    void follow_transfer();
    CodeSite& site_at(Address address);
    Cpu& processor() const;
    void attach();
    void detach();

    Session& session_;
    std::string processor_;
    /// Null while it is not counting.
    Cpu* cpu_ = nullptr;
    Address bytes_per_address_ = 1;
    ResidentFirmware firmware_;

    std::deque<CodeSite> sites_;
    std::map<std::pair<Address, const LabelledFirmware*>, CodeSite*> all_sites_;
    /// By address: the site that was there last.
    std::vector<CodeSite*> latest_sites_;
    CallStack calls_;

    // The processor as it was last seen.
    CodeSite* site_ = nullptr;
    /// It was about to run `site_`, or to take an interrupt instead.
    bool under_way_ = false;
    Cycles cycles_ = 0;
    std::int64_t interrupts_ = 0;
    Address stack_top_ = 0;
};

}  // namespace bp
