#include "media/identify/x86_code.hpp"

#include "media/identify/opcode_set.hpp"

#include <algorithm>
#include <string_view>

namespace bp {
namespace {

using X86Flow = X86Instruction::Flow;
using X86Processor = X86Instruction::Processor;

// What follows each opcode, in rows of sixteen. A capital is a ModR/M byte and then the same.
//   . nothing   b a byte   w a word of the operand size   a an address   r a word   e ENTER's three
//   f a far address   M nothing   G an immediate if it is TEST   p it is a prefix
constexpr std::string_view x86_operands =
    "MMMMbw..MMMMbw.."
    "MMMMbw..MMMMbw.."
    "MMMMbwp.MMMMbwp."
    "MMMMbwp.MMMMbwp."
    "................"
    "................"
    "..MMppppwWbB...."
    "bbbbbbbbbbbbbbbb"
    "BWBBMMMMMMMMMMMM"
    "..........f....."
    "aaaa....bw......"
    "bbbbbbbbwwwwwwww"
    "BBr.MMBWe.r..b.."
    "MMMMbb..MMMMMMMM"
    "bbbbbbbbwwfb...."
    "p.pp..GG......MM";

enum X86Opcode : std::uint8_t {
    TwoByte = 0x0F,
    OperandSize = 0x66,
    AddressSize = 0x67,
    CallFar = 0x9A,
    MoveToAh = 0xB4,
    MoveToAx = 0xB8,
    Interrupt = 0xCD,
    CallNear = 0xE8,
    JumpNear = 0xE9,
    JumpFar = 0xEA,
    JumpShort = 0xEB,
    Lock = 0xF0,
    RepeatWhileUnequal = 0xF2,
    ByteGroup = 0xFE,
    WordGroup = 0xFF,
};

/// Reads on as zeros beyond the end, which the caller notices from the position.
class X86Decoder {
public:
    X86Decoder(ByteView code, std::size_t at) : code_(code), next_(at), it_{.at = at} {}

    std::optional<X86Instruction> decode() {
        take_prefixes();
        if (it_.opcode == TwoByte) {
            take_second_opcode();
        } else {
            take_operands(x86_operands[it_.opcode]);
            classify();
            find_flow();
        }
        it_.length = next_ - it_.at;
        return next_ <= code_.size() ? std::optional{it_} : std::nullopt;
    }

private:
    std::uint8_t take() { return next_++ < code_.size() ? code_[next_ - 1] : 0; }
    unsigned member() const { return modrm_ >> 3 & 7; }
    bool on_register() const { return modrm_ >= 0xC0; }
    void needs(X86Processor processor) { it_.processor = std::max(it_.processor, processor); }

    void take_prefixes() {
        constexpr int most = 4;
        int count = 0;
        for (it_.opcode = take(); x86_operands[it_.opcode] == 'p' && count < most; ++count) {
            it_.repeats = it_.repeats || it_.opcode >= RepeatWhileUnequal;
            it_.odd = it_.odd || it_.opcode == Lock;
            wide_operand_ = wide_operand_ || it_.opcode == OperandSize;
            wide_address_ = wide_address_ || it_.opcode == AddressSize;
            if (it_.opcode >> 4 == 6) {
                needs(X86Processor::I386);
            }
            it_.opcode = take();
        }
        it_.odd = it_.odd || count == most;
    }

    void take_modrm() {
        modrm_ = take();
        const unsigned mode = modrm_ >> 6;
        unsigned base = modrm_ & 7U;
        if (wide_address_ && !on_register() && base == 4) {
            base = take() & 7U;
        }
        if (mode == 1) {
            ++next_;
        } else if (mode == 2 || (mode == 0 && base == (wide_address_ ? 5 : 6))) {
            next_ += wide_address_ ? 4 : 2;
        }
    }

    void take_immediate(std::size_t size) {
        it_.immediate = take();
        if (size > 1) {
            it_.immediate = make_word(take(), low_byte(it_.immediate));
            next_ += size - 2;
        }
    }

    void take_operands(char form) {
        const std::size_t word = wide_operand_ ? 4 : 2;
        if (form >= 'A' && form <= 'Z') {
            take_modrm();
        }
        switch (form) {
            case 'b':
            case 'B': take_immediate(1); break;
            case 'w':
            case 'W': take_immediate(word); break;
            case 'a': take_immediate(wide_address_ ? 4 : 2); break;
            case 'r': take_immediate(2); break;
            case 'e': take_immediate(3); break;
            case 'f': {
                take_immediate(word);
                const auto low = take();
                it_.segment = make_word(take(), low);
                break;
            }
            case 'G':
                if (member() == 0) {
                    take_immediate(bit(it_.opcode, 0) ? word : 1);
                }
                break;
            default: break;
        }
    }

    /// Only those that programs for DOS use.
    void take_second_opcode() {
        const auto second = take();
        needs(second == 1 ? X86Processor::I286 : X86Processor::I386);
        if (second >> 4 == 8) {
            take_operands('w');
            go(X86Flow::Branch, static_cast<std::int16_t>(it_.immediate));
        } else if (is_among(second, "\xA4\xAC\xBA")) {  // SHLD, SHRD and BT with a count
            take_operands('B');
        } else if (second >> 4 == 9 ||
                   is_among(second,
                            "\x01\x20\x22\xA3\xA5\xAB\xAD\xAF\xB2\xB3\xB4\xB5\xB6\xB7"
                            "\xBC\xBD\xBE\xBF")) {
            take_operands('M');
        } else if (!is_among(second, "\xA0\xA1\xA8\xA9")) {  // PUSH and POP of FS and GS
            it_.odd = true;
        }
    }

