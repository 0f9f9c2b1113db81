// What the debugger is set to, and what it shows.

#include "runtime/debug/debugger.hpp"

#include "runtime/debug/listing.hpp"
#include "runtime/history/history.hpp"

#include <algorithm>
#include <utility>

namespace bp {

Debugger::Debugger(Session& session) : session_(session) {
    find_firmware();
}

void Debugger::find_firmware() {
    for (auto& [processor, symbols] : symbols_) {
        symbols.set_firmware({});
    }
    for (const auto* each : session_.machine().all<Cpu>()) {
        symbols_[each->name()].set_firmware({session_.machine(), *each});
    }
}

Debugger::~Debugger() {
    detach();
}

Names Debugger::processors() const {
    Names names{lead_->name()};
    for (const auto* each : session_.machine().all<Cpu>()) {
        if (!leads(*each)) {
            names.push_back(each->name());
        }
    }
    return names;
}

void Debugger::select(const std::string& processor) {
    for (const auto* each : session_.machine().all<Cpu>()) {
        if (each->name() == processor || each->architecture() == lower_case(processor)) {
            selected_ = each->name();
            return;
        }
    }
    throw Error("There is no processor \"{}\". {}", processor, choose_from(processors()));
}

Cpu& Debugger::cpu() const {
    return dynamic_cast<Cpu&>(session_.machine().part(selected_));
}

Moment Debugger::here() const {
    if (!leads(cpu())) {
        session_.machine().catch_up();
        if (!kept_.empty() && &kept_.front().cpu() == &cpu()) {
            return kept_.front();
        }
    }
    return Moment{cpu()}.kept_for(cpu());
}

std::uint32_t Debugger::evaluate(const Expression& expression) {
    session_.machine().catch_up();
    return expression.evaluate({here().registers(), cpu().memory(), symbols()});
}

void Debugger::set_register(const std::string& name, std::uint32_t value) {
    require_lead("its registers cannot be set");
    const auto registers = lead_->registers();
    const auto* whole = find_named(registers, name);
    if (whole != nullptr && std::bit_width(value) > whole->bits) {
        throw Error("0x{:X} does not fit in the {} bits of {}.", value, whole->bits, name);
    }
    session_.apply(input::SetRegister{name, value});
}

void Debugger::require_lead(std::string_view otherwise) const {
    if (!leads(cpu())) {
        throw Error("{} is run by its board, so {}. `processor cpu` chooses the main one.",
                    selected_, otherwise);
    }
}

const Breakpoint& Debugger::add(Breakpoint breakpoint) {
    breakpoint.on_board = breakpoint.on != Breakpoint::On::Execute && !leads(cpu());
    breakpoint.check(cpu(), symbols());
    breakpoint.number = ++last_number_;
    breakpoint.processor = selected_;
    session_.machine().catch_up();
    breakpoints_.push_back(std::move(breakpoint));
    attach();
    return breakpoints_.back();
}

void Debugger::remove(int number) {
    const auto found = std::ranges::find(breakpoints_, number, &Breakpoint::number);
    if (found == breakpoints_.end()) {
        throw Error("There is no breakpoint {}. `breakpoints` lists them.", number);
    }
    breakpoints_.erase(found);
    attach();
}

void Debugger::start_trace(const std::string& path) {
    stop_trace();
    trace_.emplace(path, selected_);
    attach();
}

void Debugger::stop_trace() {
    session_.machine().catch_up();
    auto ended = std::exchange(trace_, std::nullopt);
    attach();
    if (ended) {
        ended->flush();
    }
}

std::string Debugger::describe(const Breakpoint& breakpoint) {
    const auto& owner = dynamic_cast<Cpu&>(session_.machine().part(breakpoint.processor));
    return bp::describe(breakpoint, owner, symbols_[breakpoint.processor]);
}

std::string Debugger::describe(const Stop& stop) {
    Names lines;
    const auto cause = std::ranges::find(breakpoints_, stop.breakpoint, &Breakpoint::number);
    if (cause != breakpoints_.end()) {
        lines.push_back(describe(*cause));
    }
    if (const auto& access = stop.access) {
        lines.push_back(fmt::format(
            "The instruction at {} {} {:02X} at {:02X}", address_text(cpu(), access->instruction),
            access->access == Access::Write ? "writes" : "reads", access->value, access->address));
    }
    const auto now = seconds_text(session_.now());
    if (stop.reason == Stop::Reason::TimeUp) {
        lines.push_back(fmt::format("Nothing has stopped the machine by {}{}", now,
                                    cpu().halted() ? ", and the processor is halted" : ""));
    } else if (stop.reason == Stop::Reason::Interrupted) {
        lines.push_back("Interrupted at " + now);
    } else if (stop.reason == Stop::Reason::StartOfHistory) {
        lines.push_back("The history starts here, at " + now);
    }
    const auto pc = here().pc();
    const auto place = symbols().describe(pc);
    lines.push_back(to_string(cpu(), listing_line(cpu(), symbols(), pc)) +
                    (place.empty() ? "" : "  <" + place + ">"));
    return join(lines, "\n");
}

void Debugger::state_restored(bool new_machine) {
    stop_.reset();
    stopping_ = false;
    kept_.clear();
    const auto now = session_.machine().now();
    departures_.erase(departures_.upper_bound(now), departures_.end());
    lead_passes_ = follower_passes_ = never;
    if (!new_machine) {
        return;
    }
    // The other machine may have other processors, with other registers.
    lead_ = &session_.machine().cpu();
    selected_ = lead_->name();
    if (trace_) {
        trace_->forget_processor();
    }
    find_firmware();
    if (!std::exchange(breakpoints_, std::vector<Breakpoint>{}).empty()) {
        session_.notify("The breakpoints are gone, because the machine has other settings now.");
    }
    attach();
}

bool Debugger::wants(const Cpu& cpu) const {
    return (goal_ && cpu.name() == selected_) || (trace_ && trace_->processor() == cpu.name()) ||
           std::ranges::count(breakpoints_, cpu.name(), &Breakpoint::processor) > 0;
}

void Debugger::attach() {
    detach();
    for (auto* each : session_.machine().all<Cpu>()) {
        if (wants(*each)) {
            each->observe(this);
            observes_follower_ = observes_follower_ || !leads(*each);
        }
    }
    for (const auto& point : breakpoints_) {
        if (point.on != Breakpoint::On::Execute && !point.on_board) {
            point.bus_of(*lead_).watch(*this, point.first, point.first + point.count - 1);
        }
    }
}

void Debugger::detach() {
    for (auto* each : session_.machine().all<Cpu>()) {
        each->observe(nullptr);
    }
    lead_->memory().unwatch(*this);
    lead_->io().unwatch(*this);
    observes_follower_ = false;
}

}  // namespace bp
