#pragma once

#include "core/bus.hpp"

#include <map>
#include <optional>

namespace bp {

class Cpu;
class Machine;

using Labels = std::map<Address, std::string>;
/// Of several names for one address, it keeps the one that is likeliest to be a routine's.
void add_label(Labels& labels, Address address, const std::string& name);
bool is_in_capitals(const std::string& name);
/// The last one at or before an address, or null.
const Labels::value_type* label_before(const Labels& labels, Address address);

/// One of our own programs, at the address where it runs. The build makes the resource
/// "labels/NAME" for it; see cmake/labels.cmake.
struct LabelledFirmware {
    /// A disk brings a program into RAM; the others are in sockets. Microcode is for an 8X300.
    enum class Kind : std::uint8_t { Rom, Ram, Microcode };

    /// The resource that is its image.
    std::string name;
    Address base = 0;
    ByteView image{};
    Kind kind = Kind::Ram;
    Labels labels{};
    /// By name in lower case.
    std::map<std::string, Address, std::less<>> addresses{};

    /// Whether the memory around an address holds this program now.
    bool shows_at(const Bus& memory, Address address) const;
};

/// Our firmware in one machine: the ROMs that are in its sockets, and the systems that it may load.
/// A place has a name only while memory shows the firmware there, because a ROM may be switched out
/// and RAM overwritten.
class ResidentFirmware {
public:
    ResidentFirmware() = default;
    /// That of one processor. It must not be used after the machine has gone.
    ResidentFirmware(Machine& machine, const Cpu& cpu);

    /// Null for none. What it returns lasts as long as the process.
    const LabelledFirmware* at(Address address) const;
    /// A ROM's names are known also while it is switched out.
    std::optional<Address> address_of(std::string_view name) const;
    /// All that `address_of` knows now, in lower case.
    std::vector<std::string> known_names() const;

private:
    const Bus* memory_ = nullptr;
    std::vector<const LabelledFirmware*> programs_;
};

}  // namespace bp
