#include "runtime/debug/firmware_labels.hpp"

#include "core/machine.hpp"
#include "core/resources.hpp"
#include "runtime/debug/expression.hpp"

#include <algorithm>
#include <cstring>

namespace bp {
namespace {

constexpr std::string_view labels_folder = "labels/";

using FirmwareKind = LabelledFirmware::Kind;

/// The first line is "KIND BASE", and each of the others "ADDRESS NAME", in hex.
LabelledFirmware read_firmware_labels(const std::string& name) {
    const auto words = split(as_text(resource(name)), " \n");
    LabelledFirmware firmware{.name = name.substr(labels_folder.size()),
                              .base = parse_hex(words.at(1)).value_or(0),
                              .kind = words[0] == "rom"   ? FirmwareKind::Rom
                                      : words[0] == "ram" ? FirmwareKind::Ram
                                                          : FirmwareKind::Microcode};
    firmware.image = resource(firmware.name);
    for (std::size_t at = 2; at + 1 < words.size(); at += 2) {
        const auto address = parse_hex(words[at]).value_or(0);
        if (address - firmware.base < firmware.image.size()) {
            add_label(firmware.labels, address, words[at + 1]);
            firmware.addresses.emplace(lower_case(words[at + 1]), address);
        }
    }
    return firmware;
}

const std::vector<LabelledFirmware>& all_labelled_firmware() {
    static const auto all = [] {
        std::vector<LabelledFirmware> read;
        for (const auto& name : resource_names(labels_folder)) {
            read.push_back(read_firmware_labels(name));
        }
        return read;
    }();
    return all;
}

bool is_in_socket(const LabelledFirmware& rom, const Descriptor::Socket& socket,
                  const Machine& machine) {
    const ByteView held = machine.roms().at(socket.name);
    const auto size = rom.image.size();
    return size <= held.size() &&
           std::ranges::equal(rom.image, socket.align_end ? held.last(size) : held.first(size));
}

/// A machine's systems are built in the same folder as its ROMs.
bool is_built_beside(const LabelledFirmware& system, const Descriptor::Socket& socket) {
    return socket.firmware.starts_with(system.name.substr(0, system.name.find('/') + 1));
}

}  // namespace

const Labels::value_type* label_before(const Labels& labels, Address address) {
    const auto after = labels.upper_bound(address);
    return after == labels.begin() ? nullptr : &*std::prev(after);
}

void add_label(Labels& labels, Address address, const std::string& name) {
    // Assemblers list constants among the labels, and by custom those are in capitals. "table.end"
    // and "table_end" belong to what comes before.
    const auto rank = [](const std::string& label) {
        return std::tuple{!is_in_capitals(label), label.find('.') == std::string::npos,
                          !label.ends_with("_end"), label == lower_case(label)};
    };
    const auto [place, added] = labels.emplace(address, name);
    if (!added && rank(name) > rank(place->second)) {
        place->second = name;
    }
}

bool is_in_capitals(const std::string& name) {
    return std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// A few bytes may differ, since a program in RAM has variables among its code. Zeros are no
/// evidence, because unused memory is full of them.
bool LabelledFirmware::shows_at(const Bus& memory, Address address) const {
    constexpr std::size_t compared = 16;
    constexpr int least_alike = 3;
    const std::size_t offset = address - base;
    if (offset >= image.size() || image.size() < compared) {
        return false;
    }
    if (kind == Kind::Microcode) {
        return true;  // nothing can take its place
    }
    const bool is_rom = kind == Kind::Rom;
    const auto first = std::min(offset - std::min(offset, compared / 4), image.size() - compared);
    const auto start = base + static_cast<Address>(first);
    const auto* page = memory.read_pages()[(start & memory.last_address()) >> Bus::page_bits];
    if (is_rom && page != nullptr && low_byte(start) + compared <= Bus::page_size &&
        std::memcmp(page + low_byte(start), image.data() + first, compared) == 0) {
        return true;  // as below, but a trace asks this at every instruction
    }
    int alike = 0;
    int unlike = 0;
    for (auto at = first; at < first + compared; ++at) {
        const bool same = memory.peek(base + static_cast<Address>(at)) == image[at];
        alike += same && image[at] != 0 ? 1 : 0;
        unlike += same || (image[at] == 0 && !is_rom) ? 0 : 1;
    }
    return (is_rom && unlike == 0) || (alike >= least_alike && 3 * unlike < alike);
}

ResidentFirmware::ResidentFirmware(Machine& machine, const Cpu& cpu) : memory_(&cpu.memory()) {
    for (const auto& firmware : all_labelled_firmware()) {
        const bool runs_it = firmware.kind == FirmwareKind::Microcode
                                 ? cpu.architecture() == "8x300"
                                 : &cpu == &machine.cpu();
        if (runs_it && std::ranges::any_of(machine.descriptor().sockets, [&](const auto& socket) {
                return firmware.kind != FirmwareKind::Ram ? is_in_socket(firmware, socket, machine)
                                                          : is_built_beside(firmware, socket);
            })) {
            programs_.push_back(&firmware);
        }
    }
}

const LabelledFirmware* ResidentFirmware::at(Address address) const {
    const auto found = std::ranges::find_if(
        programs_, [&](const auto* program) { return program->shows_at(*memory_, address); });
    return found == programs_.end() ? nullptr : *found;
}

std::optional<Address> ResidentFirmware::address_of(std::string_view name) const {
    std::optional<Address> in_rom;
    for (const auto* program : programs_) {
        const auto found = program->addresses.find(lower_case(name));
        if (found == program->addresses.end()) {
            continue;
        }
        if (program->shows_at(*memory_, found->second)) {
            return found->second;
        }
        if (program->kind == FirmwareKind::Rom && !in_rom) {
            in_rom = found->second;
        }
    }
    return in_rom;
}

std::vector<std::string> ResidentFirmware::known_names() const {
    std::vector<std::string> names;
    for (const auto* program : programs_) {
        for (const auto& [name, address] : program->addresses) {
            if (program->kind == FirmwareKind::Rom || program->shows_at(*memory_, address)) {
                names.push_back(name);
            }
        }
    }
    return names;
}

}  // namespace bp
