#include "cpus/z80/disassembler.hpp"

#include "cpus/family80/code_reader.hpp"
#include "cpus/z80/prefix.hpp"

namespace bp::z80 {
namespace {

using namespace family80;

constexpr std::array byte_names{"B", "C", "D", "E", "H", "L", "(HL)", "A"};
constexpr std::array pair_names{"BC", "DE", "HL", "SP"};
constexpr std::array conditions{"NZ", "Z", "NC", "C", "PO", "PE", "P", "M"};
constexpr std::array operations{"ADD A,", "ADC A,", "SUB ", "SBC A,", "AND ", "XOR ", "OR ", "CP "};
constexpr std::array on_accumulator{"RLCA", "RRCA", "RLA", "RRA", "DAA", "CPL", "SCF", "CCF"};
constexpr std::array shifts{"RLC", "RRC", "RL", "RR", "SLA", "SRA", "SLL", "SRL"};
constexpr std::array bit_operations{"BIT", "RES", "SET"};
constexpr std::array extended_singles{"LD I,A", "LD R,A", "LD A,I", "LD A,R",
                                      "RRD",    "RLD",    "NOP",    "NOP"};
constexpr std::array block_names{
    std::array{"LDI", "CPI", "INI", "OUTI"}, std::array{"LDD", "CPD", "IND", "OUTD"},
    std::array{"LDIR", "CPIR", "INIR", "OTIR"}, std::array{"LDDR", "CPDR", "INDR", "OTDR"}};

class Disassembler : private CodeReader {
public:
    using CodeReader::CodeReader;

    Instruction decode() {
        Opcode op{byte()};
        if (is_index_prefix(op.code)) {
            if (is_index_prefix(peek())) {
                return finish("NOP");
            }
            hl_ = op.code == WithIx ? "IX" : "IY";
            op = {byte()};
        }
        switch (op.group()) {
            case 0: return op.column() == 0 ? column_0(op) : finish(group_0(op));
            case 1: return finish(op.code == halt_opcode ? "HALT" : move(op.row(), op.column()));
            case 2: return finish(operations[op.row()] + operand(op.column()));
            default: return group_3(op);
        }
    }

private:
    bool indexed() const { return hl_ != "HL"; }
    std::string pair(unsigned code) const { return code == HL ? hl_ : pair_names[code]; }
    std::string stacked(unsigned code) const { return code == SP ? "AF" : pair(code); }
    std::string absolute() { return fmt::format("({})", word_text()); }
    int displacement() { return static_cast<std::int8_t>(byte()); }

    Address relative_target() {
        const auto offset = displacement();
        return low_word(position() + static_cast<Address>(offset));
    }

    std::string operand(unsigned code) {
        if (indexed() && code == M) {
            const auto offset = displacement();
            const auto distance = hex(static_cast<unsigned>(std::abs(offset)), 2);
            return fmt::format("({}{}{})", hl_, offset < 0 ? '-' : '+', distance);
        }
        return indexed() && (code == H || code == L) ? hl_ + byte_names[code] : byte_names[code];
    }

    /// Beside (IX+d), H and L are themselves.
    std::string move(unsigned to, unsigned from) {
        return fmt::format("LD {},{}", from == M ? byte_names[to] : operand(to),
                           to == M ? byte_names[from] : operand(from));
    }

    static std::string transfer(Opcode op, std::string_view reg, std::string_view memory) {
        return op.odd_row() ? fmt::format("LD {},{}", reg, memory)
                            : fmt::format("LD {},{}", memory, reg);
    }

    Instruction column_0(Opcode op) {
        switch (op.code) {
            case 0x00: return finish("NOP");
            case 0x08: return finish("EX AF,AF'");
            case 0x10: return finish("DJNZ ", Flow::Jump, relative_target());
            case 0x18: return finish("JR ", Flow::Jump, relative_target());
            default:
                return finish(fmt::format("JR {},", conditions[op.row() % 4]), Flow::Jump,
                              relative_target());
        }
    }

