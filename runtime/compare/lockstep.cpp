#include "runtime/compare/lockstep.hpp"

#include "runtime/debug/listing.hpp"
#include "runtime/debug/rest.hpp"
#include "runtime/debug/taps.hpp"
#include "runtime/debug/transcript/output_tap.hpp"
#include "runtime/open/start.hpp"

#include <list>

namespace bp {
namespace {

constexpr Time default_lockstep_limit = 10s;
constexpr std::size_t instructions_shown = 8;
/// A halted processor that nothing wakes in this long counts as stopped.
constexpr Time longest_halt = 1s;
constexpr std::uint8_t push_flags_opcode = 0xF5;  // of the 8080 and the Z-80

/// One side, run an instruction at a time.
class Walker {
public:
    Walker(const Side& side, const std::vector<Step>& steps)
        : name_(side.name), session_(start_session(side.launch)) {
        prepare_for(steps, *session_);
        for (const auto& step : steps) {
            step.run(*session_);
        }
        started_ = Work::so_far(*session_);
    }

    const std::string& name() const { return name_; }
    Cpu& cpu() { return session_->machine().cpu(); }
    Work work() { return Work::so_far(*session_) - started_; }
    bool ran() const { return ran_; }
    /// Of the registers that are compared, masked, in the order of Masks::registers.
    const std::vector<std::uint32_t>& values() const { return values_; }
    const std::vector<Traffic>& traffic() const { return traffic_; }

    /// What a reset leaves in the registers is not defined, and is no difference in the program.
    void begin(const Registers& model, const Masks& masks) {
        const auto own = cpu().registers();
        for (const auto& [name, bits, mask] : masks.registers()) {
            const auto wanted = find_named(model, name)->value;
            const auto* mine = find_named(own, name);
            places_.push_back(static_cast<std::size_t>(mine - own.data()));
            if (wanted != mine->value) {
                session_->apply(input::SetRegister{name, name == "f" ? wanted & mask : wanted});
            }
        }
        instructions_.emplace(cpu(), [this](const Moment& moment) { note_instruction(moment); });
        for (auto* bus : {&cpu().memory(), &cpu().io()}) {
            const bool port = bus == &cpu().io();
            accesses_.emplace_back(
                *bus, 0, bus->last_address(),
                [this, port, &masks](Access access, Address address, std::uint8_t value, Time) {
                    const Traffic traffic{port, access, address, value};
                    if ((port || access == Access::Write) && !masks.hides(traffic)) {
                        traffic_.push_back(traffic);
                    }
                });
        }
    }

    void step(const Masks& masks) {
        traffic_.clear();
        auto& machine = session_->machine();
        ran_ = !machine.run_until(machine.now() + longest_halt);
        const auto registers = cpu().registers();
        values_.clear();
        for (const auto& mask : masks.registers()) {
            values_.push_back(registers[places_[values_.size()]].value & mask.value);
        }
        // Flags that are not compared in the register are not compared on the stack either.
        const auto* flags = find_named(masks.registers(), "f");
        if (flags != nullptr && !traffic_.empty() && !trail_.empty() &&
            cpu().memory().peek(trail_.back()) == push_flags_opcode &&
            cpu().pc() == trail_.back() + 1) {
            traffic_.back().value &= low_byte(flags->value);
        }
    }

    LockstepResult::SideState state() {
        Names lines;
        for (const auto address : trail_) {
            lines.push_back(to_string(cpu(), listing_line(cpu(), {}, address)));
        }
        return {name_,        std::string{cpu().architecture()},
                lines,        cpu().registers(),
                traffic_,     work().time,
                work().cycles};
    }

private:
    void note_instruction(const Moment& moment) {
        trail_.push_back(moment.pc());
        if (trail_.size() > instructions_shown) {
            trail_.pop_front();
        }
        session_->machine().stop();  // after this one
    }

