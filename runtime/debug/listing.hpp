#pragma once

#include "core/cpu.hpp"
#include "runtime/debug/symbols.hpp"

namespace bp {

/// One line of a disassembly.
struct ListingLine {
    Address address;
    Address next;
    Bytes bytes;
    std::string text;
    /// The symbols of the line itself, and of where it jumps to; often empty.
    std::string label;
    std::string target;
    std::optional<Address> target_address{};
};

ListingLine listing_line(const Cpu& cpu, const Symbols& symbols, Address address);
/// Whether a line's `bytes` are still at its address.
bool holds_instruction(const Cpu& cpu, Address address, ByteView bytes);
std::vector<ListingLine> listing(const Cpu& cpu, const Symbols& symbols, Address first,
                                 std::size_t count);
/// Where to begin a listing so that `address` is about `lines` lines down. Code cannot be read
/// backwards for certain, so this is a guess, but the listing does reach `address`.
Address listing_start(const Cpu& cpu, Address address, std::size_t lines);

/// 1, or 2 for the 8X300, whose addresses count words.
Address bytes_per_address(const Cpu& cpu);
/// The highest address that the processor's `pc` can have.
Address last_code_address(const Cpu& cpu);
/// Hex, as wide as the processor's addresses: "0100", "FFFF0".
std::string address_text(const Cpu& cpu, Address address);
/// "0100  C3 00 10     JP 1000H  ; start", without the label.
std::string to_string(const Cpu& cpu, const ListingLine& line);
/// Up to `count` bytes, without side effects; fewer where the bus ends.
Bytes peek_bytes(const Bus& bus, Address first, std::size_t count);
/// "C3 00 10".
std::string hex_bytes(ByteView bytes);
/// Sixteen bytes a line, in hex and as text, numbered from `first`.
std::string hex_dump(ByteView bytes, Address first);

}  // namespace bp