    std::string group_0(Opcode op) {
        switch (op.column()) {
            case 1:
                return op.odd_row() ? fmt::format("ADD {},{}", hl_, pair(op.pair()))
                                    : fmt::format("LD {},{}", pair(op.pair()), word_text());
            case 2:
                return transfer(op, op.pair() == HL ? hl_ : "A",
                                op.pair() < HL ? fmt::format("({})", pair(op.pair())) : absolute());
            case 3: return (op.odd_row() ? "DEC " : "INC ") + pair(op.pair());
            case 4: return "INC " + operand(op.row());
            case 5: return "DEC " + operand(op.row());
            case 6: {
                const auto destination = operand(op.row());
                return fmt::format("LD {},{}", destination, byte_text());
            }
            default: return on_accumulator[op.row()];
        }
    }

    Instruction group_3(Opcode op) {
        switch (op.code) {
            case Bits: return finish(bits());
            case Extended: return extended({byte()});
            case 0xC3: return finish("JP ", Flow::Jump, word());
            case 0xC9: return finish("RET", Flow::Return);
            case call_opcode: return finish("CALL ", Flow::Call, word());
            case 0xD3: return finish(fmt::format("OUT ({}),A", byte_text()));
            case 0xD9: return finish("EXX");
            case 0xDB: return finish(fmt::format("IN A,({})", byte_text()));
            case 0xE3: return finish("EX (SP)," + hl_);
            case 0xE9: return finish(fmt::format("JP ({})", hl_), Flow::Jump);
            case 0xEB: return finish("EX DE,HL");
            case 0xF3: return finish("DI");
            case 0xF9: return finish("LD SP," + hl_);
            case 0xFB: return finish("EI");
            default: return group_3_by_column(op);
        }
    }

    Instruction group_3_by_column(Opcode op) {
        const std::string condition = conditions[op.row()];
        switch (op.column()) {
            case 0: return finish("RET " + condition, Flow::Return);
            case 1: return finish("POP " + stacked(op.pair()));
            case 2: return finish("JP " + condition + ",", Flow::Jump, word());
            case 4: return finish("CALL " + condition + ",", Flow::Call, word());
            case 5: return finish("PUSH " + stacked(op.pair()));
            case 6: return finish(operations[op.row()] + byte_text());
            default: {
                auto restart = finish("RST " + hex(op.restart_address(), 2), Flow::Call);
                restart.target = op.restart_address();
                return restart;
            }
        }
    }

    std::string bits() {
        auto target = indexed() ? operand(M) : "";
        const Opcode op{byte()};
        if (!indexed()) {
            target = byte_names[op.column()];
        } else if (op.column() != M && op.group() != 1) {
            target += fmt::format(",{}", byte_names[op.column()]);
        }
        return op.group() == 0
                   ? fmt::format("{} {}", shifts[op.row()], target)
                   : fmt::format("{} {},{}", bit_operations[op.group() - 1], op.row(), target);
    }

    Instruction extended(Opcode op) {
        if (is_block_instruction(op)) {
            return finish(block_names[op.row() % 4][op.column()],
                          repeats(op) ? Flow::Repeat : Flow::Plain);
        }
        if (op.group() != 1) {
            return finish("NOP");
        }
        const auto* reg = byte_names[op.row()];
        const auto* pair_name = pair_names[op.pair()];
        switch (op.column()) {
            case 0: return finish(fmt::format("IN {},(C)", op.row() == M ? "F" : reg));
            case 1: return finish(fmt::format("OUT (C),{}", op.row() == M ? "0" : reg));
            case 2: return finish(fmt::format("{} HL,{}", op.odd_row() ? "ADC" : "SBC", pair_name));
            case 3: return finish(transfer(op, pair_name, absolute()));
            case 4: return finish("NEG");
            case 5: return finish(op.code == reti_opcode ? "RETI" : "RETN", Flow::Return);
            case 6: return finish(fmt::format("IM {}", interrupt_mode(op)));
            default: return finish(extended_singles[op.row()]);
        }
    }

    std::string hl_ = "HL";
};

}  // namespace

Cpu::Instruction disassemble(const Bus& memory, Address address) {
    return Disassembler{memory, address}.decode();
}

}  // namespace bp::z80
