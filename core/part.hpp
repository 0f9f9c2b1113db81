#pragma once

#include "core/bus.hpp"
#include "core/error.hpp"
#include "core/host/audio.hpp"
#include "core/host/link.hpp"
#include "core/line.hpp"
#include "core/log.hpp"
#include "core/part_type.hpp"
#include "core/scheduler.hpp"
#include "core/state.hpp"

namespace bp {

class MachineBuilder;
struct Slot;

/// What a part's constructor draws on. Names are those of its PartType.
/// The references that it returns last as long as the machine.
class PartContext {
public:
    PartContext(MachineBuilder& builder, Slot& slot) : builder_(builder), slot_(slot) {}

    const std::string& name() const;
    Log& log();

    bool flag(std::string_view option) const;
    template <typename T = int>
    T number(std::string_view option) const {
        return static_cast<T>(parse_number(text(option)).value_or(0));
    }
    /// A Text option, or a Choice spelled as it was declared.
    std::string text(std::string_view option) const;
    Clock clock(std::string_view option) const;
    Time duration(std::string_view option) const;
    Bus& bus(std::string_view option);

    /// The parts that an option names, built first if need be. Two parts cannot name each other:
    /// let one hand itself to the other.
    template <typename T>
    std::vector<T*> parts(std::string_view option) {
        std::vector<T*> found;
        for (auto* part : named_parts(option)) {
            found.push_back(dynamic_cast<T*>(part));
            if (found.back() == nullptr) {
                reject(option, "That is not the kind of part that it works with.");
            }
        }
        return found;
    }
    template <typename T>
    T& part(std::string_view option) {
        const auto found = parts<T>(option);
        if (found.size() != 1) {
            reject(option, "Name exactly one part.");
        }
        return *found.front();
    }
    /// The serial port that an option names, for a part that plugs into one: a link's name, or a
    /// part's for its first.
    Link& port(std::string_view option);
    /// Throws an Error that says where the option was given.
    [[noreturn]] void reject(std::string_view option, std::string_view advice) const;

    OutputPin& output(std::string_view pin);
    InputPin& input(std::string_view pin, InputPin::Action action = {});
    /// For an input that matters only as it becomes asserted.
    void on_rising_edge(std::string_view pin, Timer::Action action);
    Timer& timer(std::string name, Timer::Action action);

    Window& map(std::string_view window, Mapping mapping);
    /// Maps the part's `read(Offset, Time)` and `write(Offset, std::uint8_t, Time)`, and its
    /// `quiet_read` if it has one.
    template <typename T>
    Window& map_registers(std::string_view window, T& part) {
        Mapping mapping{.read = [&part](Offset reg, Time now) { return part.read(reg, now); },
                        .write = [&part](Offset reg, std::uint8_t value,
                                         Time now) { part.write(reg, value, now); }};
        if constexpr (requires { &T::quiet_read; }) {
            mapping.quiet_read = std::bind_front(&T::quiet_read, &part);
        }
        return map(window, std::move(mapping));
    }

    /// The contents of one of the descriptor's ROM sockets, padded to its size.
    std::span<std::uint8_t> rom(std::string_view socket);
    /// Zeroed memory, counted against the machine's limit. For a size that the descriptor chooses.
    Bytes ram(std::size_t size);
    /// A serial or printer connector. The user knows it by `name`, or by the part's if that is
    /// empty.
    Link& link(Link::Kind kind, const std::string& name = {});
    /// `pan` runs from -1 (left) to 1 (right).
    AudioChannel& audio(float pan = 0);

    /// For a stand-in for parts that are not known here, such as a plugin's.
    MachineBuilder& builder() { return builder_; }

private:
    std::vector<Part*> named_parts(std::string_view option);
    Bus& named_bus(std::string_view name, std::string_view option);

    MachineBuilder& builder_;
    Slot& slot_;
};

/// A chip or a board. It also has `static PartType describe()`, and a constructor that takes a
/// PartContext. It may implement Display, Keyboard or Drive as well, and the host will find it.
///
/// Every timer due by the time of an access has fired before the access arrives.
class Part {
public:
    explicit Part(PartContext& context) : name_(context.name()), log_(context.log()) {}
    Part(const Part&) = delete;
    Part& operator=(const Part&) = delete;
    virtual ~Part() = default;

    const std::string& name() const { return name_; }
    Log& log() const { return log_; }

    /// The reset line: at power-on, once all wires are in place, and from the reset button.
    virtual void reset(Time /*now*/) {}
    /// Brings lazy work up to date before the host looks at state, picture or sound.
    /// The host may look at any time, so the guest must not be able to tell.
    virtual void catch_up(Time /*now*/) {}

    /// Names every field. Timers, output pins and links are saved without being named here.
    virtual void visit(StateVisitor& /*state*/) {}
    /// After every part has loaded: rebuilds what follows from the fields, such as bank windows.
    virtual void restored(Time /*now*/) {}

    /// A person works one of the declared controls. The value is within its range.
    virtual void operate(std::string_view /*control*/, std::int64_t /*value*/, Time /*now*/) {}
    /// A lamp or a dial that a person can read, by a name that the part's header gives.
    virtual std::optional<std::int64_t> indicator(std::string_view /*name*/, Time /*now*/) const {
        return std::nullopt;
    }
    /// Of several screens or keyboards, a person has the one for which this is highest.
    virtual int prominence() const { return 0; }

private:
    std::string name_;
    Log& log_;
};

}  // namespace bp
