#include "runtime/debug/symbols.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/text.hpp"
#include "runtime/debug/expression.hpp"
#include "runtime/debug/symbol_files.hpp"

#include <filesystem>

namespace bp {

std::size_t Symbols::load(const std::string& argument) {
    constexpr std::size_t symbol_file_limit = 16 * mebibyte;
    auto path = argument;
    std::optional<Address> base = 0;
    const auto at = argument.rfind('@');
    if (std::error_code ignored;
        at != std::string::npos && !std::filesystem::exists(argument, ignored)) {
        path = argument.substr(0, at);
        base = parse_literal(argument.substr(at + 1));
    }
    if (!base) {
        throw Error("{}: \"{}\" is not an address. Give it in decimal, or in hex as 0x100.",
                    argument, argument.substr(at + 1));
    }
    const auto found = parse_symbols(read_file(path, symbol_file_limit));
    if (found.empty()) {
        throw Error(
            "{} holds no symbols. Give the symbol file or the map from an assembler or a linker, "
            "such as pasmo, z80asm, nasm, z88dk, SDCC or MAC.",
            path);
    }
    for (const auto& [name, value, constant] : found) {
        if (constant) {
            forget(name);
            addresses_[lower_case(name)] = value;
        } else {
            add(name, *base + value);
        }
    }
    return found.size();
}

void Symbols::forget(const std::string& name) {
    ++edition_;
    if (const auto old = addresses_.find(lower_case(name)); old != addresses_.end()) {
        if (const auto label = names_.find(old->second);
            label != names_.end() && lower_case(label->second) == old->first) {
            names_.erase(label);
        }
    }
}

void Symbols::add(const std::string& name, Address address) {
    forget(name);
    addresses_[lower_case(name)] = address;
    add_label(names_, address, name);
}

std::optional<Address> Symbols::address_of(std::string_view name) const {
    const auto found = addresses_.find(lower_case(name));
    return found == addresses_.end() ? firmware_.address_of(name) : found->second;
}

Names Symbols::known_names() const {
    auto names = firmware_.known_names();
    for (const auto& [name, address] : addresses_) {
        names.push_back(name);
    }
    return names;
}

std::string Symbols::name_at(Address address) const {
    if (const auto found = names_.find(address); found != names_.end()) {
        return printable(found->second);
    }
    const auto* firmware = firmware_.at(address);
    return firmware != nullptr && firmware->labels.contains(address) ? firmware->labels.at(address)
                                                                     : "";
}

std::string Symbols::describe(Address address) const {
    constexpr Address farthest = 0x100;
    const auto* nearest = label_before(names_, address);
    if (const auto* firmware = firmware_.at(address)) {
        const auto* ours = label_before(firmware->labels, address);
        if (ours != nullptr && (nearest == nullptr || ours->first > nearest->first)) {
            nearest = ours;
        }
    }
    if (nearest == nullptr || address - nearest->first >= farthest) {
        return "";
    }
    const auto distance = address - nearest->first;
    return printable(nearest->second) + (distance == 0 ? "" : fmt::format("+{}", distance));
}

}  // namespace bp
