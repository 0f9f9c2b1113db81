#include "runtime/debug/notation.hpp"

#include "cpus/i8088/registers.hpp"
#include "runtime/debug/listing.hpp"

#include <array>

namespace bp {
namespace {

struct FlagLayout {
    std::string_view name;  ///< the architecture
    std::string_view flag_register;
    /// From the highest bit down to bit 0, with a dash for each that is no flag.
    std::string_view bits;
};
constexpr auto flag_layouts = std::to_array<FlagLayout>({
    {"8080", "f", "S Z - AC - P - CY"},
    {"z80", "f", "S Z - H - P/V N C"},
    {"8086", "flags", "OF DF IF TF SF ZF - AF - PF - CF"},
});

}  // namespace

std::string code_address_text(const Cpu& cpu, const Registers& registers, Address address) {
    const auto cs = register_value(registers, "cs");
    if (!cs) {
        return address_text(cpu, address);
    }
    const auto offset = (address - x86::linear(low_word(*cs), 0)) & x86::last_linear_address;
    return offset == low_word(offset)
               ? fmt::format("{:04X}:{:04X}", *cs, offset)
               : fmt::format("{:04X}:{:04X}", x86::segment_around(address), low_word(address));
}

std::string flags_text(std::string_view architecture, const Registers& registers) {
    const auto* layout = find_named(flag_layouts, architecture);
    const auto value =
        layout != nullptr ? register_value(registers, layout->flag_register) : std::nullopt;
    if (!value) {
        return {};
    }
    const auto names = split(layout->bits, " ");
    Names flags;
    for (auto place = names.size(); const auto& name : names) {
        if (--place; name != "-") {
            flags.push_back(fmt::format("{}={}", name, (*value >> place) & 1));
        }
    }
    return join(flags, " ");
}

}  // namespace bp
