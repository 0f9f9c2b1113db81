/// Lays out a Z-80 ROM that has many fixed entry points, by fitting its routines between them.
///
/// 1. `rompack measure STEM SIZE IN.asm [FOLDER...]` writes STEM.measure.asm.
/// 2. pasmo makes STEM.measure.bin and STEM.measure.bin.sym of that.
/// 3. `rompack place`, with the same arguments, writes STEM.entries, and STEM.asm for pasmo.
///
/// source.hpp lists the directives. A routine may be moved if a label follows an unconditional jump
/// or starts a file, and no relative jump passes there.

#include "tools/program.hpp"
#include "tools/rompack/layout.hpp"

#include <sstream>

namespace {

void place(const std::vector<rompack::Line>& lines, const std::string& stem, unsigned rom_size) {
    const auto code = tools::read_file(stem + ".measure.bin");
    std::istringstream symbols(tools::read_file(stem + ".measure.bin.sym"));
    auto pieces = rompack::cut_into_pieces(lines, {code.begin(), code.end()}, symbols);
    rompack::place_pieces(pieces, lines, rom_size);
    tools::write_file(stem + ".asm", rompack::placed_source(pieces, lines, rom_size));
    tools::write_file(stem + ".entries", rompack::entry_map(pieces, rom_size));
}

void run_pass(const tools::Arguments& arguments) {
    const auto& stem = arguments[1];
    const auto lines = rompack::read_source(arguments[3], {arguments.begin() + 4, arguments.end()});
    if (arguments[0] == "measure") {
        tools::write_file(stem + ".measure.asm", rompack::measuring_source(lines));
    } else {
        place(lines, stem, static_cast<unsigned>(std::stoul(arguments[2], nullptr, 0)));
    }
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"rompack measure|place STEM SIZE IN.asm [FOLDER...]", 4, true},
                      run_pass);
}
