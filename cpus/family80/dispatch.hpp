#pragma once

#include "cpus/family80/idioms.hpp"
#include "cpus/family80/sequencer.hpp"

// BP_64(EACH, 01) applies EACH to 0100, 0101 and so on to 0177.
// clang-format off
#define BP_8(EACH, digits) \
    EACH(digits##0) EACH(digits##1) EACH(digits##2) EACH(digits##3) \
    EACH(digits##4) EACH(digits##5) EACH(digits##6) EACH(digits##7)
#define BP_64(EACH, digits) \
    BP_8(EACH, digits##0) BP_8(EACH, digits##1) BP_8(EACH, digits##2) BP_8(EACH, digits##3) \
    BP_8(EACH, digits##4) BP_8(EACH, digits##5) BP_8(EACH, digits##6) BP_8(EACH, digits##7)
#define BP_ALL_IDIOMS(EACH) BP_64(EACH, 00) BP_64(EACH, 01)
#define BP_ALL_OPCODES(EACH) BP_64(EACH, 00) BP_64(EACH, 01) BP_64(EACH, 02) BP_64(EACH, 03)

#define BP_RUN(op) \
    core.begin_instruction(); \
    core.template execute<op>(); \
    core.end_instruction(); \
    if (!core.has_time()) [[unlikely]] { goto out_of_time; }
#define BP_NEED(bytes) \
    if (!core.has_code(bytes)) [[unlikely]] { goto fetch_anyhow; }
#define BP_GO_ON BP_NEED(longest_handler) goto *by_two_bytes[core.next_two_bytes()];
#define BP_RUN_IF_NEXT(op) \
    if (core.next_byte() == (op).code) { BP_RUN(op) BP_GO_ON }
#define BP_RUN_AND_GO_ON(op) \
    BP_RUN(op) \
    if constexpr (test_made_by(op) != Test::None) { \
        BP_NEED(jump_length) \
        BP_RUN_IF_NEXT(jump_after(test_made_by(op), false)) \
        BP_RUN_IF_NEXT(jump_after(test_made_by(op), true)) \
    } \
    BP_GO_ON

#define BP_OPCODE_ADDRESS(code) &&opcode_##code,
#define BP_OPCODE_HANDLER(code) opcode_##code: BP_RUN_AND_GO_ON(Opcode{code})
#define BP_IDIOM_ADDRESS(number) &&idiom_##number,
#define BP_IDIOM_HANDLER(number) \
idiom_##number: \
    if (!core.has_code(longest_handler)) { __builtin_unreachable(); } \
    BP_RUN(idioms[number].first) \
    BP_NEED(1) \
    BP_RUN_AND_GO_ON(idioms[number].second)
// clang-format on

namespace bp::family80 {

using Handler = const void*;

inline constexpr unsigned jump_length = 3;
/// The bytes of an idiom and a jump. An idiom's handler is told that they are all in one page, so
/// the compiler leaves out its other tests of that.
inline constexpr unsigned longest_handler = 3 + jump_length;

/// The handler for each opcode, in the low byte of the index, with each byte after it.
[[gnu::noinline]] inline std::vector<Handler> handlers_by_two_bytes(
    std::span<const Handler> of_opcodes, std::span<const Handler> of_idioms) {
    std::vector<Handler> table;
    table.reserve(0x10000);
    for (unsigned second = 0; second < 0x100; ++second) {
        table.insert(table.end(), of_opcodes.begin(), of_opcodes.end());
    }
    for (std::size_t i = 0; i < idioms.size(); ++i) {
        table[idioms[i].second.code << 8 | idioms[i].first.code] = of_idioms[i];
    }
    return table;
}

/// Runs one instruction, and then more until the deadline. `Core` is a Sequencer that has
/// `execute<Opcode>()`. If `fetched` is given, it is the first opcode and its fetch has just ended.
///
/// Each handler ends in its own jump to the next, which the host predicts far better than one
/// shared `switch`. An idiom, or a test and its conditional jump, needs only one such jump.
/// `flatten` saves GCC from weighing thousands of calls, which took a third of its time.
template <typename Core, typename Chip>
[[gnu::flatten]] void dispatch(Chip& cpu, std::optional<unsigned> fetched = std::nullopt) {
    static const std::array<Handler, 256> by_opcode{BP_ALL_OPCODES(BP_OPCODE_ADDRESS)};
    static const std::array<Handler, idioms.size()> by_idiom{BP_ALL_IDIOMS(BP_IDIOM_ADDRESS)};
    static const auto table = handlers_by_two_bytes(by_opcode, by_idiom);
    const auto* const by_two_bytes = table.data();

    Core core{cpu};
    if (fetched) {
        core.idle(-Sequencer::fetch_states);  // the handler counts them again
        core.end_instruction();
        goto* by_opcode[core.put_back(*fetched)];
    }
fetch_anyhow:
    goto* by_opcode[core.put_back(core.next_opcode())];

    BP_ALL_OPCODES(BP_OPCODE_HANDLER)
    BP_ALL_IDIOMS(BP_IDIOM_HANDLER)

out_of_time:
    core.park();
}

}  // namespace bp::family80

#undef BP_8
#undef BP_64
#undef BP_ALL_IDIOMS
#undef BP_ALL_OPCODES
#undef BP_RUN
#undef BP_NEED
#undef BP_GO_ON
#undef BP_RUN_IF_NEXT
#undef BP_RUN_AND_GO_ON
#undef BP_OPCODE_ADDRESS
#undef BP_OPCODE_HANDLER
#undef BP_IDIOM_ADDRESS
#undef BP_IDIOM_HANDLER
