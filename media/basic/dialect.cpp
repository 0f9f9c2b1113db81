// Weighs the evidence of a program's statements.

#include "media/basic/dialect.hpp"

#include "media/basic/evidence.hpp"
#include "media/basic/source.hpp"

#include <fmt/format.h>

#include <map>

namespace bp {
namespace {

/// How many statements show something, and the first of them.
struct Showing {
    void add(const BasicStatement& statement, std::string_view what) {
        if (!what.empty() && count++ == 0) {
            line = statement.line;
            clause = fmt::format("line {} has {}", line, printable(what));
        }
    }
    explicit operator bool() const { return count > 0; }

    std::size_t count = 0;
    std::uint16_t line = 0;
    std::string clause{};
};

struct Showings {
    Showing trs80, screen, tape, disk, disk_language, files, microsoft, teletype, wide, gw_basic;
    Showing microsoft_statement, trs80_hardware, colour_or_sound;
    Showing random_zero, random_one, random_whole;
    std::map<std::string_view, Showing> foreign;
};

Showings gather_showings(const BasicSource& source) {
    constexpr std::size_t level2_columns = 64;
    constexpr std::size_t terminal_columns = 80;
    std::map<std::uint16_t, std::string_view> lines;
    for (const auto& line : source.lines) {
        lines[line.number] = line.text;
    }
    std::vector<BasicStatement> statements;
    for (const auto& [number, text] : lines) {
        append_statements(statements, number, text);
    }
    const auto own = own_names(statements);
    Showings all;
    for (const auto& each : statements) {
        all.trs80.add(each, trs80_sign(each));
        all.trs80_hardware.add(each, trs80_hardware_sign(each));
        all.colour_or_sound.add(each, colour_or_sound_sign(each));
        all.screen.add(each, screen_sign(each));
        all.disk.add(each, disk_sign(each));
        all.tape.add(each, each.has("#-") ? "a cassette file" : "");
        all.disk_language.add(each, disk_language_sign(each));
        all.files.add(each, file_sign(each));
        all.microsoft_statement.add(each, microsoft_statement(each));
        all.microsoft.add(each, microsoft_sign(each, own));
        all.teletype.add(each, teletype_sign(each));
        all.gw_basic.add(each, gw_basic_sign(each, own));
        all.random_zero.add(each, uses_random(each, RandomUse::Zero) ? "RND(0)" : "");
        all.random_one.add(each, uses_random(each, RandomUse::One) ? "RND(1)" : "");
        all.random_whole.add(each, uses_random(each, RandomUse::Whole) ? "RND" : "");
        const auto width = printed_width(each);
        all.wide.add(each, width > level2_columns && width <= terminal_columns
                               ? "a PRINT that is wider than Level II's line"
                               : "");
        if (const auto sign = foreign_sign(each)) {
            all.foreign[sign->dialect].add(each, sign->what);
        }
    }
    return all;
}

/// The earliest of the evidence that stands.
std::optional<Showing> shows_microsoft(const Showings& all) {
    constexpr std::size_t enough_wide_lines = 3;
    if (all.trs80) {
        return std::nullopt;
    }
    const bool level2_random =
        (all.random_whole && all.random_whole.count >= all.random_one.count) ||
        (all.random_zero && all.screen);
    const bool layout_counts =
        !all.screen && !level2_random && (!all.random_zero || all.random_one);
    std::optional<Showing> first;
    const auto weigh = [&](const Showing& showing, bool stands) {
        if (showing && stands && (!first || showing.line < first->line)) {
            first = showing;
        }
    };
    weigh(all.microsoft_statement, all.microsoft_statement.count > all.random_whole.count);
    weigh(all.microsoft, !level2_random || all.microsoft.count > all.random_whole.count + 1);
    weigh(all.random_one, !level2_random);
    if (!first) {
        weigh(all.teletype, layout_counts);
        weigh(all.wide, layout_counts && all.wide.count >= enough_wide_lines);
    }
    return first;
}

/// Beside a TRS-80's own hardware, such a word is an add-on's.
bool shows_colour_or_sound(const Showings& all) {
    return all.colour_or_sound && !all.trs80_hardware;
}

BasicDialect level2_or_disk(const Showings& all) {
    // One that offers the cassette as well as the disk runs with no DOS.
    const bool needs_disk = all.disk && (!all.tape || all.disk_language);
    auto dialect = needs_disk ? BasicDialect{BasicDialect::Kind::Disk, "Disk BASIC",
                                             all.disk.clause, all.files.count > 0}
                              : BasicDialect{};
    dialect.uses_colour_or_sound = shows_colour_or_sound(all);
    return dialect;
}

}  // namespace

BasicDialect judge_dialect(const BasicSource& source) {
    using enum BasicDialect::Kind;
    const auto all = gather_showings(source);
    const bool files = all.files.count > 0;
    // A stray word in a TRS-80's program is more likely an add-on's, or a slip, than another BASIC.
    BasicDialect best{GwBasic, "GW-BASIC", all.gw_basic.clause, files};
    auto most = all.gw_basic.count;
    for (const auto& [name, showing] : all.foreign) {
        if (showing.count > most) {
            most = showing.count;
            best = {Other, std::string{name}, showing.clause, files};
        }
    }
    if (most > all.trs80.count + all.random_whole.count) {
        return best;
    }
    if (const auto showing = shows_microsoft(all)) {
        return {Microsoft, "Microsoft BASIC", showing->clause, files, shows_colour_or_sound(all)};
    }
    return level2_or_disk(all);
}

BasicDialect judge_level2_source(const BasicSource& source) {
    return level2_or_disk(gather_showings(source));
}

}  // namespace bp
