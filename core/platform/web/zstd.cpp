// The script's library has Zstandard's simplest calls alone. The rest follows RFC 8878, 3.1.1.

#include "core/platform/zstd.hpp"

#include "core/error.hpp"
#include "core/platform/web/services.hpp"

#include <xxhash.h>

#include <array>

namespace bp {
namespace {

constexpr std::string_view frame_magic = "\x28\xB5\x2F\xFD";
constexpr unsigned checksum_bit = 2;
constexpr unsigned single_segment_bit = 5;

std::optional<std::uint64_t> frame_content_size(ByteView frame) {
    if (frame.size() <= frame_magic.size() || !as_text(frame).starts_with(frame_magic)) {
        return std::nullopt;
    }
    const auto descriptor = frame[frame_magic.size()];
    const bool single_segment = bit(descriptor, single_segment_bit);
    const std::array<std::size_t, 4> dictionary_widths{0, 1, 2, 4};
    const std::array<std::size_t, 4> size_widths{single_segment ? 1U : 0U, 2, 4, 8};
    const auto at =
        frame_magic.size() + (single_segment ? 1 : 2) + dictionary_widths.at(descriptor & 3U);
    const auto width = size_widths.at(descriptor >> 6U);
    if (width == 0 || at + width > frame.size()) {
        return std::nullopt;
    }
    std::uint64_t size = width == 2 ? 256 : 0;
    for (std::size_t index = 0; index < width; ++index) {
        size += std::uint64_t{frame[at + index]} << (8 * index);
    }
    return size;
}

}  // namespace

Bytes zstd_pack(ByteView bytes) {
    Bytes frame;
    try {
        frame = web::ask("packZstd", bytes);
    } catch (const Error& error) {
        throw Error("The data cannot be compressed: {}.", error.what());
    }
    frame.at(frame_magic.size()) |= 1U << checksum_bit;
    const auto checksum = XXH64(bytes.data(), bytes.size(), 0);
    for (const int shift : {0, 8, 16, 24}) {
        frame.push_back(low_byte(checksum >> shift));
    }
    return frame;
}

Bytes zstd_unpack(ByteView frame, std::size_t limit) {
    const auto size = frame_content_size(frame);
    if (!size || *size > limit) {
        throw Error("its header gives no sensible size");
    }
    return web::ask("unpackZstd", frame, static_cast<std::size_t>(*size));
}

}  // namespace bp
