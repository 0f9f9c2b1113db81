#include "tools/asm8x300/assembler.hpp"

#include <sstream>

namespace bp::asm8x300 {
namespace {

constexpr int address_space = 0x2000;

void expect_operands(const Statement& statement, std::size_t count, const std::string& form) {
    if (statement.operands.size() != count) {
        throw SourceError("write this as: " + form);
    }
}

std::optional<unsigned> strobe(const std::string& text, const Symbols& symbols) {
    if (text == "-") {
        return std::nullopt;
    }
    return static_cast<unsigned>(symbols.evaluate(text, 0, 7));
}

Register declare_register(const Statement& statement, const Symbols& symbols) {
    expect_operands(statement, 1, "NAME reg REGISTER");
    const auto* reg = std::get_if<Register>(&symbols.find(statement.operands[0]));
    if (reg == nullptr) {
        throw SourceError("'" + statement.operands[0] + "' is not a register");
    }
    return *reg;
}

Port declare_port(const Statement& statement, const Symbols& symbols) {
    expect_operands(statement, 3, "NAME port left|right, READ_STROBE|-, WRITE_STROBE|-");
    const auto& bank = statement.operands[0];
    if (bank != "left" && bank != "right") {
        throw SourceError("'" + bank + "' is not a bank; there are left and right");
    }
    return {.right_bank = bank == "right",
            .read_strobe = strobe(statement.operands[1], symbols),
            .write_strobe = strobe(statement.operands[2], symbols)};
}

Port declare_field(const Statement& statement, const Symbols& symbols) {
    expect_operands(statement, 3, "NAME field PORT, LOWEST_BIT, LENGTH");
    const auto* port = std::get_if<Port>(&symbols.find(statement.operands[0]));
    if (port == nullptr) {
        throw SourceError("'" + statement.operands[0] + "' is not a port");
    }
    Port field = *port;
    field.lowest_bit = static_cast<unsigned>(symbols.evaluate(statement.operands[1], 0, 7));
    field.length = static_cast<unsigned>(symbols.evaluate(statement.operands[2], 1, 8));
    return field;
}

/// The value that a declaration gives its name; nothing for any other statement.
std::optional<Symbol> declared_symbol(const Statement& statement, const Symbols& symbols) {
    if (statement.mnemonic == "equ") {
        expect_operands(statement, 1, "NAME equ VALUE");
        return symbols.evaluate(statement.operands[0]);
    }
    if (statement.mnemonic == "reg") {
        return declare_register(statement, symbols);
    }
    if (statement.mnemonic == "port") {
        return declare_port(statement, symbols);
    }
    if (statement.mnemonic == "field") {
        return declare_field(statement, symbols);
    }
    return std::nullopt;
}

/// Two passes: the first gives every name its value, the second encodes.
class Assembler {
public:
    Program run(std::span<const Statement> statements) {
        for (const bool final_pass : {false, true}) {
            program_.clear();
            for (const auto& statement : statements) {
                try {
                    process(statement, final_pass);
                } catch (const SourceError& error) {
                    throw SourceError(statement.place + ": " + error.what());
                }
            }
        }
        return {program_, symbol_file_.str()};
    }

private:
    void process(const Statement& statement, bool final_pass) {
        symbols_.move_to(address());
        const auto declared = declared_symbol(statement, symbols_);
        if (!final_pass && (declared || !statement.name.empty())) {
            symbols_.define(statement.name, declared.value_or(address()));
        }
        if (declared) {
            return;
        }
        if (!statement.name.empty()) {
            symbols_.pass_label(statement.name);
            if (final_pass) {
                symbol_file_ << symbols_.full_name(statement.name) << " EQU 0" << std::hex
                             << std::uppercase << address() << "H\n";
            }
        }
        if (statement.mnemonic == "align") {
            align(statement);
        } else if (!statement.mnemonic.empty()) {
            program_.push_back(final_pass ? encode(statement, address(), symbols_) : Word{});
        }
    }

    /// Pads with jumps to the boundary, so that code may run into the padding.
    void align(const Statement& statement) {
        expect_operands(statement, 1, "align WORDS");
        const int page = symbols_.evaluate(statement.operands[0], 1, address_space);
        const int boundary = (address() + page - 1) / page * page;
        program_.resize(static_cast<std::size_t>(boundary), encode_jump(boundary % address_space));
    }

    int address() const { return static_cast<int>(program_.size()); }

    Symbols symbols_;
    std::vector<Word> program_;
    std::ostringstream symbol_file_;
};

}  // namespace

Program assemble(std::span<const Statement> statements) {
    return Assembler{}.run(statements);
}

std::string prom_set(std::vector<Word> program, std::size_t words) {
    if (program.size() > words) {
        throw SourceError("the program has " + std::to_string(program.size()) +
                          " words; the PROMs hold " + std::to_string(words));
    }
    program.resize(words);
    std::string image(3 * words, 0);
    for (std::size_t address = 0; address < words; ++address) {
        image[address] = static_cast<char>(program[address].instruction >> 8);
        image[words + address] = static_cast<char>(program[address].instruction);
        image[2 * words + address] = static_cast<char>(program[address].fast_io);
    }
    return image;
}

}  // namespace bp::asm8x300
