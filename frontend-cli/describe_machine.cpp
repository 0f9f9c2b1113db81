#include "frontend-cli/describe_machine.hpp"

#include "frontend-cli/table.hpp"
#include "runtime/catalogue/samples.hpp"
#include "runtime/open/rules.hpp"
#include "runtime/plugins/slots.hpp"

#include <set>

namespace bp::cli {
namespace {

struct WireEnds {
    /// "[!]PART.PIN -> PART.PIN"
    explicit WireEnds(const std::string& wire) {
        const auto arrow = wire.find("->");
        from = trim(std::string_view{wire}.substr(0, arrow));
        to = trim(std::string_view{wire}.substr(arrow + 2));
    }

    static std::string part_of(const std::string& end) { return split(end, "!.").front(); }
    static std::string pin_of(const std::string& end) { return end.substr(end.find('.') + 1); }

    std::string from;
    std::string to;
};

/// Without those of parts that are left out.
std::vector<WireEnds> wires_of(Machine& machine) {
    std::vector<WireEnds> wires;
    for (const auto& wire : machine.descriptor().wires) {
        const WireEnds ends{wire.value};
        if (find_named(machine.slots(), WireEnds::part_of(ends.from)) != nullptr &&
            find_named(machine.slots(), WireEnds::part_of(ends.to)) != nullptr) {
            wires.push_back(ends);
        }
    }
    return wires;
}

Table parts_table(Machine& machine) {
    Table table{{"Part", "Type", "Is"}};
    for (const auto& slot : machine.slots()) {
        table.rows.push_back({slot.name, slot.type.name, slot.type.summary});
    }
    return table;
}

Table address_table(const Bus& bus) {
    const auto digits = (bus.address_bits() + 3) / 4;
    Table table{{"Addresses", "Window", "Access"}};
    for (const auto& region : bus.regions()) {
        const auto* access = region.readable   ? (region.writable ? "read, write" : "read")
                             : region.writable ? "write"
                                               : "switched off";
        table.rows.push_back(
            {fmt::format("{:0{}X}-{:0{}X}", region.first, digits, region.last, digits),
             region.window,
             region.layer == 0 ? access : fmt::format("{} (layer {})", access, region.layer)});
    }
    return table;
}

/// The wires into the processor's interrupt pins, and into the parts that drive its `int`.
Table interrupts_table(Machine& machine) {
    const auto wires = wires_of(machine);
    const auto is_to_processor = [](const WireEnds& wire) {
        return wire.to == "cpu.int" || wire.to == "cpu.nmi";
    };
    std::set<std::string> controllers;
    for (const auto& wire : wires) {
        if (wire.to == "cpu.int") {
            controllers.insert(WireEnds::part_of(wire.from));
        }
    }
    Table table{{"Input", "From"}};
    for (const auto& wire : wires) {
        if (is_to_processor(wire) || controllers.contains(WireEnds::part_of(wire.to))) {
            table.rows.push_back({wire.to, wire.from});
        }
    }
    // A daisy chain names its chips, and has no wires.
    for (const auto& name : controllers) {
        const auto& slot = machine.slot(name);
        for (const auto& option : slot.type.options) {
            const auto given = slot.entry.settings.find(option.name);
            if (option.type == Option::Type::Parts && given != slot.entry.settings.end()) {
                table.rows.push_back({name, given->second.value});
            }
        }
    }
    std::ranges::stable_sort(table.rows, {}, [](const Names& row) { return row.front(); });
    return table;
}

/// The ranges below `end` in which nothing answers.
std::string free_addresses(const Bus& bus, Address end) {
    const auto digits = (bus.address_bits() + 3) / 4;
    auto regions = bus.regions();
    regions.push_back({"", end, end, 0, false, false});
    Names ranges;
    Address next = 0;
    for (const auto& region : regions) {
        if (const auto last = std::min(region.first, end); next < last) {
            ranges.push_back(fmt::format("{:0{}X}-{:0{}X}", next, digits, last - 1, digits));
        }
        next = std::max(next, region.last + 1);
    }
    return ranges.empty() ? "none" : join(ranges);
}

Table slots_table(Machine& built) {
    const auto& machine = built.descriptor();
    Table table{{"A card's", "Goes to", "Free"}};
    for (const std::string name : {"io", "memory"}) {
        const auto other = machine.hint("slot." + name);
        if (const auto bus = built.buses().find(other.empty() ? name : other);
            bus != built.buses().end()) {
            const auto size = std::int64_t{bus->second.last_address()} + 1;
            const auto end = parse_number(machine.hint("slot." + name + "-end")).value_or(size);
            table.rows.push_back(
                {name + " addresses", "the bus " + bus->first,
                 free_addresses(bus->second, static_cast<Address>(std::min(end, size)))});
        }
    }
    const auto add_lines = [&](const std::string& what, const std::string& place,
                               const char* hint) {
        const auto unused = SlotLines{machine, hint}.unused(machine);
        if (!place.empty()) {
            const bool numbered = !machine.hint(hint).empty();
            table.rows.push_back({what, place,
                                  !numbered        ? ""
                                  : unused.empty() ? "none"
                                                   : join(unused)});
        }
    };
    add_lines("interrupt", machine.hint("slot.interrupt"), "slot.interrupts");
    add_lines("DMA request", machine.hint("slot.dma-requests"), "slot.dma-requests");
    return table;
}

Table sockets_table(const Descriptor& machine) {
    Table table{{"Socket", "Bytes", "Holds"}};
    for (const auto& socket : machine.sockets) {
        table.rows.push_back({socket.name, std::to_string(socket.size),
                              socket.file.empty() ? socket.firmware : socket.file});
    }
    return table;
}

Table rules_table(const Descriptor& machine) {
    Table table{{"Into", "Rank", "When"}};
    for (const auto& rule : rules_of(machine)) {
        if (rule.into) {
            table.rows.push_back({std::string{name_of(*rule.into)}, std::to_string(rule.rank),
                                  join(rule.conditions)});
        }
    }
    return table;
}

std::string dot_string(const std::string& text) {
    std::string quoted = "\"";
    for (const char letter : text) {
        quoted += letter == '\n'                    ? "\\n"
                  : letter == '"' || letter == '\\' ? std::string{'\\', letter}
                                                    : std::string{letter};
    }
    return quoted + '"';
}

}  // namespace

std::string describe_machine(Machine& machine) {
    const auto& descriptor = machine.descriptor();
    auto text = fmt::format("{}: {}\n", descriptor.name, descriptor.title);
    text += descriptor.description.empty() ? "" : descriptor.description + '\n';
    const auto add = [&](const std::string& title, const Table& table) {
        text += table.rows.empty() ? "" : fmt::format("\n{}\n{}", title, table.in_columns());
    };
    add("Parts", parts_table(machine));
    for (const auto& [name, bus] : machine.buses()) {
        add(fmt::format("Address map of the bus {} ({} bits)", name, bus.address_bits()),
            address_table(bus));
    }
    add("Interrupts", interrupts_table(machine));
    const auto kind = descriptor.hint("slot.kind");
    add(kind.empty() ? "Slots" : fmt::format("Slots ({})", kind), slots_table(machine));
    add("ROMs", sockets_table(descriptor));
    add("Files that it opens", rules_table(descriptor));
    const auto samples = samples_of(descriptor);
    return text + (samples.empty() ? "" : fmt::format("\nSamples\n  {}\n", join(samples, "\n  ")));
}

std::string wiring_diagram(Machine& machine) {
    auto text = fmt::format("digraph {} {{\n  rankdir=LR\n  node [shape=box]\n",
                            dot_string(machine.descriptor().name));
    for (const auto& slot : machine.slots()) {
        text += fmt::format("  {} [label={}]\n", dot_string(slot.name),
                            dot_string(slot.name + '\n' + slot.type.name));
    }
    const auto add_edge = [&](const std::string& from, const std::string& to,
                              const std::string& label, std::string_view style) {
        text += fmt::format("  {} -> {} [label={}{}]\n", dot_string(from), dot_string(to),
                            dot_string(label), style);
    };
    for (const auto& [name, bus] : machine.buses()) {
        const auto regions = bus.regions();
        text +=
            regions.empty() ? "" : fmt::format("  {} [shape=ellipse]\n", dot_string(name + " bus"));
        for (const auto& region : regions) {
            add_edge(name + " bus", WireEnds::part_of(region.window),
                     fmt::format("{:X}-{:X}", region.first, region.last), " style=bold dir=none");
        }
    }
    for (const auto& [from, to] : wires_of(machine)) {
        add_edge(machine.slot(WireEnds::part_of(from)).name,
                 machine.slot(WireEnds::part_of(to)).name,
                 fmt::format("{}{} > {}", from.starts_with('!') ? "!" : "", WireEnds::pin_of(from),
                             WireEnds::pin_of(to)),
                 "");
    }
    for (const auto& slot : machine.slots()) {
        for (const auto& option : slot.type.options) {
            const auto given = slot.entry.settings.find(option.name);
            const auto& value =
                given == slot.entry.settings.end() ? option.initial : given->second.value;
            for (const auto& name :
                 option.type == Option::Type::Parts ? split(value, ", ") : Names{}) {
                for (const auto& other : machine.slots()) {
                    if (same_name(other.name, name) || same_name(other.entry.name, name)) {
                        add_edge(slot.name, other.name, option.name, " style=dashed");
                    }
                }
            }
        }
    }
    return text + "}\n";
}

}  // namespace bp::cli