    void classify() {
        const auto opcode = it_.opcode;
        if (opcode >> 4 == 6 || is_among(opcode, "\xC0\xC1\xC8\xC9")) {
            needs(X86Processor::I286);
        }
        const bool bad_member = (opcode == ByteGroup && member() > 1) ||
                                (opcode == WordGroup && member() == 7) ||
                                (is_among(opcode, "\x8F\xC6\xC7") && member() != 0) ||
                                (is_among(opcode, "\x8C\x8E") && member() > 5) ||
                                (is_among(opcode, "\xF6\xF7") && member() == 1) ||
                                (is_among(opcode, "\xC0\xC1\xD0\xD1\xD2\xD3") && member() == 6) ||
                                (is_among(opcode, "\x8D\xC4\xC5") && on_register());
        const bool is_filler = opcode == 0 && modrm_ == 0;
        const bool needless_repeat = it_.repeats && opcode >> 4 != 0xA && opcode >> 2 != 0x6C >> 2;
        const bool nested_frame = opcode == 0xC8 && next_ <= code_.size() && code_[next_ - 1] != 0;
        // BOUND, ARPL, INTO, SALC and F1
        it_.odd = it_.odd || bad_member || is_filler || needless_repeat || nested_frame ||
                  is_among(opcode, "\x62\x63\xCE\xD6\xF1");
    }

    void go(X86Flow flow, std::ptrdiff_t distance) {
        it_.flow = flow;
        it_.target = static_cast<std::ptrdiff_t>(next_) + distance;
    }

    void find_flow() {
        const auto opcode = it_.opcode;
        if (opcode >> 4 == 7 || opcode >> 2 == 0xE0 >> 2 || opcode == JumpShort) {
            go(opcode == JumpShort ? X86Flow::Jump : X86Flow::Branch,
               static_cast<std::int8_t>(it_.immediate));
        } else if (opcode == CallNear || opcode == JumpNear) {
            go(opcode == CallNear ? X86Flow::Call : X86Flow::Jump,
               static_cast<std::int16_t>(it_.immediate));
        } else if (opcode == CallFar || (opcode == WordGroup && member() / 2 == 1)) {
            it_.flow = X86Flow::Call;
        } else if (opcode == JumpFar || (opcode == WordGroup && member() / 2 == 2)) {
            it_.flow = X86Flow::Jump;
        } else if (is_among(opcode, "\xC2\xC3\xCA\xCB\xCF")) {
            it_.flow = X86Flow::End;
        }
    }

    ByteView code_;
    std::size_t next_;
    X86Instruction it_;
    std::uint8_t modrm_ = 0;
    bool wide_operand_ = false;
    bool wide_address_ = false;
};

/// `function` is what the run has last put in AH.
bool ends_program(const X86Instruction& it, std::optional<std::uint8_t> function) {
    constexpr std::uint8_t stay_resident = 0x31;
    constexpr std::uint8_t exit = 0x4C;
    return it.is_interrupt(0x20) || it.is_interrupt(0x27) ||
           (it.is_interrupt(0x21) && (function == stay_resident || function == exit));
}

}  // namespace

std::optional<X86Instruction> decode_x86(ByteView code, std::size_t at) {
    return X86Decoder{code, at}.decode();
}

X86Reach::X86Reach(ByteView code, Entry entry, Far far) {
    enum class Seen : std::uint8_t { No, AsStart, Inside };
    constexpr std::ptrdiff_t paragraph = 16;
    std::vector<Seen> seen(code.size());
    for (std::vector<Entry> waiting{entry}; !waiting.empty();) {
        const auto [segment, offset] = waiting.back();
        waiting.pop_back();
        std::optional<std::uint8_t> function;
        for (auto at = static_cast<std::size_t>(segment + offset);;) {
            if (at < code.size() && seen[at] == Seen::AsStart) {
                break;
            }
            const auto it = at < code.size() ? decode_x86(code, at) : std::nullopt;
            if (!it || it->odd || seen[at] == Seen::Inside) {
                ++faults;
                break;
            }
            seen[at] = Seen::AsStart;
            for (++at; at < it->at + it->length; ++at) {
                seen[at] = Seen::Inside;
            }
            instructions.push_back(*it);
            if (it->target) {
                waiting.push_back({segment, low_word(*it->target - segment)});
            } else if (it->segment && far == Far::Followed) {
                waiting.push_back({*it->segment * paragraph, it->immediate});
            }
            if (ends_program(*it, function)) {
                ends_dos_program = true;
                break;
            }
            if (it->opcode == MoveToAh || it->opcode == MoveToAx) {
                function =
                    it->opcode == MoveToAh ? low_byte(it->immediate) : high_byte(it->immediate);
            } else if (it->opcode == Interrupt) {
                function.reset();
            }
            if (it->flow == X86Flow::Jump || it->flow == X86Flow::End) {
                break;
            }
        }
    }
}

}  // namespace bp
