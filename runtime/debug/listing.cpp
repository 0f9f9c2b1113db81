#include "runtime/debug/listing.hpp"

namespace bp {

Address bytes_per_address(const Cpu& cpu) {
    return cpu.architecture() == "8x300" ? 2 : 1;
}

ListingLine listing_line(const Cpu& cpu, const Symbols& symbols, Address address) {
    const auto instruction = cpu.disassemble(address);
    const auto width = bytes_per_address(cpu);
    Bytes bytes;
    for (Address offset = 0; offset < instruction.length * width; ++offset) {
        bytes.push_back(cpu.memory().peek(address * width + offset));
    }
    return {.address = address,
            .next = (address + instruction.length) & last_code_address(cpu),
            .bytes = std::move(bytes),
            .text = instruction.text,
            .label = symbols.name_at(address),
            .target = instruction.target ? symbols.describe(*instruction.target) : "",
            .target_address = instruction.target};
}

bool holds_instruction(const Cpu& cpu, Address address, ByteView bytes) {
    auto at = address * bytes_per_address(cpu);
    return std::ranges::all_of(bytes, [&](auto byte) { return cpu.memory().peek(at++) == byte; });
}

std::vector<ListingLine> listing(const Cpu& cpu, const Symbols& symbols, Address first,
                                 std::size_t count) {
    std::vector<ListingLine> lines;
    for (auto address = first; lines.size() < count; address = lines.back().next) {
        lines.push_back(listing_line(cpu, symbols, address));
    }
    return lines;
}

Address listing_start(const Cpu& cpu, Address address, std::size_t lines) {
    // Decoding from well before soon falls into step with the real instructions.
    constexpr Address run_up_per_line = 4;
    const auto run_up = std::min(address, static_cast<Address>(lines + 2) * run_up_per_line);
    for (auto first = address - run_up; first < address && lines > 0; ++first) {
        std::vector<Address> starts;
        auto at = first;
        for (; at < address; at += cpu.disassemble(at).length) {
            starts.push_back(at);
        }
        if (at == address) {
            return starts[starts.size() - std::min(lines, starts.size())];
        }
    }
    return address;
}

Address last_code_address(const Cpu& cpu) {
    return cpu.memory().last_address() / bytes_per_address(cpu);
}

std::string address_text(const Cpu& cpu, Address address) {
    return fmt::format("{:0{}X}", address, std::max(4U, (cpu.memory().address_bits() + 3) / 4));
}

std::string to_string(const Cpu& cpu, const ListingLine& line) {
    return fmt::format("{}  {:<17}  {}{}{}", address_text(cpu, line.address), hex_bytes(line.bytes),
                       line.text, line.target.empty() ? "" : "  ; ", line.target);
}

Bytes peek_bytes(const Bus& bus, Address first, std::size_t count) {
    Bytes bytes;
    for (auto at = first; at <= bus.last_address() && bytes.size() < count; ++at) {
        bytes.push_back(bus.peek(at));
    }
    return bytes;
}

std::string hex_bytes(ByteView bytes) {
    std::string text;
    for (const auto byte : bytes) {
        text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
    }
    return text;
}

std::string hex_dump(ByteView bytes, Address first) {
    constexpr std::size_t per_line = 16;
    std::string dump;
    for (std::size_t at = 0; at < bytes.size(); at += per_line) {
        const auto line = bytes.subspan(at, std::min(per_line, bytes.size() - at));
        dump += fmt::format("{:05X}  {:<{}} ", first + at, hex_bytes(line), 3 * per_line);
        for (const auto byte : line) {
            dump += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
        }
        dump += '\n';
    }
    return dump;
}

}  // namespace bp
