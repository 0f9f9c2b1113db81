#pragma once

#include "cpus/family80/processor.hpp"

#include <utility>

namespace bp {

namespace z80 {
class Core;
class Instructions;
class PrefixedInstructions;
}  // namespace z80

/// Zilog Z-80 (NMOS), with every undocumented opcode and flag.
///
/// Pins: int, nmi (an edge), hold in; inte out (IFF1).
/// An interrupt in any mode reads the acknowledge bus. Mode 0 runs what it gives: an instruction of
/// one byte, or a CALL. RETI writes 4Dh there.
/// Not emulated: refresh addresses, the dummy fetches of a halt, and BUSRQ between the machine
/// cycles of one instruction.
class Z80 final : public family80::Processor {
public:
    static PartType describe();

    explicit Z80(PartContext& context);

    std::string_view architecture() const override { return "z80"; }
    void list_registers(RegisterList& list) const override;
    bool set_register(std::string_view name, std::uint32_t value) override;
    void jump(Address address) override;
    Instruction disassemble(Address address) const override;
    bool halted() const override { return halted_ && !interrupt_due() && !nmi_pending_; }

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

    /// An interrupt straight after LD A,I or LD A,R clears the copy of IFF2 in the parity flag.
    bool after_reading_iff2() const { return after_reading_iff2_; }

    /// Has the processor tell of each JP or CALL from above a ROM at address 0 to a place in it
    /// whose byte in `entries` is 0. That changes nothing in the machine. `entries` must stay.
    void watch_entries(ByteView entries, std::function<void(Address)> on_stray_entry) {
        entries_ = entries;
        on_stray_entry_ = std::move(on_stray_entry);
    }

private:
    friend class z80::Core;
    friend class z80::Instructions;
    friend class z80::PrefixedInstructions;

    /// A register that is held as it is shown, in `0..last`.
    struct Field {
        std::string_view name;
        unsigned* value;
        unsigned last;
    };
    std::array<Field, 11> fields();

    std::optional<Posture> posture() const override;
    unsigned tally() const override { return refresh_offset_; }
    void assume(const Posture& posture, unsigned tally) override;

    void execute() override;
    /// The rest of an instruction, once its prefix is fetched.
    [[gnu::noinline]] void execute_prefixed(unsigned prefix);
    [[gnu::noinline]] void tell_of_stray_entry(Address target);
    void wait_in_halt();
    void take_nmi();
    void take_interrupt();

    unsigned refresh() const;
    void set_refresh(unsigned value);

    std::array<unsigned, 3> alternates_{};  // of BC, DE and HL
    /// The internal address latch, also known as MEMPTR. BIT n,(HL) shows two of its bits.
    unsigned wz_ = 0;
    /// The flags if the last instruction worked them out, and otherwise 0. SCF and CCF show it.
    unsigned q_ = 0;
    unsigned alternate_af_ = 0;
    unsigned i_ = 0;
    unsigned mode_ = 0;
    unsigned iff2_ = 0;
    /// R counts opcode fetches. That is `instructions_` plus this, so most fetches cost nothing.
    unsigned refresh_offset_ = 0;
    unsigned refresh_top_bit_ = 0;
    /// A DD or FD that followed another, and has been fetched. Otherwise 0.
    unsigned pending_prefix_ = 0;
    bool nmi_pending_ = false;
    bool after_reading_iff2_ = false;
    ByteView entries_;
    std::function<void(Address)> on_stray_entry_;
};

}  // namespace bp
