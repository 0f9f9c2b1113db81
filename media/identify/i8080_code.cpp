#include "media/identify/i8080_code.hpp"

#include "media/byte_reader.hpp"
#include "media/program/flow.hpp"

#include <algorithm>

namespace bp {
namespace {

/// Many a routine prints the text that follows its call.
bool starts_with_text(ByteView code) {
    constexpr std::size_t shortest = 4;
    return code.size() >= shortest && std::ranges::all_of(code.first(shortest), [](auto byte) {
               return (byte >= ' ' && byte <= '~') || byte == '\r' || byte == '\n';
           });
}

}  // namespace

I8080Reach::I8080Reach(ByteView program) {
    constexpr Address origin = 0x100;
    constexpr Address bdos = 5;
    constexpr std::uint8_t rst0 = 0xC7;
    const flow::Memory memory{{{origin, to_bytes(program)}}};
    std::vector<bool> seen(flow::Memory::size);
    for (std::vector<Address> starts{origin}; !starts.empty();) {
        auto at = starts.back();
        starts.pop_back();
        while (memory.has(at + 2) && !seen[at]) {
            seen[at] = true;
            const auto instruction = memory.instruction_at(at);
            if (instruction.is_z80_only()) {
                meets_z80_code = true;
                break;
            }
            if (const Address target = instruction.operand; instruction.branches()) {
                if (target == bdos) {
                    ++system_calls;
                } else if (memory.has(target)) {
                    ++inward_branches;
                    starts.push_back(target);
                } else if (target != 0) {
                    ++stray_branches;
                }
            }
            at = instruction.next();
            const auto opcode = instruction.opcode;
            if (opcode == flow::Jmp || opcode == flow::Ret || opcode == flow::Pchl ||
                opcode == rst0 ||
                (opcode == flow::Call && starts_with_text(program.subspan(at - origin)))) {
                break;
            }
        }
    }
}

}  // namespace bp
