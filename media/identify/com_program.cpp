#include "media/identify/com_program.hpp"

#include "media/identify/i8080_code.hpp"
#include "media/identify/opcode_set.hpp"
#include "media/identify/x86_code.hpp"

#include <algorithm>

namespace bp {
namespace {

using namespace std::string_view_literals;

/// How often `call` comes shortly after an instruction that sets the function's number.
int count_calls(std::string_view code, std::string_view call, std::string_view setters) {
    constexpr std::size_t reach = 8;
    int count = 0;
    for (auto at = code.find(call); at != std::string_view::npos; at = code.find(call, at + 1)) {
        const auto before = code.substr(0, at).substr(at - std::min(at, reach));
        if (setters.empty() || before.find_first_of(setters) != std::string_view::npos) {
            ++count;
        }
    }
    return count;
}

int count_bdos_calls(ByteView file, std::string_view setters = {}) {
    return count_calls(as_text(file), "\xCD\x05\x00"sv, setters) +
           count_calls(as_text(file), "\xC3\x05\x00"sv, setters);
}

/// The file as each of the two processors would read it.
class ComReadings {
public:
    explicit ComReadings(ByteView file)
        : file_(file), i8080_(file), i8088_(file, X86Reach::com_entry) {}

    /// Overlays, drivers and pictures hold code or seem to, but it does not run from their start.
    std::optional<Traits::System> system_of_whole_program() const {
        constexpr auto move_to_c = "\x0E"sv;
        constexpr int several = 3;
        const int calls = count_bdos_calls(file_, move_to_c);
        const bool leads_to_z80_code = i8080_.meets_z80_code && i8080_.stray_branches == 0;
        if ((calls_bdos() && calls > 0) || (leads_to_z80_code && calls >= several)) {
            return Traits::System::Cpm;
        }
        // Some data starts with a call that ends it, in case it is run.
        constexpr std::ptrdiff_t bare_exit = 2;
        constexpr std::ptrdiff_t instructions_to_a_fault = 20;
        const auto count = std::ssize(i8088_.instructions);
        const bool ends = i8088_.ends_dos_program || returns_after_dos_call();
        if (ends && count > bare_exit && i8088_.faults * instructions_to_a_fault <= count) {
            return Traits::System::Dos;
        }
        return std::nullopt;
    }

    /// The surer signs come first. Some CP/M programs start with 8088 code that only refuses.
    std::optional<Traits::System> likelier_system() const {
        constexpr int sure_weight = 8;
        const int for_dos = weight_for_dos();
        if (calls_bdos() || for_dos >= sure_weight) {
            return calls_bdos() ? Traits::System::Cpm : Traits::System::Dos;
        }
        constexpr auto move_to_ah_or_ax = "\xB4\xB8"sv;
        auto lead =
            count_calls(as_text(file_), "\xCD\x21"sv, move_to_ah_or_ax) - count_bdos_calls(file_);
        if (lead == 0) {
            lead = std::max(for_dos, starts_as_only_8088_code_does() ? 1 : 0) -
                   std::max(i8080_.inward_branches - 2 * i8080_.stray_branches, 0);
        }
        if (lead == 0) {
            return std::nullopt;
        }
        return lead > 0 ? Traits::System::Dos : Traits::System::Cpm;
    }

private:
    bool calls_bdos() const {
        return i8080_.system_calls > 0 &&
               i8080_.system_calls + i8080_.inward_branches > 2 * i8080_.stray_branches;
    }

    /// A RET also ends a COM program.
    bool returns_after_dos_call() const {
        const auto& all = i8088_.instructions;
        const auto first_return =
            std::ranges::find(all, X86Instruction::Flow::End, &X86Instruction::flow);
        return first_return != all.end() && first_return->opcode == 0xC3 &&
               std::any_of(all.begin(), first_return,
                           [](const auto& each) { return each.is_interrupt(0x21); });
    }

    /// Calls of the BIOS and DOS, moves of segments and repeated strings, less the faults.
    int weight_for_dos() const {
        constexpr auto services = "\x10\x11\x12\x13\x14\x15\x16\x17\x19\x1A\x20\x21\x27\x2F\x33"sv;
        int weight = -i8088_.faults;
        for (const auto& each : i8088_.instructions) {
            if (each.opcode == 0xCD && is_among(low_byte(each.immediate), services)) {
                weight += 2;
            } else if (each.opcode == 0x8C || each.opcode == 0x8E || each.repeats) {
                ++weight;
            }
        }
        return weight;
    }

    /// A MOV of a constant, CALL, JMP, CLD or INC. An 8080 would test what it has not yet set.
    bool starts_as_only_8088_code_does() const {
        return file_[0] >> 4 == 0xB || is_among(file_[0], "\xE8\xE9\xFC\xFE");
    }

    ByteView file_;
    I8080Reach i8080_;
    X86Reach i8088_;
};

}  // namespace

std::optional<Traits::Program> identify_com_program(ByteView file, bool named_so) {
    constexpr std::size_t largest = 0xFF00;
    std::optional<Traits::System> system;
    if (!file.empty() && file.size() <= largest) {
        const ComReadings readings{file};
        system = named_so ? readings.likelier_system() : readings.system_of_whole_program();
    }
    if (!system && !named_so) {
        return std::nullopt;
    }
    return {{Traits::Program::Format::Com, system}};
}

}  // namespace bp
