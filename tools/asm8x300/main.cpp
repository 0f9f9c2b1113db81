// asm8x300 SOURCE OUTPUT: assembles 8X300 microcode into a set of three 1K PROMs. Its labels go to
// OUTPUT.sym.

#include "tools/asm8x300/assembler.hpp"
#include "tools/program.hpp"

namespace {

constexpr std::size_t prom_words = 1024;

void make_proms(const tools::Arguments& arguments) {
    using namespace bp::asm8x300;
    const auto program = assemble(read_source(arguments[0]));
    tools::write_file(arguments[1], prom_set(program.words, prom_words));
    tools::write_file(arguments[1] + ".sym", program.labels);
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"asm8x300 SOURCE OUTPUT", 2}, make_proms);
}
