#include "runtime/capture/video_stream.hpp"

#include "media/byte_reader.hpp"

#include <algorithm>
#include <initializer_list>

namespace bp {
namespace {

constexpr std::uint32_t bytes_a_sample = 4;
constexpr int samples_a_frame = Mixer::sample_rate / VideoStream::frames_a_second;
/// An encoder holds the sound back until the next picture comes.
constexpr int longest_still = VideoStream::frames_a_second;

// All numbers in these formats have the low byte first.

void put_word(Bytes& out, std::uint32_t word) {
    out.insert(out.end(), {low_byte(word), high_byte(word)});
}

Bytes riff_numbers(std::initializer_list<std::uint32_t> numbers) {
    Bytes out;
    for (const auto number : numbers) {
        put_word(out, number);
        put_word(out, number >> 16);
    }
    return out;
}

Bytes riff_join(std::initializer_list<ByteView> parts) {
    Bytes out;
    for (const auto& part : parts) {
        append_bytes(out, part);
    }
    return out;
}

/// `contents` must have an even length.
void put_chunk(Bytes& out, std::string_view name, const Bytes& contents) {
    append_bytes(out, as_bytes(name));
    append_bytes(out, riff_numbers({static_cast<std::uint32_t>(contents.size())}));
    append_bytes(out, contents);
}

Bytes riff_chunk(std::string_view name, std::initializer_list<ByteView> parts) {
    Bytes out;
    put_chunk(out, name, riff_join(parts));
    return out;
}

/// `kind` is the stream's type and its codec, of four characters each.
Bytes avi_stream(std::string_view kind, std::uint32_t rate, std::uint32_t sample_size,
                 const Bytes& format) {
    // Flags, priority, first frame; the rate as a fraction; start, length, buffer size, quality;
    // the size of a sample; a rectangle.
    const auto fields = riff_numbers({0, 0, 0, 1, rate, 0, 0, 0, 0, sample_size, 0, 0});
    return riff_chunk("LIST", {as_bytes("strl"), riff_chunk("strh", {as_bytes(kind), fields}),
                               riff_chunk("strf", {format})});
}

Bytes targa_image(const Picture& picture) {
    constexpr std::uint8_t true_colour = 2;
    constexpr std::uint8_t bits_a_pixel = 32;
    constexpr std::uint8_t top_row_first = 0x20;
    Bytes out{0, 0, true_colour, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    put_word(out, static_cast<std::uint32_t>(picture.width));
    put_word(out, static_cast<std::uint32_t>(picture.height));
    out.insert(out.end(), {bits_a_pixel, top_row_first});
    // 0xFFRRGGBB is Targa's own order on a host that has the low byte first.
    const auto* pixels = reinterpret_cast<const std::uint8_t*>(picture.pixels.data());
    out.insert(out.end(), pixels, pixels + std::span{picture.pixels}.size_bytes());
    return out;
}

Bytes pcm_of(std::span<const Mixer::Sample> sound) {
    Bytes out;
    for (const auto& [left, right] : sound) {
        for (const float level : {left, right}) {
            const auto whole = static_cast<int>(std::clamp(level, -1.0F, 1.0F) * INT16_MAX);
            put_word(out, static_cast<std::uint32_t>(whole));
        }
    }
    return out;
}

}  // namespace

Bytes VideoStream::header(const Picture& first) {
    constexpr std::uint32_t microseconds_a_frame = 1'000'000 / frames_a_second;
    constexpr std::uint32_t streams = 2;
    constexpr std::uint32_t bitmap_header_size = 40;
    constexpr std::uint32_t one_plane_of_32_bits = 1 | 32 << 16;
    constexpr std::uint32_t pcm_in_stereo = 1 | 2 << 16;
    constexpr std::uint32_t blocks_of_16_bits = bytes_a_sample | 16 << 16;
    constexpr std::uint32_t rate = Mixer::sample_rate;
    const auto width = static_cast<std::uint32_t>(first.width);
    const auto height = static_cast<std::uint32_t>(first.height);

    const auto main_header =
        riff_numbers({microseconds_a_frame, 0, 0, 0, 0, 0, streams, 0, width, height, 0, 0, 0, 0});
    const auto bitmap =
        riff_join({riff_numbers({bitmap_header_size, width, height, one_plane_of_32_bits}),
                   as_bytes("tga "), riff_numbers({0, 0, 0, 0, 0})});
    const auto wave = riff_numbers({pcm_in_stereo, rate, rate * bytes_a_sample, blocks_of_16_bits});
    const auto unknown_length = riff_numbers({0});
    return riff_join({as_bytes("RIFF"), unknown_length, as_bytes("AVI "),
                      riff_chunk("LIST", {as_bytes("hdrl"), riff_chunk("avih", {main_header}),
                                          avi_stream("vidstga ", frames_a_second, 0, bitmap),
                                          avi_stream("auds    ", rate, bytes_a_sample, wave)}),
                      as_bytes("LIST"), unknown_length, as_bytes("movi")});
}

Bytes VideoStream::add(const Picture& picture, std::span<const Mixer::Sample> sound) {
    Bytes out;
    samples_ += std::ssize(sound);
    for (; frames_ * samples_a_frame < samples_; ++frames_) {
        if (picture.width == shown_.width && picture.pixels == shown_.pixels &&
            frames_ - last_whole_frame_ < longest_still) {
            put_chunk(out, "00dc", {});
        } else {
            shown_ = picture;
            last_whole_frame_ = frames_;
            put_chunk(out, "00dc", targa_image(picture));
        }
    }
    put_chunk(out, "01wb", pcm_of(sound));
    return out;
}

Bytes VideoStream::end() const {
    return frames_ > 0 ? riff_chunk("00dc", {targa_image(shown_)}) : Bytes{};
}

}  // namespace bp
