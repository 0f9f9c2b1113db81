// SingleStepTests/8086: single instructions, captured clock by clock from an Intel P80C86A-2.

#include "tests/support/vectors.hpp"
#include "tests/cpus/i8088/computer.hpp"

#include <iostream>

namespace bp::test {
namespace {

/// A hundred of each opcode but MOVSB and MOVSW, which an excerpt of the suite may lack.
constexpr int fewest_vectors = 32'100;

/// Counts the vectors that agree in one respect, and keeps the first miss of each opcode.
class Score {
public:
    explicit Score(std::string subject) : subject_(std::move(subject)) {}

    template <typename T>
    void compare(const VectorNode& vector, const T& ours, const T& chip) {
        ++compared_;
        if (ours == chip) {
            ++agreed_;
            return;
        }
        misses_.try_emplace(std::string{vector["opcode"].text},
                            std::string{vector["name"].text} + ": " + testing::PrintToString(ours) +
                                ", not " + testing::PrintToString(chip));
    }

    void expect_all() const {
        std::cout << subject_ << ": " << agreed_ << " of " << compared_ << " agree\n";
        for (const auto& [opcode, miss] : misses_) {
            std::cout << "  " << opcode << ' ' << miss << '\n';
        }
        EXPECT_EQ(agreed_, compared_) << subject_;
        EXPECT_GE(compared_, fewest_vectors) << subject_;
    }

private:
    std::string subject_;
    int compared_ = 0;
    int agreed_ = 0;
    std::map<std::string, std::string> misses_;
};

void set_up(Computer86& computer, const VectorNode& initial) {
    for (const auto& cell : initial["ram"].items) {
        computer.cpu.memory().write(cell[0].as(), cell[1].as<std::uint8_t>(), {});
    }
    for (const auto& reg : initial["regs"].items) {
        computer.cpu.set_register(reg.key, reg.as());
    }
}

/// The captures start from a full queue and an idle bus.
void fill_queue(Computer86& computer, const VectorNode& queue) {
    Bytes bytes;
    for (const auto& byte : queue.items) {
        bytes.push_back(byte.as<std::uint8_t>());
    }
    computer.fill_queue(bytes);
}

Cycles run_instruction(Computer86& computer) {
    const auto start = computer.cpu.pc();
    const bool repeats = computer.cpu.disassemble(start).flow == Cpu::Instruction::Flow::Repeat;
    Cycles clocks = computer.step();
    while (repeats && computer.cpu.pc() == start) {
        clocks += computer.step();
    }
    return clocks;
}

/// The registers and addresses that do not hold what the chip left there. Every flag counts.
std::string differences(const Computer86& computer, const VectorNode& vector) {
    const auto& before = vector["initial"]["regs"];
    const auto& after = vector["final"];
    std::string found;
    for (const auto& reg : computer.cpu.registers()) {
        const auto* changed = after["regs"].find(reg.name);
        const auto expected = (changed != nullptr ? *changed : before[reg.name]).as();
        if (reg.value != expected) {
            found += reg.name + " differs in bits " + std::to_string(reg.value ^ expected) + "; ";
        }
    }
    for (const auto& cell : after["ram"].items) {
        if (computer.byte_at(cell[0].as()) != cell[1].as()) {
            found += "memory at " + std::to_string(cell[0].as()) + "; ";
        }
    }
    return found;
}

/// The bus cycles that got as far as T3.
std::vector<BusCycle> captured_trace(const VectorNode& clocks, Cycles start) {
    enum Column : std::uint8_t { AddressBus = 1, BusStatus = 7, TState = 8 };
    std::vector<BusCycle> trace;
    for (std::size_t index = 0; index + 2 < clocks.items.size(); ++index) {
        const auto columns = clocks.items[index].items;
        if (columns[TState].text == "T1") {
            trace.push_back({start + static_cast<Cycles>(index), columns[BusStatus].text,
                             columns[AddressBus].as()});
        }
    }
    return trace;
}

TEST(I8088Vectors, BothWidthsGiveTheChipsResultsAndThe8086ItsTiming) {
    NEED_REFERENCE(path, "vectors/i8086");
    Computer86 narrow{"i8088"};
    Computer86 wide{"i8086"};
    Computer86 traced{"i8086"};
    traced.start_trace();
    Score narrow_results{"8088 registers, flags and memory"};
    Score wide_results{"8086 registers, flags and memory"};
    Score clocks{"8086 clocks"};
    Score bus_cycles{"8086 bus cycles"};
    Score lengths{"Disassembled lengths"};

    for_each_vector(path, 100, [&](const VectorNode& vector) {
        const auto& initial = vector["initial"];
        set_up(narrow, initial);
        lengths.compare<std::size_t>(vector, narrow.cpu.disassemble(narrow.cpu.pc()).length,
                                     vector["bytes"].items.size());
        run_instruction(narrow);
        narrow_results.compare<std::string>(vector, differences(narrow, vector), "");

        set_up(wide, initial);
        fill_queue(wide, initial["queue"]);
        clocks.compare<Cycles>(vector, run_instruction(wide), std::ssize(vector["cycles"].items));
        wide_results.compare<std::string>(vector, differences(wide, vector), "");

        set_up(traced, initial);
        fill_queue(traced, initial["queue"]);
        traced.trace.clear();
        const auto captured = captured_trace(vector["cycles"], traced.cpu.cycles());
        run_instruction(traced);
        bus_cycles.compare(vector, traced.trace, captured);
    });

    for (const auto* score : {&narrow_results, &wide_results, &clocks, &bus_cycles, &lengths}) {
        score->expect_all();
    }
}

}  // namespace
}  // namespace bp::test
