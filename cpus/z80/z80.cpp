#include "cpus/z80/z80.hpp"

#include "cpus/family80/dispatch.hpp"
#include "cpus/z80/disassembler.hpp"
#include "cpus/z80/instructions.hpp"
#include "cpus/z80/prefixed.hpp"

#include <utility>

namespace bp {
namespace {

using family80::Sequencer;

constexpr unsigned nmi_address = 0x66;
constexpr unsigned mode_1_address = 0x38;
constexpr unsigned refresh_counter_bits = 0x7F;

}  // namespace

PartType Z80::describe() {
    return with_common_parts({.name = "z80",
                              .summary = "Zilog Z-80 processor",
                              .pins = {Pin::in("nmi", "Interrupts when it becomes asserted")},
                              .make = make_part<Z80>},
                             "4 MHz");
}

Z80::Z80(PartContext& context) : Processor(context) {
    context.on_rising_edge("nmi", [this](Time) {
        nmi_pending_ = true;
        cut_short();
    });
}

auto Z80::fields() -> std::array<Field, 11> {
    return {{{"ix", &registers_.pairs[family80::IX], 0xFFFF},
             {"iy", &registers_.pairs[family80::IY], 0xFFFF},
             {"af'", &alternate_af_, 0xFFFF},
             {"bc'", &alternates_[family80::BC], 0xFFFF},
             {"de'", &alternates_[family80::DE], 0xFFFF},
             {"hl'", &alternates_[family80::HL], 0xFFFF},
             {"wz", &wz_, 0xFFFF},
             {"q", &q_, 0xFF},
             {"i", &i_, 0xFF},
             {"im", &mode_, 2},
             {"iff2", &iff2_, 1}}};
}

void Z80::list_registers(RegisterList& list) const {
    Processor::list_registers(list);
    for (const auto& [name, value, last] : const_cast<Z80*>(this)->fields()) {
        list.add(name, static_cast<unsigned>(std::bit_width(last)), *value);
    }
    list.add("iff1", 1, interrupts_enabled());
    list.add("r", 8, refresh());
}

bool Z80::set_register(std::string_view name, std::uint32_t value) {
    const auto all = fields();
    if (const auto* field = find_named(all, name)) {
        *field->value = value % (field->last + 1);
    } else if (name == "iff1") {
        set_interrupts_enabled(value != 0);
    } else if (name == "r") {
        set_refresh(value);
    } else {
        return Processor::set_register(name, value);
    }
    return true;
}

void Z80::jump(Address address) {
    Processor::jump(address);
    pending_prefix_ = 0;
}

Cpu::Instruction Z80::disassemble(Address address) const {
    return z80::disassemble(memory_, address);
}

void Z80::reset(Time now) {
    Processor::reset(now);
    registers_.a = 0xFF;
    registers_.f = 0xFF;
    registers_.pairs[family80::SP] = 0xFFFF;
    i_ = 0;
    mode_ = 0;
    iff2_ = 0;
    set_refresh(0);
    nmi_pending_ = false;
    after_reading_iff2_ = false;
}

void Z80::visit(StateVisitor& state) {
    auto r = refresh();
    Processor::visit(state);
    visit_byte(state, "r", r);
    set_refresh(r);
    for (const auto& [name, value, last] : fields()) {
        state.index(name, *value, last);
    }
    state.field("nmi_pending", nmi_pending_);
    state.field("after_reading_iff2", after_reading_iff2_);
    state.field("prefix", pending_prefix_);
    state.require(pending_prefix_ == 0 || z80::is_index_prefix(pending_prefix_), "prefix");
}

std::optional<Cpu::Posture> Z80::posture() const {
    auto words = Processor::posture();
    if (!words || nmi_pending_ || pending_prefix_ != 0) {
        return std::nullopt;
    }
    auto* word = words->data() + posture_words;
    *word = after_reading_iff2_ ? 1 : 0;
    for (const auto& field : const_cast<Z80*>(this)->fields()) {
        *++word = low_word(*field.value);
    }
    return words;
}

void Z80::assume(const Posture& posture, unsigned tally) {
    Processor::assume(posture, tally);
    const auto* word = posture.data() + posture_words;
    after_reading_iff2_ = *word != 0;
    for (const auto& field : fields()) {
        *field.value = *++word;
    }
    refresh_offset_ += tally;
}

unsigned Z80::refresh() const {
    return refresh_top_bit_ | ((low_byte(instructions_) + refresh_offset_) & refresh_counter_bits);
}

void Z80::set_refresh(unsigned value) {
    refresh_top_bit_ = low_byte(value) & ~refresh_counter_bits;
    refresh_offset_ = value - low_byte(instructions_);
}

void Z80::execute() {
    const bool iff2_was_read = std::exchange(after_reading_iff2_, false);
    if (pending_prefix_ != 0) {
        execute_prefixed(std::exchange(pending_prefix_, 0));
    } else if (nmi_pending_) {
        take_nmi();
    } else if (interrupt_due()) {
        registers_.f &= ~family80::flag_if(iff2_was_read, family80::parity);
        take_interrupt();
    } else if (halted_) {
        wait_in_halt();
    } else {
        prepare_to_dispatch();
        family80::dispatch<z80::Instructions>(*this);
    }
}

void Z80::execute_prefixed(unsigned prefix) {
    const auto last_q = std::exchange(q_, 0);
    const auto unaffected = z80::PrefixedInstructions{*this}.execute(prefix);
    if (!unaffected) {
        return;
    }
    q_ = last_q;
    cut_short();
    if (z80::is_index_prefix(*unaffected)) {
        // Prefixes may follow each other without end, so the rest of the machine gets a turn.
        pending_prefix_ = *unaffected;
    } else {
        --instructions_;  // it is counted again
        family80::dispatch<z80::Instructions>(*this, *unaffected);
    }
}

void Z80::tell_of_stray_entry(Address target) {
    spoil_turn();
    on_stray_entry_(target);
}

/// A halted Z-80 runs NOPs.
void Z80::wait_in_halt() {
    const auto nops = (deadline_ - cycles_ + Sequencer::fetch_states - 1) / Sequencer::fetch_states;
    cycles_ += nops * Sequencer::fetch_states;
    refresh_offset_ += low_byte(nops);
}

void Z80::take_nmi() {
    ++interrupts_;
    nmi_pending_ = false;
    halted_ = false;
    after_ei_ = false;
    q_ = 0;
    set_interrupts_enabled(false);
    ++instructions_;

    Sequencer sequencer{*this};
    sequencer.read(pc_, Access::Fetch);  // an opcode fetch whose byte is ignored
    sequencer.idle(2);
    sequencer.call(nmi_address);
    sequencer.park();
    wz_ = pc_;
}

void Z80::take_interrupt() {
    ++interrupts_;
    halted_ = false;
    q_ = 0;
    iff2_ = 0;
    set_interrupts_enabled(false);

    // An opcode fetch with two wait states, in which IORQ comes.
    Sequencer sequencer{*this};
    sequencer.idle(2);
    const auto byte = sequencer.acknowledge();
    sequencer.idle(1);

    if (mode_ == 2) {
        sequencer.idle(1);
        sequencer.push(pc_);
        sequencer.jump(sequencer.read_word(i_ << 8 | byte));
    } else if (mode_ == 1) {
        sequencer.idle(1);
        sequencer.call(mode_1_address);
    } else if (byte == family80::call_opcode) {
        const auto target = sequencer.acknowledge_word();
        sequencer.idle(1);
        sequencer.call(target);
    } else {
        sequencer.park();
        family80::dispatch<z80::Instructions>(*this, byte);
        return;
    }
    sequencer.park();
    wz_ = pc_;
    ++instructions_;
}

}  // namespace bp
