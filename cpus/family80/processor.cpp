#include "cpus/family80/processor.hpp"

namespace bp::family80 {
namespace {

constexpr unsigned address_bits = 16;
constexpr std::size_t first_pair_word = 5;
constexpr std::array<std::string_view, 4> pair_names{"bc", "de", "hl", "sp"};
constexpr std::array<std::string_view, 6> half_names{"b", "c", "d", "e", "h", "l"};

}  // namespace

PartType Processor::with_common_parts(PartType type, std::string default_clock) {
    type.pins.push_back(Pin::in("int", "Requests an interrupt for as long as it is asserted"));
    type.pins.push_back(Pin::out("inte", "Interrupts are enabled"));
    return Cpu::with_common_parts(std::move(type), std::move(default_clock));
}

Processor::Processor(PartContext& context)
    : Cpu(context),
      int_(context.input("int", [this](std::uint32_t, Time) { cut_short(); })),
      inte_(context.output("inte")) {
    if (memory_.address_bits() < address_bits) {
        context.reject("memory", "This processor needs a memory bus of at least 16 address bits.");
    }
}

void Processor::list_registers(RegisterList& list) const {
    list.add("a", 8, registers_.a);
    list.add("f", 8, registers_.f);
    for (unsigned code = BC; code <= SP; ++code) {
        list.add(pair_names[code], 16, registers_.pairs[code]);
    }
    list.add("pc", 16, pc_);
}

bool Processor::set_register(std::string_view name, std::uint32_t value) {
    for (unsigned code = BC; code <= SP; ++code) {
        if (name == pair_names[code]) {
            registers_.pairs[code] = low_word(value);
            return true;
        }
    }
    for (unsigned code = B; code <= L; ++code) {
        if (name == half_names[code]) {
            Registers working{registers_};
            working.set_byte(code, value);
            working.store();
            return true;
        }
    }
    if (name == "a") {
        registers_.a = low_byte(value);
    } else if (name == "f") {
        registers_.f = low_byte(value);
    } else if (name == "af") {
        registers_.a = high_byte(value);
        registers_.f = low_byte(value);
    } else if (name == "pc") {
        jump(value);
    } else {
        return false;
    }
    return true;
}

void Processor::jump(Address address) {
    pc_ = low_word(address);
    halted_ = false;
}

void Processor::reset(Time now) {
    jump(0);
    after_ei_ = false;
    inte_.set(false, now);
}

void Processor::visit(StateVisitor& state) {
    Cpu::visit(state);
    visit_byte(state, "a", registers_.a);
    visit_byte(state, "f", registers_.f);
    for (unsigned code = BC; code <= SP; ++code) {
        visit_word(state, pair_names[code], registers_.pairs[code]);
    }
    state.field("pc", pc_);
    state.field("halted", halted_);
    state.field("after_ei", after_ei_);
}

void Processor::set_interrupts_enabled(bool enabled) {
    if (enabled != interrupts_enabled()) {
        if (inte_.heard()) {
            spoil_turn();
        }
        inte_.set(enabled, synchronise());
        cut_short();
    }
}

std::optional<Cpu::Posture> Processor::posture() const {
    if (halted_) {
        return std::nullopt;
    }
    Posture words{low_word(registers_.a << 8 | registers_.f), after_ei_, interrupts_enabled(),
                  inte_.heard(), int_.level()};
    std::ranges::transform(registers_.pairs, words.begin() + first_pair_word, low_word<unsigned>);
    static_assert(first_pair_word + IY + 1 == posture_words);
    return words;
}

void Processor::assume(const Posture& posture, unsigned /*tally*/) {
    registers_.a = high_byte(posture[0]);
    registers_.f = low_byte(posture[0]);
    after_ei_ = posture[1] != 0;
    inte_.set(posture[2] != 0, now());
    std::copy_n(posture.begin() + first_pair_word, registers_.pairs.size(),
                registers_.pairs.begin());
}

unsigned Processor::heeded_bits(Address pc) const {
    constexpr std::uint8_t in_opcode = 0xDB;
    constexpr std::uint8_t and_opcode = 0xE6;
    /// An 8080 copies this bit to the auxiliary carry, whatever the constant.
    constexpr unsigned bit_3 = 0x08;
    const auto code = [&](unsigned offset) { return memory_.peek(low_word(pc + offset)); };
    return code(0) == in_opcode && code(2) == and_opcode ? code(3) | bit_3 : 0xFF;
}

void Processor::prepare_to_dispatch() {
    if ((after_ei_ && int_.level()) || !takes(Shortcut::Code)) {
        cut_short();
    }
    after_ei_ = false;
}

void Processor::visit_byte(StateVisitor& state, std::string_view name, unsigned& value) {
    state.index(name, value, 0xFF);
}

void Processor::visit_word(StateVisitor& state, std::string_view name, unsigned& value) {
    state.index(name, value, 0xFFFF);
}

}  // namespace bp::family80
