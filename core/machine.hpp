#pragma once

#include "core/cpu.hpp"
#include "core/slot.hpp"

namespace bp {

/// What is in each ROM socket, by the socket's name.
using RomImages = ByName<Bytes>;

/// The parts of a descriptor, built, wired and powered on. One thread uses it at a time.
class Machine {
public:
    /// A socket that `roms` leaves out gets its built-in firmware. Throws Error.
    Machine(Descriptor descriptor, const PartRegistry& registry, RomImages roms = {});
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;
    ~Machine();

    Time now() const { return scheduler_.now(); }
    /// Runs to the first instruction boundary at or after `limit`. Returns false if `stop` or an
    /// observer ended the run sooner. How a span of time is cut into runs makes no difference.
    bool run_until(Time limit);
    /// From an observer or a handler: ends the run after the current instruction.
    void stop();
    /// The same, but the run then counts as having reached its limit.
    void finish_early();
    void reset();
    /// Has every part bring its lazy work up to date.
    void catch_up();

    State save();
    /// Throws Error if the state does not fit, and the machine is then as it was.
    void restore(const State& state);

    const Descriptor& descriptor() const { return descriptor_; }
    const RomImages& roms() const { return roms_; }
    Mixer& mixer() { return mixer_; }
    const ByName<Bus>& buses() const { return buses_; }
    std::list<Slot>& slots() { return slots_; }
    std::vector<Link*> links();

    // Each of these throws an Error that lists the choices if there is no such thing.
    Cpu& cpu();
    Bus& bus(std::string_view name);
    Slot& slot(std::string_view name);
    Part& part(std::string_view name) { return *slot(name).part; }

    /// The parts that are a T, in the order of the descriptor.
    template <typename T>
    std::vector<T*> all() {
        std::vector<T*> found;
        for (auto& slot : slots_) {
            if (auto* part = dynamic_cast<T*>(slot.part.get())) {
                found.push_back(part);
            }
        }
        return found;
    }
    /// The first of the most prominent parts that are a T, or null.
    template <typename T>
    T* first() {
        Part* best = nullptr;
        for (auto& slot : slots_) {
            if (dynamic_cast<T*>(slot.part.get()) != nullptr &&
                (best == nullptr || slot.part->prominence() > best->prominence())) {
                best = slot.part.get();
            }
        }
        return dynamic_cast<T*>(best);
    }

private:
    friend class MachineBuilder;
    friend class PartContext;
    void visit(StateVisitor& state);
    void load(const State& state);

    Descriptor descriptor_;
    RomImages roms_;
    Scheduler scheduler_;
    Mixer mixer_;
    ByName<Bus> buses_;
    std::list<Slot> slots_;
    std::vector<Slot*> build_order_;
    Cpu* cpu_ = nullptr;
    Time limit_{};
    bool stopped_ = false;
};

}  // namespace bp
