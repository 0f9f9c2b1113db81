#include "core/platform/unpacker.hpp"

#include "core/platform/web/services.hpp"

#include <algorithm>
#include <limits>

namespace bp {

struct Unpacker::Library {
    std::size_t handle;
};

Unpacker::Unpacker(ByteView file, Kind kind) : library_(std::make_unique<Library>()) {
    web::Fields answer{web::ask(kind == Kind::Stream ? "openStream" : "openContainer", file)};
    library_->handle = static_cast<std::size_t>(answer.number());
}

Unpacker::~Unpacker() {
    web::ask("closeArchive", {}, library_->handle);
}

std::optional<Unpacker::Member> Unpacker::next() {
    web::Fields answer{web::ask("nextMember", {}, library_->handle)};
    if (answer.ended()) {
        return std::nullopt;
    }
    Member member{.name = std::string{answer.text()}};
    member.size = static_cast<std::size_t>(
        std::min<std::uint64_t>(answer.number(), std::numeric_limits<std::size_t>::max()));
    const auto type = answer.text();
    member.is_file = type == "file";
    member.is_folder = type == "folder";
    member.encrypted = answer.number() != 0;
    return member;
}

std::size_t Unpacker::read(std::span<std::uint8_t> block) {
    const auto bytes = web::ask("readMember", {}, library_->handle, block.size());
    std::ranges::copy(bytes, block.begin());
    return bytes.size();
}

}  // namespace bp
