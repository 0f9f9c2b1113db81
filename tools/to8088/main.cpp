/// to8088 IN.asm INCLUDE-FOLDER OUT.inc: translates 8080 source for pasmo to 8088 source for NASM.

#include "tools/program.hpp"
#include "tools/to8088/translator.hpp"

namespace {

void translate_file(const tools::Arguments& arguments) {
    const auto program = to8088::read_source(arguments[0], arguments[1]);
    tools::write_file(arguments[2], to8088::translate(program));
}

}  // namespace

int main(int argc, char** argv) {
    return tools::run(argc, argv, {"to8088 IN.asm INCLUDE-FOLDER OUT.inc", 3}, translate_file);
}
