#include "runtime/load/loader.hpp"

#include "core/files.hpp"
#include "media/file/media_file.hpp"
#include "media/program/intel_hex.hpp"
#include "media/program/trs80.hpp"
#include "media/tape/contents.hpp"
#include "runtime/catalogue/samples.hpp"
#include "runtime/load/basic.hpp"
#include "runtime/load/machine_code.hpp"

#include <filesystem>

namespace bp {
namespace {

constexpr std::size_t program_limit = 4 * mebibyte;

bool is_on_host(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::exists(path, ignored);
}

ProgramFile split_off_address(const std::string& argument) {
    const auto at = argument.rfind('@');
    if (at == std::string::npos || is_on_host(argument)) {
        return {argument, {}};
    }
    const auto address = parse_number(argument.substr(at + 1)).value_or(-1);
    if (address < 0 || address > 0xFFFFFF) {
        throw Error("{}: \"{}\" is not an address. Give it in decimal, or in hex as 0x100.",
                    argument, argument.substr(at + 1));
    }
    return {argument.substr(0, at), {}, static_cast<Address>(address)};
}

std::optional<Bytes> sample_of(const Descriptor* machine, const std::string& path) {
    if (machine == nullptr || !path.starts_with("samples/") ||
        is_on_host(MediaPath{path}.host_path)) {
        return std::nullopt;
    }
    const auto samples = samples_of(*machine);
    for (const auto& sample : samples) {
        if (sample == path || std::filesystem::path{sample}.replace_extension() == path) {
            return read_sample(*machine, sample);
        }
    }
    throw Error("{} is no file, and none of the samples of {}. {}", path, machine->name,
                choose_from(samples, path));
}

/// What follows the first leader of a tape. Nothing for any other file.
std::optional<Bytes> tape_payload(const MediaFile& file) {
    try {
        const auto recordings = first_recordings(file.bytes.view(), 1);
        return recordings.empty() ? std::nullopt : std::optional{recordings.front().payload()};
    } catch (const Error& error) {
        throw Error("{} is a damaged tape: {}.", file.name, error.what());
    }
}

/// By how the file starts, so that a damaged program is reported as one. A file named .bas counts
/// whatever it holds, so that its faults are reported by line.
std::optional<Traits::Program::Format> format_of(const ProgramFile& file) {
    using enum Traits::Program::Format;
    if (file.format) {
        return file.format;
    }
    if (is_intel_hex(file.bytes)) {
        return IntelHex;
    }
    if (file.address) {
        return std::nullopt;
    }
    if (trs80::starts_as_cmd(file.bytes)) {
        return Cmd;
    }
    if (trs80::starts_as_system(file.bytes)) {
        return System;
    }
    if (lower_case(file.path).ends_with(".bas") || looks_like_basic(file.bytes)) {
        return Basic;
    }
    return is_level1_program(file.bytes) ? std::optional{Level1} : std::nullopt;
}

}  // namespace

ProgramFile open_program(const std::string& argument, const Descriptor* machine) {
    auto program = split_off_address(argument);
    if (auto sample = sample_of(machine, program.path)) {
        program.bytes = std::move(*sample);
        return program;
    }
    if (std::error_code ignored; std::filesystem::is_regular_file(program.path, ignored) &&
                                 std::filesystem::is_empty(program.path, ignored)) {
        throw Error("{} is empty, so there is nothing to load.", program.path);
    }
    const auto file = read_media(program.path);
    program.path = file.name;
    if (auto payload = program.address ? std::nullopt : tape_payload(file)) {
        program.bytes = std::move(*payload);
    } else if (file.bytes.view().size() > program_limit) {
        throw Error("{} is too big: a program may have {} MB.", file.name,
                    program_limit / mebibyte);
    } else {
        program.bytes.assign(file.bytes.view().begin(), file.bytes.view().end());
    }
    return program;
}

void load_program(Session& session, const ProgramFile& file) {
    using enum Traits::Program::Format;
    const auto format = format_of(file);
    if (format == Basic) {
        load_basic(session, file);
    } else if (format == IntelHex) {
        load_intel_hex(session, file);
    } else if (format && (*format == Cmd || *format == System)) {
        load_level2_code(session, file, *format);
    } else if (file.address) {
        start_code(session, {{{*file.address, file.bytes}}, file.address}, file.path);
    } else if (format) {
        throw Error("{} is {}, which cannot be put straight in memory.", file.path,
                    describe(Traits::Program{*format}));
    } else {
        throw Error(
            "{} is in none of the formats that say where they load (Intel HEX, CMD, SYSTEM, "
            "BASIC).",
            file.path)
            .with(Remedy::Kind::LoadAtAddress, {file.path});
    }
}

void load_program(Session& session, const std::string& argument) {
    load_program(session, open_program(argument, &session.machine().descriptor()));
}

bool is_basic_program(const ProgramFile& file) {
    return format_of(file) == Traits::Program::Format::Basic;
}

bool wait_for_firmware(Session& session) {
    constexpr Time longest_start = 20s;
    const auto& descriptor = session.machine().descriptor();
    const auto prompt = descriptor.hint("load.after");
    if (prompt.empty()) {
        return true;
    }
    const auto deadline = session.now() + longest_start;
    const auto shows = [&](std::string_view text) {
        return session.text().contains(from_utf8(text));
    };
    for (const auto& question : split(descriptor.hint("load.questions"), ",")) {
        session.run(deadline - session.now(), [&] { return shows(prompt) || shows(question); });
        if (shows(prompt) || !shows(question)) {
            break;
        }
        session.typist().type(keyboard_of(session.machine()), "\r");
    }
    return session.wait_for_text(prompt, deadline - session.now()) == Session::Outcome::Met;
}

}  // namespace bp
