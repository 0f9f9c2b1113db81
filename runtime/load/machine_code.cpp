#include "runtime/load/machine_code.hpp"

#include "media/program/intel_hex.hpp"
#include "media/program/trs80.hpp"

namespace bp {
namespace {

void put_in_memory(Session& session, const MachineCode& code, const std::string& path) {
    try {
        for (const auto& [address, bytes] : code.blocks) {
            session.apply(input::Poke{address, bytes});
        }
    } catch (const Error& error) {
        throw Error("{} does not fit: {}", path, error.what());
    }
}

bool has_segments(Cpu& cpu) {
    const auto registers = cpu.registers();
    return find_named(registers, "cs") != nullptr;
}

bool has_level2_screen(const Bus& memory) {
    return std::ranges::any_of(memory.regions(), [](const Bus::Region& region) {
        return region.first == trs80::screen && region.writable;
    });
}

}  // namespace

void start_code(Session& session, const MachineCode& code, const std::string& path) {
    wait_for_firmware(session);
    put_in_memory(session, code, path);
    if (!code.entry) {
        return;
    }
    session.apply(input::Jump{*code.entry});
    if (code.entry_segment && has_segments(session.machine().cpu())) {
        session.apply(input::SetRegister{"cs", *code.entry_segment});
        session.apply(input::SetRegister{"ip", *code.entry - (Address{*code.entry_segment} << 4)});
    }
}

void load_intel_hex(Session& session, const ProgramFile& file) {
    auto code = parse_intel_hex(file.bytes, file.path);
    if (file.address) {
        code.entry = file.address;
        code.entry_segment.reset();
    }
    start_code(session, code, file.path);
}

void load_level2_code(Session& session, const ProgramFile& file, Traits::Program::Format format) {
    const auto what = describe(Traits::Program{format});
    const bool is_cmd = format == Traits::Program::Format::Cmd;
    MachineCode code;
    try {
        code = is_cmd ? trs80::read_cmd(file.bytes) : trs80::read_system(file.bytes);
    } catch (const Error& error) {
        throw Error("{} is {}, but damaged: {}.", file.path, what, error.what());
    }
    if (!has_level2_screen(session.machine().cpu().memory())) {
        throw Error("{} is {}, which needs a screen at 0x{:X}, and {} has none there.", file.path,
                    what, trs80::screen, session.machine().descriptor().title)
            .with(Remedy::Kind::OpenInstead, {file.path});
    }
    if (!is_cmd &&
        std::ranges::count(code.blocks, trs80::autostart_hook, &MachineCode::Block::address) > 0) {
        code.entry = trs80::autostart_hook;
    }
    wait_for_firmware(session);
    session.apply(input::Poke{trs80::cursor_state, {0}});
    put_in_memory(session, code, file.path);
    if (code.entry) {
        session.apply(input::Jump{*code.entry});
        session.apply(input::SetRegister{"sp", trs80::loader_stack});
    }
}

void enter_level2_code(Session& session, Address entry) {
    session.apply(input::Poke{trs80::cursor_state, {0}});
    session.apply(input::Jump{entry});
    session.apply(input::SetRegister{"sp", trs80::loader_stack});
}

}  // namespace bp
