#pragma once

#include "core/state.hpp"

namespace bp {

/// One counter of an 8253. It knows nothing of time but the pulses on its CLK input, and passes any
/// number of them at once. A copy can be run ahead to see what the counter will do.
class I8253Counter {
public:
    /// A control word; bits 7 and 6 are ignored.
    void control(std::uint8_t word);
    /// A count is loaded by a whole pulse, a rise and then a fall. If CLK has already risen, that
    /// is the pulse after this one.
    void write(std::uint8_t value, bool clock_is_high);
    std::uint8_t read();
    void set_gate(bool high);
    void advance(Cycles pulses);

    bool out() const { return out_; }
    /// The pulses after which OUT changes, if it will.
    std::optional<Cycles> until_edge() const;
    /// The pulses in a cycle of OUT while mode 2 or 3 runs, and how many of them it is high for.
    /// Both are 0 otherwise.
    Cycles period() const;
    Cycles high_time() const;

    void visit(StateVisitor& state);

private:
    enum class Mode : std::uint8_t {
        InterruptOnTerminalCount,
        OneShot,
        RateGenerator,
        SquareWave,
        SoftwareStrobe,
        HardwareStrobe,
    };
    enum class Bytewise : std::uint8_t { Latch, Low, High, LowThenHigh };

    bool periodic() const { return mode_ == Mode::RateGenerator || mode_ == Mode::SquareWave; }
    bool gate_triggered() const { return mode_ == Mode::OneShot || mode_ == Mode::HardwareStrobe; }
    bool strobes() const { return mode_ == Mode::SoftwareStrobe || mode_ == Mode::HardwareStrobe; }
    bool decrementing() const { return counting_ && (gate_ || gate_triggered()); }
    Cycles modulus() const;
    /// A count of 0 stands for the modulus.
    Cycles span_of(Cycles count) const { return count == 0 ? modulus() : count; }
    std::uint16_t visible_count() const;

    void accept_count(std::uint16_t written, bool clock_is_high);
    void turn_byte_pointer(bool& own, bool& other) const;
    void decrement(Cycles by);
    Cycles quiet_pulses() const;
    bool pulse();
    void load();

    Mode mode_ = Mode::InterruptOnTerminalCount;
    Bytewise bytewise_ = Bytewise::LowThenHigh;
    bool bcd_ = false;
    // Both are binary, also when the counter counts in BCD.
    std::uint16_t initial_ = 0;
    std::uint16_t count_ = 0;
    bool has_initial_ = false;
    bool loading_ = false;
    /// The coming pulse began before the count was written, and does not load it.
    bool load_misses_pulse_ = false;
    bool counting_ = false;
    /// A single-shot mode has yet to reach zero.
    bool armed_ = false;
    bool gate_ = true;
    bool out_ = true;

    std::uint8_t written_low_ = 0;
    bool writes_high_next_ = false;
    bool reads_high_next_ = false;
    bool latched_ = false;
    std::uint16_t latch_ = 0;
    /// False after restoring a snapshot that lacks it, so that its recording replays: reads and
    /// writes then have a byte pointer each, and the next pulse always loads a count.
    bool exact_access_ = true;
};

}  // namespace bp
