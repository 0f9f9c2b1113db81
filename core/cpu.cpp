#include "core/cpu.hpp"

#include "core/polling/skipper.hpp"

namespace bp {

PartType Cpu::with_common_parts(PartType type, std::string default_clock) {
    type.options.insert(
        type.options.begin(),
        {Option::frequency("clock", std::move(default_clock), "Processor clock"),
         Option::bus("memory", "memory", "The bus for memory"),
         Option::bus("io", "io", "The bus for ports"),
         Option::bus("acknowledge", "acknowledge", "The bus that interrupt vectors come from")});
    type.pins.push_back(Pin::in("hold", "Stands the processor still between instructions"));
    return type;
}

Cpu::Cpu(PartContext& context)
    : Part(context),
      memory_(context.bus("memory")),
      io_(context.bus("io")),
      acknowledge_(context.bus("acknowledge")),
      clock_(context.clock("clock")),
      hold_(context.input("hold", [this](std::uint32_t, Time) { cut_short(); })) {}

Cpu::~Cpu() = default;

void Cpu::lead(Scheduler& scheduler) {
    skipper_ = std::make_unique<polling::Skipper>(*this);
    no_pages_.resize((memory_.last_address() >> Bus::page_bits) + 1);
    scheduler_ = &scheduler;
    scheduler.cut_short(deadline_);
}

bool Cpu::run(Time limit) {
    const auto last = clock_.cycle_from(limit);
    if (cycles_ >= last) {
        return true;
    }
    if (hold_.level()) {
        cycles_ = last;
        return true;
    }
    deadline_ = last;
    if (observer_ == nullptr && listeners_.empty()) {
        if (skipper_ && takes(Shortcut::Polling)) {
            deadline_ = skipper_->look(last);
        }
    } else if (noting_ = false; !halted()) {
        if (observer_ != nullptr && !observer_->before_instruction(*this)) {
            return false;
        }
        for (auto* listener : listeners_) {
            listener->beginning(*this);
        }
        deadline_ = cycles_ + 1;
    }
    execute();
    return true;
}

std::vector<Cpu::Register> Cpu::registers() const {
    constexpr std::size_t usual_most = 24;
    std::vector<Register> all;
    all.reserve(usual_most);
    RegisterList list{all};
    list_registers(list);
    return all;
}

void Cpu::visit(StateVisitor& state) {
    state.index("cycles", cycles_, clock_.cycle_at(never / 2));
    state.field("instructions", instructions_);
    if (state.loading() && skipper_) {
        skipper_->restart();
    }
}

void Cpu::spoil_turn() {
    if (noting_) {
        skipper_->spoil();
    }
}

Time Cpu::synchronise() {
    if (scheduler_ == nullptr) {
        return now();
    }
    scheduler_->advance(now());
    return scheduler_->now();
}

std::uint8_t Cpu::read_slow(Bus& bus, Address address, Access access) {
    if (const auto* cell = noting_ ? skipper_->note(bus, address, access) : nullptr) {
        return *cell;
    }
    const auto value = bus.read(address, synchronise(), access);
    add_waits(bus);
    return value;
}

void Cpu::write_slow(Bus& bus, Address address, std::uint8_t value) {
    if (auto* cell = noting_ ? skipper_->note(bus, address, Access::Write) : nullptr) {
        *cell = value;
        return;
    }
    bus.write(address, value, synchronise());
    add_waits(bus);
}

void Cpu::add_waits(const Bus& bus) {
    cycles_ += bus.wait_states();
    if (bus.ready_at() != Time{}) {
        cycles_ = std::max(cycles_, clock_.cycle_from(bus.ready_at()));
    }
}

}  // namespace bp
