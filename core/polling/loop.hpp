#pragma once

#include "core/cpu.hpp"

#include <unordered_map>

namespace bp::polling {

/// What a processor did in one turn of a loop, from its head back to its head.
struct Recording {
    struct Touch {
        std::uint8_t* cell;
        bool writes;
    };
    struct Poll {
        Bus* bus;
        Address address;
        /// The bits that the program looks at, and what they were.
        std::uint8_t heeded;
        std::uint8_t value;
        /// From the start of the turn, as in `steps`.
        Cycles at;
    };
    struct Step {
        Address pc;
        Cycles at;
    };

    std::vector<Touch> touches{};
    std::vector<Poll> polls{};
    std::vector<Step> steps{};
};

/// How far a processor has come, or the difference between two such.
struct Progress {
    Cycles cycles = 0;
    std::int64_t instructions = 0;
    unsigned tally = 0;
};

/// A loop that reads memory and quiet ports, and writes a few bytes of memory.
///
/// A turn of it depends only on the processor's posture, the bytes that the loop writes (its
/// variables), those that it only reads (its constants) and the ports. So while the constants and
/// the ports are as they were, each turn that has been seen once need not be run again. A loop that
/// counts in a byte has 256 such turns, which lead to each other in a ring.
class Loop {
public:
    static constexpr std::size_t most_variables = 64;
    static constexpr std::size_t most_ports = 32;
    static constexpr std::size_t most_turns = 1024;
    /// Turns that read something new. A loop that has more is working its way through memory.
    static constexpr int most_widening_turns = 8;

    /// Where a turn begins.
    struct Start {
        Cpu::Posture posture{};
        std::array<std::uint8_t, most_variables> variables{};
        bool operator==(const Start&) const = default;
    };
    struct Skip {
        Progress made{};
        Cpu::Posture posture{};
        /// What follows has not been seen, as against not fitting in the time.
        bool meets_unknown = false;
    };

    explicit Loop(Address head) : head_(head) {}

    Address head() const { return head_; }
    bool has_turns() const { return !turns_.empty(); }
    /// The fewest cycles in which the head has been reached from `pc`. From the head, a whole turn.
    std::optional<Cycles> distance_from(Address pc) const;
    /// `steps` led to the head at `end`.
    void add_route(std::span<const Recording::Step> steps, Cycles end);

    /// Until when the constants and ports stay as they were recorded. Nothing if they are not.
    std::optional<Time> holds_until(const Bus& memory, Time now);
    Start start_with(const Cpu::Posture& posture) const;
    bool knows(const Start& start) const { return by_start_.contains(start); }

    /// Passes over the known turns from `start`, at cycle `now`, that end before `limit`. It leaves
    /// the variables and the ports as they would. Call `holds_until` first.
    Skip skip(const Start& start, Cycles now, Cycles limit, const Clock& clock);
    /// Adds a turn that has just ended in `end`. False if the loop has outgrown the limits.
    bool learn(const Start& start, const Recording& recording, const Progress& made,
               const Cpu::Posture& end);
    /// Keeps only the routes.
    void forget();

private:
    using Index = std::uint32_t;
    static constexpr Index unknown = ~Index{};

    struct Port {
        Bus* bus;
        Address address;
        std::uint8_t heeded;
        std::uint8_t value;
        /// As of `holds_until`, and only if the port remembers reads.
        Bus::Target target{};
    };
    struct PortRead {
        std::size_t port;
        Cycles at;
    };
    struct Turn {
        Index next = unknown;
        Progress length{};
    };
    /// The rest of a Turn, which a walk along the turns need not load.
    struct Detail {
        Start start;
        std::vector<PortRead> reads{};
    };
    struct Hash {
        std::size_t operator()(const Start& start) const;
    };

    Index index_of(const Start& start);
    bool add_variables(const Recording& recording);
    void add_constants(const Recording& recording);
    std::vector<PortRead> add_ports(const Recording& recording);
    void repeat_reads(Cycles end, const Clock& clock);

    Address head_;
    std::unordered_map<Address, Cycles> distances_;

    std::optional<unsigned> layout_;
    std::vector<std::uint8_t*> variables_;
    /// In the order of their addresses on the host.
    std::vector<std::pair<const std::uint8_t*, std::uint8_t>> constants_;
    int widening_turns_ = 0;
    std::vector<Port> ports_;
    bool every_turn_reads_every_port_ = true;

    std::vector<Turn> turns_;
    std::vector<Detail> details_;
    std::unordered_map<Start, Index, Hash> by_start_;

    /// The most that any port said in `holds_until`.
    std::size_t remembered_ = 0;
    /// The latest turns of a skip.
    std::vector<Index> walked_;
};

}  // namespace bp::polling
