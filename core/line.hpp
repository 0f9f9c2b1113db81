#pragma once

#include "core/time.hpp"

#include <functional>
#include <string>
#include <vector>

namespace bp {

class InputPin;

/// A pin, or a group of up to 32, that a part drives. True means asserted, whatever the voltage.
/// The machine saves its value with the part's state.
/// A change throws Error if wires lead it back to the pin without end.
class OutputPin {
public:
    OutputPin() = default;
    /// `name` is for messages: "fdc.drq".
    explicit OutputPin(std::string name) : name_(std::move(name)) {}

    void set(bool level, Time now) { put(level ? 1 : 0, now); }
    void put(std::uint32_t value, Time now) {
        if (value != value_) {
            change(value, now);
        }
    }
    void pulse(Time now) {
        set(true, now);
        set(false, now);
    }

    bool level() const { return value_ != 0; }
    std::uint32_t value() const { return value_; }
    /// False if no wire leaves it, so that a part need not schedule edges which nobody sees.
    /// A PinProbe is no wire.
    bool connected() const { return connected_; }
    /// A wire or a PinProbe hears of each change.
    bool heard() const { return !listeners_.empty(); }

private:
    friend class InputPin;
    friend class Machine;
    friend class PinProbe;
    void change(std::uint32_t value, Time now);
    void tell_listeners(Time now);

    std::uint32_t value_ = 0;
    /// Changes that have begun and are still on their way along the wires.
    int unsettled_ = 0;
    bool connected_ = false;
    std::vector<InputPin*> listeners_;
    std::string name_;
};

/// A pin, or a group of up to 32, that a part senses: the OR of the outputs wired to it.
class InputPin {
public:
    /// Called after each change, but not when a state is restored.
    using Action = std::function<void(std::uint32_t value, Time now)>;

    /// Which bits a wire carries.
    struct Tap {
        unsigned from_bit = 0;
        unsigned to_bit = 0;
        unsigned width = 1;
        bool inverted = false;
    };

    /// Bits with no wire read as in `idle`.
    InputPin(std::uint32_t idle, Action action)
        : idle_(idle), value_(idle), action_(std::move(action)) {}

    bool level() const { return value_ != 0; }
    std::uint32_t value() const { return value_; }

    void connect(OutputPin& source, Tap tap);

private:
    friend class OutputPin;
    friend class Machine;
    friend class PinProbe;
    struct Source {
        OutputPin* pin;
        Tap tap;
    };
    std::uint32_t sample() const;

    std::uint32_t idle_;
    std::uint32_t value_;
    Action action_;
    std::vector<Source> sources_;
};

/// Tells an action of each change of a pin, for as long as it exists, and before any part hears of
/// it. No part can tell that it is there. Make it anew when a state is restored.
class PinProbe {
public:
    PinProbe(OutputPin& pin, InputPin::Action action);
    PinProbe(const InputPin& pin, InputPin::Action action);
    PinProbe(const PinProbe&) = delete;
    PinProbe& operator=(const PinProbe&) = delete;
    ~PinProbe();

    std::uint32_t value() const { return tip_.value(); }

private:
    void touch_sources();

    InputPin tip_;
};

}  // namespace bp
