#include "runtime/open/facts.hpp"

namespace bp {
namespace {

// Each of these is in the order of its enumeration.
const Names kind_words{"floppy",  "floppy",   "hard-disk", "tape",  "program",
                       "archive", "web-page", "text",      "other", "unknown"};
const Names size_words{"5.25-inch", "8-inch", "high-density"};
const Names density_words{"single", "double"};
const Names dialect_words{"level2", "disk", "microsoft", "gw-basic", "other"};
const Names program_words{"basic", "level1", "cmd",          "system",    "intel-hex", "com",
                          "exe",   "batch",  "memory-image", "mits-load", "none"};
const Names switches_words{"unread", "numbers", "bits"};

template <typename Enum>
Names word_for(Enum value, const Names& words) {
    return {words.at(static_cast<std::size_t>(value))};
}

Names number_if(bool applies, std::int64_t number) {
    return applies ? Names{std::to_string(number)} : Names{};
}

Traits::Disk disk_of(const Traits& traits) {
    return traits.disk.value_or(Traits::Disk{});
}

Names file_system_words() {
    Names words;
    for (const auto kind : FileSystem::kinds) {
        words.emplace_back(FileSystem::id_of(kind));
    }
    words.emplace_back("none");
    return words;
}

std::vector<Fact> disk_facts() {
    using enum Fact::Type;
    return {
        {"size", Word, size_words,
         [](const Traits& traits) {
             const auto type = disk_of(traits).type;
             return type ? word_for(*type, size_words) : Names{};
         }},
        {"sectoring", Word, Names{"soft", "hard"},
         [](const Traits& traits) {
             const bool hard = traits.kind == Traits::Kind::MitsDisk;
             return disk_of(traits).type ? Names{hard ? "hard" : "soft"} : Names{};
         }},
        {"tracks", Number, Names{},
         [](const Traits& traits) {
             return number_if(traits.disk.has_value(), disk_of(traits).cylinders);
         }},
        {"sides", Number, Names{},
         [](const Traits& traits) {
             return number_if(traits.disk.has_value(), disk_of(traits).sides);
         }},
        {"density", Word, density_words,
         [](const Traits& traits) {
             Names words;
             for (const auto disk = disk_of(traits); const auto density : disk.densities) {
                 words.push_back(word_for(density, density_words).front());
             }
             return words;
         }},
        {"changes-density", Word, Names{"yes", "no"},
         [](const Traits& traits) {
             const bool soft = traits.kind == Traits::Kind::Floppy && traits.disk;
             return soft ? Names{traits.disk->changes_density ? "yes" : "no"} : Names{};
         }},
        {"sector-size", Number, Names{},
         [](const Traits& traits) {
             Names sizes;
             for (const auto disk = disk_of(traits); const auto size : disk.sector_sizes) {
                 sizes.push_back(std::to_string(size));
             }
             return sizes;
         }},
        {"first-sector", Number, Names{},
         [](const Traits& traits) {
             const auto first = disk_of(traits).first_sector;
             return number_if(first.has_value(), first.value_or(0));
         }},
        {"boots", Word, Names{"yes", "no"},
         [](const Traits& traits) {
             const auto boots = disk_of(traits).boots;
             return boots ? Names{*boots ? "yes" : "no"} : Names{};
         }},
        {"file-system", Word, file_system_words(),
         [](const Traits& traits) {
             const auto kind = disk_of(traits).file_system;
             return traits.disk ? Names{std::string{kind ? FileSystem::id_of(*kind) : "none"}}
                                : Names{};
         }},
    };
}

bool is_basic(const Traits& traits) {
    return traits.program && traits.program->format == Traits::Program::Format::Basic;
}

std::vector<Fact> program_facts() {
    using enum Fact::Type;
    return {
        {"dialect", Word, dialect_words,
         [](const Traits& traits) {
             return is_basic(traits) ? word_for(traits.program->dialect.kind, dialect_words)
                                     : Names{};
         }},
        {"files", Word, Names{"yes", "no"},
         [](const Traits& traits) {
             return is_basic(traits) ? Names{traits.program->dialect.uses_files ? "yes" : "no"}
                                     : Names{};
         }},
        {"colour-or-sound", Word, Names{"yes", "no"},
         [](const Traits& traits) {
             return is_basic(traits)
                        ? Names{traits.program->dialect.uses_colour_or_sound ? "yes" : "no"}
                        : Names{};
         }},
        {"program", Word, program_words,
         [](const Traits& traits) {
             if (traits.program) {
                 return word_for(traits.program->format, program_words);
             }
             return traits.kind == Traits::Kind::Tape ? Names{"none"} : Names{};
         }},
        {"needs", Word, Names{"CP/M", "DOS", "TRSDOS", "unknown"},
         [](const Traits& traits) {
             if (traits.program && traits.program->needs) {
                 return Names{std::string{name_of(*traits.program->needs)}};
             }
             const bool is_com =
                 traits.program && traits.program->format == Traits::Program::Format::Com;
             return is_com ? Names{"unknown"} : Names{};
         }},
        {"chosen", Word, Names{"yes", "no"},
         [](const Traits& traits) {
             return traits.disk ? Names{traits.chosen.empty() ? "no" : "yes"} : Names{};
         }},
        {"baud", Number, Names{},
         [](const Traits& traits) {
             return number_if(traits.baud.has_value(), traits.baud.value_or(0));
         }},
        {"covers", Addresses, Names{},
         [](const Traits& traits) {
             Names ranges;
             if (traits.program) {
                 for (const auto& [first, last] : traits.program->covers) {
                     ranges.push_back(fmt::format("0x{:04X}-0x{:04X}", first, last));
                 }
             }
             return ranges;
         }},
    };
}

template <typename Number>
Names in_hex(const std::set<Number>& numbers) {
    Names words;
    for (const auto number : numbers) {
        words.push_back(fmt::format("0x{:0{}X}", number, 2 * sizeof number));
    }
    return words;
}

std::vector<Fact> code_facts() {
    using enum Fact::Type;
    return {
        {"ports", Number, Names{}, [](const Traits& traits) { return in_hex(traits.code.ports); }},
        {"addresses", Number, Names{},
         [](const Traits& traits) { return in_hex(traits.code.addresses); }},
        {"boot-ports", Number, Names{},
         [](const Traits& traits) { return in_hex(traits.boot_code.ports); }},
        {"boot-addresses", Number, Names{},
         [](const Traits& traits) { return in_hex(traits.boot_code.addresses); }},
        {"processor", Word, Names{"z80"},
         [](const Traits& traits) { return traits.code.has_z80_code ? Names{"z80"} : Names{}; }},
    };
}

std::vector<Fact> bare_code_facts() {
    using enum Fact::Type;
    return {
        {"console", Number, Names{},
         [](const Traits& traits) {
             return traits.bare && traits.bare->console
                        ? in_hex(std::set{traits.bare->console->status_port})
                        : Names{};
         }},
        {"key-bit", Number, Names{},
         [](const Traits& traits) {
             return traits.bare && traits.bare->console
                        ? Names{std::to_string(traits.bare->console->key_bit)}
                        : Names{};
         }},
        {"switches", Word, switches_words,
         [](const Traits& traits) {
             return traits.bare ? word_for(traits.bare->switches, switches_words) : Names{};
         }},
        {"memory", Word, Names{"ram", "rom"},
         [](const Traits& traits) {
             return traits.bare ? Names{traits.bare->is_rom ? "rom" : "ram"} : Names{};
         }},
        {"letters", Word, Names{"capitals"},
         [](const Traits& traits) {
             return traits.bare && traits.bare->wants_capitals ? Names{"capitals"} : Names{};
         }},
        {"first", Number, Names{},
         [](const Traits& traits) {
             return traits.bare && traits.program && !traits.program->covers.empty()
                        ? in_hex(std::set{low_word(traits.program->covers.front().first)})
                        : Names{};
         }},
        {"entry", Number, Names{},
         [](const Traits& traits) {
             return traits.bare && traits.program && traits.program->entry
                        ? in_hex(std::set{low_word(*traits.program->entry)})
                        : Names{};
         }},
        {"loader", Word, Names{"own", "none"},
         [](const Traits& traits) {
             return traits.bare && traits.kind == Traits::Kind::Tape
                        ? Names{traits.bare->loader ? "own" : "none"}
                        : Names{};
         }},
    };
}

std::vector<Fact> all_facts() {
    using enum Fact::Type;
    std::vector<Fact> table{
        {"kind", Word, Names(kind_words.begin() + 1, kind_words.end()),
         [](const Traits& traits) { return word_for(traits.kind, kind_words); }},
        {"format", Word, Names{},
         [](const Traits& traits) {
             return traits.format.empty() ? Names{} : Names{lower_case(traits.format)};
         }},
        {"bytes", Number, Names{},
         [](const Traits& traits) { return Names{std::to_string(traits.size)}; }},
    };
    std::ranges::move(disk_facts(), std::back_inserter(table));
    std::ranges::move(program_facts(), std::back_inserter(table));
    std::ranges::move(code_facts(), std::back_inserter(table));
    std::ranges::move(bare_code_facts(), std::back_inserter(table));
    return table;
}

}  // namespace

const std::vector<Fact>& facts() {
    static const auto table = all_facts();
    return table;
}

}  // namespace bp
