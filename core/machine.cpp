#include "core/machine.hpp"

#include "core/machine_builder.hpp"

namespace bp {

Machine::Machine(Descriptor descriptor, const PartRegistry& registry, RomImages roms)
    : descriptor_(std::move(descriptor)), roms_(std::move(roms)) {
    MachineBuilder{*this, registry}.build();
    reset();
}

Machine::~Machine() {
    // A part goes before the parts that it refers to.
    for (; !build_order_.empty(); build_order_.pop_back()) {
        build_order_.back()->part.reset();
    }
}

bool Machine::run_until(Time limit) {
    limit_ = limit;
    stopped_ = false;
    if (cpu_ == nullptr) {
        scheduler_.advance(limit);
        return true;
    }
    // An input may have set a timer for this very instant.
    scheduler_.advance(now());
    while (now() < limit_ && !stopped_) {
        if (!cpu_->run(std::min(limit, scheduler_.next()))) {
            stopped_ = true;
        }
        // Only a damaged snapshot makes the clock leap, and the run would then never end.
        constexpr Time longest_instruction = 1min;
        const auto reached = cpu_->now();
        if (reached < now() - longest_instruction || reached - longest_instruction > limit)
            [[unlikely]] {
            throw Error("{} is in an impossible state: its processor's clock has leapt.",
                        descriptor_.name);
        }
        scheduler_.advance(reached);
    }
    return !stopped_;
}

void Machine::stop() {
    stopped_ = true;
    finish_early();
}

void Machine::finish_early() {
    limit_ = {};
    if (cpu_ != nullptr) {
        cpu_->cut_short();
    }
}

void Machine::reset() {
    catch_up();
    for (auto* slot : build_order_) {
        slot->part->reset(now());
    }
}

void Machine::catch_up() {
    if (now() == Time{}) {
        return;
    }
    for (auto& slot : slots_) {
        slot.part->catch_up(now());
    }
}

void Machine::visit(StateVisitor& state) {
    auto time = now().count();
    state.index("time", time, never.count() / 2);
    scheduler_.restart(Time{time});
    for (auto& slot : slots_) {
        state.group(slot.name, [&] {
            slot.part->visit(state);
            for (auto& [name, pin] : slot.outputs) {
                state.field("pin." + name, pin.value_);
            }
            for (auto& [name, timer] : slot.timers) {
                auto due = timer->due();
                state.field("timer." + name, due);
                timer->set(due);
            }
            state.each("link", slot.links);
        });
    }
    state.require(cpu_ == nullptr || std::chrono::abs(cpu_->now() - now()) < 1s, "time");
}

State Machine::save() {
    catch_up();
    State state;
    auto visitor = StateVisitor::saving_to(state);
    visit(visitor);
    return state;
}

void Machine::load(const State& state) {
    auto visitor = StateVisitor::loading_from(state);
    visit(visitor);
    for (auto& slot : slots_) {
        for (auto& [name, pin] : slot.inputs) {
            pin.value_ = pin.sample();
        }
    }
    if (mixer_.started()) {
        mixer_.start(now());
    }
    for (auto* slot : build_order_) {
        slot->part->restored(now());
    }
}

void Machine::restore(const State& state) {
    const auto before = save();
    try {
        load(state);
    } catch (const Error&) {
        load(before);
        throw;
    }
}

std::vector<Link*> Machine::links() {
    std::vector<Link*> found;
    for (auto& slot : slots_) {
        for (auto& link : slot.links) {
            found.push_back(&link);
        }
    }
    return found;
}

Cpu& Machine::cpu() {
    if (cpu_ == nullptr) {
        throw Error("{} has no processor. Add one as the part called cpu.", descriptor_.name);
    }
    return *cpu_;
}

Bus& Machine::bus(std::string_view name) {
    if (const auto found = buses_.find(name); found != buses_.end()) {
        return found->second;
    }
    Names names;
    for (const auto& entry : buses_) {
        names.push_back(entry.first);
    }
    throw Error("There is no bus \"{}\". {}", name, choose_from(names, name));
}

Slot& Machine::slot(std::string_view name) {
    if (auto* found = find_named(slots_, name)) {
        return *found;
    }
    throw Error("There is no part \"{}\". {}", name, choose_from(names_of(slots_), name));
}

}  // namespace bp
