#include "runtime/roms/choice.hpp"

#include "media/identify/identify.hpp"
#include "media/program/intel_hex.hpp"
#include "runtime/roms/library.hpp"
#include "runtime/roms/microcode.hpp"

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

void refuse_web_page(ByteView file, const std::string& path) {
    if (identify_file(file).kind == Traits::Kind::WebPage) {
        throw Error("{} is a web page, not a ROM. Download the file itself.", path);
    }
}

/// Any file, for a socket that the user names.
Bytes image_for(const Descriptor& descriptor, const Descriptor::Socket& socket,
                const std::string& path) {
    if (takes_microcode(descriptor, socket)) {
        return read_microcode(path);
    }
    auto files = read_rom_files(path);
    if (files.size() != 1 || files.front().bytes.empty()) {
        throw Error("{} {}. Name one ROM image.", path,
                    files.size() > 1 ? "holds several files" : "is empty");
    }
    return rom_image(socket, std::move(files.front().bytes), path);
}

}  // namespace

Bytes rom_image(const Descriptor::Socket& socket, Bytes image, const std::string& path) {
    if (is_intel_hex(image)) {
        image = image_of_hex(image, path, socket.size);
    }
    refuse_web_page(image, path);
    if (image.size() > socket.size) {
        throw Error("{} has {} bytes, and the ROM socket \"{}\" holds {}.", path, image.size(),
                    socket.name, socket.size);
    }
    return image;
}

RomImages choose_roms(const Descriptor& descriptor, const Launch& launch, RomFiles files) {
    auto roms = launch.builtin_roms ? RomImages{} : installed_roms(descriptor);
    for (const auto& socket : descriptor.sockets) {
        if (!socket.file.empty()) {
            roms[socket.name] = image_for(descriptor, socket, socket.file);
        }
    }
    Names paths = names_of(files);
    RomImages named;
    for (const auto& argument : launch.roms) {
        if (std::error_code ignored;
            argument.find('=') == std::string::npos || std::filesystem::exists(argument, ignored)) {
            paths.push_back(argument);
            std::ranges::move(read_rom_files(argument), std::back_inserter(files));
            continue;
        }
        const auto [name, path] = key_and_value(argument, "--rom SOCKET=FILE");
        const auto* socket = find_named(descriptor.sockets, name);
        if (socket == nullptr) {
            throw Error("{} has no ROM socket \"{}\". {}", descriptor.title, name,
                        choose_from(names_of(descriptor.sockets), name));
        }
        named[socket->name] = image_for(descriptor, *socket, path);
    }

    bool recognised = paths.empty();
    for (const auto& socket : descriptor.sockets) {
        const Originals originals{socket, files};
        if (!originals.missing.empty()) {
            throw Error(
                "{} has only some of the ROM chips; \"{}\" is missing. Give a folder or zip "
                "that has them all.",
                join(paths), originals.missing);
        }
        if (!originals.chosen.empty()) {
            roms[socket.name] = originals.image();
            recognised = true;
        }
    }
    for (const auto& socket : descriptor.sockets) {
        if (!recognised && takes_microcode(descriptor, socket) && holds_proms(files)) {
            roms[socket.name] = microcode_among(files, join(paths));
            recognised = true;
        }
    }
    if (!recognised && files.size() == 1) {
        refuse_web_page(files.front().bytes, paths.front());
    }
    if (!recognised) {
        throw Error("{0} holds no ROM that is known for {1}{2}.", join(paths), descriptor.title,
                    files.size() == 1 ? ": it is " + describe_file(files.front().bytes) : "")
            .with(Remedy::Kind::UseAsRom, {paths.front()});
    }
    named.merge(roms);
    return named;
}

}  // namespace bp
