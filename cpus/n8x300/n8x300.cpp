#include "cpus/n8x300/n8x300.hpp"

#include "cpus/n8x300/disassembler.hpp"

namespace bp {

namespace {

constexpr std::array<unsigned, 9> register_codes{n8x300::Aux, 1, 2,           3,          4,
                                                 5,           6, n8x300::R11, n8x300::Ovf};
constexpr Address right_bank_base = 0x100;

}  // namespace

PartType N8x300::describe() {
    return with_common_parts(
        {.name = "8x300",
         .summary = "Signetics 8X300 microcontroller",
         .options = {Option::flag("sleep", true,
                                  "Skip the turns of a loop that only polls; changes no result")},
         .make = make_part<N8x300>},
        "4 MHz");
}

N8x300::N8x300(PartContext& context) : Cpu(context), program_(n8x300::program_words) {
    if (!context.flag("sleep")) {
        forgo(Shortcut::Microcode);
    }
    attach(addressed_bus_);
}

std::optional<Cycles> N8x300::polls_until() const {
    const auto loop = polling_loop_();
    return loop ? std::optional{loop->until} : std::nullopt;
}

void N8x300::force_step() {
    deadline_ = cycles_ + 1;
    execute();
}

void N8x300::reset(Time /*now*/) {
    for (Address address = 0; address < n8x300::program_words; ++address) {
        program_[address] = n8x300::Instruction::decode(word_at(address), address);
    }
    jump(0);
}

void N8x300::jump(Address address) {
    place_ = n8x300::Place::at(address);
    wake();
}

void N8x300::visit(StateVisitor& state) {
    Cpu::visit(state);
    wake();
    if (state.loading()) {
        noted_until_ = n8x300::forever;
    }
    for (const auto code : register_codes) {
        state.field(n8x300::register_name(code), core_.file[code]);
    }
    state.index("pc", place_.pc, n8x300::program_words - 1);
    state.index("address", place_.address, n8x300::program_words - 1);
    state.field("ivl", addressed_bus_.left);
    state.field("ivr", addressed_bus_.right);
}

void N8x300::list_registers(RegisterList& list) const {
    for (const auto code : register_codes) {
        list.add(n8x300::register_name(code), code == n8x300::Ovf ? 1U : 8U, core_.file[code]);
    }
    list.add("pc", std::bit_width(n8x300::program_words - 1), place_.address);
}

bool N8x300::set_register(std::string_view name, std::uint32_t value) {
    if (name == "pc") {
        jump(value);
        return true;
    }
    const auto* code = std::ranges::find(register_codes, name, n8x300::register_name);
    if (code == register_codes.end()) {
        return false;
    }
    core_.file[*code] = low_byte(*code == n8x300::Ovf ? value & 1 : value);
    wake();
    return true;
}

Cpu::Instruction N8x300::disassemble(Address address) const {
    return n8x300::disassemble(word_at(address % n8x300::program_words),
                               address % n8x300::program_words);
}

std::uint16_t N8x300::word_at(Address address) const {
    return make_word(memory_.peek(2 * address), memory_.peek(2 * address + 1));
}

void N8x300::sleep() {
    const auto span = std::min(loop_.until, deadline_) - cycles_;
    const auto skipped = span - span % loop_.period;
    cycles_ += skipped;
    instructions_ += skipped;
}

std::uint8_t N8x300::AddressedBus::input(n8x300::BusCycle cycle) {
    return cycle.bank == n8x300::Bank::None ? 0 : cpu.read_slow(cpu.io_, port(cycle.bank));
}

/// Nothing is known about the ports, so a read of one may do anything.
std::optional<n8x300::QuietInput> N8x300::AddressedBus::quiet_input(n8x300::BusCycle cycle) {
    return cycle.bank == n8x300::Bank::None ? std::optional{n8x300::QuietInput{0, n8x300::forever}}
                                            : std::nullopt;
}

void N8x300::AddressedBus::select(n8x300::BusCycle cycle, std::uint8_t value) {
    (cycle.bank == n8x300::Bank::Left ? left : right) = value;
}

void N8x300::AddressedBus::output(n8x300::BusCycle cycle, std::uint8_t value) {
    cpu.write_slow(cpu.io_, port(cycle.bank), value);
}

Address N8x300::AddressedBus::port(n8x300::Bank bank) const {
    return bank == n8x300::Bank::Left ? left : right_bank_base + right;
}

}  // namespace bp