    std::string name_;
    std::unique_ptr<Session> session_;
    Work started_;
    std::optional<InstructionTap> instructions_;
    std::list<AccessTap> accesses_;
    std::deque<Address> trail_;
    bool ran_ = false;
    std::vector<std::size_t> places_;
    std::vector<std::uint32_t> values_;
    std::vector<Traffic> traffic_;
};

std::string describe_traffic(const std::vector<Traffic>& traffic) {
    Names clauses;
    for (const auto& each : traffic) {
        clauses.push_back(each.to_string());
    }
    return clauses.empty() ? "makes no such access" : join(clauses);
}

/// Adds a sentence for each way in which `other` differs from `one` after their latest instruction.
void list_differences(Walker& one, Walker& other, const Masks& masks, Names& found) {
    const auto add = [&](std::string_view what, const auto& ones, const auto& others) {
        found.push_back(fmt::format("{} is {} on {} and {} on {}.", what, ones, one.name(), others,
                                    other.name()));
    };
    if (one.ran() != other.ran()) {
        add("The processor", one.ran() ? "running" : "halted", other.ran() ? "running" : "halted");
    }
    for (std::size_t index = 0; index < one.values().size(); ++index) {
        const auto ones = one.values()[index];
        const auto others = other.values()[index];
        if (ones == others) {
            continue;
        }
        const auto& [name, bits, mask] = masks.registers()[index];
        if (flag_bits(name).empty()) {
            const auto digits = (bits + 3) / 4;
            add("Register " + name, fmt::format("{:0{}X}", ones, digits),
                fmt::format("{:0{}X}", others, digits));
        }
        for (const auto& flag : flag_bits(name)) {
            if (bit(ones ^ others, flag.bit)) {
                add(fmt::format("The {} flag", flag.name), int{bit(ones, flag.bit)},
                    int{bit(others, flag.bit)});
            }
        }
    }
    if (one.traffic() != other.traffic()) {
        found.push_back(fmt::format("{} {}, and {} {}.", one.name(),
                                    describe_traffic(one.traffic()), other.name(),
                                    describe_traffic(other.traffic())));
    }
}

/// The 8080 and the Z-80 run the same code; so do the 8088 and the 8086, which are one
/// architecture.
std::string_view family_of(const Cpu& cpu) {
    return cpu.architecture() == "z80" ? "8080" : cpu.architecture();
}

void check_same_code(const std::vector<Side>& sides) {
    std::string first_architecture;
    std::string first_family;
    for (const auto& side : sides) {
        auto launch = side.launch;
        launch.programs.clear();
        const auto session = start_session(launch, [](const std::string& /*notice*/) {});
        const auto& cpu = session->machine().cpu();
        if (first_family.empty()) {
            first_architecture = cpu.architecture();
            first_family = family_of(cpu);
        } else if (family_of(cpu) != first_family) {
            throw Error(
                "{} and {} cannot run in lockstep, because the {} and the {} do not run the same "
                "code. Leave out --lockstep to compare their output.",
                sides.front().name, side.name, first_architecture, cpu.architecture());
        }
    }
}

std::list<Walker> make_walkers(const std::vector<Side>& sides, const std::vector<Step>& steps) {
    std::list<Walker> walkers;
    for (const auto& side : sides) {
        try {
            walkers.emplace_back(side, steps);
        } catch (const Error& error) {
            throw error.at(side.name);
        }
        const auto& first = walkers.front().cpu();
        if (const auto pc = walkers.back().cpu().pc(); pc != first.pc()) {
            throw Error(
                "{} and {} cannot run in lockstep, because they would start at different places, "
                "{} and {}. Load machine code with --load FILE@ADDRESS, or end the steps at a "
                "breakpoint.",
                sides.front().name, side.name, address_text(first, first.pc()),
                address_text(first, pc));
        }
    }
    return walkers;
}

}  // namespace

std::string LockstepResult::verdict() const {
    if (differences.empty()) {
        return fmt::format("No difference in {} instructions: {}.", instructions, ending);
    }
    const auto& shown = sides.front().instructions;
    return fmt::format("The sides differ after instruction {}: {}", instructions,
                       shown.empty() ? "none" : join(split(shown.back(), " "), " "));
}

LockstepResult run_in_lockstep(const std::vector<Side>& sides, const std::vector<Step>& steps,
                               const Names& ignored, std::optional<Time> limit) {
    check_shared_steps(steps);
    check_same_code(sides);
    auto walkers = make_walkers(sides, steps);
    auto& first = walkers.front();
    std::vector<const Cpu*> cpus;
    for (auto& walker : walkers) {
        cpus.push_back(&walker.cpu());
    }
    const Masks masks{cpus, ignored};
    for (auto& walker : walkers) {
        walker.begin(first.cpu().registers(), masks);
    }

    LockstepResult result;
    while (result.differences.empty() && result.ending.empty()) {
        const auto pc = first.cpu().pc();
        for (auto& walker : walkers) {
            walker.step(masks);
            if (&walker != &first) {
                list_differences(first, walker, masks, result.differences);
            }
        }
        result.instructions += first.ran() ? 1 : 0;
        const bool stands = first.cpu().halted() || first.cpu().pc() == pc;
        if (!first.ran() || (stands && has_come_to_rest(first.cpu()))) {
            result.ending = "the program has ended";
        } else if (first.work().time >= limit.value_or(default_lockstep_limit)) {
            result.ending = "the time is up; --timeout gives more";
        }
    }
    for (auto& walker : walkers) {
        result.sides.push_back(walker.state());
    }
    return result;
}

}  // namespace bp
