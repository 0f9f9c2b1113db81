#include "runtime/open/bare_code.hpp"

#include "media/byte_reader.hpp"
#include "media/identify/identify.hpp"
#include "media/program/flow.hpp"
#include "media/program/intel_hex.hpp"
#include "media/title/title.hpp"

#include <algorithm>

namespace bp {

Traits place_bare_code(Plan& plan) {
    auto traits = plan.file->traits;
    if (!traits.bare || !traits.program || traits.program->covers.empty()) {
        return traits;
    }
    const bool is_image = traits.program->format == Traits::Program::Format::MemoryImage;
    if (is_image && (plan.address || plan.into != Into::Memory)) {
        traits.bare.reset();
        traits.program.reset();
        return traits;
    }
    auto& program = plan.program;
    program.first = traits.program->covers.front().first;
    program.size = traits.program->covers.back().last - program.first + 1;
    program.tape_start = traits.bare->tape_start;
    if (const auto& loader = traits.bare->loader) {
        program.loader_page = high_byte(loader->first);
        program.loader_size = low_byte(loader->last + 1);
    }
    if (is_image) {
        plan.address = program.first;
    }
    return traits;
}

void add_opened_rom(RomImages& roms, const Plan& plan, const Descriptor& machine) {
    if (plan.socket.empty()) {
        return;
    }
    const auto& file = plan.file->source.file;
    const auto* socket = find_named(machine.sockets, plan.socket);
    if (socket == nullptr) {
        throw Error("{} is for the ROM socket \"{}\", which {} lacks.", file.name, plan.socket,
                    machine.title);
    }
    roms[socket->name] = rom_image(*socket, to_bytes(file.bytes.view()), file.name);
}

void take_hex_as_com(OpenedFile& opened) {
    constexpr Address cpm_origin = 0x100;
    const auto& program = opened.traits.program;
    if (!program || program->format != Traits::Program::Format::IntelHex ||
        program->covers.empty() || program->covers.front().first != cpm_origin ||
        program->entry != cpm_origin) {
        return;
    }
    auto& file = opened.source.file;
    const flow::Memory memory{parse_intel_hex(file.bytes.view(), file.name).blocks};
    const auto calls_bdos = [](const flow::Instruction& each) {
        return each.branches() && each.operand == 5;
    };
    if (std::ranges::none_of(memory.trace(cpm_origin), calls_bdos)) {
        return;
    }
    const ArchiveEntry com{stem_part(file.name) + ".com", to_bytes(memory.span())};
    file.bytes = SharedBytes{com.bytes};
    opened.traits = identify_with_code({com.name, file.bytes});
    opened.title =
        std::make_shared<Title>(Title{.origin = opened.path, .is_whole = false, .files = {com}});
    opened.name_in_title = com.name;
}

void refuse_damaged_tape(const OpenedFile& opened) {
    if (opened.traits.kind == Traits::Kind::Tape && opened.traits.bare &&
        !opened.traits.remark.empty()) {
        throw Error("{} is {}. Use another copy.", opened.source.file.name, opened.description());
    }
}

}  // namespace bp
