#pragma once

#include "cpus/family80/sequencer.hpp"

// Applies EACH to 0000, 0001 and so on to 0377.
// clang-format off
#define BP_OPCODE_ROW(EACH, digits) \
    EACH(digits##0) EACH(digits##1) EACH(digits##2) EACH(digits##3) \
    EACH(digits##4) EACH(digits##5) EACH(digits##6) EACH(digits##7)
#define BP_OPCODE_GROUP(EACH, digits) \
    BP_OPCODE_ROW(EACH, digits##0) BP_OPCODE_ROW(EACH, digits##1) \
    BP_OPCODE_ROW(EACH, digits##2) BP_OPCODE_ROW(EACH, digits##3) \
    BP_OPCODE_ROW(EACH, digits##4) BP_OPCODE_ROW(EACH, digits##5) \
    BP_OPCODE_ROW(EACH, digits##6) BP_OPCODE_ROW(EACH, digits##7)
#define BP_ALL_OPCODES(EACH) \
    BP_OPCODE_GROUP(EACH, 00) BP_OPCODE_GROUP(EACH, 01) \
    BP_OPCODE_GROUP(EACH, 02) BP_OPCODE_GROUP(EACH, 03)

#define BP_HANDLER_ADDRESS(code) &&handle_##code,
#define BP_INSTRUCTION(work) \
    core.begin_instruction(); \
    work; \
    core.end_instruction(); \
    if (!core.has_time()) [[unlikely]] { goto out_of_time; } \
    if (!core.opcode_is_at_hand()) [[unlikely]] { goto fetch_anyhow; }
#define BP_HANDLER(code) \
handle_##code: \
    BP_INSTRUCTION(core.template execute<Opcode{code}>()) \
    if constexpr (Core::often_precedes_a_branch(Opcode{code})) { \
        if (core.branch_is_at_hand()) [[likely]] { BP_INSTRUCTION(core.branch_at_hand()) } \
    } \
    goto *handlers[core.opcode_at_hand()];
// clang-format on

namespace bp::family80 {

/// Runs one instruction, and then more until the deadline. `Core` is a Sequencer that has
/// `execute<Opcode>()`. If `fetched` is given, it is the first opcode and its fetch has just ended.
///
/// Each handler ends in its own jump to the next, which the host predicts far better than one
/// shared `switch`. After a test it also runs the conditional jump that follows, without one.
template <typename Core, typename Chip>
void dispatch(Chip& cpu, std::optional<unsigned> fetched = std::nullopt) {
    static const std::array<const void*, 256> handlers{BP_ALL_OPCODES(BP_HANDLER_ADDRESS)};

    Core core{cpu};
    if (fetched) {
        core.idle(-Sequencer::fetch_states);  // the handler counts them again
        core.end_instruction();
        goto* handlers[*fetched];
    }
fetch_anyhow:
    goto* handlers[core.next_opcode()];

    BP_ALL_OPCODES(BP_HANDLER)

out_of_time:
    core.park();
}

}  // namespace bp::family80

#undef BP_OPCODE_ROW
#undef BP_OPCODE_GROUP
#undef BP_ALL_OPCODES
#undef BP_HANDLER_ADDRESS
#undef BP_INSTRUCTION
#undef BP_HANDLER
