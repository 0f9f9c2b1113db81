// How a profile is counted.

#include "runtime/debug/profiler.hpp"

#include "runtime/debug/debugger.hpp"
#include "runtime/debug/listing.hpp"

#include <cstring>
#include <utility>

namespace bp {
namespace {

std::uint32_t opening_at(const Bus& memory, Address address) {
    std::array<std::uint8_t, sizeof(std::uint32_t)> bytes{};
    const auto offset = address % Bus::page_size;
    const auto* page = memory.read_pages()[address >> Bus::page_bits];
    if (page != nullptr && offset + bytes.size() <= Bus::page_size) {
        std::memcpy(bytes.data(), page + offset, bytes.size());
    } else {
        for (auto& byte : bytes) {
            byte = memory.peek(address++);
        }
    }
    return std::bit_cast<std::uint32_t>(bytes);
}

}  // namespace

void Profiler::start() {
    session_.machine().catch_up();
    detach();
    processor_ = session_.extension<Debugger>().cpu().name();
    calls_ = {};
    all_sites_.clear();
    sites_.clear();
    attach();
}

void Profiler::stop() {
    session_.machine().catch_up();
    service();
    detach();
}

Profile Profiler::result() {
    if (!started()) {
        throw Error("Nothing is being profiled. `profile start` begins.");
    }
    session_.machine().catch_up();
    service();
    return name_profile(sites_, calls_, processor(),
                        session_.extension<Debugger>().symbols_of(processor_).labels());
}

void Profiler::service() {
    if (cpu_ != nullptr) {
        settle();
    }
}

/// The counts go on across a rewind, but the calls that were under way are over.
void Profiler::state_restored(bool new_machine) {
    const bool was_counting = cpu_ != nullptr;
    detach();
    if (new_machine &&
        std::ranges::count(session_.machine().all<Cpu>(), processor_, &Cpu::name) == 0) {
        processor_.clear();
    } else if (was_counting) {
        attach();
    }
}

Cpu& Profiler::processor() const {
    return dynamic_cast<Cpu&>(session_.machine().part(processor_));
}

void Profiler::attach() {
    cpu_ = &processor();
    firmware_ = ResidentFirmware{session_.machine(), *cpu_};
    latest_sites_.assign(std::size_t{last_code_address(*cpu_)} + 1, nullptr);
    bytes_per_address_ = bytes_per_address(*cpu_);
    site_ = &site_at(cpu_->pc());
    under_way_ = false;
    cycles_ = cpu_->cycles();
    cpu_->add_listener(*this);
}

void Profiler::detach() {
    if (cpu_ != nullptr) {
        std::exchange(cpu_, nullptr)->remove_listener(*this);
        calls_.leave_all();
    }
}

void Profiler::beginning(const Cpu& cpu) {
    settle();
    site_ = &site_at(cpu.pc());
    under_way_ = true;
    interrupts_ = cpu.interrupts();
    stack_top_ = cpu.stack_top();
}

void Profiler::settle() {
    const auto spent = cpu_->cycles() - std::exchange(cycles_, cpu_->cycles());
    bool ran = std::exchange(under_way_, false);
    if (ran && cpu_->interrupts() != interrupts_) {
        ran = false;
        site_ = &site_at(cpu_->pc());
        calls_.enter(site_->routine, cpu_->memory(), cpu_->stack_top());
    }
    site_->cycles += spent;
    calls_.spend(spent);
    if (ran) {
        ++site_->runs;
        follow_transfer();
    }
}

void Profiler::follow_transfer() {
    using Transfer = Cpu::Instruction::Flow;
    const auto flow = site_->flow;
    if (flow == Transfer::Plain || flow == Transfer::Repeat) {
        return;
    }
    const auto top = cpu_->stack_top();
    if (flow == Transfer::Return && top != stack_top_) {
        calls_.unwind(top);
        return;
    }
    calls_.follow_return_address(cpu_->memory(), stack_top_);
    calls_.unwind(stack_top_);
    if (flow == Transfer::Call && top != stack_top_) {
        calls_.enter(site_at(cpu_->pc()).routine, cpu_->memory(), top);
    }
}

CodeSite& Profiler::site_at(Address address) {
    address %= static_cast<Address>(latest_sites_.size());
    const auto opening = opening_at(cpu_->memory(), address * bytes_per_address_);
    auto*& latest = latest_sites_[address];
    if (latest == nullptr || latest->opening != opening) {
        const auto* firmware = firmware_.at(address);
        auto*& site = all_sites_[{address, firmware}];
        if (site == nullptr) {
            site = &sites_.emplace_back(CodeSite{address, firmware});
        }
        const auto instruction = cpu_->disassemble(address);
        site->opening = opening;
        site->length = instruction.length;
        site->flow = instruction.flow;
        latest = site;
    }
    return *latest;
}

}  // namespace bp
