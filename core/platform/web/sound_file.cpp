// The script reads a WAV file's chunks and unpacks its sound. Samples are scaled here, exactly as
// libsndfile scales them, since a tape's signal is part of the state.

#include "core/platform/sound_file.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/platform/host_file.hpp"
#include "core/platform/web/services.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace bp {
namespace {

using Encoding = SoundFormat::Encoding;

constexpr std::size_t largest_sound_file = 512 * mebibyte;

std::size_t sample_size(Encoding encoding) {
    constexpr std::array<std::size_t, 6> sizes{1, 2, 3, 4, 4, 0};
    return sizes.at(static_cast<std::size_t>(encoding));
}

void append_number(Bytes& bytes, std::uint64_t value, std::size_t size) {
    for (std::size_t index = 0; index < size; ++index) {
        bytes.push_back(low_byte(value >> (8 * index)));
    }
}

/// Whole numbers of every width are handled as the top of 32 bits.
void append_sample(Bytes& bytes, std::int32_t sample, Encoding encoding) {
    auto bits = static_cast<std::uint32_t>(sample);
    if (encoding == Encoding::Float32) {
        bits = std::bit_cast<std::uint32_t>(static_cast<float>(sample) * 0x1p-31F);
    } else if (encoding == Encoding::Unsigned8) {
        bits ^= 0x8000'0000;
    }
    const auto size = sample_size(encoding);
    append_number(bytes, bits >> (32 - 8 * size), size);
}

float sample_in(ByteView bytes, Encoding encoding) {
    std::uint32_t bits = 0;
    for (const auto byte : bytes) {
        bits = bits >> 8 | std::uint32_t{byte} << 24;
    }
    if (encoding == Encoding::Float32) {
        return std::bit_cast<float>(bits);
    }
    bits ^= encoding == Encoding::Unsigned8 ? 0x8000'0000 : 0;
    return static_cast<float>(static_cast<std::int32_t>(bits)) * 0x1p-31F;
}

void append_chunk(Bytes& bytes, std::string_view name, ByteView body) {
    bytes.insert(bytes.end(), name.begin(), name.end());
    append_number(bytes, body.size(), 4);
    bytes.insert(bytes.end(), body.begin(), body.end());
    bytes.resize(bytes.size() + body.size() % 2);
}

/// All that comes before `size` bytes of frames.
Bytes wav_header(const SoundFormat& format, std::uint64_t size, const std::string& maker = {}) {
    constexpr unsigned pcm = 1;
    constexpr unsigned ieee_float = 3;
    const auto rate = static_cast<std::uint64_t>(format.rate);
    Bytes description;
    append_number(description, format.encoding == Encoding::Float32 ? ieee_float : pcm, 2);
    append_number(description, static_cast<std::uint64_t>(format.channels), 2);
    append_number(description, rate, 4);
    append_number(description, rate * format.frame_size(), 4);
    append_number(description, format.frame_size(), 2);
    append_number(description, 8 * sample_size(format.encoding), 2);

    Bytes chunks{'W', 'A', 'V', 'E'};
    append_chunk(chunks, "fmt ", description);
    if (!maker.empty()) {
        Bytes information{'I', 'N', 'F', 'O'};
        append_chunk(information, "ISFT", as_bytes(maker + '\0'));
        append_chunk(chunks, "LIST", information);
    }
    chunks.insert(chunks.end(), {'d', 'a', 't', 'a'});
    append_number(chunks, size, 4);

    Bytes header{'R', 'I', 'F', 'F'};
    append_number(header, chunks.size() + size, 4);
    header.insert(header.end(), chunks.begin(), chunks.end());
    return header;
}

}  // namespace

std::size_t SoundFormat::frame_size() const {
    return sample_size(encoding) * static_cast<std::size_t>(channels);
}

struct SoundReader::Codec {
    SoundFormat format;
    std::string maker;
    /// Of `frames`, which is not the file's if that is packed.
    Encoding encoding{};
    Bytes frames;
    std::size_t at = 0;
    std::vector<float> block;
};

SoundReader::SoundReader(const ByteSource& file) : codec_(std::make_unique<Codec>()) {
    if (file.size() > largest_sound_file) {
        throw Error("a browser reads at most {} MB of sound", largest_sound_file / mebibyte);
    }
    web::Fields answer{web::ask("openWav", file.read(0, static_cast<std::size_t>(file.size())))};
    codec_->format.rate = static_cast<int>(answer.number());
    codec_->format.channels = static_cast<int>(answer.number());
    codec_->encoding = static_cast<Encoding>(answer.number());
    codec_->format.encoding = answer.number() != 0 ? Encoding::Packed : codec_->encoding;
    codec_->maker = answer.text();
    codec_->frames = web::ask("takeFrames");
    codec_->frames.resize(static_cast<std::size_t>(frames() * codec_->format.channels) *
                          sample_size(codec_->encoding));
}

SoundReader::~SoundReader() = default;

SoundFormat SoundReader::format() const {
    return codec_->format;
}

std::int64_t SoundReader::frames() const {
    return static_cast<std::int64_t>(codec_->frames.size() / sample_size(codec_->encoding)) /
           codec_->format.channels;
}

std::string SoundReader::maker() const {
    return codec_->maker;
}

std::span<const float> SoundReader::next_block() {
    constexpr std::size_t frames_at_once = 4096;
    auto& codec = *codec_;
    const auto size = sample_size(codec.encoding);
    const auto most = frames_at_once * static_cast<std::size_t>(codec.format.channels);
    codec.block.clear();
    for (; codec.at < codec.frames.size() && codec.block.size() < most; codec.at += size) {
        codec.block.push_back(
            sample_in(ByteView{codec.frames}.subspan(codec.at, size), codec.encoding));
    }
    return codec.block;
}

void SoundReader::rewind() {
    codec_->at = 0;
}

Bytes encode_frames(std::span<const std::int16_t> samples, const SoundFormat& format) {
    Bytes frames;
    frames.reserve(samples.size() * format.frame_size());
    for (const auto sample : samples) {
        for (int channel = 0; channel < format.channels; ++channel) {
            append_sample(frames, sample * 0x10000, format.encoding);
        }
    }
    return frames;
}

Bytes encode_wav(std::span<const std::int16_t> samples, const SoundFormat& format) {
    const auto frames = encode_frames(samples, format);
    auto file = wav_header(format, frames.size());
    file.insert(file.end(), frames.begin(), frames.end());
    return file;
}

struct WavWriter::Codec {
    HostFile file;
    SoundFormat format;
    std::string maker;
    std::uint64_t size = 0;
};

WavWriter::WavWriter(const std::string& path, const SoundFormat& format, const std::string& maker) {
    write_file(path, wav_header(format, 0, maker));
    codec_ = std::make_unique<Codec>(HostFile{path, HostFile::Access::Update}, format, maker);
}

WavWriter::~WavWriter() = default;

void WavWriter::write(std::span<const float> samples) {
    Bytes frames;
    for (const auto sample : samples) {
        const auto scaled = std::clamp(sample * 0x1p31, -0x1p31, 0x1p31 - 1);
        append_sample(frames, static_cast<std::int32_t>(scaled), codec_->format.encoding);
    }
    codec_->size += frames.size();
    codec_->file.write(codec_->file.size(), frames);
    codec_->file.write(0, wav_header(codec_->format, codec_->size, codec_->maker));
}

}  // namespace bp
