#include "devices/wd1000/request_forecast.hpp"

#include <algorithm>

namespace bp::wd1000 {

using n8x300::Opcode;

/// Shortens each word's figure by those of its successors until none changes.
RequestForecast::RequestForecast(const std::vector<Word>& program)
    : fewest_(program.size(), horizon) {
    for (bool shortened = true; shortened;) {
        shortened = false;
        for (auto address = static_cast<unsigned>(program.size()); address-- > 0;) {
            const auto& word = program[address];
            const bool has_table = word.instruction.opcode == Opcode::Xec && !word.is_goal;
            const auto count =
                has_table ? through_table(program, address) : through(word, address + 1);
            shortened = shortened || count < fewest_[address];
            fewest_[address] = std::min(fewest_[address], count);
        }
    }
}

/// The figure for a word after which the program goes on at `next`, unless it jumps.
Cycles RequestForecast::through(const Word& word, unsigned next) const {
    if (word.is_goal) {
        return 1;
    }
    switch (word.instruction.opcode) {
        case Opcode::Jmp: return 1 + from(word.instruction.literal);
        case Opcode::Nzt:
            return 1 + std::min(word.jumps != false ? from(word.instruction.literal) : horizon,
                                word.jumps != true ? from(next) : horizon);
        case Opcode::Xec: return 2;  // an XEC that another runs is not followed any further
        default: return 1 + from(next);
    }
}

/// The figure for the XEC at `address`, over every word that its source can choose.
Cycles RequestForecast::through_table(const std::vector<Word>& program, unsigned address) const {
    const auto& xec = program[address].instruction;
    const unsigned page = xec.literal & ~unsigned{xec.page_mask};
    auto fewest = horizon;
    for (unsigned index = 0; index <= (xec.mask & xec.page_mask); ++index) {
        const auto target = page | ((xec.literal + index) & xec.page_mask);
        fewest = std::min(fewest, 1 + through(program[target % program.size()], address + 1));
    }
    return fewest;
}

}  // namespace bp::wd1000
