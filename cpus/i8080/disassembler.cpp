#include "cpus/i8080/disassembler.hpp"

#include "cpus/family80/code_reader.hpp"
#include "cpus/family80/opcode.hpp"

namespace bp::i8080 {
namespace {

using namespace family80;

constexpr std::array byte_names{"B", "C", "D", "E", "H", "L", "M", "A"};
constexpr std::array pair_names{"B", "D", "H", "SP"};
constexpr std::array stacked_names{"B", "D", "H", "PSW"};
constexpr std::array conditions{"NZ", "Z", "NC", "C", "PO", "PE", "P", "M"};
constexpr std::array operations{"ADD", "ADC", "SUB", "SBB", "ANA", "XRA", "ORA", "CMP"};
constexpr std::array immediate_operations{"ADI", "ACI", "SUI", "SBI", "ANI", "XRI", "ORI", "CPI"};
constexpr std::array transfers{"STAX", "LDAX", "STAX", "LDAX", "SHLD", "LHLD", "STA", "LDA"};
constexpr std::array on_accumulator{"RLC", "RRC", "RAL", "RAR", "DAA", "CMA", "STC", "CMC"};

class Disassembler : private CodeReader {
public:
    using CodeReader::CodeReader;

    Instruction decode() {
        const Opcode op{byte()};
        if (op.code == halt_opcode) {
            return finish("HLT");
        }
        const auto* source = byte_names[op.column()];
        switch (op.group()) {
            case 0: return finish(group_0(op));
            case 1: return finish(fmt::format("MOV {},{}", byte_names[op.row()], source));
            case 2: return finish(fmt::format("{} {}", operations[op.row()], source));
            default: return group_3(op);
        }
    }

private:
    std::string group_0(Opcode op) {
        const auto* pair = pair_names[op.pair()];
        const auto* destination = byte_names[op.row()];
        switch (op.column()) {
            case 0: return "NOP";
            case 1:
                return op.odd_row() ? fmt::format("DAD {}", pair)
                                    : fmt::format("LXI {},{}", pair, word_text());
            case 2:
                return fmt::format("{} {}", transfers[op.row()],
                                   op.pair() < HL ? pair : word_text());
            case 3: return fmt::format("{} {}", op.odd_row() ? "DCX" : "INX", pair);
            case 4: return fmt::format("INR {}", destination);
            case 5: return fmt::format("DCR {}", destination);
            case 6: return fmt::format("MVI {},{}", destination, byte_text());
            default: return on_accumulator[op.row()];
        }
    }

    Instruction group_3(Opcode op) {
        switch (op.code) {
            case 0xC3:
            case 0xCB: return finish("JMP ", Flow::Jump, word());
            case 0xC9:
            case 0xD9: return finish("RET", Flow::Return);
            case 0xD3: return finish("OUT " + byte_text());
            case 0xDB: return finish("IN " + byte_text());
            case 0xE3: return finish("XTHL");
            case 0xE9: return finish("PCHL", Flow::Jump);
            case 0xEB: return finish("XCHG");
            case 0xF3: return finish("DI");
            case 0xF9: return finish("SPHL");
            case 0xFB: return finish("EI");
            default: break;
        }
        const auto* condition = conditions[op.row()];
        switch (op.column()) {
            case 0: return finish(fmt::format("R{}", condition), Flow::Return);
            case 1: return finish(fmt::format("POP {}", stacked_names[op.pair()]));
            case 2: return finish(fmt::format("J{} ", condition), Flow::Jump, word());
            case 4: return finish(fmt::format("C{} ", condition), Flow::Call, word());
            case 5:
                return op.odd_row() ? finish("CALL ", Flow::Call, word())
                                    : finish(fmt::format("PUSH {}", stacked_names[op.pair()]));
            case 6:
                return finish(fmt::format("{} {}", immediate_operations[op.row()], byte_text()));
            default: return {fmt::format("RST {}", op.row()), 1, Flow::Call, op.restart_address()};
        }
    }
};

}  // namespace

Cpu::Instruction disassemble(const Bus& memory, Address address) {
    return Disassembler{memory, address}.decode();
}

}  // namespace bp::i8080
